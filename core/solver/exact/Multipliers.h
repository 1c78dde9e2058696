#pragma once

#include "SearchSpace.h"

#include <optional>

namespace wayfare {

/// A start for Multipliers: a stop is rewarded by how dear it usually is to reach and to leave.
StopCosts guessMultipliers(const Problem &problem, const Deadline &deadline);

/// Searches for the multipliers that give the highest lower bound, by subgradient steps that average their
/// directions (the volume algorithm).
class Multipliers
{
public:
    explicit Multipliers(StopCosts start);

    /// Takes up to so many steps, and leaves the space relaxed with the best multipliers so far. `known` is
    /// the cost of some trip, which sets the size of the steps. Stops early once the bound is above `limit`.
    void improve(SearchSpace &space, int steps, std::optional<Cost> known, Cost limit,
                 const Deadline &deadline);

    /// Lets steps go on after they have shrunk to nothing, which often finds a little more.
    void reheat();

    const StopCosts &best() const { return m_best; }
    /// No trip of the space costs less. Valid after improve().
    Cost bound() const { return m_bound; }
    bool hasConverged() const;

private:
    StopCosts nextTrial(std::optional<Cost> known) const;
    /// Returns whether the trial is the new best.
    bool learnFrom(const StopCosts &trial, const RelaxedPath &path);

    StopCosts m_best;
    Cost m_bound = -unreachable;
    IndexedVector<StopIndex, double> m_direction;
    double m_stepFactor;
    int m_stepsWithoutGain = 0;
    int m_trialCount = 0;
};

} // namespace wayfare
