#pragma once

#include "Deadline.h"
#include "Incumbent.h"
#include "Random.h"
#include "rigid/Contraction.h"

#include <deque>

namespace wayfare {

/// Improves a trip that is too long to prove (Shaw, 1998). Each step frees a part of it and solves that part
/// as the exact search would, with one beam. At a local optimum it shakes the trip, by banning some of its
/// legs, and when that fails too it restarts. A restart that heads for a known local optimum is given up.
/// It keeps the opening of its trip, and leaves the choice of that to the exact search.
class LargeNeighbourhoodSearch
{
public:
    /// `memoryLimit` is in bytes.
    LargeNeighbourhoodSearch(const Problem &problem, Incumbent &incumbent, std::uint64_t seed,
                             std::size_t memoryLimit);

    /// `multipliers` are the latest of the whole problem. Does nothing, and returns false, while the
    /// incumbent has no trip. Throws Interrupted.
    bool step(const Multipliers &multipliers, const Deadline &deadline);

private:
    /// How much of the trip a step frees, and how hard it tries.
    struct Effort
    {
        int size;
        int multiplierSteps;
        int width;
        /// See Guidance.
        double scarcityWeight = 0;
    };

    void startFrom(Path path);
    void restart(const Multipliers &multipliers, const Path &best, const Deadline &deadline);
    /// Whether the best trip since the restart is much like a known local optimum, and no better.
    bool isInKnownBasin() const;
    void moveTo(const std::optional<Path> &path);
    /// How many average legs a trip costs more than another.
    double legsAbove(const Path &path, const Path &other) const;

    std::optional<Path> rearrange(const Multipliers &multipliers, bool shakes, const Deadline &deadline);
    std::optional<Path> rearrangeFlexible(const Multipliers &multipliers, const Deadline &deadline);
    std::optional<Path> buildRestart(Multipliers multipliers, const Deadline &deadline);
    /// Any trip of the part if `shakes`, else only one that is better than the current.
    std::optional<Path> solvePart(Contraction part, const std::vector<Contraction::SitePair> &banned,
                                  const Multipliers &multipliers, Effort effort, bool shakes,
                                  const Deadline &deadline);
    std::optional<Path> solveOnce(const Problem &problem, const Scope &scope, Multipliers start,
                                  Effort effort, Cost known, Cost limit, const Deadline &deadline) const;

    const Problem &m_problem;
    Incumbent &m_incumbent;
    Random m_random;
    std::size_t m_memoryLimit;
    bool m_isRigid;
    bool m_cutsPieces;
    Path m_current;

    Path m_bestSinceRestart;
    /// Where earlier restarts ended.
    std::deque<Path> m_localOptima;
    int m_stepsWithoutGain = 0;
    int m_shakesWithoutGain = 0;
    int m_restartCount = 0;
    int m_gainsSinceRestart = 0;
    bool m_startedInNewBasin = false;
};

} // namespace wayfare
