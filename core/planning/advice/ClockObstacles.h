#pragma once

#include "Deadline.h"
#include "Diagnostic.h"
#include "FareTable.h"

namespace wayfare {

// For a request that no trip fits. Each plans it under another rule, and names that rule only if a trip then
// exists.

/// The time for crossing an area, or for the ways to airports and at them.
Diagnostics findLackOfTime(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline);
/// A stay that has the nights asked for by the calendar, but not in beds.
Diagnostics findLackOfBeds(const ResolvedTrip &request, const FareTable &fares, StopIndex stop,
                           const Deadline &deadline);

/// If a trip would fit but for the appointments of one stop.
Diagnostics findMissedAppointment(const ResolvedTrip &request, const FareTable &fares,
                                  const Deadline &deadline);

} // namespace wayfare
