#include "OtherFlights.h"

#include "Itinerary.h"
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
Whereabouts whereaboutsAfter(const ResolvedTrip &request, const Itinerary &trip, std::size_t legsFlown)
{
    if (legsFlown == 0 || legsFlown == trip.legs.size())
        return {legsFlown == 0 ? &request.from : &request.end()};
    const Stop &stop = request.stops[trip.stays[legsFlown - 1].stop];
    return {placeOfStay(stop, trip, legsFlown - 1), stop.nightlyCost.value_or(Money(0, request.currency))};
}

/// `nightlyCost` is that of the stay after the leg, which a landing on another day changes.
Itinerary withLeg(Itinerary trip, std::size_t index, PricedLeg leg, Money nightlyCost)
{
    std::vector<PricedLeg> legs = trip.pricedLegs();
    leg.ticket = legs[index].ticket;
    legs[index] = std::move(leg);
    trip.setLegs(std::move(legs));
    if (index < trip.stays.size()) {
        Stay &stay = trip.stays[index];
        stay.nights = trip.legs[index + 1].depart.date() - trip.legs[index].arrive.date();
        stay.cost = nightlyCost * stay.nights;
    }
    trip.addUp();
    return trip;
}

} // namespace

std::optional<Itinerary> withOtherLeg(const ResolvedTrip &request, const Itinerary &trip, std::size_t index,
                                      PricedLeg other)
{
    Leg &leg = other.leg;
    const Whereabouts from = whereaboutsAfter(request, trip, index);
    const Whereabouts to = whereaboutsAfter(request, trip, index + 1);
    if (other.purchase.price.currency() != request.currency || !from.place->isServedBy(leg.from.key) ||
        !to.place->isServedBy(leg.to.key))
        return std::nullopt;
    leg = withTransfers(std::move(leg), *from.place, *to.place, request.party);
    return withLeg(trip, index, std::move(other), to.nightlyCost);
}

std::vector<Itinerary> withOtherFlights(const ResolvedTrip &request, const FareTable &fares,
                                        const Itinerary &given, std::size_t leg)
{
    std::vector<Itinerary> trips;
    const std::optional<Itinerary> trip = fittedTo(request, given);
    if (!trip || fares.kind() != trip->fareKind)
        return trips;
    const std::vector<std::size_t> legs = trip->ticketOf(leg).legs;
    ResolvedTrip released = request;
    for (const std::size_t index : legs)
        std::erase_if(static_cast<std::vector<FixedLeg> &>(released.fixedLegs), [&](const FixedLeg &fixed) {
            return fixed.matches(trip->legs[index], trip->purchaseOf(index));
        });
    const auto withFare = [&](const std::optional<Itinerary> &before, std::size_t index, const Fare &fare) {
        return before ? withOtherLeg(request, *before, index, legOf(fares, fare, request.party))
                      : std::nullopt;
    };
    const auto isOnDayOf = [&](std::size_t index, const Fare &fare) {
        if (fare.depart.date() != trip->legs[index].depart.date())
            return false;
        const Place *place = whereaboutsAfter(request, *trip, index).place;
        return place && place->isServedBy(fares.locations()[fare.from].key);
    };
    const auto consider = [&](std::optional<Itinerary> changed) {
        if (changed && findBrokenRules(released, *changed).empty())
            trips.push_back(std::move(*changed));
    };
    for (const Fare &fare : fares.fares()) {
        if (legs.size() == 1 && isOnDayOf(leg, fare))
            consider(withFare(trip, leg, fare));
    }
    for (const ReturnFare &ticket : fares.returns()) {
        if (legs.size() == 2 && isOnDayOf(legs.front(), ticket.out) && isOnDayOf(legs.back(), ticket.back))
            consider(withFare(withFare(trip, legs.front(), ticket.out), legs.back(), ticket.back));
    }
    std::ranges::stable_sort(trips, {}, [&](const Itinerary &option) {
        return std::pair(option.price, option.legs[leg].duration.value_or(Minutes::max()));
    });
    trips.erase(std::ranges::unique(trips).begin(), trips.end());
    return trips;
}

} // namespace wayfare
