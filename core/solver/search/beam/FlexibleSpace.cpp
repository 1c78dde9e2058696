#include "FlexibleSpace.h"

#include <algorithm>

namespace wayfare {

FlexibleSpace::Scratch::Scratch(const Problem &problem)
    : m_margin(problem.largestShift() + 2 * kernelBlock)
    , m_costs(problem.days().size() + 2 * m_margin, unreachable)
{
}

void FlexibleSpace::Scratch::clear(DaySpan days)
{
    if (!days.isEmpty())
        std::fill_n(&(*this)[days.first], days.size() + kernelOverrun, unreachable);
}

FlexibleSpace::FlexibleSpace(const Problem &problem, const Scope &scope, OpeningIndex opening,
                             const Deadline &deadline)
    : DenseSpace(scope, opening)
    , m_problem(problem)
    , m_relaxation(problem, scope, opening, deadline)
    , m_quotas(problem, scope)
    , m_landings(problem)
    , m_departures(problem)
{
}

RelaxedPath FlexibleSpace::relax(const Multipliers &multipliers, const Deadline &deadline)
{
    RelaxedPath path = m_relaxation.solve(multipliers, deadline);
    m_quotas.adopt(multipliers, path);
    setPriceOfDay(multipliers.perDay);
    return path;
}

Cost FlexibleSpace::costAfterFirstLeg(SiteIndex site, Day lands) const
{
    const FlexibleRelaxation::Nodes &nodes = m_relaxation.nodes(1);
    const auto node = std::ranges::find(nodes, site, &Node::site);
    return node != nodes.end() && node->landing.days.contains(lands)
               ? *m_relaxation.estimates(node->landing, lands).best
               : unreachable;
}

Layer FlexibleSpace::firstLayer() const
{
    Layer layer(m_problem.memberCount(), m_quotas.layerTotal());
    const DaySpan days = m_relaxation.nodes(0).front().leaving.days;
    std::vector<Cost> costs(paddedCount(days.size()), unreachable);
    for (Day day = days.first; day <= days.last; ++day)
        costs[day - days.first] = lengthPrice().atStart(day);
    if (!days.isEmpty())
        layer.addState(SetIndex(0), originSite, {}, days, costs);
    return layer;
}

DaySpan FlexibleSpace::land(const Layer &layer, SetIndex set, const Node &node)
{
    DaySpan touched;
    layer.forEachState(set, [&](const State &state) {
        for (const ArcRow &row : m_relaxation.arcRows(state.site, node.site)) {
            DaySpan days = state.days.intersected(row.days());
            if (days.isEmpty())
                continue;
            days.first = alignedStart(days.first, state.days.first);
            m_kernels.minOfSums(&m_landings[days.first + row.shift()],
                                layer.costs(state) + (days.first - state.days.first), row.from(days.first),
                                days.size());
            touched.include(days.shifted(row.shift()));
        }
    });
    return touched;
}

Cost FlexibleSpace::remainingCost(const FlexibleRelaxation::Rows &rows, Day day, const Layer &layer,
                                  SetIndex set) const
{
    const EstimateRows<const Cost> estimate = m_relaxation.estimates(rows, day);
    return layer.contains(set, *estimate.next()) ? *estimate.second() : *estimate.best;
}

void FlexibleSpace::expand(int position, const Layer &layer, SetIndex set, Cost limit,
                           std::vector<Candidate> &candidates)
{
    const FlexibleRelaxation::Nodes &successors = m_relaxation.nodes(position + 1);
    const Quotas::Standing standing = m_quotas.standingOf(layer, set, position);
    const Cost allowance = limit - standing.owed;
    const bool isTour = m_problem.isTour();
    for (const NodeIndex index : successors.indices()) {
        const Node &node = successors[index];
        if (layer.contains(set, node.stop.value()) ||
            !(isTour || m_quotas.admits(node.site, layer, set, standing)))
            continue;
        const DaySpan touched = land(layer, set, node);
        const DaySpan days = touched.intersected(node.landing.days);
        if (!days.isEmpty() &&
            m_kernels.leastSum(&m_landings[days.first], m_relaxation.estimates(node.landing, days.first).best,
                               days.size()) <= allowance) {
            Cost least = unreachable;
            for (Day day = days.first; day <= days.last; ++day)
                least = std::min(least, m_landings[day] + remainingCost(node.landing, day, layer, set));
            if (least <= allowance)
                candidates.push_back({least + standing.owed, set, index});
        }
        m_landings.clear(touched);
    }
}

void FlexibleSpace::settle(int position, const Layer &layer, const Candidate &candidate, Cost limit,
                           Layer &next)
{
    const Node &node = m_relaxation.nodes(position + 1)[candidate.node];
    const DaySpan touched = land(layer, candidate.parent, node);
    const DaySpan landings = touched.intersected(node.landing.days);
    const DaySpan departures =
        landings.shifted(node.nights.min, node.nights.max).intersected(node.leaving.days);
    for (int nights = node.nights.min; nights <= node.nights.max; ++nights) {
        const DaySpan days = landings.shifted(nights).intersected(departures);
        if (!days.isEmpty())
            m_kernels.minWithExtra(&m_departures[days.first], &m_landings[days.first - nights],
                                   node.nightlyCost * nights, days.size());
    }
    m_landings.clear(touched);

    // Only days that can still lead to a better trip are kept, which shortens most vectors to a few days.
    const SetIndex set = next.extendSet(layer, candidate.parent, node.stop, m_quotas.layerShare(node.stop),
                                        m_problem.sites()[node.site].mark);
    const Cost allowance = limit - m_quotas.standingOf(next, set, position + 1).owed;
    DaySpan kept;
    for (Day day = departures.first; day <= departures.last; ++day) {
        if (m_departures[day] + remainingCost(node.leaving, day, layer, candidate.parent) <= allowance)
            kept.include({day, day});
        else
            m_departures[day] = unreachable;
    }
    std::fill_n(&m_departures[departures.last + 1], kernelOverrun, unreachable);

    next.addState(set, node.site, candidate.parent, kept,
                  {&m_departures[kept.first], static_cast<std::size_t>(paddedCount(kept.size()))});
    m_departures.clear(departures);
}

} // namespace wayfare
