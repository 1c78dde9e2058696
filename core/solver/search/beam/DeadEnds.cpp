#include "DeadEnds.h"

namespace wayfare {

DeadEnds::DeadEnds(const Problem &problem, OpeningIndex opening)
    : m_problem(problem)
{
    if (!problem.isTour())
        return;
    IndexedVector<StopIndex, Stops> neighbours(problem.stops().size());
    for (const SiteIndex from : problem.sites().indices()) {
        const StopIndex here = problem.sites()[from].stop;
        for (const SiteIndex to : problem.sites().indices()) {
            if (!here.isValid() || problem.arcRows(from, to, opening).empty())
                continue;
            if (const StopIndex there = problem.sites()[to].stop; there.isValid()) {
                neighbours[here].set(there.value());
                neighbours[there].set(here.value());
            } else {
                m_leadingHome.set(here.value());
            }
        }
    }
    const auto isRemote = [&](const Stops &joined) { return 2 * joined.count() < neighbours.size(); };
    for (const StopIndex stop : neighbours.indices()) {
        if (isRemote(neighbours[stop]))
            m_remote.push_back({stop, neighbours[stop], m_leadingHome[stop.value()]});
    }
    m_isHomeRemote = isRemote(m_leadingHome);
}

bool DeadEnds::isDeadEnd(const Layer &layer, SetIndex set) const
{
    if (m_remote.empty() && !m_isHomeRemote)
        return false;
    Stops visited;
    layer.forEachStop(set, [&](StopIndex stop) { visited.set(stop.value()); });
    if (visited.none() || visited.count() == m_problem.stops().size())
        return false;
    if ((m_leadingHome & ~visited).none())
        return true;

    // A stop needs a way in and a way out. With only one left, it must come next, and only one stop can.
    bool isNextTaken = false;
    for (const Neighbourhood &remote : m_remote) {
        if (visited[remote.stop.value()] ||
            (remote.neighbours & ~visited).count() + (remote.leadsHome ? 1 : 0) >= 2)
            continue;
        bool isWithinReach = false;
        layer.forEachState(set, [&](const State &state) {
            isWithinReach = isWithinReach || remote.neighbours[m_problem.sites()[state.site].stop.value()];
        });
        if (!isWithinReach || std::exchange(isNextTaken, true))
            return true;
    }
    return false;
}

} // namespace wayfare
