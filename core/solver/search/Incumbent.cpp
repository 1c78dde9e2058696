#include "Incumbent.h"

#include "search/beam/TripList.h"

#include <algorithm>
#include <cassert>

namespace wayfare {

Incumbent::Incumbent(const Problem &problem, Observer observer)
    : m_problem(problem)
    , m_observer(std::move(observer))
    , m_limit(problem.costCeiling() - costStep)
{
}

Incumbent::Knowledge Incumbent::knowledge() const
{
    const std::scoped_lock lock(m_mutex);
    return m_knowledge;
}

std::optional<Cost> Incumbent::knownCost() const
{
    const std::scoped_lock lock(m_mutex);
    return m_knowledge.best ? std::optional(m_knowledge.best->cost) : std::nullopt;
}

void Incumbent::offer(const Path &path)
{
    const std::scoped_lock lock(m_mutex);
    if (path.cost > m_limit)
        return;
    assert(m_problem.isTrip(path));
    assert(path.cost >= m_knowledge.lowerBound);
    m_knowledge.best = path;
    m_limit = path.cost - costStep;
    publish();
}

bool Incumbent::collect(const Lattice &trips, Cost /*missedBound*/, std::size_t room,
                        const Deadline &deadline)
{
    TripList list(trips, room);
    const std::optional<Path> best = list.next(m_limit, deadline);
    if (best)
        offer(*best);
    return best || !list.isOutOfMemory();
}

void Incumbent::raiseBound(Cost bound)
{
    const std::scoped_lock lock(m_mutex);
    bound = std::min(roundUpToStep(bound), m_limit + costStep);
    if (bound <= m_knowledge.lowerBound)
        return;
    m_knowledge.lowerBound = bound;
    publish();
}

void Incumbent::publish()
{
    m_knowledge.isProven = m_knowledge.lowerBound > m_limit;
    m_isProven = m_knowledge.isProven;
    if (m_observer)
        m_observer(m_knowledge);
}

} // namespace wayfare
