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

/// In bytes. Enough for a first trip, even where the problem alone fills the memory allowed.
inline constexpr std::size_t leastRoom = 1'000'000;

/// The bytes that a memory limit leaves for a beam, and for what is then done with its trips.
std::size_t roomForBeam(std::size_t memoryLimit, const Problem &problem, const SearchSpace &space);

/// Beam search: one pass of the dynamic programme over a relaxed space, keeping the most promising states of
/// each layer.
BeamOutcome runBeam(const Problem &problem, SearchSpace &space, const BeamLimits &limits,
                    const Deadline &deadline);

} // namespace wayfare
