#pragma once

#include "Waypoint.h"
#include "problem/Problem.h"

namespace wayfare {

/// A request's rules on which stops are visited, where and in what order, in the terms of a Problem.
struct StopRules
{
    /// The request must be resolved.
    StopRules(const ResolvedTrip &request, const IndexedVector<WaypointIndex, Waypoint> &waypoints);

    IndexedVector<StopIndex, PositionRange> positions;
    Choices choices;
    /// What the sites of each waypoint have in common. Their nights and costs are left unset.
    IndexedVector<WaypointIndex, Site> sites;
};

} // namespace wayfare
