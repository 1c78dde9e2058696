#include "RigidRelaxation.h"

#include "Rigid.h"
#include "bounds/Arrival.h"

#include <algorithm>
#include <bit>
#include <cassert>

namespace wayfare {

RigidRelaxation::RigidRelaxation(const Problem &problem, const Scope &scope, const Deadline &deadline)
    : m_stages(scope.sites.size())
{
    assert(isRigid(problem));
    for (std::size_t position = 0; position < m_stages.size(); ++position) {
        Stage &stage = m_stages[position];
        for (const SiteIndex site : scope.sites[position]) {
            stage.sites.add(site);
            stage.stops.add(problem.sites()[site].stop);
        }
        stage.estimates.resize(stage.sites.size());
        if (position + 1 < m_stages.size())
            stage.costs.reserve(stage.sites.size() * scope.sites[position + 1].size() + kernelOverrun);
    }
    const Day start = problem.startDays().first;
    if (scope.start.contains(start) && scope.end.contains(start + problem.stops().count()))
        m_stages.back().estimates.front().best = 0;
    gatherCosts(problem, deadline);
    for (Stage &stage : m_stages)
        stage.costs.resize(stage.costs.size() + kernelOverrun, unreachable);
}

// A pair's costs lie together by day, so a few positions are filled at once, for each cache line fetched.
void RigidRelaxation::gatherCosts(const Problem &problem, const Deadline &deadline)
{
    constexpr int positionsAtOnce = 16;
    const int legCount = problem.stops().count() + 1;
    for (int first = 0; first < legCount; first += positionsAtOnce) {
        for (const NodeIndex node : IndexRange<NodeIndex>(problem.sites().count())) {
            deadline.check();
            for (int position = first; position < std::min(first + positionsAtOnce, legCount); ++position) {
                Stage &stage = m_stages[position];
                if (node.value() >= stage.sites.count())
                    continue;
                const Day day = problem.startDays().first + position;
                for (const SiteIndex to : m_stages[position + 1].sites)
                    stage.costs.push_back(
                        std::min(unreachable, problem.rigidCost(stage.sites[node], to, day)));
            }
        }
    }
}

std::size_t RigidRelaxation::bytes() const
{
    std::size_t total = 0;
    for (const Stage &stage : m_stages)
        total += stage.costs.size() * sizeof(Cost) + stage.estimates.size() * sizeof(Estimate);
    return total;
}

RelaxedPath RigidRelaxation::solve(const Multipliers &multipliers, const Deadline &deadline)
{
    assert(multipliers.size() + 2 == m_stages.size());
    m_multipliers = multipliers;
    for (int position = multipliers.count(); position >= 0; --position) {
        deadline.check();
        const auto &after = m_stages[position + 1].estimates;
        m_onward.assign(after.size() + kernelOverrun, unreachable);
        std::ranges::transform(after, m_onward.begin(), &Estimate::best);
        Stage &stage = m_stages[position];
        for (const NodeIndex node : stage.sites.indices())
            stage.estimates[node] = estimate(position, node);
    }
    return cheapestPath();
}

RigidRelaxation::Estimate RigidRelaxation::estimate(int position, NodeIndex node) const
{
    const Stage &after = m_stages[position + 1];
    const StopIndex here = m_stages[position].stops[node];
    const Cost *costs = row(position, node);
    Estimate result;
    const auto consider = [&](NodeIndex next) {
        const Estimate &onward = after.estimates[next];
        const Cost cost =
            costs[next.value()] + (onward.nextStop == here.value() ? onward.second : onward.best);
        const int stop = asNextStop(after.stops[next]);
        if (cost < result.best && stop == result.nextStop)
            result = {cost, result.second, next, result.secondNode, stop};
        else if (cost < result.best)
            result = {cost, result.best, next, result.bestNode, stop};
        else if (cost < result.second && stop != result.nextStop)
            result = {result.best, cost, result.bestNode, next, result.nextStop};
    };

    // The two best under the last multipliers mostly stay so, and then the kernel rules out nearly all
    // others.
    const Estimate &last = m_stages[position].estimates[node];
    for (const NodeIndex next : {last.bestNode, last.secondNode}) {
        if (next.isValid())
            consider(next);
    }
    for (int first = 0; first < after.sites.count(); first += mostMaskedCount) {
        const int count = std::min(mostMaskedCount, after.sites.count() - first);
        const Cost limit = std::min(result.second, unreachable / 2);
        for (auto below = m_kernels.sumsBelow(costs + first, &m_onward[first], limit, count); below != 0;
             below &= below - 1)
            consider(NodeIndex(first + std::countr_zero(below)));
    }
    result.best -= multiplier(here);
    result.second -= multiplier(here);
    return result;
}

RelaxedPath RigidRelaxation::cheapestPath() const
{
    const Estimate &start = m_stages.front().estimates.front();
    if (!isReachable(start.best))
        return {};
    RelaxedPath path{m_multipliers.sum() + start.best, IndexedVector<StopIndex, int>(m_multipliers.size())};
    NodeIndex node = start.bestNode;
    StopIndex before;
    for (const Stage &stage : std::span(m_stages).subspan(1, m_multipliers.size())) {
        ++path.visitCounts[stage.stops[node]];
        const Estimate &onward = stage.estimates[node];
        const bool wouldGoBack = onward.nextStop == std::exchange(before, stage.stops[node]).value();
        node = wouldGoBack ? onward.secondNode : onward.bestNode;
    }
    return path;
}

std::vector<CostByStop> RigidRelaxation::regrets(const Deadline &deadline) const
{
    std::vector<CostByStop> regrets(m_stages.size(), CostByStop(m_multipliers.size(), unreachable));
    const Cost least = m_stages.front().estimates.front().best;
    IndexedVector<NodeIndex, Arrival> before{{0, 0}};
    for (int position = 1; position <= m_multipliers.count(); ++position) {
        deadline.check();
        const Stage &stage = m_stages[position];
        IndexedVector<NodeIndex, Arrival> arrivals(stage.sites.size());
        for (const NodeIndex from : before.indices()) {
            const StopIndex stop = m_stages[position - 1].stops[from];
            const Cost *costs = row(position - 1, from);
            for (const NodeIndex to : arrivals.indices()) {
                const Cost reached = before[from].avoiding(stage.stops[to]);
                arrivals[to].offer(reached - multiplier(stop) + costs[to.value()], stop);
            }
        }
        for (const NodeIndex node : arrivals.indices()) {
            const Arrival &in = arrivals[node];
            const Estimate &out = stage.estimates[node];
            const Cost through = in.lastStop.value() == out.nextStop
                                     ? std::min(in.best + out.second, in.second + out.best)
                                     : in.best + out.best;
            Cost &regret = regrets[position][stage.stops[node]];
            regret = std::min(regret, through - least);
        }
        before = std::move(arrivals);
    }
    return regrets;
}

} // namespace wayfare
