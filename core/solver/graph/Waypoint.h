#pragma once

#include "ResolvedTrip.h"

namespace wayfare {

using WaypointIndex = Index<struct WaypointTag>;

inline constexpr WaypointIndex originWaypoint{0};
inline constexpr WaypointIndex destinationWaypoint{1};

/// A place of the request in one role: the origin, the destination, or an option of a stop. An option with
/// several towns has one for each, and so has each choice of days for its appointments.
struct Waypoint
{
    const Place *place = nullptr;
    /// Invalid for the origin and the destination.
    StopIndex stop;
    /// The dates of the calendar on which the rules allow reaching and leaving it, whatever the rest of the
    /// trip.
    DateRange landingDates;
    DateRange leavingDates;
    /// Where a stay begins, if the place has towns.
    TownIndex town = {};
    Money nightlyCost = {};
    /// Leaving this soon after bedtime, or reaching it this soon before the end of a night, may make a stay
    /// here too short.
    Minutes shortStayRisk{0};
    /// A stay of so many nights cannot be.
    int safeNights = 0;
    bool allowsDayTrip = false;
    /// For all the stop's appointments.
    std::optional<Presence> presence = {};
    /// The check-in and the check-out of its booking, which a stay must hold.
    DateRange bookedBed = {anyDate.last, anyDate.first};
    /// What reaching it costs, in minor units: see Stop::restOfBooking().
    std::int64_t entryCost = 0;
};

/// Without their risks of a short stay. `hasTimes` is that of the fares. Throws TooLarge.
IndexedVector<WaypointIndex, Waypoint> waypointsOf(const ResolvedTrip &request, DateRange searched,
                                                   bool hasTimes);

} // namespace wayfare
