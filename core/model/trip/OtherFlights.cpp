#include "OtherFlights.h"

#include "Itinerary.h"
#include "ItineraryCheck.h"
#include "PrivateHire.h"
#include "TripFitting.h"

#include <algorithm>

namespace wayfare {
namespace {

/// Where the traveller is after so many legs.
const Place *placeAfter(const ResolvedTrip &request, const Itinerary &trip, std::size_t legsFlown)
{
    if (legsFlown == 0 || legsFlown == trip.legs.size())
        return legsFlown == 0 ? &request.from : &request.end();
    return placeOfStay(request.stops[trip.stays[legsFlown - 1].stop], trip, legsFlown - 1);
}

/// The same way to the same airport keeps the estimate that the trip was planned with, or its lack of one.
void keepEstimate(std::optional<Transfer> &transfer, const std::optional<Transfer> &recorded)
{
    const Minutes atAirport = transfer ? transfer->atAirport : Minutes(0);
    transfer = recorded;
    if (transfer)
        transfer->atAirport = atAirport;
}

/// Gives a leg of `trip` the transfers and the stays that go with it. The places are those of `before`.
void joinUp(const ResolvedTrip &request, const Itinerary &before, Itinerary &trip, std::size_t index)
{
    std::vector<Leg> &legs = trip.legs;
    const auto setTransfers = [&](std::size_t leg) {
        const Place &from = *placeAfter(request, before, leg);
        legs[leg] = withTransfers(legs[leg], request.withParty(trip.partyOn(leg)), from,
                                  leg > 0 ? from.townAt(legs[leg - 1].to.key) : TownIndex(),
                                  *placeAfter(request, before, leg + 1));
    };
    const Leg &old = before.legs[index];
    const bool landsAsBefore = legs[index].to.key == old.to.key;
    setTransfers(index);
    if (legs[index].from.key == old.from.key && legs[index].takesOff() == old.takesOff() &&
        needsHire(legs[index], false) == needsHire(old, false))
        keepEstimate(legs[index].before, old.before);
    if (landsAsBefore && legs[index].lands() == old.lands() &&
        needsHire(legs[index], true) == needsHire(old, true))
        keepEstimate(legs[index].after, old.after);
    // It may land in another town of an area.
    if (!landsAsBefore && index + 1 < legs.size() && !placeAfter(request, before, index + 1)->towns.empty())
        setTransfers(index + 1);
    for (std::size_t stay = std::max<std::size_t>(index, 1) - 1; stay <= index && stay < trip.stays.size();
         ++stay) {
        const Stay fresh = stayBetween(request, trip.stays[stay].stop, *placeAfter(request, before, stay + 1),
                                       legs[stay], legs[stay + 1]);
        if (fresh.nights != trip.stays[stay].nights)
            trip.stays[stay] = fresh;
    }
    noteCommitments(request, trip);
}

} // namespace

std::optional<Itinerary> withOtherLeg(const ResolvedTrip &request, const Itinerary &trip, std::size_t index,
                                      PricedLeg other)
{
    if (other.purchase.price.currency() != request.currency ||
        !placeAfter(request, trip, index)->isServedBy(other.leg.from.key) ||
        !placeAfter(request, trip, index + 1)->isServedBy(other.leg.to.key))
        return std::nullopt;
    const Leg &old = trip.legs[index];
    // A new price for the same flight changes nothing else, whenever the trip was planned.
    const bool isSame = other.leg.isSameJourney(old) && other.leg.duration == old.duration;
    other.leg.before = old.before;
    other.leg.after = old.after;
    std::vector<PricedLeg> legs = trip.pricedLegs();
    other.ticket = legs[index].ticket;
    legs[index] = std::move(other);
    Itinerary changed = trip;
    changed.setLegs(std::move(legs));
    if (!isSame)
        joinUp(request, trip, changed, index);
    changed.addUp();
    return changed;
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
        const Party party = trip->partyOn(index);
        return before && fares.isPricedFor(fare, party)
                   ? withOtherLeg(request, *before, index, legOf(fares, fare, party))
                   : std::nullopt;
    };
    const auto isOnDayOf = [&](std::size_t index, const Fare &fare) {
        if (fare.depart.date() != trip->legs[index].depart.date())
            return false;
        const Place *place = placeAfter(request, *trip, index);
        return place && place->isServedBy(fares.locations()[fare.from].key);
    };
    const Judged judged = findBrokenRules(request, *trip).empty() ? Judged::Afresh : Judged::AsRecorded;
    const auto consider = [&](std::optional<Itinerary> changed) {
        if (changed && findBrokenRules(released, *changed, judged).empty())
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
