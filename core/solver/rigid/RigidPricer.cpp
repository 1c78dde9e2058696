#include "RigidPricer.h"

#include <algorithm>

namespace wayfare {

RigidPricer::RigidPricer(const Problem &problem, const Deadline &deadline)
    : TourPricer(problem)
    , m_siteCount(problem.sites().count())
    , m_isTimeless(isTimeless(problem))
    , m_matrixOffsets(stopCount() + 2)
    , m_prefixes(stopCount() + 2)
{
    const auto table = std::make_shared<std::vector<Cost>>();
    table->reserve(problem.sites().size() * problem.sites().size() * (m_isTimeless ? 3 : m_prefixes.size()));
    for (int position = 1; position <= stopCount() + 1; ++position) {
        const bool repeats = m_isTimeless && position > 2 && position <= stopCount();
        m_matrixOffsets[position] = repeats ? m_matrixOffsets[2] : table->size();
        for (const SiteIndex from : IndexRange<SiteIndex>(repeats ? 0 : m_siteCount)) {
            deadline.check();
            for (const SiteIndex to : problem.sites().indices()) {
                const Cost cost = problem.rigidCost(from, to, problem.startDays().first + position - 1);
                table->push_back(isReachable(cost) && mayStandAt(to, position) ? cost : unreachable);
            }
        }
    }
    m_table = table;
    m_prefixes.front().isValid = !problem.length() || problem.length()->contains(stopCount());
}

TourPricer::Price RigidPricer::place(const Tour &tour, int position)
{
    const Cost cost = legCost(position, tour[position - 1], tour[position]);
    const Price &before = m_prefixes[position - 1];
    return m_prefixes[position] = {before.cost + (isReachable(cost) ? cost : penalty()),
                                   before.isValid && isReachable(cost)};
}

Cost RigidPricer::priceMove(const Tour &tour, const Move &move, Cost ceiling)
{
    const auto newLegCost = [&](int position) {
        const Cost cost =
            legCost(position, move.siteAfter(tour, position - 1), move.siteAfter(tour, position));
        return isReachable(cost) ? cost : penalty();
    };
    Cost total = m_prefixes.back().cost;
    if (move.kind == Move::Kind::Swap) {
        int done = 0;
        for (const int position : {move.first, move.first + 1, move.last, move.last + 1}) {
            if (position > done)
                total += newLegCost(done = position) - oldLegCost(position);
        }
        return total;
    }
    if (move.kind == Move::Kind::Rotate && m_isTimeless) {
        return total + newLegCost(move.first) + newLegCost(move.first + move.last + 1 - move.middle) +
               newLegCost(move.last + 1) - oldLegCost(move.first) - oldLegCost(move.middle) -
               oldLegCost(move.last + 1);
    }
    total += newLegCost(move.last + 1) - (m_prefixes[move.last + 1].cost - m_prefixes[move.first - 1].cost);
    for (int position = move.first; position <= move.last && total <= ceiling; ++position)
        total += newLegCost(position);
    return total;
}

} // namespace wayfare
