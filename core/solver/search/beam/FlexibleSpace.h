#pragma once

#include "SearchSpace.h"
#include "bounds/FlexibleRelaxation.h"
#include "bounds/Quotas.h"

namespace wayfare {

/// The search space for any problem. A state holds a vector of costs over the days, and each move is a few
/// kernel calls along that axis.
class FlexibleSpace final : public DenseSpace
{
public:
    FlexibleSpace(const Problem &problem, const Scope &scope, OpeningIndex opening, const Deadline &deadline);

    void normalise(Multipliers &multipliers) const override { m_quotas.normalise(multipliers); }
    RelaxedPath relax(const Multipliers &multipliers, const Deadline &deadline) override;
    Layer firstLayer() const override;
    void expand(int position, const Layer &layer, SetIndex set, Cost limit,
                std::vector<Candidate> &candidates) override;
    void settle(int position, const Layer &layer, const Candidate &candidate, Cost limit,
                Layer &next) override;

    /// The estimate for the rest of a trip that lands at its first stop on a day.
    Cost costAfterFirstLeg(SiteIndex site, Day lands) const;

    SiteIndex siteOf(int position, NodeIndex node) const override
    {
        return m_relaxation.nodes(position)[node].site;
    }
    std::size_t bytes() const override { return m_relaxation.bytes(); }

private:
    using Node = FlexibleRelaxation::Node;

    /// Costs by day, unreachable between uses, with margins for arcs that reach outside the problem's days.
    class Scratch
    {
    public:
        explicit Scratch(const Problem &problem);
        Cost &operator[](Day day) { return m_costs[day + m_margin]; }
        /// Also clears the kernels' overrun.
        void clear(DaySpan days);

    private:
        int m_margin;
        std::vector<Cost> m_costs;
    };

    /// Fills m_landings with the cheapest ways from a set's states to a node, and returns the days touched.
    DaySpan land(const Layer &layer, SetIndex set, const Node &node);
    /// The estimate for a day, knowing that the trip cannot go on to a stop of the set.
    Cost remainingCost(const FlexibleRelaxation::Rows &rows, Day day, const Layer &layer, SetIndex set) const;

    const Problem &m_problem;
    const Kernels &m_kernels = kernels();
    FlexibleRelaxation m_relaxation;
    Quotas m_quotas;
    Scratch m_landings;
    Scratch m_departures;
};

} // namespace wayfare
