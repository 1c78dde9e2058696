#pragma once

#include "bounds/Relaxation.h"
#include "problem/Kernels.h"
#include "problem/Scope.h"

#include <vector>

namespace wayfare {

/// FlexibleRelaxation's counterpart for a rigid problem. A position has one day, so the costs lie in a dense
/// matrix for each, and the sites are the vectorised axis.
class RigidRelaxation
{
public:
    /// The least remaining cost after landing at a node, with its own multiplier, and the least that goes to
    /// another stop next.
    struct Estimate
    {
        Cost best = unreachable;
        Cost second = unreachable;
        NodeIndex bestNode;
        NodeIndex secondNode;
        int nextStop = noNextStop;
    };

    struct Stage
    {
        IndexedVector<NodeIndex, SiteIndex> sites;
        IndexedVector<NodeIndex, StopIndex> stops;
        IndexedVector<NodeIndex, Estimate> estimates;
        /// A row for each node, with a column for each node of the next stage.
        std::vector<Cost> costs;
    };

    RigidRelaxation(const Problem &problem, const Scope &scope, const Deadline &deadline);

    RelaxedPath solve(const Multipliers &multipliers, const Deadline &deadline);
    /// By position and stop: how much more than the cheapest relaxed path the cheapest with that visit costs.
    std::vector<CostByStop> regrets(const Deadline &deadline) const;

    const Stage &stage(int position) const { return m_stages[position]; }
    const Cost *row(int position, NodeIndex node) const
    {
        return m_stages[position].costs.data() + node.value() * m_stages[position + 1].sites.size();
    }
    /// Those of the last solve(); 0 for the origin and the destination.
    Cost multiplier(StopIndex stop) const { return stop.isValid() ? m_multipliers[stop] : 0; }
    const Multipliers &multipliers() const { return m_multipliers; }
    std::size_t bytes() const;

private:
    void gatherCosts(const Problem &problem, const Deadline &deadline);
    Estimate estimate(int position, NodeIndex node) const;
    RelaxedPath cheapestPath() const;

    const Kernels &m_kernels = kernels();
    std::vector<Stage> m_stages;
    Multipliers m_multipliers;
    /// The `best` of the stage being read, in a row of their own.
    std::vector<Cost> m_onward;
};

} // namespace wayfare
