#include "NetworkSearch.h"

#include "Toolkit.h"
#include "bounds/network/NetworkBuilder.h"

#include <cmath>

namespace wayfare {
namespace {

std::size_t roomBesideProblem(const Round &round)
{
    return round.memoryLimit - std::min(round.memoryLimit, round.problem.bytes());
}

} // namespace

NetworkSearch::NetworkSearch(const Round &round, const Scope &scope, OpeningIndex opening, Network network,
                             Sifting::Lessons lessons, Extent extent)
    : m_scope(scope)
    , m_opening(opening)
    , m_ceiling(extent.ceiling)
    , m_sifting(round.problem, scope, std::move(network), extent.limit, std::move(lessons),
                std::min(roomBesideProblem(round) / tuning::memoryPerLabel, tuning::mostLabels))
{
}

std::unique_ptr<NetworkSearch> NetworkSearch::start(const Round &round, Stage stage, const Scope &scope,
                                                    OpeningIndex opening, const VolumeAlgorithm &first,
                                                    std::optional<Sifting::Lessons> lessons, Cost limit)
{
    const double leg = static_cast<double>(limit) / (scope.stopCount() + 1);
    const Cost ceiling = stage == Stage::Draft
                             ? std::min<Cost>(limit, first.bound() + std::llround(tuning::draftLegs * leg))
                             : limit;
    const std::size_t mostArcs = std::min(roomBesideProblem(round) / tuning::memoryPerArc, tuning::mostArcs);
    std::optional<Network> network =
        buildNetwork(round.problem, scope, opening, first.best(), ceiling, mostArcs, round.deadline);
    if (!network)
        return nullptr;
    if (!lessons) {
        lessons = {first.best(), MemorySets(round.problem.memberCount())};
        lessons->sets.forbidLikelyShuttles(round.problem, first.best());
    }
    // The network's arcs bear this price.
    lessons->multipliers.perDay = first.best().perDay;
    return std::make_unique<NetworkSearch>(round, scope, opening, std::move(*network), std::move(*lessons),
                                           Extent{limit, ceiling});
}

Cost NetworkSearch::sift(const Round &round)
{
    m_sifting.improve(round.width, round.goal.knownCost().value(), round.goal.limit(), round.deadline);
    return boundOfScope(m_sifting.bound());
}

Pass NetworkSearch::pass(const Round &round) const
{
    const Cost limit = std::min(m_sifting.limit(), round.goal.limit());
    if (m_sifting.bound() > limit)
        return {};
    const Problem &problem = round.problem;
    const auto space =
        toolkitFor(problem).makeNetworkSpace(problem, m_scope, m_opening, m_sifting.relaxation());
    const std::size_t room = roomForBeam(round.memoryLimit, problem, *space);
    BeamOutcome outcome = runBeam(problem, *space, {round.width, limit, room}, round.deadline);
    const Cost bound = boundOfScope(std::min(outcome.missedBound, limit + 1));
    return {std::move(outcome), room, bound};
}

} // namespace wayfare
