#pragma once

#include "Solver.h"

#include <QString>

namespace wayfare {

/// What `plan` prints for people: the best trip of a solution that has one, then the extras that were asked
/// for.
QString planText(const Request &request, const Solution &solution, Extras extras);

} // namespace wayfare
