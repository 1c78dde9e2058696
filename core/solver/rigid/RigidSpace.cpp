#include "RigidSpace.h"

#include <algorithm>
#include <cmath>

namespace wayfare {

RigidSpace::RigidSpace(const Problem &problem, const Scope &scope, OpeningIndex opening,
                       const Deadline &deadline)
    : DenseSpace(scope, opening)
    , m_start(problem.startDays().first)
    , m_relaxation(problem, scope, deadline)
    , m_rankedArcs(problem.sites().size())
    , m_best(problem)
{
}

RelaxedPath RigidSpace::relax(const Multipliers &multipliers, const Deadline &deadline)
{
    m_listedPosition = -1;
    m_biases.clear();
    RelaxedPath path = m_relaxation.solve(multipliers, deadline);
    m_bound = path.bound;
    return path;
}

// The bound does not see that a stop's good days have passed, so a beam that ranks by it puts off the awkward
// stops until none of its states can fit them in. The regrets give each stop odds of belonging before or
// after a position, and a set is ranked by how well it agrees with them.
Cost RigidSpace::rankHeuristically(Cost limit, const Deadline &deadline)
{
    // How sharply a stop's regrets turn into odds.
    constexpr double temperatureInLegs = 0.08;
    // Only keeps the odds above 0.
    constexpr double largestExponent = 30;
    const Multipliers &multipliers = m_relaxation.multipliers();
    const int stopCount = multipliers.count();
    const std::vector<CostByStop> regrets = m_relaxation.regrets(deadline);
    const double temperature =
        temperatureInLegs * static_cast<double>(std::max(m_bound, costStep)) / std::max(stopCount, 1);

    m_biases.assign(regrets.size(), CostByStop(stopCount));
    std::vector<double> later(regrets.size());
    for (const StopIndex stop : multipliers.indices()) {
        Cost least = unreachable;
        for (const CostByStop &atPosition : regrets)
            least = std::min(least, atPosition[stop]);
        const auto odds = [&](int position) {
            return std::exp(-std::min(largestExponent,
                                      static_cast<double>(regrets[position][stop] - least) / temperature));
        };
        for (int position = stopCount; position >= 0; --position)
            later[position] = later[position + 1] + odds(position + 1);
        double earlier = 0;
        for (int position = 1; position <= stopCount; ++position) {
            earlier += odds(position);
            const double bias = temperature * std::log(later[position] / earlier);
            const double largest = static_cast<double>(largestMultiplierSum) / stopCount;
            m_biases[position][stop] = std::llround(std::clamp(bias, -largest, largest));
        }
    }
    m_tripLimit = limit;
    m_listedPosition = -1;
    return unreachable / 2;
}

Layer RigidSpace::firstLayer() const
{
    const Multipliers &multipliers = m_relaxation.multipliers();
    Layer layer(multipliers.count(), multipliers.sum());
    const Cost nothing = 0;
    layer.addState(SetIndex(0), originSite, {}, {m_start, m_start}, {&nothing, 1});
    return layer;
}

void RigidSpace::rankArcs(int position, Cost limit)
{
    const RigidRelaxation::Stage &stage = m_relaxation.stage(position);
    const RigidRelaxation::Stage &after = m_relaxation.stage(position + 1);
    for (const NodeIndex node : stage.sites.indices()) {
        std::vector<RankedArc> &rankedArcs = m_rankedArcs[stage.sites[node]];
        rankedArcs.clear();
        // Any way here costs at least the bound when it goes on by the second-best arc; the best may lead
        // straight back. So an arc adds at least what it is worse than the second-best.
        const Cost leaving = stage.estimates[node].second + m_relaxation.multiplier(stage.stops[node]);
        const Cost dearest = std::min(leaving + (limit - m_bound), unreachable / 2);
        const Cost *costs = m_relaxation.row(position, node);
        for (const NodeIndex next : after.sites.indices()) {
            const Cost arc = costs[next.value()];
            const RigidRelaxation::Estimate &onward = after.estimates[next];
            if (arc + onward.best > dearest)
                continue;
            const StopIndex stop = after.stops[next];
            const Cost bias = ranksHeuristically() && stop.isValid() ? m_biases[position + 1][stop] : 0;
            rankedArcs.push_back(
                {arc + onward.best + bias, arc + onward.best, std::min(unreachable, arc + onward.second), arc,
                 next, static_cast<std::int16_t>(stop.value()), static_cast<std::int16_t>(onward.nextStop)});
        }
        std::ranges::sort(rankedArcs, {}, &RankedArc::rank);
    }
    m_listedPosition = position;
    m_listedLimit = limit;
}

void RigidSpace::expand(int position, const Layer &layer, SetIndex set, Cost limit,
                        std::vector<Candidate> &candidates)
{
    const Cost tripLimit = ranksHeuristically() ? m_tripLimit : limit;
    if (position != m_listedPosition || tripLimit > m_listedLimit)
        rankArcs(position, tripLimit);
    Cost bias = 0;
    if (ranksHeuristically())
        layer.forEachStop(set, [&](StopIndex stop) { bias += m_biases[position + 1][stop]; });
    const std::size_t firstOfSet = candidates.size();
    layer.forEachState(set, [&](const State &state) {
        const Cost paid = *layer.costs(state);
        const Cost committed = paid + layer.unvisitedMultipliers(set);
        for (const RankedArc &ranked : m_rankedArcs[state.site]) {
            if (committed + bias + ranked.rank > limit)
                break;
            const Cost bound =
                committed + (layer.contains(set, ranked.nextStop) ? ranked.second : ranked.best);
            const Cost rank = bound + bias + ranked.rank - ranked.best;
            if (bound <= tripLimit && rank <= limit && !layer.contains(set, ranked.stop))
                m_best.offer({rank, set, ranked.node, paid + ranked.arc}, candidates, firstOfSet);
        }
    });
}

void RigidSpace::settle(int position, const Layer &layer, const Candidate &candidate, Cost /*limit*/,
                        Layer &next)
{
    const RigidRelaxation::Stage &stage = m_relaxation.stage(position + 1);
    const StopIndex stop = stage.stops[candidate.node];
    const Day leaves = m_start + position + 1;
    next.addState(next.extendSet(layer, candidate.parent, stop, m_relaxation.multiplier(stop)),
                  stage.sites[candidate.node], candidate.parent, {leaves, leaves}, {&candidate.paid, 1});
}

} // namespace wayfare
