#pragma once

#include "Deadline.h"
#include "Joins.h"
#include "LegOptions.h"

#include <functional>

namespace wayfare {

/// Pairs the one-way fares that leave one waypoint with those that reach another, at the airports between.
class ConnectionFinder
{
public:
    /// The request must have connections. All but the deadline must outlive it.
    ConnectionFinder(const ResolvedTrip &request, const FareTable &table, const Joins::Waypoints &waypoints,
                     Joins &joins, const Deadline &deadline);

    /// Visits each time at which a connection could leave a waypoint, or land there.
    void forEachEnd(const std::function<void(WaypointIndex, const Timestamp &)> &visit) const;
    /// Visits those that keep the rules on a leg. They have only their fares and their price.
    void forEach(WaypointIndex from, WaypointIndex to, const std::function<void(const LegOption &)> &visit);

private:
    using HubIndex = Index<struct HubTag>;

    /// A fare, as the hub sees it.
    struct Part
    {
        HubIndex hub;
        WallClock atHub;
        FareIndex fare;

        auto operator<=>(const Part &) const = default;
    };

    void numberHubs();
    void addParts(FareIndex index);
    /// Without a price or indices. Empty if the two do not connect.
    std::optional<Fare> joined(const Fare &first, const Fare &second) const;

    const ResolvedTrip &m_request;
    const Connections &m_rule;
    const FareTable &m_table;
    const Joins::Waypoints &m_waypoints;
    Joins &m_joins;
    /// Invalid where no connection may be made.
    IndexedVector<LocationIndex, HubIndex> m_hubs;
    IndexedVector<WaypointIndex, std::vector<Part>> m_firstParts;
    /// Sorted.
    IndexedVector<WaypointIndex, std::vector<Part>> m_secondParts;
};

} // namespace wayfare
