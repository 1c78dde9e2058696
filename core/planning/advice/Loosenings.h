#pragma once

#include "Change.h"

#include <array>
#include <functional>

namespace wayfare {

/// Tries a change, which may change nothing, and returns whether it helped.
using ChangeTrial = std::function<bool(const Change &)>;

// These try giving up one rule of a request at a time.

/// The rules on ways overland, and on kinds of ticket.
void loosenWays(const ResolvedTrip &request, const ChangeTrial &helps);
/// The rules on the order, and on legs and their flights.
void loosenLegs(const ChangeTrial &helps);
void loosenStop(const ResolvedTrip &request, StopIndex stop, const ChangeTrial &helps);

Change allowingOverland(const TripRules &request);
/// So many days earlier, though not in the past unless the trip is, and so many later.
std::array<Change, 2> otherStartDates(DateRange start, int days);

/// Without its rules, so that two visits to one place are named alike.
inline Stop whereaboutsOf(const Stop &stop)
{
    return {{}, stop.options, stop.anywhere};
}

} // namespace wayfare
