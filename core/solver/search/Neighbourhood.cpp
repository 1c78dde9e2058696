#include "Neighbourhood.h"

#include "Toolkit.h"
#include "Tuning.h"
#include "bounds/VolumeAlgorithm.h"
#include "search/beam/TripList.h"
#include "search/guidance/GuidedBeam.h"

#include <algorithm>

namespace wayfare {

std::optional<Path> NeighbourhoodStep::solve(const Problem &problem, const Scope &scope, Multipliers start,
                                             Effort effort, Cost known, Cost limit) const
{
    const auto space = toolkitFor(problem).makeSpace(problem, scope.narrowedTo(problem, current.opening),
                                                     current.opening, deadline);
    VolumeAlgorithm ascent(std::move(start));
    ascent.improve(*space, effort.multiplierSteps, known, limit, deadline);
    if (ascent.bound() > limit)
        return std::nullopt;
    const Guidance guidance{current.cost / (current.stopCount() + 1), effort.scarcityWeight};
    const BeamOutcome outcome =
        runGuidedBeam(problem, *space, {effort.width, limit, memoryLimit}, guidance, deadline);
    return outcome.trips ? TripList(*outcome.trips, std::max(memoryLimit, leastRoom)).next(limit, deadline)
                         : std::nullopt;
}

std::optional<Path> FlexibleNeighbourhood::improve(const NeighbourhoodStep &step) const
{
    const Path &current = step.current;
    if (current.stopCount() == 0)
        return std::nullopt;
    const std::vector<char> isFree = chooseStretches(current.stopCount(), tuning::flexibleFreed, step.random);
    const IndexedVector<StopIndex, int> positions = m_problem.positionsIn(current);
    const Scope scope = scopeWithStops(m_problem, current.stopCount(), [&](int position, StopIndex stop) {
        return isFree[position] != 0 ? positions[stop] == 0 || isFree[positions[stop]] != 0
                                     : positions[stop] == position;
    });
    return step.solve(m_problem, scope, step.multipliers, {tuning::flexibleSteps, tuning::flexibleWidth},
                      current.cost, current.cost - costStep);
}

std::optional<Path> FlexibleNeighbourhood::rebuild(const NeighbourhoodStep &step, Effort effort) const
{
    return step.solve(m_problem, step.random.pick(coveringScopes(m_problem)), step.multipliers, effort,
                      step.current.cost, m_problem.costCeiling());
}

std::vector<char> chooseStretches(int stopCount, int size, Random &random)
{
    size = std::min(size, std::max(1, stopCount * 3 / 4));

    const int stretches = std::min(size, random.between(1, 4));
    // The positions that stay are dealt at random into the gaps around the stretches.
    std::vector<int> keptBefore(stretches);
    for (int &kept : keptBefore)
        kept = std::clamp(random.between(-size / 4, stopCount - size + size / 4), 0, stopCount - size);
    std::ranges::sort(keptBefore);

    std::vector<char> isFree(stopCount + 2);
    for (int freed = 0; freed < size; ++freed)
        isFree[1 + freed + keptBefore[freed * stretches / size]] = 1;
    return isFree;
}

} // namespace wayfare
