#pragma once

#include "Relaxation.h"
#include "problem/Kernels.h"
#include "problem/Scope.h"

#include <vector>

namespace wayfare {

/// The Lagrangian relaxation: a backward shortest path over (position, site, day), in which a stop may be
/// visited again, though not straight after the next one. It gives the lower bound, and each partial trip its
/// remaining cost.
class FlexibleRelaxation
{
public:
    /// Where the estimates for a span of days are kept.
    struct Rows
    {
        DaySpan days;
        std::size_t offset = 0;

        /// A row has a block to spare before its days, and room for the kernels' overrun after them.
        std::ptrdiff_t stride() const { return kernelBlock + paddedCount(days.size() + kernelOverrun); }
        std::size_t indexOf(Day day) const { return offset + kernelBlock + (day - days.first); }
        /// Starts a part of the days at the edge of a block. Stores that overlap out of step are slow to read
        /// back.
        DaySpan aligned(DaySpan part) const { return {alignedStart(part.first, days.first), part.last}; }
    };

    /// A site at a position, with the days on which a path through the scope can land there and leave.
    struct Node
    {
        SiteIndex site;
        StopIndex stop;
        /// See Site. A path does not go straight back to it.
        StopIndex identity;
        NightRange nights;
        Cost nightlyCost = 0;
        /// Its estimates include the stay and the multipliers of this stop and its mark.
        Rows landing;
        Rows leaving;
    };
    using Nodes = IndexedVector<NodeIndex, Node>;

    /// Throws TooLarge.
    FlexibleRelaxation(const Problem &problem, const Scope &scope, OpeningIndex opening,
                       const Deadline &deadline);

    RelaxedPath solve(const Multipliers &multipliers, const Deadline &deadline);

    std::span<const ArcRow> arcRows(SiteIndex from, SiteIndex to) const
    {
        return m_problem.arcRows(from, to, m_opening);
    }
    /// That of the last solve(). The estimates include its part at the end.
    const LengthPrice &lengthPrice() const { return m_lengthPrice; }
    int lastPosition() const { return static_cast<int>(m_nodes.size()) - 1; }
    const Nodes &nodes(int position) const { return m_nodes[position]; }
    /// The estimates from a day onwards.
    EstimateRows<const Cost> estimates(const Rows &rows, Day day) const
    {
        return {&m_estimates[rows.indexOf(day)], rows.stride()};
    }
    std::size_t bytes() const { return m_estimates.size() * sizeof(Cost); }

private:
    void spreadDaysForwards(const Scope &scope, const Deadline &deadline);
    void narrowDaysBackwards(const Deadline &deadline);
    void allocateRows();

    EstimateRows<Cost> writable(const Rows &rows, Day day)
    {
        return {&m_estimates[rows.indexOf(day)], rows.stride()};
    }
    void clear(const Rows &rows);
    void estimateHome();
    void estimateLeaving(const Node &node, const Nodes &successors);
    void estimateLanding(const Node &node, Cost multiplier);
    RelaxedPath cheapestPath(const Multipliers &multipliers) const;
    /// The node of the next position, and the day of landing there.
    std::pair<const Node *, Day> bestLeg(const Node &node, int position, Day leaves, StopIndex before) const;
    Day bestDayToLeave(const Node &node, Day lands, StopIndex before) const;

    const Problem &m_problem;
    OpeningIndex m_opening;
    LengthPrice m_lengthPrice;
    const Kernels &m_kernels = kernels();
    std::vector<Nodes> m_nodes;
    std::vector<Cost, BlockAllocator<Cost>> m_estimates;
};

} // namespace wayfare
