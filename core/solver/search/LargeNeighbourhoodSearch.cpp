#include "LargeNeighbourhoodSearch.h"

#include "Neighbourhoods.h"
#include "Tuning.h"
#include "search/exact/ExactSearch.h"
#include "search/guidance/GuidedBeam.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>

namespace wayfare {

LargeNeighbourhoodSearch::LargeNeighbourhoodSearch(const Problem &problem, Incumbent &incumbent,
                                                   std::uint64_t seed, std::size_t memoryLimit)
    : m_problem(problem)
    , m_incumbent(incumbent)
    , m_random(seed)
    , m_memoryLimit(memoryLimit)
    , m_isRigid(problem.isRigid())
    , m_cutsPieces(problem.stops().count() > 2 && problem.sites().count() == problem.stops().count() + 2 &&
                   problem.isTimeless())
{
}

bool LargeNeighbourhoodSearch::step(const Multipliers &multipliers, const Deadline &deadline)
{
    const std::optional<Path> best = m_incumbent.knowledge().best;
    if (!best)
        return false;
    // A restart is given the time to catch up.
    if ((m_restartCount == 0 || best->opening != m_current.opening) && best->cost < m_bestSinceRestart.cost)
        startFrom(*best);

    const int stopCount = m_current.stopCount();
    // A restart copies the problem, and the copy's search space is as large again.
    const bool canRestart = 3 * m_problem.bytes() < m_memoryLimit;
    const int patience =
        canRestart ? std::min(tuning::stepsBeforeShaking, 1 + tuning::stepsPerGain * m_gainsSinceRestart)
                   : tuning::stepsBeforeShaking;
    const bool isStuck = m_stepsWithoutGain >= patience * std::max(1, stopCount * stopCount / 10'000);
    const int mostShakes =
        m_bestSinceRestart.cost <= best->cost ? tuning::mostShakesOfBest : tuning::mostShakes;
    const bool isWorthShaking = m_isRigid && m_shakesWithoutGain < mostShakes &&
                                legsAbove(m_bestSinceRestart, *best) <= tuning::nearToBest;
    if (canRestart &&
        (m_restartCount == 0 || (isStuck && !isWorthShaking) || (m_startedInNewBasin && isInKnownBasin()))) {
        restart(multipliers, *best, deadline);
    } else if (!m_isRigid) {
        moveTo(rearrangeFlexible(multipliers, deadline));
    } else if (!isStuck) {
        moveTo(rearrange(multipliers, false, deadline));
    } else {
        if (legsAbove(m_current, m_bestSinceRestart) > tuning::furthestDrift)
            m_current = m_bestSinceRestart;
        ++m_shakesWithoutGain;
        moveTo(rearrange(multipliers, true, deadline));
        m_stepsWithoutGain = 0;
    }
    m_incumbent.offer(m_current);
    return true;
}

void LargeNeighbourhoodSearch::startFrom(Path path)
{
    m_current = m_bestSinceRestart = std::move(path);
    m_stepsWithoutGain = 0;
    m_shakesWithoutGain = 0;
}

void LargeNeighbourhoodSearch::restart(const Multipliers &multipliers, const Path &best,
                                       const Deadline &deadline)
{
    if (!isInKnownBasin()) {
        if (m_localOptima.size() == tuning::mostLocalOptima)
            m_localOptima.pop_front();
        m_localOptima.push_back(m_bestSinceRestart);
    }
    ++m_restartCount;
    m_gainsSinceRestart = 0;
    startFrom(buildRestart(multipliers, deadline).value_or(best));
    // Where the rules fix most of a trip, all trips look alike, and none would get its chance.
    m_startedInNewBasin = !isInKnownBasin();
}

bool LargeNeighbourhoodSearch::isInKnownBasin() const
{
    return std::ranges::any_of(m_localOptima, [&](const Path &optimum) {
        if (optimum.stopCount() != m_bestSinceRestart.stopCount())
            return false;
        const int shared =
            std::inner_product(optimum.visits.begin(), optimum.visits.end(),
                               m_bestSinceRestart.visits.begin(), 0, std::plus(), std::equal_to());
        return optimum.cost <= m_bestSinceRestart.cost &&
               shared >= tuning::sameBasin * static_cast<double>(optimum.visits.size());
    });
}

void LargeNeighbourhoodSearch::moveTo(const std::optional<Path> &path)
{
    if (!path) {
        ++m_stepsWithoutGain;
    } else if (path->cost < m_bestSinceRestart.cost) {
        ++m_gainsSinceRestart;
        startFrom(*path);
    } else {
        m_current = *path;
        m_stepsWithoutGain = 0;
    }
}

double LargeNeighbourhoodSearch::legsAbove(const Path &path, const Path &other) const
{
    return static_cast<double>(path.cost - other.cost) * m_problem.stops().count() /
           static_cast<double>(other.cost + 1);
}

std::optional<Path> LargeNeighbourhoodSearch::rearrange(const Multipliers &multipliers, bool shakes,
                                                        const Deadline &deadline)
{
    const Effort stretches{tuning::rigidFreed, tuning::rigidSteps, tuning::rigidWidth};
    const Effort pieces{tuning::timelessCuts, tuning::timelessSteps, tuning::timelessWidth};
    const std::vector<char> isChosen =
        m_cutsPieces ? chooseCuts(m_problem, m_current, pieces.size, m_random)
                     : chooseStretches(m_problem.stops().count(), stretches.size, m_random);
    const auto contract = m_cutsPieces ? Contraction::cutting : Contraction::freeing;
    const std::vector<Contraction::SitePair> banned =
        shakes ? chooseBans(m_current, isChosen, m_random) : std::vector<Contraction::SitePair>();
    return solvePart(contract(m_problem, m_current, isChosen), banned, multipliers,
                     m_cutsPieces ? pieces : stretches, shakes, deadline);
}

std::optional<Path> LargeNeighbourhoodSearch::buildRestart(Multipliers multipliers, const Deadline &deadline)
{
    const double noise = m_random.fraction() * tuning::multiplierNoise * static_cast<double>(m_current.cost) /
                         multipliers.count();
    for (Cost &multiplier : multipliers)
        multiplier += std::llround((m_random.fraction() - 0.5) * noise);
    const Effort effort{multipliers.count(), 0, tuning::restartWidth,
                        tuning::lightScarcity *
                            std::pow(tuning::heavyScarcity / tuning::lightScarcity, m_random.fraction())};
    if (!m_isRigid)
        return solveOnce(m_problem, m_random.pick(coveringScopes(m_problem)), multipliers, effort,
                         m_current.cost, m_problem.costCeiling(), deadline);
    std::vector<char> isFree(m_current.visits.size(), 1);
    isFree.front() = isFree.back() = 0;
    return solvePart(Contraction::freeing(m_problem, m_current, isFree), {}, multipliers, effort, true,
                     deadline);
}

std::optional<Path> LargeNeighbourhoodSearch::solvePart(Contraction part,
                                                        const std::vector<Contraction::SitePair> &banned,
                                                        const Multipliers &multipliers, Effort effort,
                                                        bool shakes, const Deadline &deadline)
{
    if (m_random.chance(0.5))
        part.mirror();
    const Problem small = part.problem(banned, deadline);
    if (!small.isRigid())
        return std::nullopt;
    const Cost current = m_current.cost - part.fixedCost();
    const std::optional<Path> found = solveOnce(small, part.scope(), part.multipliers(multipliers), effort,
                                                shakes ? current + current / 10 : current,
                                                shakes ? small.costCeiling() : current - costStep, deadline);
    if (!found)
        return std::nullopt;
    Path whole = part.expand(*found);
    assert(whole.cost == found->cost + part.fixedCost());
    return whole;
}

std::optional<Path> LargeNeighbourhoodSearch::rearrangeFlexible(const Multipliers &multipliers,
                                                                const Deadline &deadline)
{
    const Effort effort{tuning::flexibleFreed, tuning::flexibleSteps, tuning::flexibleWidth};
    const int stopCount = m_current.stopCount();
    if (stopCount == 0)
        return std::nullopt;
    const std::vector<char> isFree = chooseStretches(stopCount, effort.size, m_random);
    const IndexedVector<StopIndex, int> positions = m_problem.positionsIn(m_current);
    const std::vector<Scope> scopes =
        scopesWithStops(m_problem, stopCount, [&](int position, StopIndex stop) {
            return isFree[position] != 0 ? positions[stop] == 0 || isFree[positions[stop]] != 0
                                         : positions[stop] == position;
        });
    // With a limit on length there is a scope for each start day. Half the time, the day is kept.
    const auto same = std::ranges::find_if(
        scopes, [&](const Scope &scope) { return scope.start.contains(m_current.visits.front().leaves); });
    const Scope &scope = m_random.chance(0.5) ? *same : m_random.pick(scopes);
    return solveOnce(m_problem, scope, multipliers, effort, m_current.cost, m_current.cost - costStep,
                     deadline);
}

std::optional<Path> LargeNeighbourhoodSearch::solveOnce(const Problem &problem, const Scope &scope,
                                                        Multipliers start, Effort effort, Cost known,
                                                        Cost limit, const Deadline &deadline) const
{
    const std::unique_ptr<DenseSpace> space = makeSearchSpace(problem, scope, m_current.opening, deadline);
    VolumeAlgorithm ascent(std::move(start));
    ascent.improve(*space, effort.multiplierSteps, known, limit, deadline);
    if (ascent.bound() > limit)
        return std::nullopt;
    const Guidance guidance{m_current.cost / (m_current.stopCount() + 1), effort.scarcityWeight};
    const BeamOutcome outcome =
        runGuidedBeam(problem, *space, {effort.width, limit, m_memoryLimit}, guidance, deadline);
    return outcome.trips ? std::optional(outcome.trips->cheapestPath()) : std::nullopt;
}

} // namespace wayfare
