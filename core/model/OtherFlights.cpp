#include "OtherFlights.h"

#include "ItineraryCheck.h"
#include "TripFitting.h"

#include <algorithm>

namespace wayfare {
namespace {

struct Whereabouts
{
    const Place *place = nullptr;
    Money nightlyCost;
};

/// Where the traveller is after so many legs.
Whereabouts whereaboutsAfter(const Request &request, const Itinerary &trip, std::size_t legsFlown)
{
    if (legsFlown == 0 || legsFlown == trip.legs.size())
        return {legsFlown == 0 ? &request.from : &request.end()};
    const Stop &stop = request.stops[trip.stays[legsFlown - 1].stop];
    return {placeOfStay(stop, trip, legsFlown - 1), stop.nightlyCost.value_or(Money(0, request.currency))};
}

/// `nightlyCost` is that of the stay after the leg, which a landing on another day changes.
Itinerary withLeg(Itinerary trip, std::size_t index, Leg leg, Money nightlyCost)
{

    trip.legs[index] = std::move(leg);
    if (index < trip.stays.size()) {
        Stay &stay = trip.stays[index];
        stay.nights = trip.legs[index + 1].depart.date() - trip.legs[index].arrive.date();

        stay.cost = nightlyCost * stay.nights;
    }
    trip.addUp();
    return trip;
}

} // namespace

std::optional<Itinerary> withOtherLeg(const Request &request, const Itinerary &trip, std::size_t index,
                                      Leg leg)
{
    const Whereabouts from = whereaboutsAfter(request, trip, index);
    const Whereabouts to = whereaboutsAfter(request, trip, index + 1);
    if (leg.price.currency() != request.currency || !from.place->isServedBy(leg.from.key) ||
        !to.place->isServedBy(leg.to.key))
        return std::nullopt;
    return withLeg(trip, index, withTransfers(std::move(leg), *from.place, *to.place, request.party),
                   to.nightlyCost);
}

std::vector<Itinerary> withOtherFlights(const Request &request, const FareTable &fares,
                                        const Itinerary &given, std::size_t leg)
{
    std::vector<Itinerary> trips;
    const std::optional<Itinerary> trip = fittedTo(request, given);
    if (!trip || fares.kind() != trip->fareKind)
        return trips;
    Request released = request;
    std::erase_if(static_cast<std::vector<FixedLeg> &>(released.fixedLegs),
                  [&](const FixedLeg &fixed) { return fixed.matches(trip->legs[leg]); });
    const Place &from = *whereaboutsAfter(request, *trip, leg).place;
    for (const Fare &fare : fares.fares()) {
        if (fare.depart.date() != trip->legs[leg].depart.date() ||
            !from.isServedBy(fares.locations()[fare.from].key))
            continue;
        std::optional<Itinerary> changed =
            withOtherLeg(request, *trip, leg, legOf(fares, fare, request.party));
        if (changed && findBrokenRules(released, *changed).empty())
            trips.push_back(std::move(*changed));
    }
    std::ranges::stable_sort(trips, {}, [&](const Itinerary &option) {
        return std::pair(option.price, option.legs[leg].duration.value_or(Minutes::max()));
    });
    trips.erase(std::ranges::unique(trips).begin(), trips.end());
    return trips;
}

} // namespace wayfare
