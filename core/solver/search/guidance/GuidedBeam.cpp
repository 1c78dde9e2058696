#include "GuidedBeam.h"

#include "Scarcity.h"
#include "Tuning.h"

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

/// Another space, whose candidates are ranked by their scarcity too.
class ScarcityRanking final : public SearchSpace
{
public:
    /// `weight` is a cost; `innerLimit` is the limit that the other space expands with.
    ScarcityRanking(const Problem &problem, DenseSpace &inner, Scarcity scarcity, double weight,
                    Cost innerLimit)
        : SearchSpace(inner)
        , m_problem(problem)
        , m_inner(inner)
        , m_scarcity(std::move(scarcity))
        , m_weight(weight)
        , m_innerLimit(innerLimit)
    {
    }

    void expand(int position, const Layer &layer, SetIndex set, Cost limit,
                std::vector<Candidate> &candidates) override
    {
        const std::size_t first = candidates.size();
        const Cost floor = costOf(m_scarcity.consider(layer, set));
        m_inner.expand(position, layer, set, std::min(m_innerLimit, limit - floor), candidates);
        std::size_t kept = first;
        for (Candidate candidate : std::span(candidates).subspan(first)) {
            candidate.bound += costOf(
                m_scarcity.after(m_problem.sites()[m_inner.siteOf(position + 1, candidate.node)].stop));
            if (candidate.bound <= limit)
                candidates[kept++] = candidate;
        }
        candidates.resize(kept);
    }

    void settle(int position, const Layer &layer, const Candidate &candidate, Cost /*limit*/,
                Layer &next) override
    {
        m_inner.settle(position, layer, candidate, m_innerLimit, next);
    }

    Layer firstLayer() const override { return m_inner.firstLayer(); }
    std::size_t bytes() const override { return m_inner.bytes(); }

private:
    Cost costOf(double scarcity) const
    {
        constexpr auto largest = static_cast<double>(largestTripCost);
        return static_cast<Cost>(std::clamp(m_weight * scarcity, -largest, largest));
    }

    const Problem &m_problem;
    DenseSpace &m_inner;
    Scarcity m_scarcity;
    double m_weight;
    Cost m_innerLimit;
};

} // namespace

BeamOutcome runGuidedBeam(const Problem &problem, DenseSpace &space, BeamLimits limits, Guidance guidance,
                          const Deadline &deadline)
{
    limits.cost = space.rankHeuristically(limits.cost, deadline);
    if (guidance.weight == 0 || !problem.isTour())
        return runBeam(problem, space, limits, deadline);
    const auto leg = static_cast<double>(std::max(guidance.leg, costStep));
    Scarcity scarcity(problem, routeOdds(problem, space.opening(), tuning::routeTemperatureInLegs * leg,
                                         tuning::scalingRounds, deadline));
    ScarcityRanking ranked(problem, space, std::move(scarcity), guidance.weight * leg, limits.cost);
    limits.cost = unreachable;
    return runBeam(problem, ranked, limits, deadline);
}

} // namespace wayfare
