#pragma once

#include "Incumbent.h"
#include "Neighbourhood.h"

#include <deque>
#include <memory>

namespace wayfare {

/// Improves a trip that is too long to prove (Shaw, 1998). Each step frees a part of it and solves that part
/// as the exact search would, with one beam. At a local optimum it shakes the trip, if its Neighbourhood
/// can, and when that fails too it restarts. A restart that heads for a known local optimum is given up.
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
    void startFrom(Path path);
    void restart(const Multipliers &multipliers, const Path &best, const Deadline &deadline);
    /// Whether the best trip since the restart is much like a known local optimum, and no better.
    bool isInKnownBasin() const;
    void moveTo(const std::optional<Path> &path);
    /// How many average legs a trip costs more than another.
    double legsAbove(const Path &path, const Path &other) const;
    std::optional<Path> buildRestart(Multipliers multipliers, const Deadline &deadline);

    const Problem &m_problem;
    Incumbent &m_incumbent;
    Random m_random;
    std::size_t m_memoryLimit;
    std::unique_ptr<Neighbourhood> m_neighbourhood;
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
