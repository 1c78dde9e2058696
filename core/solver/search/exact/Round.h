#pragma once

#include "search/Goal.h"
#include "search/beam/Beam.h"

namespace wayfare {

enum class Aim {
    Proof,
    /// For when no proof is to be expected: beams find better trips, but raise the bound only by being
    /// complete.
    Trips,
};

/// What is the same for all the beams of one round of the exact search.
struct Round
{
    const Problem &problem;
    Goal &goal;
    Aim aim;
    int width;
    /// In bytes, with the problem.
    std::size_t memoryLimit;
    const Deadline &deadline;
};

/// A beam whose trips are yet to be collected. By default, none was needed.
struct Pass
{
    BeamOutcome outcome = {};
    /// The bytes that it was allowed.
    std::size_t room = 1;
    /// Every trip of interest in its branch that it does not hold costs at least this.
    Cost bound = 0;
};

} // namespace wayfare
