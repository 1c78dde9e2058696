#include "Joins.h"

#include "TripDates.h"

namespace wayfare {

Joins::Joins(const ResolvedTrip &request, const FareTable &table, const Waypoints &waypoints, Legs legs)
    : m_table(table)
    , m_waypoints(waypoints)
    , m_legs(legs)
    , m_succession(request)
    , m_requiredLinks(request)
    , m_filter(request, table)
{
    const AirportTimes longest = longestApproaches(request);
    m_daysAtAirport = {daysCovering(longest.before), daysCovering(longest.after)};
    for (const WaypointIndex index : waypoints.indices()) {
        const Waypoint &waypoint = waypoints[index];
        for (const LocationKey &key : waypoint.place->servingLocations()) {
            if (index != destinationWaypoint)
                m_endsByKey[key].leaves.push_back(index);
            if (index != originWaypoint &&
                (!waypoint.town.isValid() || waypoint.town == waypoint.place->townAt(key)))
                m_endsByKey[key].lands.push_back(index);
        }
    }
    for (const Location &location : table.locations())
        m_ends.add(m_endsByKey[location.key]);
}

bool Joins::takesFlights(WaypointIndex from, WaypointIndex to) const
{
    return !m_waypoints[from].place->overlaps(*m_waypoints[to].place) &&
           m_requiredLinks.allowsFares(m_waypoints[from].stop, m_waypoints[to].stop);
}

bool Joins::shareAirports(WaypointIndex from, WaypointIndex to) const
{
    const auto borrows = [](const Place &one, const Place &other) {
        return std::ranges::any_of(
            one.transfers, [&](const Transfer &transfer) { return other.isServedBy(transfer.airport); });
    };
    return borrows(*m_waypoints[from].place, *m_waypoints[to].place) ||
           borrows(*m_waypoints[to].place, *m_waypoints[from].place);
}

bool Joins::isDetour(WaypointIndex from, WaypointIndex to, const Fare &first, const Fare &last) const
{
    return (first.mode == Mode::Flight || last.mode == Mode::Flight) &&
           wayfare::isDetour(*m_waypoints[from].place, *m_waypoints[to].place,
                             m_table.locations()[first.from].key, m_table.locations()[last.to].key);
}

} // namespace wayfare
