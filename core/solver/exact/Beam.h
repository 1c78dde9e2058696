#pragma once

#include "Lattice.h"
#include "SearchSpace.h"

#include <optional>

namespace wayfare {

struct BeamLimits
{
    /// The most states a layer keeps.
    int width = 1;
    /// Only trips that cost this or less are of interest.
    Cost cost = unreachable;
    std::size_t bytes = 0;
};

struct BeamOutcome
{
    /// Empty unless the pass reached the destination within the limit.
    std::optional<Lattice> trips;
    /// Every trip that the pass missed for want of width costs at least this. Unreachable if it never was too
    /// narrow, in which case it holds every trip within the limit.
    Cost missedBound = unreachable;
    std::size_t peakBytes = 0;
    /// The pass gave up and tells nothing.
    bool ranOutOfMemory = false;
};

/// One pass of the dynamic programme over a relaxed space, keeping the most promising states of each layer.
BeamOutcome runBeam(const Problem &problem, SearchSpace &space, const BeamLimits &limits,
                    const Deadline &deadline);

} // namespace wayfare
