#include "FlexibleRelaxation.h"

#include <algorithm>
#include <cassert>

namespace wayfare {

FlexibleRelaxation::FlexibleRelaxation(const Problem &problem, const Scope &scope, OpeningIndex opening,
                                       const Deadline &deadline)
    : m_problem(problem)
    , m_opening(opening)
    , m_lengthPrice{scope.length}
    , m_nodes(scope.sites.size())
{
    spreadDaysForwards(scope, deadline);
    narrowDaysBackwards(deadline);
    allocateRows();
}

void FlexibleRelaxation::spreadDaysForwards(const Scope &scope, const Deadline &deadline)
{
    m_nodes.front().add({originSite, {}, {}, {}, 0, {}, {scope.start}});
    for (int position = 1; position <= lastPosition(); ++position) {
        for (const SiteIndex index : scope.sites[position]) {
            deadline.check();
            DaySpan lands;
            for (const Node &before : m_nodes[position - 1]) {
                for (const ArcRow &row : arcRows(before.site, index))
                    lands.include(before.leaving.days.intersected(row.days()).shifted(row.shift()));
            }
            const Site &site = m_problem.sites()[index];
            const DaySpan leaves =
                lands.shifted(site.nights.min, site.nights.max).intersected(m_problem.days());
            if (index == destinationSite)
                m_nodes[position].add({index, {}, {}, {}, 0, {lands.intersected(scope.end)}, {}});
            else if (!leaves.isEmpty())
                m_nodes[position].add(
                    {index, site.stop, site.identity(), site.nights, site.nightlyCost, {lands}, {leaves}});
        }
    }
}

void FlexibleRelaxation::narrowDaysBackwards(const Deadline &deadline)
{
    for (int position = lastPosition() - 1; position >= 0; --position) {
        for (Node &node : m_nodes[position]) {
            deadline.check();
            DaySpan leaves;
            for (const Node &after : m_nodes[position + 1]) {
                for (const ArcRow &row : arcRows(node.site, after.site))
                    leaves.include(after.landing.days.shifted(-row.shift()).intersected(row.days()));
            }
            node.leaving.days = node.leaving.days.intersected(leaves);
            node.landing.days =
                node.landing.days.intersected(node.leaving.days.shifted(-node.nights.max, -node.nights.min));
        }
        if (position > 0)
            std::erase_if(m_nodes[position], [](const Node &node) { return node.landing.days.isEmpty(); });
    }
}

void FlexibleRelaxation::allocateRows()
{
    std::size_t size = 0;
    for (Nodes &nodes : m_nodes) {
        for (Node &node : nodes) {
            for (Rows *rows : {&node.landing, &node.leaving}) {
                rows->offset = size;
                size += 3 * rows->stride();
            }
        }
    }
    m_problem.requireRoom(size * sizeof(Cost));
    m_estimates.resize(size);
}

void FlexibleRelaxation::estimateHome()
{
    const Rows &home = m_nodes.back().front().landing;
    clear(home);
    for (Day day = home.days.first; day <= home.days.last; ++day)
        *writable(home, day).best = m_lengthPrice.atEnd(day);
}

void FlexibleRelaxation::clear(const Rows &rows)
{
    const EstimateRows<Cost> row = writable(rows, rows.days.first - kernelBlock);
    std::fill_n(row.best, row.stride, unreachable);
    std::fill_n(row.next(), row.stride, noNextStop);
    std::fill_n(row.second(), row.stride, unreachable);
}

RelaxedPath FlexibleRelaxation::solve(const Multipliers &multipliers, const Deadline &deadline)
{
    assert(multipliers.count() == m_problem.memberCount());
    m_lengthPrice.perDay = multipliers.perDay;
    estimateHome();
    for (int position = lastPosition() - 1; position >= 0; --position) {
        for (const Node &node : m_nodes[position]) {
            deadline.check();
            estimateLeaving(node, m_nodes[position + 1]);
            if (position > 0)
                estimateLanding(node, multipliers.rewardAt(m_problem.sites()[node.site]));
        }
    }
    return cheapestPath(multipliers);
}

// What a kernel writes past the end of a span is the cost of a real path, or unreachable, so it does no harm.
void FlexibleRelaxation::estimateLeaving(const Node &node, const Nodes &successors)
{
    clear(node.leaving);
    for (const Node &after : successors) {
        for (const ArcRow &row : arcRows(node.site, after.site)) {
            const DaySpan usable = node.leaving.days.intersected(row.days())
                                       .intersected(after.landing.days.shifted(-row.shift()));
            if (!usable.isEmpty()) {
                const DaySpan days = node.leaving.aligned(usable);
                m_kernels.lowerByArcs(writable(node.leaving, days.first), row.from(days.first),
                                      estimates(after.landing, days.first + row.shift()),
                                      node.identity.value(), asNextStop(after.identity), days.size());
            }
        }
    }
}

void FlexibleRelaxation::estimateLanding(const Node &node, Cost multiplier)
{
    clear(node.landing);
    for (int nights = node.nights.min; nights <= node.nights.max; ++nights) {
        const DaySpan usable = node.landing.days.intersected(node.leaving.days.shifted(-nights));
        if (!usable.isEmpty()) {
            const DaySpan days = node.landing.aligned(usable);
            m_kernels.lowerByStays(writable(node.landing, days.first),
                                   estimates(node.leaving, days.first + nights),
                                   node.nightlyCost * nights - multiplier, days.size());
        }
    }
}

Day FlexibleRelaxation::bestDayToLeave(const Node &node, Day lands, StopIndex before) const
{
    const DaySpan days =
        DaySpan{lands + node.nights.min, lands + node.nights.max}.intersected(node.leaving.days);
    const auto cost = [&](Day day) {
        return node.nightlyCost * (day - lands) + estimates(node.leaving, day).avoiding(before.value());
    };
    Day best = days.first;
    for (Day day = days.first + 1; day <= days.last; ++day) {
        if (cost(day) < cost(best))
            best = day;
    }
    return best;
}

std::pair<const FlexibleRelaxation::Node *, Day>
FlexibleRelaxation::bestLeg(const Node &node, int position, Day leaves, StopIndex before) const
{
    std::pair<const Node *, Day> best{&node, leaves};
    Cost least = unreachable;
    for (const Node &after : m_nodes[position + 1]) {
        for (const ArcRow &row : arcRows(node.site, after.site)) {
            const Day lands = leaves + row.shift();
            if (asNextStop(after.identity) == before.value() || !after.landing.days.contains(lands))
                continue;
            const Cost cost =
                row.on(leaves) + estimates(after.landing, lands).avoiding(node.identity.value());
            if (cost < least) {
                best = {&after, lands};
                least = cost;
            }
        }
    }
    return best;
}

RelaxedPath FlexibleRelaxation::cheapestPath(const Multipliers &multipliers) const
{
    const Node *node = &m_nodes.front().front();
    Day start = 0;
    Cost least = unreachable;
    for (Day day = node->leaving.days.first; day <= node->leaving.days.last; ++day) {
        if (const Cost cost = *estimates(node->leaving, day).best + m_lengthPrice.atStart(day);
            cost < least) {
            start = day;
            least = cost;
        }
    }
    if (!isReachable(least))
        return {};

    RelaxedPath path{multipliers.sum() + least, IndexedVector<StopIndex, int>(multipliers.size())};
    Day leaves = start;
    StopIndex before;
    for (int position = 0; position + 1 < lastPosition(); ++position) {
        const auto [next, lands] = bestLeg(*node, position, leaves, before);
        before = std::exchange(node, next)->identity;
        leaves = bestDayToLeave(*node, lands, before);
        path.visit(m_problem.sites()[node->site]);
    }
    path.lengthSlope =
        m_lengthPrice.slopeFor(bestLeg(*node, lastPosition() - 1, leaves, before).second - start);
    return path;
}

} // namespace wayfare
