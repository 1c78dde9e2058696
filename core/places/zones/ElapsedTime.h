#pragma once

#include "LegTimes.h"

namespace wayfare {

// A zone's rules may have changed since this release. A service's timetable knows of that, so the elapsed
// time that it states beats what the zones make of two clocks.

enum class LegEnd { Departure, Arrival };

/// Keeps both clocks, and moves the offset of the end in doubt until they lie `elapsed` apart. If no change
/// of a zone's rules could explain the difference, the clocks tell the duration instead.
LegTimes withElapsedTime(LegTimes times, Minutes elapsed, LegEnd inDoubt);

} // namespace wayfare
