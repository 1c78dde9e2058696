#pragma once

#include "Contraction.h"
#include "Deadline.h"
#include "Incumbent.h"
#include "Random.h"

#include <deque>

namespace wayfare {

/// Improves a trip that is too long to prove. Each step frees a part of it and solves that part as the exact
/// search would, with one beam. When steps stop gaining it shakes the trip, by banning some of its legs, and
/// when that fails too it starts from a new one. A start that heads where an earlier one ended is given up.
class NeighbourhoodSearch
{
public:
    /// `memoryLimit` is in bytes.
    NeighbourhoodSearch(const Problem &problem, Incumbent &incumbent, std::uint64_t seed,
                        std::size_t memoryLimit);

    /// `multipliers` are the latest of the whole problem. Does nothing, and returns false, while the
    /// incumbent has no trip. Throws Interrupted.
    bool step(const StopCosts &multipliers, const Deadline &deadline);

private:
    /// How much of the trip a step frees, and how hard it tries.
    struct Effort
    {
        int size;
        int multiplierSteps;
        int width;
    };

    void startFrom(Path path);
    void startAfresh(const StopCosts &multipliers, const Path &best, const Deadline &deadline);
    /// Whether the anchor is much like a trip at which an earlier start ended, and no better.
    bool isInKnownValley() const;
    void moveTo(const std::optional<Path> &path);
    /// How many average legs a trip costs more than another.
    double legsAbove(const Path &path, const Path &other) const;

    std::optional<Path> rearrange(const StopCosts &multipliers, bool shakes, const Deadline &deadline);
    std::optional<Path> rearrangeFlexible(const StopCosts &multipliers, const Deadline &deadline);
    std::optional<Path> buildAfresh(StopCosts multipliers, const Deadline &deadline);
    /// Any trip of the part if `shakes`, else only one that is better than the current.
    std::optional<Path> solvePart(Contraction part, const std::vector<Contraction::Leg> &banned,
                                  const StopCosts &multipliers, Effort effort, bool shakes,
                                  const Deadline &deadline);
    std::optional<Path> solveOnce(const Problem &problem, const Scope &scope, StopCosts start, Effort effort,
                                  Cost known, Cost limit, const Deadline &deadline) const;

    const Problem &m_problem;
    Incumbent &m_incumbent;
    Random m_random;
    std::size_t m_memoryLimit;
    bool m_isRigid;
    bool m_cutsPieces;
    Path m_current;
    /// The best trip since the last new start.
    Path m_anchor;
    /// The last anchors of earlier starts.
    std::deque<Path> m_valleys;
    int m_stepsWithoutGain = 0;
    int m_shakesWithoutGain = 0;
    bool m_hasStartedAfresh = false;
    bool m_startedOnNewGround = false;
};

} // namespace wayfare
