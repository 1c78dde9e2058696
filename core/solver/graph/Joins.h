#pragma once

#include "FareFilter.h"
#include "RequiredLinks.h"
#include "Succession.h"
#include "Waypoint.h"

#include <map>

namespace wayfare {

/// Tells which of a request's waypoints a journey may join.
class Joins
{
public:
    using Waypoints = IndexedVector<WaypointIndex, Waypoint>;

    /// The waypoints that a location serves.
    struct Ends
    {
        std::vector<WaypointIndex> leaves;
        std::vector<WaypointIndex> lands;
    };

    /// All three must outlive it.
    Joins(const ResolvedTrip &request, const FareTable &table, const Waypoints &waypoints);

    const Ends &at(const LocationKey &key) { return m_endsByKey[key]; }
    const Ends &at(LocationIndex location) const { return m_ends[location]; }
    FareFilter &filter() { return m_filter; }
    const RequiredLinks &requiredLinks() const { return m_requiredLinks; }

    static FareFilter::Role roleOf(WaypointIndex from, WaypointIndex to)
    {
        return {from == originWaypoint, to == destinationWaypoint};
    }
    bool canFollow(WaypointIndex from, WaypointIndex to) const
    {
        return m_succession.allows(m_waypoints[from].stop, m_waypoints[to].stop);
    }
    bool fitsDates(WaypointIndex from, WaypointIndex to, Date leaves, Date lands) const
    {
        return m_waypoints[from].leavingDates.contains(leaves) &&
               m_waypoints[to].landingDates.contains(lands);
    }
    /// By the order, the dates and the rules on single legs.
    bool admits(WaypointIndex from, WaypointIndex to, const Fare &fare)
    {
        return canFollow(from, to) && fitsDates(from, to, fare.depart.date(), fare.arrive.date()) &&
               m_filter.allowsTimes(fare, roleOf(from, to)) && m_filter.allows(fare);
    }
    /// They are two places, and no required link rules flights out.
    bool takesFlights(WaypointIndex from, WaypointIndex to) const;
    bool isDetour(WaypointIndex from, WaypointIndex to, LocationIndex leaves, LocationIndex lands) const;

private:
    const FareTable &m_table;
    const Waypoints &m_waypoints;
    Succession m_succession;
    RequiredLinks m_requiredLinks;
    FareFilter m_filter;
    std::map<LocationKey, Ends> m_endsByKey;
    IndexedVector<LocationIndex, Ends> m_ends;
};

} // namespace wayfare
