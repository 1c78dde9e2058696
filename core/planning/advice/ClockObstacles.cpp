#include "ClockObstacles.h"

#include "Solver.h"

#include <algorithm>

namespace wayfare {
namespace {

using enum Diagnostic::Kind;

/// On fares that have been seen.
std::optional<Itinerary> anyTrip(const ResolvedTrip &request, const FareTable &fares,
                                 const Deadline &deadline)
{
    try {
        std::optional<Itinerary> trip = solve(request, fares, deadline, {.anyTripWillDo = true}).best;
        return trip && std::ranges::none_of(trip->legs, &Leg::isPlaceholder) ? trip : std::nullopt;
    } catch (const Interrupted &) {
        return std::nullopt;
    } catch (const TooLarge &) {
        return std::nullopt;
    }
}

void makeInstant(std::vector<Transfer> &ways)
{
    for (Transfer &way : ways)
        way.duration = Minutes(0);
}

} // namespace

Diagnostics findLackOfTime(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline)
{
    ResolvedTrip instant = request;
    for (Place *place : tripPlaces(instant)) {
        for (Town &town : place->towns)
            makeInstant(town.crossings);
    }
    if (instant != request && anyTrip(instant, fares, deadline.share(0.5)))
        return {{NoOrderFits, {}, {&key::place}}};
    bool hasTransfers = false;
    for (Place *place : tripPlaces(instant)) {
        makeInstant(place->transfers);
        hasTransfers |= !place->transfers.empty();
    }
    instant.ownAirportTimes = {Minutes(0), Minutes(0)};
    if (hasTransfers && anyTrip(instant, fares, deadline))
        return {{NoOrderFits, {}, {&key::doorToDoor}}};
    return {};
}

Diagnostics findMissedAppointment(const ResolvedTrip &request, const FareTable &fares,
                                  const Deadline &deadline)
{
    for (const StopIndex stop : request.stops.indices()) {
        if (request.stops[stop].appointments.empty())
            continue;
        ResolvedTrip free = request;
        free.stops[stop].appointments.clear();
        if (anyTrip(free, fares, deadline))
            return {{NoOrderFits, {request.stops[stop]}, {&key::appointments}}};
    }
    return {};
}

Diagnostics findLackOfBeds(const ResolvedTrip &request, const FareTable &fares, StopIndex stop,
                           const Deadline &deadline)
{
    const NightRange asked = request.stops[stop].nights;
    ResolvedTrip changed = request;
    for (const int nights : {asked.min - 1, asked.max + 1}) {
        changed.stops[stop].nights = {nights, nights};
        const std::optional<Itinerary> trip = nights < 0 ? std::nullopt : anyTrip(changed, fares, deadline);
        for (std::size_t stay = 0; trip && stay < trip->stays.size(); ++stay) {
            const Timestamp reach = trip->legs[stay].reach();
            const Timestamp leave = trip->legs[stay + 1].leave();
            if (trip->stays[stay].stop == stop && asked.contains(leave.date() - reach.date()))
                return {{NoOrderFits,
                         {request.stops[stop], reach.date(), leave.date(), NightCount{nights}},
                         {&key::nights}}};
        }
    }
    return {};
}

} // namespace wayfare
