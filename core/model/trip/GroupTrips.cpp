#include "GroupTrips.h"

#include <functional>

namespace wayfare {
namespace {

/// One group's seats among those of all that pay for something.
struct Portion
{
    int before = 0;
    int own = 0;
    int all = 0;

    /// Rounded so that the portions of all groups add up.
    std::int64_t of(std::int64_t whole) const { return whole * (before + own) / all - whole * before / all; }
    Money of(Money whole) const { return {of(whole.minorUnits()), whole.currency()}; }
};

Portion portionOf(const Itinerary &trip, const Itinerary &group,
                  const std::function<bool(const Itinerary &)> &pays)
{
    Portion portion;
    for (const Itinerary *each : trip.withCompanions()) {
        const int seats = each == &trip || pays(*each) ? each->party.seats() : 0;
        if (each == &group)
            portion = {portion.all, seats, portion.all};
        portion.all += seats;
    }
    portion.all = std::max(1, portion.all);
    return portion;
}

void reduce(Purchase &purchase, Portion portion)
{
    purchase.price = portion.of(purchase.price);
    for (std::optional<Money> *part : {&purchase.bagFee, &purchase.airportChange, &purchase.saving}) {
        if (*part)
            *part = portion.of(**part);
    }
    if (purchase.conversion)
        purchase.conversion->original = portion.of(purchase.conversion->original);
    for (std::optional<int> *count : {&purchase.bags.cabin, &purchase.bags.checked}) {
        if (*count)
            *count = static_cast<int>(portion.of(**count));
    }
}

void reduce(PricedLeg &priced, Portion portion)
{
    reduce(priced.purchase, portion);
    for (Purchase &part : priced.parts)
        reduce(part, portion);
    for (std::optional<Transfer> *transfer : {&priced.leg.before, &priced.leg.after}) {
        if (*transfer) {
            (*transfer)->price = portion.of((*transfer)->price);
            (*transfer)->conversion.reset();
        }
    }
}

bool isHomeDuring(const Itinerary &trip, std::size_t stay, const Itinerary &companion)
{
    return trip.stays[stay].place == companion.home || (stay == 0 && !companion.wayThere()) ||
           (stay + 1 == trip.stays.size() && !companion.wayHome());
}

/// Puts a companion's own journeys in place of the first and the last.
void exchangeEnds(std::vector<PricedLeg> &legs, std::vector<Stay> &stays, const Itinerary &companion)
{
    const std::vector<PricedLeg> own = companion.pricedLegs();
    if (companion.wayHome()) {
        legs.back() = own.back();
    } else {
        legs.pop_back();
        stays.pop_back();
    }
    if (companion.wayThere() && !legs.empty()) {
        legs.front() = own.front();
    } else if (!legs.empty()) {
        legs.erase(legs.begin());
        stays.erase(stays.begin(), stays.begin() + (stays.empty() ? 0 : 1));
    }
}

} // namespace

Itinerary tripOfGroup(const Itinerary &trip, CompanionIndex group)
{
    const Itinerary &own = group.isValid() ? trip.companions.at(group.value()) : trip;
    Itinerary part{.stays = trip.stays,
                   .price = trip.price,
                   .fareKind = trip.fareKind,
                   .party = own.party,
                   .bagsAsked = trip.bagsAsked,
                   .home = own.home};
    std::vector<PricedLeg> legs = trip.pricedLegs();
    for (std::size_t leg = 0; leg < legs.size(); ++leg) {
        if (trip.isShared(leg))
            reduce(legs[leg], portionOf(trip, own, [](const Itinerary &) { return true; }));
    }
    for (std::size_t stay = 0; stay < part.stays.size(); ++stay) {
        const auto pays = [&](const Itinerary &companion) { return !isHomeDuring(trip, stay, companion); };
        const Portion portion = portionOf(trip, own, pays);
        part.stays[stay].cost = portion.of(trip.stays[stay].cost);
        if (std::optional<BookedStay> &booking = part.stays[stay].booking; booking && booking->price)
            booking->price = portion.of(*booking->price);
    }
    if (group.isValid())
        exchangeEnds(legs, part.stays, own);
    part.setLegs(std::move(legs));
    part.addUp();
    return part;
}

std::vector<Itinerary> tripsOfGroups(const Itinerary &trip)
{
    std::vector<Itinerary> trips;
    for (int group = -1; group < std::ssize(trip.companions); ++group)
        trips.push_back(tripOfGroup(trip, CompanionIndex(group)));
    return trips;
}

} // namespace wayfare
