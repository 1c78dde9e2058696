#include "Itinerary.h"

#include <algorithm>
#include <tuple>

namespace wayfare {

namespace {

/// An estimate counts by its place alone, since a saved trip must outlast changes to the estimates.
bool isEndAt(const Place &place, const LocationKey &key, const std::optional<Transfer> &taken, bool isLink)
{
    const Transfer *offered = transferOf(place, key, isLink);
    if (!taken)
        return !offered && place.contains(key);
    return taken->place == place.label && taken->airport == key &&
           (offered || (taken->isEstimate && !place.contains(key)));
}

} // namespace

std::vector<Transfer> Leg::transfers() const
{
    std::vector<Transfer> both;
    for (const std::optional<Transfer> *transfer : {&before, &after}) {
        if (*transfer)
            both.push_back(**transfer);
    }
    return both;
}

bool Leg::leaves(const Place &place) const
{
    return isEndAt(place, from.key, before, isLink);
}

bool Leg::reaches(const Place &place) const
{
    return isEndAt(place, to.key, after, isLink);
}

bool Leg::changesAirport() const
{
    return std::ranges::any_of(layoversOf(segments), &Layover::changesAirport);
}

Money Itinerary::estimatedPrice() const
{
    Money sum(0, price.currency());
    for (const Leg &leg : legs) {
        if (leg.isEstimate)
            sum += leg.price;
    }
    return sum;
}

void Itinerary::addUp()
{
    price = Money(0, legs.front().price.currency());
    Minutes known{0};
    for (const Leg &leg : legs) {
        price += leg.price;
        known += leg.duration.value_or(Minutes(0));
        for (const Transfer &transfer : leg.transfers()) {
            price += transfer.price;
            known += transfer.duration;
        }
    }
    for (const Stay &stay : stays)
        price += stay.cost;
    const bool isKnown = std::ranges::all_of(legs, [](const Leg &leg) { return leg.duration.has_value(); });
    duration = isKnown ? std::optional(known) : std::nullopt;
}

bool Itinerary::hasSameFares(const Itinerary &other) const
{
    const auto essentials = [](const Leg &leg) {
        return std::tie(leg.from.key, leg.to.key, leg.depart, leg.arrive, leg.price, leg.before, leg.after);
    };
    return price == other.price && adults == other.adults && fareKind == other.fareKind &&
           std::ranges::equal(legs, other.legs, {}, essentials, essentials);
}

Leg legOf(const FareTable &table, const Fare &fare, int adults)
{
    return {.from = table.locations()[fare.from],
            .to = table.locations()[fare.to],
            .depart = fare.depart,
            .arrive = fare.arrive,
            .price = fare.priceFor(adults),
            .duration = fare.duration,
            .changes = fare.changes,
            .airline = table.text(fare.airline),
            .flight = table.text(fare.flight),
            .url = table.text(fare.url),
            .provenance = table.provenance(fare.provenance),
            .segments = table.segments(fare.segments)};
}

Leg withTransfers(Leg leg, const Place &from, const Place &to, int adults)
{
    const auto forParty = [&](const Place &place, const LocationKey &key) -> std::optional<Transfer> {
        const Transfer *offered = transferOf(place, key, leg.isLink);
        if (!offered)
            return std::nullopt;
        Transfer transfer = *offered;
        transfer.price = transfer.price * adults;
        return transfer;
    };
    leg.before = forParty(from, leg.from.key);
    leg.after = forParty(to, leg.to.key);
    return leg;
}

} // namespace wayfare
