#pragma once

#include "RigidRelaxation.h"
#include "search/beam/SearchSpace.h"

namespace wayfare {

/// The search space for a rigid problem. A state has a single cost, and tries its arcs in the order of their
/// promise until they stop being worth it.
class RigidSpace final : public DenseSpace
{
public:
    RigidSpace(const Problem &problem, const Scope &scope, OpeningIndex opening, const Deadline &deadline);

    RelaxedPath relax(const Multipliers &multipliers, const Deadline &deadline) override;
    Cost rankHeuristically(Cost limit, const Deadline &deadline) override;
    Layer firstLayer() const override;
    void expand(int position, const Layer &layer, SetIndex set, Cost limit,
                std::vector<Candidate> &candidates) override;
    void settle(int position, const Layer &layer, const Candidate &candidate, Cost limit,
                Layer &next) override;

    SiteIndex siteOf(int position, NodeIndex node) const override
    {
        return m_relaxation.stage(position).sites[node];
    }
    std::size_t bytes() const override { return m_relaxation.bytes(); }

private:
    /// An arc, with what the relaxation expects to pay for it and after it.
    struct RankedArc
    {
        /// `best` plus the bias of its stop.
        Cost rank;
        Cost best;
        Cost second;
        Cost arc;
        NodeIndex node;
        std::int16_t stop;
        std::int16_t nextStop;
    };

    bool ranksHeuristically() const { return !m_biases.empty(); }
    /// Sorts each node's arcs, leaving out those that no trip within the limit can take.
    void rankArcs(int position, Cost limit);

    Day m_start;
    RigidRelaxation m_relaxation;
    Cost m_bound = 0;

    /// While it ranks heuristically: by position, what it adds to a rank to have visited each stop by then.
    std::vector<CostByStop> m_biases;
    Cost m_tripLimit = 0;

    int m_listedPosition = -1;
    Cost m_listedLimit = 0;
    IndexedVector<SiteIndex, std::vector<RankedArc>> m_rankedArcs;
    BestCandidates m_best;
};

} // namespace wayfare
