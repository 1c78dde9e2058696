#include "NeighbourhoodSearch.h"

#include "Neighbourhoods.h"
#include "exact/Beam.h"
#include "exact/ExactSearch.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace wayfare {
namespace {

/// For a trip of up to 100 stops. A longer one has more parts to try.
constexpr int stepsBeforeShaking = 10;
/// Distances between trips are in average legs. Further from its anchor, a shaken trip is given up.
constexpr double furthestDrift = 1;
/// Only an anchor this near to the best trip is worth shaking, and only so often.
constexpr double nearToBest = 1.5;
constexpr int mostShakes = 1;
/// How far each multiplier is moved, to make a new start differ from the last.
constexpr double multiplierNoise = 0.3;
/// Trips with this share of their visits in common mostly lead to the same local optimum.
constexpr double sameValley = 0.5;
constexpr std::size_t mostValleys = 200;

} // namespace

NeighbourhoodSearch::NeighbourhoodSearch(const Problem &problem, Incumbent &incumbent, std::uint64_t seed,
                                         std::size_t memoryLimit)
    : m_problem(problem)
    , m_incumbent(incumbent)
    , m_random(seed)
    , m_memoryLimit(memoryLimit)
    , m_isRigid(problem.isRigid())
    , m_cutsPieces(problem.stops().count() > 2 && problem.sites().count() == problem.stops().count() + 2 &&
                   problem.isTimeless())
{
}

bool NeighbourhoodSearch::step(const StopCosts &multipliers, const Deadline &deadline)
{
    const std::optional<Path> best = m_incumbent.knowledge().best;
    if (!best)
        return false;
    // A new start is given the time to catch up.
    if (!m_hasStartedAfresh && best->cost < m_anchor.cost)
        startFrom(*best);

    const int stopCount = m_problem.stops().count();
    const bool isStuck =
        m_stepsWithoutGain >= stepsBeforeShaking * std::max(1, stopCount * stopCount / 10'000);
    // A new start copies the problem, and the copy's search space is as large again.
    const bool canStartAfresh = 3 * m_problem.bytes() < m_memoryLimit;
    const bool isWorthShaking =
        m_isRigid && m_shakesWithoutGain < mostShakes && legsAbove(m_anchor, *best) <= nearToBest;
    if (canStartAfresh && ((isStuck && !isWorthShaking) || (m_startedOnNewGround && isInKnownValley()))) {
        startAfresh(multipliers, *best, deadline);
    } else if (!m_isRigid) {
        moveTo(rearrangeFlexible(multipliers, deadline));
    } else if (!isStuck) {
        moveTo(rearrange(multipliers, false, deadline));
    } else {
        if (legsAbove(m_current, m_anchor) > furthestDrift)
            m_current = m_anchor;
        ++m_shakesWithoutGain;
        moveTo(rearrange(multipliers, true, deadline));
        m_stepsWithoutGain = 0;
    }
    m_incumbent.offer(m_current);
    return true;
}

void NeighbourhoodSearch::startFrom(Path path)
{
    m_current = m_anchor = std::move(path);
    m_stepsWithoutGain = 0;
    m_shakesWithoutGain = 0;
}

void NeighbourhoodSearch::startAfresh(const StopCosts &multipliers, const Path &best,
                                      const Deadline &deadline)
{
    if (!isInKnownValley()) {
        if (m_valleys.size() == mostValleys)
            m_valleys.pop_front();
        m_valleys.push_back(m_anchor);
    }
    startFrom(buildAfresh(multipliers, deadline).value_or(best));
    m_hasStartedAfresh = true;
    // Where the rules fix most of a trip, all trips look alike, and none would get its chance.
    m_startedOnNewGround = !isInKnownValley();
}

bool NeighbourhoodSearch::isInKnownValley() const
{
    return std::ranges::any_of(m_valleys, [&](const Path &floor) {
        const int shared = std::inner_product(floor.visits.begin(), floor.visits.end(),
                                              m_anchor.visits.begin(), 0, std::plus(), std::equal_to());
        return floor.cost <= m_anchor.cost && shared >= sameValley * static_cast<double>(floor.visits.size());
    });
}

void NeighbourhoodSearch::moveTo(const std::optional<Path> &path)
{
    if (!path) {
        ++m_stepsWithoutGain;
    } else if (path->cost < m_anchor.cost) {
        startFrom(*path);
    } else {
        m_current = *path;
        m_stepsWithoutGain = 0;
    }
}

double NeighbourhoodSearch::legsAbove(const Path &path, const Path &other) const
{
    return static_cast<double>(path.cost - other.cost) * m_problem.stops().count() /
           static_cast<double>(other.cost + 1);
}

std::optional<Path> NeighbourhoodSearch::rearrange(const StopCosts &multipliers, bool shakes,
                                                   const Deadline &deadline)
{
    constexpr Effort stretches{44, 60, 1200};
    constexpr Effort pieces{24, 40, 300};
    const std::vector<char> isChosen =
        m_cutsPieces ? chooseCuts(m_problem, m_current, pieces.size, m_random)
                     : chooseStretches(m_problem.stops().count(), stretches.size, m_random);
    const auto contract = m_cutsPieces ? Contraction::cutting : Contraction::freeing;
    const std::vector<Contraction::Leg> banned =
        shakes ? chooseBans(m_current, isChosen, m_random) : std::vector<Contraction::Leg>();
    return solvePart(contract(m_problem, m_current, isChosen), banned, multipliers,
                     m_cutsPieces ? pieces : stretches, shakes, deadline);
}

std::optional<Path> NeighbourhoodSearch::buildAfresh(StopCosts multipliers, const Deadline &deadline)
{
    const double noise = multiplierNoise * static_cast<double>(m_current.cost) / multipliers.count();
    for (Cost &multiplier : multipliers)
        multiplier += std::llround((m_random.fraction() - 0.5) * noise);
    const Effort effort{multipliers.count(), 0, 1000};
    if (!m_isRigid)
        return solveOnce(m_problem, m_random.pick(coveringScopes(m_problem)), multipliers, effort,
                         m_current.cost, m_problem.costCeiling(), deadline);
    std::vector<char> isFree(m_current.visits.size(), 1);
    isFree.front() = isFree.back() = 0;
    return solvePart(Contraction::freeing(m_problem, m_current, isFree), {}, multipliers, effort, true,
                     deadline);
}

std::optional<Path> NeighbourhoodSearch::solvePart(Contraction part,
                                                   const std::vector<Contraction::Leg> &banned,
                                                   const StopCosts &multipliers, Effort effort, bool shakes,
                                                   const Deadline &deadline)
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
    return found ? std::optional(part.expand(*found)) : std::nullopt;
}

std::optional<Path> NeighbourhoodSearch::rearrangeFlexible(const StopCosts &multipliers,
                                                           const Deadline &deadline)
{
    constexpr Effort effort{16, 25, 300};
    const std::vector<char> isFree = chooseStretches(m_problem.stops().count(), effort.size, m_random);
    const IndexedVector<StopIndex, int> positions = m_problem.positionsIn(m_current);
    const std::vector<Scope> scopes = coveringScopes(m_problem, [&](int position, StopIndex stop) {
        return isFree[position] != 0 ? isFree[positions[stop]] != 0 : positions[stop] == position;
    });
    // With a limit on length there is a scope for each start day. Half the time, the day is kept.
    const auto same = std::ranges::find_if(
        scopes, [&](const Scope &scope) { return scope.start.contains(m_current.visits.front().leaves); });
    const Scope &scope = m_random.chance(0.5) ? *same : m_random.pick(scopes);
    return solveOnce(m_problem, scope, multipliers, effort, m_current.cost, m_current.cost - costStep,
                     deadline);
}

std::optional<Path> NeighbourhoodSearch::solveOnce(const Problem &problem, const Scope &scope,
                                                   StopCosts start, Effort effort, Cost known, Cost limit,
                                                   const Deadline &deadline) const
{
    const std::unique_ptr<SearchSpace> space = makeSearchSpace(problem, scope, deadline);
    Multipliers multipliers(std::move(start));
    multipliers.improve(*space, effort.multiplierSteps, known, limit, deadline);
    if (multipliers.bound() > limit)
        return std::nullopt;
    const BeamOutcome outcome = runBeam(
        problem, *space, {effort.width, space->startGuessing(limit, deadline), m_memoryLimit}, deadline);
    return outcome.trips ? std::optional(outcome.trips->cheapestPath()) : std::nullopt;
}

} // namespace wayfare
