#include "OtherFlights.h"

#include "ItineraryCheck.h"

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
    for (const Stop &stop : request.stops) {
        for (const Place &place : stop.options) {
            if (trip.legs[legsFlown].leaves(place))
                return {&place, stop.nightlyCost.value_or(Money(0, request.currency))};
        }
    }
    return {};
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

std::vector<Itinerary> withOtherFlights(const Request &request, const FareTable &fares, const Itinerary &trip,
                                        std::size_t leg)
{
    std::vector<Itinerary> trips;
    const Whereabouts from = whereaboutsAfter(request, trip, leg);
    const Whereabouts to = whereaboutsAfter(request, trip, leg + 1);
    if (!from.place || !to.place || fares.kind() != trip.fareKind ||
        trip.price.currency() != request.currency)
        return trips;
    for (const Fare &fare : fares.fares()) {
        if (fare.depart.date() != trip.legs[leg].depart.date() || fare.price.currency() != request.currency ||
            !from.place->isServedBy(fares.locations()[fare.from].key) ||
            !to.place->isServedBy(fares.locations()[fare.to].key))
            continue;
        Itinerary changed =
            withLeg(trip, leg,
                    withTransfers(legOf(fares, fare, request.adults), *from.place, *to.place, request.adults),
                    to.nightlyCost);
        if (findBrokenRules(request, changed).empty())
            trips.push_back(std::move(changed));
    }
    std::ranges::stable_sort(trips, {}, [&](const Itinerary &option) {
        return std::pair(option.price, option.legs[leg].duration.value_or(Minutes::max()));
    });
    trips.erase(std::ranges::unique(trips).begin(), trips.end());
    return trips;
}

} // namespace wayfare
