#pragma once

#include "Deadline.h"
#include "Diagnostic.h"
#include "FareTable.h"

namespace wayfare {

/// In a sentence or two, why no trip fits a resolved request: rules that contradict each other, or a
/// place that no flight serves when it must. Throws Interrupted.
Diagnostics findObstacle(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline);

} // namespace wayfare
