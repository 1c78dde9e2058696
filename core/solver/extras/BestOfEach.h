#pragma once

#include "Deadline.h"
#include "problem/Problem.h"

#include <vector>

namespace wayfare {

/// The best trips of the parts of a problem.
struct BestOfEach
{
    /// The best found for each part that has one, in the order of the parts.
    std::vector<Path> paths;
    /// Each is proven best, and the other parts have none.
    bool isComplete = false;
};

// These search all their parts in step, so that each has a good trip when the deadline comes.

BestOfEach searchEachStartDate(const Problem &problem, const Multipliers &multipliers,
                               std::size_t memoryLimit, const Deadline &deadline);
/// By the number of stops visited. With `mayUseThreads`, two threads share the work and the memory.
BestOfEach searchEachStopCount(const Problem &problem, bool mayUseThreads, std::size_t memoryLimit,
                               const Deadline &deadline);

} // namespace wayfare
