#pragma once

#include "Plan.h"

#include <QString>

namespace wayfare {

/// What `plan` prints for people: the best trip of a plan that has one, then the extras that were asked
/// for.
QString planText(const Plan &plan, Extras extras);
/// For a plan without a trip: what stands in the way, and what would help.
QString reasonText(const Plan &plan);

} // namespace wayfare
