#pragma once

#include "Deadline.h"
#include "Problem.h"

#include <vector>

namespace wayfare {

/// Up to `count` good trips, the best first, whose orders of stops differ from one another and from that of
/// `best`. For a short trip they are the next best orders; for a long one, good orders near the best.
/// At the deadline it returns those that it has.
std::vector<Path> findAlternatives(const Problem &problem, const Path &best, const StopCosts &multipliers,
                                   int count, const Deadline &deadline);

} // namespace wayfare
