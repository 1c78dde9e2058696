#pragma once

#include "search/beam/Beam.h"

namespace wayfare {

/// What a guided beam makes of Scarcity.
struct Guidance
{
    /// The cost of an average leg.
    Cost leg = 0;
    /// In legs, for prospects that have fallen to 1/e. With 0, scarcity is left out.
    double weight = 0;
};

/// A beam that ranks its states by heuristics. It finds better trips than runBeam(), but its `missedBound`
/// says only whether it had room for all. The space must be relaxed.
BeamOutcome runGuidedBeam(const Problem &problem, DenseSpace &space, BeamLimits limits, Guidance guidance,
                          const Deadline &deadline);

} // namespace wayfare
