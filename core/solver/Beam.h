#pragma once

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
    /// The cheapest trip that the pass reached.
    std::optional<Path> path;
    /// Every trip that the pass missed for want of width costs at least this. Unreachable if it never was too
    /// narrow, in which case it has proved that nothing beats its path.
    Cost missedBound = unreachable;
    std::size_t peakBytes = 0;
    /// The pass gave up and tells nothing.
    bool ranOutOfMemory = false;
};

/// One pass of the dynamic programme over a relaxed space, keeping the most promising states of each layer.
BeamOutcome runBeam(SearchSpace &space, const BeamLimits &limits, const Deadline &deadline);

} // namespace wayfare
