#include "FixedLegEdits.h"

#include "PlaceResolver.h"

#include <algorithm>
#include <utility>

namespace wayfare {

namespace {

KnownBags withBags(KnownBags known, Bags bought)
{
    const auto atLeast = [](std::optional<int> count, int least) {
        return least > count.value_or(0) ? std::optional(least) : count;
    };
    return {atLeast(known.cabin, bought.cabin), atLeast(known.checked, bought.checked)};
}

} // namespace

int unusedTicketNumber(const TripSpec &request, int least)
{
    int number = least;
    while (std::ranges::count(request.fixedLegs, number, &FixedLeg::ticket) > 0)
        ++number;
    return number;
}

FixedLegIndex keepTicket(TripSpec &request, const Itinerary &trip, std::size_t leg, FixedLegIndex replaced)
{
    if (replaced.isValid())
        releaseLeg(request, replaced);
    const int number = unusedTicketNumber(request);
    const FixedLegIndex first(request.fixedLegs.count());
    const std::vector<PricedLeg> legs = trip.pricedLegs();
    for (const std::size_t index : trip.ticketOf(leg).legs) {
        const Party party = trip.partyOn(index);
        FixedLeg kept{legs[index], party.seats(), FixedLeg::Terms::of(party, trip.bagsAsked),
                      trip.isInvented(index)};
        kept.leg.before = kept.leg.after = std::nullopt;
        kept.purchase.saving.reset();
        kept.purchase.commitment = std::max(kept.purchase.commitment, Commitment::Kept);
        if (kept.ticket)
            kept.ticket = number;
        request.fixedLegs.add(std::move(kept));
    }
    return first;
}

void recordBooking(TripSpec &request, FixedLegIndex leg, std::optional<Money> paid,
                   const std::string &reference, bool includesBags)
{
    std::vector<FixedLeg *> ticket;
    for (FixedLeg &fixed : request.fixedLegs) {
        if (&fixed == &request.fixedLegs[leg] ||
            (fixed.ticket && fixed.ticket == request.fixedLegs[leg].ticket))
            ticket.push_back(&fixed);
    }
    std::ranges::stable_sort(ticket, {}, [](const FixedLeg *fixed) { return fixed->leg.depart.date(); });
    Money rest = paid.value_or(Money(0, request.currency));
    for (FixedLeg *fixed : ticket) {
        const Party party = request.companions.empty() ? request.party : resolve(request).partyOn(fixed->leg);
        const auto bagsOf = [&](const Purchase &purchase) {
            const int seats = party.seats();
            const KnownBags known = fixed->seats.value_or(seats) == seats ? purchase.bags : KnownBags();
            return includesBags ? withBags(known, request.bags * seats) : known;
        };
        // What was paid is the user's own figure, and comes from no source.
        fixed->purchase = {.price = std::exchange(rest, Money(0, rest.currency())),
                           .url = fixed->purchase.url,
                           .commitment = Commitment::Booked,
                           .reference = reference,
                           .bags = bagsOf(fixed->purchase),
                           .isPriceUnknown = !paid && fixed == ticket.front()};
        for (Purchase &part : fixed->parts)
            part = {.price = part.sellersPrice(), .url = part.url, .bags = bagsOf(part)};
        fixed->seats = party.seats();
        fixed->terms = FixedLeg::Terms::of(party, request.bags);
        fixed->isSample = false;
    }
}

void releaseLeg(TripSpec &request, FixedLegIndex index)
{
    const std::optional<int> ticket = request.fixedLegs[index].ticket;
    request.fixedLegs.erase(request.fixedLegs.begin() + index.value());
    std::erase_if(static_cast<std::vector<FixedLeg> &>(request.fixedLegs),
                  [&](const FixedLeg &other) { return ticket && other.ticket == ticket; });
}

FixedLegIndex addInPlaceOfKept(TripSpec &request, const Leg &leg)
{
    const ResolvedTrip resolved = resolve(request);
    const auto isAtOnePlace = [&](const Location &one, const Location &other) {
        return std::ranges::any_of(tripPlaces(resolved), [&](const Place *place) {
            return place->isServedBy(one.key) && place->isServedBy(other.key);
        });
    };
    for (const FixedLegIndex index : resolved.fixedLegs.indices()) {
        if (const FixedLeg &kept = resolved.fixedLegs[index]; !kept.purchase.isBooked() &&
                                                              isAtOnePlace(kept.leg.from, leg.from) &&
                                                              isAtOnePlace(kept.leg.to, leg.to)) {
            releaseLeg(request, index);
            break;
        }
    }
    return request.fixedLegs.add({{leg}});
}

void excludeLeg(TripSpec &request, const Journey &journey)
{
    request.excludedLegs.push_back({journey.from.label, journey.to.label, journey.depart});
}

void cancelLeg(TripSpec &request, FixedLegIndex index)
{
    const FixedLeg cancelled = request.fixedLegs[index];
    request.fixedLegs.erase(request.fixedLegs.begin() + index.value());
    excludeLeg(request, cancelled.leg);
    ExcludedLeg &excluded = request.excludedLegs.back();
    excluded.isCancelled = true;
    excluded.reference = cancelled.purchase.reference;

    const auto unpaid = std::ranges::find_if(request.fixedLegs, [&](const FixedLeg &other) {
        return cancelled.ticket && other.ticket == cancelled.ticket &&
               other.purchase.price.minorUnits() == 0 && !other.purchase.isPriceUnknown;
    });
    const Money paid = cancelled.purchase.statedPrice();
    if (unpaid != request.fixedLegs.end() && (paid.minorUnits() > 0 || cancelled.purchase.isPriceUnknown)) {
        unpaid->purchase.price = paid;
        unpaid->purchase.isPriceUnknown = cancelled.purchase.isPriceUnknown;
    } else if (paid.minorUnits() > 0) {
        excluded.refund = paid;
    }
}

void bookStay(TripSpec &request, StopIndex index, const PlaceName &place, const BookedStay &booking)
{
    StopSpec &stop = request.stops[index];
    if (stop.anywhere || stop.options.size() > 1)
        stop.options = {place};
    stop.anywhere.reset();
    stop.followsLength = false;
    stop.nights = {std::min(stop.nights.min, booking.nights()), std::max(stop.nights.max, booking.nights())};
    stop.booking = booking;
}

void repriceFixedLegs(TripSpec &request, const ResolvedTrip &resolved, const Itinerary &before,
                      const Itinerary &after)
{
    const std::vector<PricedLeg> checked = after.pricedLegs();
    for (std::size_t index = 0; index < before.legs.size(); ++index) {
        const FixedLegIndex match = fixedLegOf(resolved, before, index);
        const Purchase &now = checked[index].purchase;
        if (!match.isValid() || !checked[index].leg.isSameJourney(before.legs[index]) ||
            now == before.purchaseOf(index))
            continue;
        FixedLeg &fixed = request.fixedLegs[match];
        fixed.terms = FixedLeg::Terms::of(before.partyOn(index), request.bags);
        fixed.purchase = now;
        fixed.purchase.saving.reset();
        fixed.parts = checked[index].parts;
    }
}

Itinerary withFixedPrices(const ResolvedTrip &request, Itinerary trip)
{
    std::vector<PricedLeg> legs = trip.pricedLegs();
    for (PricedLeg &priced : legs) {
        for (const FixedLeg &fixed : request.fixedLegs) {
            if (!fixed.leg.isSameJourney(priced.leg) ||
                fixed.purchase.price.currency() != trip.price.currency())
                continue;
            const std::optional<Money> saving = priced.purchase.saving;
            priced.purchase = fixed.purchase;
            priced.purchase.saving = saving;
            priced.leg.means = fixed.leg.means;
            priced.parts = fixed.parts;
        }
    }
    trip.setLegs(std::move(legs));
    trip.addUp();
    return trip;
}

} // namespace wayfare
