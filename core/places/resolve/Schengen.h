#pragma once

#include "Itinerary.h"

namespace wayfare {

/// What most visitors without a visa may spend in the Schengen area.
inline constexpr int schengenAllowance = 90;
inline constexpr int schengenPeriod = 180;

/// The most days of any such period that a trip spends there, with those of arriving and leaving. It is 0 if
/// everyone sets out from within the area.
int schengenDays(const Itinerary &trip);

} // namespace wayfare
