#pragma once

#include "ResolvedTrip.h"

namespace wayfare {

using WaypointIndex = Index<struct WaypointTag>;

inline constexpr WaypointIndex originWaypoint{0};
inline constexpr WaypointIndex destinationWaypoint{1};

/// A place of the request in one role: the origin, the destination, or an option of a stop.
struct Waypoint
{
    const Place *place = nullptr;
    /// Invalid for the origin and the destination.
    StopIndex stop;
    /// What the rules allow, leaving aside the rest of the trip.
    DateRange landingDates;
    DateRange leavingDates;
    /// A departure this soon after midnight, or a landing this soon before, may make a stay here too short.
    Minutes shortStayRisk{0};
    bool allowsDayTrip = false;
};

} // namespace wayfare
