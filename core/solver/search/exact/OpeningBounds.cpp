#include "OpeningBounds.h"

#include "Tuning.h"
#include "search/beam/FlexibleSpace.h"

#include <algorithm>

namespace wayfare {

OpeningBounds::OpeningBounds(const Problem &problem, const Scope &scope)
{
    // Without a stop, there is only one leg.
    if (scope.stopCount() == 0)
        return;
    for (const OpeningIndex index : problem.openings()) {
        if (!problem.opening(index).start.intersected(scope.start).isEmpty())
            m_bounds[index] = 0;
    }
}

void OpeningBounds::raise(const Problem &problem, const Scope &scope, const Multipliers &start,
                          std::optional<Cost> known, Cost limit, const Deadline &deadline)
{
    if (std::ranges::count_if(m_bounds, [&](const auto &entry) { return entry.second <= limit; }) <
        tuning::fewestPooledOpenings)
        return;
    if (!m_ascent)
        m_ascent.emplace(start);
    FlexibleSpace space(problem, scope, problem.anyOpening(), deadline);
    m_ascent->improve(space, tuning::pooledSteps, known, limit, deadline);

    // The relaxed path takes the cheapest opening, and each other costs that much more. Above the limit, the
    // space need not be relaxed with the best multipliers.
    std::map<OpeningIndex, Cost> costs;
    Cost least = unreachable;
    for (auto &[index, bound] : m_bounds) {
        bound = std::max(bound, m_ascent->bound());
        if (m_ascent->bound() > limit)
            continue;
        const Opening &opening = problem.opening(index);
        Cost &cheapest = costs[index] = unreachable;
        opening.forEachArc(true, [&](SiteIndex, SiteIndex to, Day leaves, Day lands, Cost cost) {
            cheapest = std::min(cheapest, space.lengthPrice().atStart(leaves) + cost + opening.surcharge +
                                              space.costAfterFirstLeg(to, lands));
        });
        least = std::min(least, cheapest);
    }
    for (const auto &[index, cost] : costs)
        m_bounds[index] =
            isReachable(cost) ? std::max(m_bounds[index], m_ascent->bound() + cost - least) : unreachable;
}

} // namespace wayfare
