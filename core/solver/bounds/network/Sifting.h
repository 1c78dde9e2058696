#pragma once

#include "NgRelaxation.h"
#include "Tuning.h"
#include "bounds/VolumeAlgorithm.h"

namespace wayfare {

/// Raises the second relaxation's bound on one network, and drops the arcs that it rules out. The multipliers
/// take their steps, and the memory sets grow, on a *core* of the most promising arcs. Only a pass over the
/// whole network proves anything, and it also renews the core.
class Sifting
{
public:
    /// What another network of the same problem can start from.
    struct Lessons
    {
        Multipliers multipliers;
        MemorySets sets;
    };

    /// Only trips within `limit` are of interest. The problem must outlive it.
    Sifting(const Problem &problem, const Scope &scope, Network network, Cost limit, Lessons start,
            std::size_t mostLabels);
    Sifting(const Sifting &) = delete;
    Sifting &operator=(const Sifting &) = delete;

    /// Goes on for as long as that should gain more than the same work on a beam of this width. `known` is
    /// the cost of some trip. Unless the bound is then above the limit, the relaxation is ready for a
    /// NetworkSpace.
    void improve(int width, Cost known, Cost limit, const Deadline &deadline);

    /// No trip of the network that it was given costs less.
    Cost bound() const { return std::min(m_bound, m_limit + 1); }
    /// The least so far. It knows nothing of dearer trips.
    Cost limit() const { return m_limit; }
    const NgRelaxation &relaxation() const { return m_whole; }
    Lessons lessons() const { return {m_best, m_sets}; }

private:
    /// Steps on the core, and then sifts with the result.
    void runCycle(Cost known, const Deadline &deadline);
    /// Relaxes the whole network, renews the core and narrows the network.
    void sift(const Multipliers &multipliers, const Deadline &deadline);
    void renewCore(const IndexedVector<ArcIndex, Cost> &arcBounds, const Deadline &deadline);

    Network m_network;
    Network m_core;
    /// For how many more renewals each arc of the network stays in the core.
    IndexedVector<ArcIndex, char> m_tenures;
    MemorySets m_sets;
    NgRelaxation m_whole;
    NgRelaxation m_onCore;
    VolumeAlgorithm m_ascent;
    Multipliers m_best;
    Cost m_bound = -unreachable;
    Cost m_limit;
    int m_stopCount;
    /// In average legs: how far a multiplier may move in a cycle, so that the core stays true to the whole.
    double m_reach = tuning::firstReach;
    /// In average legs, as a moving average over the cycles.
    std::optional<double> m_gainPerWork;
};

} // namespace wayfare
