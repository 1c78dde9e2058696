#pragma once

#include "Deadline.h"
#include "FoundPaths.h"

namespace wayfare {

// These find the best trip of each part of a problem that has one, in the order of the parts. They search all
// parts in step, so that each has a good trip when the deadline comes. A complete result is proven.

FoundPaths searchEachStartDate(const Problem &problem, const Multipliers &multipliers,
                               std::size_t memoryLimit, const Deadline &deadline);
/// By the number of stops visited. With `mayUseThreads`, two threads share the work and the memory.
FoundPaths searchEachStopCount(const Problem &problem, bool mayUseThreads, std::size_t memoryLimit,
                               const Deadline &deadline);

} // namespace wayfare
