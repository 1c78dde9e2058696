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

    /// With companions, all travel together between the stops, and each group has a first and a last leg of
    /// its own.
    enum class Legs { All, Shared, Own };

    /// The first three must outlive it.
    Joins(const ResolvedTrip &request, const FareTable &table, const Waypoints &waypoints, Legs legs);

    Legs legs() const { return m_legs; }

    const Ends &at(const LocationKey &key) { return m_endsByKey[key]; }
    const Ends &at(LocationIndex location) const { return m_ends[location]; }
    FareFilter &filter() { return m_filter; }
    const FareFilter &filter() const { return m_filter; }
    const RequiredLinks &requiredLinks() const { return m_requiredLinks; }

    static FareFilter::Role roleOf(WaypointIndex from, WaypointIndex to)
    {
        return {from == originWaypoint, to == destinationWaypoint};
    }
    bool canFollow(WaypointIndex from, WaypointIndex to) const
    {
        const int homeEnds = (from == originWaypoint ? 1 : 0) + (to == destinationWaypoint ? 1 : 0);
        return m_succession.allows(m_waypoints[from].stop, m_waypoints[to].stop) &&
               (m_legs == Legs::All || homeEnds == (m_legs == Legs::Own ? 1 : 0));
    }
    /// These two hold the dates of every journey that could keep the rules at the door.
    DateRange departureDates(WaypointIndex from) const
    {
        return {m_waypoints[from].leavingDates.first,
                m_waypoints[from].leavingDates.last + m_daysAtAirport.before};
    }
    DateRange arrivalDates(WaypointIndex to) const
    {
        return {m_waypoints[to].landingDates.first - m_daysAtAirport.after,
                m_waypoints[to].landingDates.last};
    }
    /// By the order, those dates and the rules on single legs.
    bool admits(WaypointIndex from, WaypointIndex to, const Fare &fare)
    {
        return canFollow(from, to) && departureDates(from).contains(fare.depart.date()) &&
               arrivalDates(to).contains(fare.arrive.date()) &&
               m_filter.allowsTimes(fare, roleOf(from, to)) && m_filter.allows(fare);
    }
    /// They are two places, and no required link rules flights out.
    bool takesFlights(WaypointIndex from, WaypointIndex to) const;
    /// Only then can a flight between them be a detour.
    bool shareAirports(WaypointIndex from, WaypointIndex to) const;
    /// Of a journey that begins and ends with these fares, which may be the same.
    bool isDetour(WaypointIndex from, WaypointIndex to, const Fare &first, const Fare &last) const;

private:
    const FareTable &m_table;
    const Waypoints &m_waypoints;
    Legs m_legs;
    Succession m_succession;
    RequiredLinks m_requiredLinks;
    FareFilter m_filter;
    AtAirport<int> m_daysAtAirport;
    std::map<LocationKey, Ends> m_endsByKey;
    IndexedVector<LocationIndex, Ends> m_ends;
};

} // namespace wayfare
