#pragma once

#include "Deadline.h"
#include "Joins.h"

namespace wayfare {

/// Sorts the fares, links and fixed legs by the waypoints that they may join.
class JourneysByPair
{
public:
    using RouteIndex = Index<struct RouteTag>;

    /// The one-way fares between two locations that keep the rules which are the same for every leg.
    struct Route
    {
        LocationIndex from;
        LocationIndex to;
        std::vector<FareIndex> fares = {};
    };

    struct OfPair
    {
        std::vector<RouteIndex> routes;
        std::vector<LinkIndex> links;
        std::vector<FixedLegIndex> fixedLegs;
    };

    /// Clocks at one place differ with the season, and between the airports of a list.
    struct Offsets
    {
        Minutes least = wholeDay;
        Minutes most = -wholeDay;

        void include(const Timestamp &time)
        {
            if (time.hasOffset())
                include({time.utcOffset(), time.utcOffset()});
        }
        void include(Offsets other) { *this = {std::min(least, other.least), std::max(most, other.most)}; }
        Minutes spread() const { return std::max(Minutes(0), most - least); }
    };

    /// The request and the waypoints must outlive it.
    JourneysByPair(const ResolvedTrip &request, const FareTable &table, const Joins::Waypoints &waypoints,
                   Joins &joins, const Deadline &deadline);

    /// Those that leave a waypoint or reach one.
    const IndexedVector<RouteIndex, Route> &routes() const { return m_routes; }
    const OfPair &between(WaypointIndex from, WaypointIndex to) const { return m_byPair[slotOf(from, to)]; }
    /// These two go by all journeys there, whichever party may take them.
    Offsets offsetsAt(LocationIndex location) const { return m_locationOffsets[location]; }
    Offsets offsetsAt(WaypointIndex waypoint) const { return m_offsets[waypoint]; }

private:
    std::size_t slotOf(WaypointIndex from, WaypointIndex to) const
    {
        return static_cast<std::size_t>(from.value()) * m_waypoints.size() +
               static_cast<std::size_t>(to.value());
    }
    void addFares(const FareTable &table, Joins &joins, const Deadline &deadline);
    void addRoutes(const Joins &joins);
    void addFixedLegs(Joins &joins);
    void addLink(LinkIndex index, Joins &joins);
    bool meets(const Link &link, const Place &end, WaypointIndex index) const;

    const ResolvedTrip &m_request;
    const Joins::Waypoints &m_waypoints;
    IndexedVector<RouteIndex, Route> m_routes;
    std::vector<OfPair> m_byPair;
    IndexedVector<LocationIndex, Offsets> m_locationOffsets;
    IndexedVector<WaypointIndex, Offsets> m_offsets;
};

} // namespace wayfare
