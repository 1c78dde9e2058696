#include "NetworkSearch.h"

#include "Tuning.h"
#include "bounds/network/NetworkBuilder.h"
#include "search/beam/NetworkSpace.h"

namespace wayfare {
namespace {

std::size_t roomBeside(const Problem &problem, std::size_t memory)
{
    return memory - std::min(memory, problem.bytes());
}

} // namespace

std::unique_ptr<NetworkSearch> NetworkSearch::start(const Problem &problem, const Scope &scope,
                                                    OpeningIndex opening, const Multipliers &multipliers,
                                                    std::optional<Sifting::Lessons> lessons, Extent extent,
                                                    const Deadline &deadline)
{
    const std::size_t mostArcs =
        std::min(roomBeside(problem, extent.memory) / tuning::memoryPerArc, tuning::mostArcs);
    std::optional<Network> network =
        buildNetwork(problem, scope, opening, multipliers, extent.ceiling, mostArcs, deadline);
    if (!network)
        return nullptr;
    if (!lessons) {
        lessons = {multipliers, MemorySets(problem.memberCount())};
        lessons->sets.forbidLikelyShuttles(problem, multipliers);
    }
    return std::unique_ptr<NetworkSearch>(
        new NetworkSearch(problem, scope, opening, std::move(*network), std::move(*lessons), extent));
}

NetworkSearch::NetworkSearch(const Problem &problem, const Scope &scope, OpeningIndex opening,
                             Network network, Sifting::Lessons lessons, Extent extent)
    : m_problem(problem)
    , m_scope(scope)
    , m_opening(opening)
    , m_ceiling(extent.ceiling)
    , m_sifting(problem, scope, std::move(network), extent.limit, std::move(lessons),
                std::min(roomBeside(problem, extent.memory) / tuning::memoryPerLabel, tuning::mostLabels))
{
}

std::unique_ptr<SearchSpace> NetworkSearch::spaceWithin(Cost limit) const
{
    if (m_sifting.bound() > std::min(limit, m_sifting.limit()))
        return nullptr;
    return std::make_unique<NetworkSpace>(m_problem, m_scope, m_opening, m_sifting.relaxation());
}

} // namespace wayfare
