#pragma once

#include "Relaxation.h"
#include "Tuning.h"

#include <optional>

namespace wayfare {

/// A start for the volume algorithm: a stop's multiplier is what it usually costs to reach, stay at and
/// leave.
Multipliers initialMultipliers(const Problem &problem, const Deadline &deadline);

/// Searches for the Lagrangian multipliers that give the highest lower bound, by subgradient steps that
/// average their directions (Barahona and Anbil, 2000).
class VolumeAlgorithm
{
public:
    explicit VolumeAlgorithm(Multipliers start);

    /// Takes up to so many steps, and leaves the space relaxed with the best multipliers so far. `known` is
    /// the cost of some trip, which sets the size of the steps. Stops early once the bound is above `limit`.
    void improve(Relaxation &space, int steps, std::optional<Cost> known, Cost limit,
                 const Deadline &deadline);

    /// One trial, which leaves the space relaxed with it. Returns whether it is the new best.
    bool step(Relaxation &space, std::optional<Cost> known, const Deadline &deadline);

    /// For a relaxation that has changed: forgets the bound, but not the direction. No multiplier then moves
    /// further than `reach` from its start.
    void restartAt(Multipliers start, Cost reach);
    /// Lets steps go on after they have shrunk to nothing, which often finds a little more.
    void reheat();

    const Multipliers &best() const { return m_best; }
    /// No trip of the space costs less. Valid after improve().
    Cost bound() const { return m_bound; }

private:
    /// Moves the price of length alone. Returns whether the space is left relaxed with the best multipliers.
    bool fitLength(Relaxation &space, Cost limit, const Deadline &deadline);
    bool adoptIfBetter(const Multipliers &trial, const RelaxedPath &path);
    Multipliers nextTrial(std::optional<Cost> known) const;
    /// Returns whether the trial is the new best.
    bool learnFrom(const Multipliers &trial, const RelaxedPath &path);

    Multipliers m_best;
    /// Of the last restart, if any.
    Multipliers m_centre;
    Cost m_reach = 0;
    Cost m_bound = -unreachable;
    /// At the best multipliers.
    int m_lengthSlope = 0;
    Cost m_lengthStride = 0;
    IndexedVector<StopIndex, double> m_direction;
    double m_stepFactor = tuning::firstStepFactor;
    int m_stepsWithoutGain = 0;
    int m_trialCount = 0;
};

} // namespace wayfare
