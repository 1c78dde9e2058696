#pragma once

#include "Deadline.h"
#include "FoundPaths.h"

namespace wayfare {

/// Up to `count` good trips, the best first, whose orders of places differ from one another and from that of
/// `best`. For a short trip they are the next best orders; for a long one, good orders near the best.
/// Where a stop may be anywhere, trips to other destinations are taken before other orders of the same.
/// `memoryLimit` is in bytes, and includes the problem.
FoundPaths findAlternatives(const Problem &problem, const Path &best, const Multipliers &multipliers,
                            int count, std::size_t memoryLimit, const Deadline &deadline);

} // namespace wayfare
