#pragma once

#include "PlanReport.h"

#include <QString>

namespace wayfare {

/// What `plan` prints for people: the best trip of a report that has one, then the extras that were asked
/// for.
QString planText(const ResolvedTrip &request, const PlanReport &report, Extras extras);

} // namespace wayfare
