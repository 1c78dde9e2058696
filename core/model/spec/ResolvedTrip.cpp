#include "ResolvedTrip.h"

#include "TripDates.h"

#include <algorithm>

namespace wayfare {

BedPrice ResolvedTrip::costOfStay(const Stop &stop, const Place &place, int nights) const
{
    const BedPrice rate = nightlyRate(stop, place);
    return {rate.price * nights + Money(stop.restOfBooking(), rate.price.currency()),
            rate.isEstimate || (stop.paidForBed && nights != stop.booking->nights())};
}

BedPrice ResolvedTrip::nightlyRate(const Stop &stop, const Place &place) const
{
    if (const std::optional<Money> &paid = stop.paidForBed)
        return {Money(paid->minorUnits() / std::max(1, stop.booking->nights()), currency),
                paid != stop.booking->price};
    if (const std::optional<Money> &own = stop.nightlyCost ? stop.nightlyCost : nightlyCost)
        return {*own};
    return {place.lodging.value_or(Money(0, currency)), place.lodging.has_value()};
}

int ResolvedTrip::destinationCount() const
{
    std::set<LocationKey> cities;
    for (const Stop &stop : stops) {
        for (const Place &place : stop.options) {
            if (stop.anywhere)
                cities.insert(place.locations.front());
        }
    }
    return static_cast<int>(cities.size());
}

bool ResolvedTrip::isOneAirport(const LocationKey &key) const
{
    return key.kind != LocationKey::Kind::Locality &&
           (key.kind != LocationKey::Kind::City || !ambiguousCities.contains(key.id));
}

bool ResolvedTrip::hasRulesOnRouting() const
{
    return !avoidedAirlines.empty() || !onlyAirlines.empty() || !avoidedChanges.empty() ||
           std::ranges::any_of(flightSwitches,
                               [this](const FlightSwitch &rule) { return !(this->*rule.allows); });
}

bool ResolvedTrip::allows(const Routing &routing) const
{
    if ((!avoidedAirlines.empty() && !routing.namesAirline()) ||
        (!onlyAirlines.empty() && !routing.isFlownOnlyBy(onlyAirlines)))
        return false;
    const auto flies = [&](const AirlineSet &airline) { return routing.isFlownBy(airline); };
    const auto changesIn = [&](const AvoidedArea &area) {
        return !routing.namesChanges() || routing.changesIn(area);
    };
    const auto isKept = [&](const FlightSwitch &rule) {
        return this->*rule.allows || !rule.concerns(routing);
    };
    return std::ranges::none_of(avoidedAirlines, flies) && std::ranges::none_of(avoidedChanges, changesIn) &&
           std::ranges::all_of(flightSwitches, isKept);
}

Party ResolvedTrip::partyOn(const Journey &journey) const
{
    return from.isServedBy(journey.from.key) || end().isServedBy(journey.to.key) ? party : everyone();
}

FixedLegIndex ResolvedTrip::fixedLegMatching(const Leg &leg, const Purchase &purchase) const
{
    const auto found =
        std::ranges::find_if(fixedLegs, [&](const FixedLeg &fixed) { return fixed.matches(leg, purchase); });
    return found == fixedLegs.end() ? FixedLegIndex() : FixedLegIndex(found - fixedLegs.begin());
}

ResolvedTrip withAnyStopCount(ResolvedTrip request)
{
    request.optionalStops.reset();
    return request;
}

ResolvedTrip requestOfGroup(ResolvedTrip request, CompanionIndex group)
{
    if (group.isValid()) {
        request.party = request.partyOf(group);
        request.from = request.companions[group].from;
        request.to.reset();
        request.totalNights.reset();
        for (Stop &stop : request.stops) {
            stop.nights = possibleNights(request, stop);
            stop.paidForBed.reset();
        }
        request.fixedLegs.clear();
        for (Link &link : request.links)
            link.kind = link.kind == Link::Kind::Required ? Link::Kind::Optional : link.kind;
    }
    request.companions.clear();
    return request;
}

ResolvedTrip requestOfAll(ResolvedTrip request)
{
    request.party = request.everyone();
    request.companions.clear();
    return request;
}

std::vector<StopIndex> stopsMet(const ResolvedTrip &request, const Place &linkEnd, const Place &tripEnd)
{
    const auto isMet = [&](const Place &place) { return meetingPoint(linkEnd, place) != nullptr; };
    std::vector<StopIndex> stops(isMet(tripEnd) ? 1 : 0);
    for (const StopIndex stop : request.stops.indices()) {
        if (std::ranges::any_of(request.stops[stop].options, isMet))
            stops.push_back(stop);
    }
    return stops;
}

} // namespace wayfare
