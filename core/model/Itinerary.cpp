#include "Itinerary.h"

#include <algorithm>
#include <tuple>

namespace wayfare {

Money Itinerary::estimatedPrice() const
{
    Money sum(0, price.currency());
    for (const Leg &leg : legs) {
        if (leg.isEstimate)
            sum += leg.price;
    }
    return sum;
}

Money Itinerary::priceEach() const
{
    const int seats = std::max(1, party.seats());
    return {(price.minorUnits() + seats / 2) / seats, price.currency()};
}

bool Itinerary::needsBedNightBefore(std::size_t stay) const
{
    constexpr std::chrono::hours morning{5};
    const Timestamp &lands = legs[stay].arrive;
    return stays[stay].nights > 0 && lands.hasTime() && lands.timeOfDay() < morning;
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
        return std::tie(leg.from.key, leg.to.key, leg.depart, leg.arrive, leg.price, leg.before, leg.after,
                        leg.boughtWith);
    };
    return price == other.price && party == other.party && fareKind == other.fareKind &&
           std::ranges::equal(legs, other.legs, {}, essentials, essentials);
}

const Place *placeOfStay(const Stop &stop, const Itinerary &trip, std::size_t stay)
{
    const Place *found = nullptr;
    for (const Place &place : stop.options) {
        if ((!found || place.label == trip.stays[stay].place) && trip.legs[stay].reaches(place) &&
            trip.legs[stay + 1].leaves(place))
            found = &place;
    }
    return found;
}

Leg legOf(const Link &link, const Place &from, const Place &to, Date leaves, const Party &party)
{
    return {.from = {*meetingPoint(link.from, from), link.from.names.front()},
            .to = {*meetingPoint(link.to, to), link.to.names.front()},
            .depart = Timestamp(leaves),
            .arrive = Timestamp(leaves + link.daysUnderWay()),
            .price = link.price * party.seats(),
            .duration = link.duration,
            .changes = 0,
            .url = link.url,
            .isLink = true,
            .isEstimate = link.kind == Link::Kind::Estimate};
}

Leg legOf(const FareTable &table, const Fare &fare, const Party &party)
{
    return {.from = table.locations()[fare.from],
            .to = table.locations()[fare.to],
            .depart = fare.depart,
            .arrive = fare.arrive,
            .price = fare.priceFor(party),
            .duration = fare.duration,
            .changes = fare.changes,
            .airline = table.text(fare.airline),
            .flight = table.text(fare.flight),
            .url = table.text(fare.url),
            .provenance = table.provenance(fare.provenance),
            .segments = table.segments(fare.segments),
            .isPlaceholder = fare.isPlaceholder,
            .isSelfTransfer = fare.isSelfTransfer};
}

} // namespace wayfare
