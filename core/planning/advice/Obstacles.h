#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "ResolvedTrip.h"

#include <QString>

namespace wayfare {

/// Says in a sentence or two why no trip fits a resolved request: rules that contradict each other, or a
/// place that no flight serves when it must. Throws Interrupted.
QString describeObstacle(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline);

} // namespace wayfare
