#include "Joins.h"

namespace wayfare {

Joins::Joins(const ResolvedTrip &request, const FareTable &table, const Waypoints &waypoints)
    : m_table(table)
    , m_waypoints(waypoints)
    , m_succession(request)
    , m_requiredLinks(request)
    , m_filter(request, table)
{
    for (const WaypointIndex index : waypoints.indices()) {
        for (const LocationKey &key : waypoints[index].place->servingLocations()) {
            if (index != destinationWaypoint)
                m_endsByKey[key].leaves.push_back(index);
            if (index != originWaypoint)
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

bool Joins::isDetour(WaypointIndex from, WaypointIndex to, LocationIndex leaves, LocationIndex lands) const
{
    const Place &start = *m_waypoints[from].place;
    const Place &end = *m_waypoints[to].place;
    return (!start.transfers.empty() || !end.transfers.empty()) &&
           wayfare::isDetour(start, end, m_table.locations()[leaves].key, m_table.locations()[lands].key);
}

} // namespace wayfare
