#include "NgRelaxation.h"

namespace wayfare {

NgRelaxation::NgRelaxation(const Problem &problem, const Scope &scope, const Network &network,
                           const MemorySets &sets, std::size_t mostLabels)
    : m_problem(problem)
    , m_network(network)
    , m_sets(sets)
    , m_quotas(problem, scope)
    , m_backward(mostLabels)
    , m_forward(mostLabels)
{
}

RelaxedPath NgRelaxation::relax(const Multipliers &multipliers, const Deadline &deadline)
{
    m_stops.clear();
    if (m_network.isEmpty())
        return {};
    m_terms.clear();
    for (const Site &site : m_problem.sites())
        m_terms.add(
            {m_sets.bitOf(site.identity()), m_sets.keptAt(site.identity()), multipliers.rewardAt(site)});
    m_backward.fill(m_network, Direction::Backwards, m_terms, {}, deadline);
    m_work += m_backward.work();
    const Cost least = m_backward.leastAt(Network::source());
    if (!isReachable(least))
        return {};

    RelaxedPath path{multipliers.sum() + least, IndexedVector<StopIndex, int>(multipliers.size())};
    for (const SiteIndex index : m_backward.cheapestPath(m_network, m_terms)) {
        const Site &site = m_problem.sites()[index];
        m_stops.push_back(site.identity());
        path.visit(site);
    }
    m_quotas.adopt(multipliers, path);
    m_paidAtStart = path.bound - least;
    return path;
}

void NgRelaxation::sharpen(Cost limit, const Deadline &deadline)
{
    const Cost allowance = limit - m_paidAtStart;
    m_forward.fill(m_network, Direction::Forwards, m_terms, {&m_backward, allowance}, deadline);
    m_backward.fill(m_network, Direction::Backwards, m_terms, {&m_forward, allowance, false}, deadline);
}

IndexedVector<ArcIndex, Cost> NgRelaxation::arcBounds(Cost limit, const Deadline &deadline)
{
    const Cost allowance = limit - m_paidAtStart;
    m_forward.fill(m_network, Direction::Forwards, m_terms, {&m_backward, allowance}, deadline);
    m_work += m_forward.work() + m_network.arcs().count();

    IndexedVector<ArcIndex, Cost> bounds;
    bounds.reserve(m_network.arcs().size());
    for (const Network::Arc &arc : m_network.arcs()) {
        deadline.checkNowAndThen(bounds.count());
        const Network::Vertex &tail = m_network.vertices()[arc.tail];
        const Cost cost = arc.cost - (tail.isLanding ? m_terms[tail.site].reward : 0);
        const Cost leastOnward = m_backward.leastAt(arc.head);
        Cost least = allowance + 1 - cost;
        for (const NgLabel &before : m_forward.at(arc.tail)) {
            if (before.cost + leastOnward >= least)
                break;
            least = std::min(least, before.cost + cheapestAvoiding(m_backward.at(arc.head), before.memory));
        }
        bounds.add(least + cost + m_paidAtStart);
    }
    return bounds;
}

} // namespace wayfare
