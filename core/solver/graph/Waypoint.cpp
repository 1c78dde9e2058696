#include "Waypoint.h"

#include "TripDates.h"

namespace wayfare {

IndexedVector<WaypointIndex, Waypoint> waypointsOf(const ResolvedTrip &request, DateRange searched,
                                                   bool hasTimes)
{
    // By so many days the dates of the calendar at a stay's two ends may differ from those of its beds. A
    // fixed leg may go by its own dates.
    const int clockSlack = hasTimes || !request.links.empty() ? 1 : 0;
    const int slack =
        request.fixedLegs.empty() ? clockSlack : 1 + daysCovering(2 * longestApproaches(request).before);
    const DateRange dates{searched.first, searched.last + slack};
    const DateRange never{dates.first + 1, dates.first};
    const Money nothing(0, request.currency);
    IndexedVector<WaypointIndex, Waypoint> waypoints{
        {&request.from, {}, never, request.start.intersected(dates), {}, nothing},
        {&request.end(), {}, Window{{}, request.returnBy}.dates().intersected(dates), never, {}, nothing}};
    for (const StopIndex index : request.stops.indices()) {
        const Stop &stop = request.stops[index];
        const NightRange nights = possibleNights(request, stop);
        const StayDates allowed = allowedDates(stop, {nights.min - slack, nights.max + slack});
        for (const Place &place : stop.options) {
            for (int town = place.towns.empty() ? -1 : 0; town < place.towns.count(); ++town)
                waypoints.add({.place = &place,
                               .stop = index,
                               .landingDates = allowed.landing.intersected(dates),
                               .leavingDates = allowed.leaving.intersected(dates),
                               .town = TownIndex(town),
                               .nightlyCost = request.nightlyRate(stop, place).price,
                               .allowsDayTrip = stop.nights.min == 0});
        }
    }
    if (waypoints.count() > limits::sites)
        throw TooLarge(TooLarge::Cause::Sites);
    return waypoints;
}

} // namespace wayfare
