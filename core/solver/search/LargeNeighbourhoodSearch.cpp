#include "LargeNeighbourhoodSearch.h"

#include "Toolkit.h"
#include "Tuning.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace wayfare {

LargeNeighbourhoodSearch::LargeNeighbourhoodSearch(const Problem &problem, Incumbent &incumbent,
                                                   std::uint64_t seed, std::size_t memoryLimit)
    : m_problem(problem)
    , m_incumbent(incumbent)
    , m_random(seed)
    , m_memoryLimit(memoryLimit)
    , m_neighbourhood(toolkitFor(problem).makeNeighbourhood(problem))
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
    const bool isWorthShaking = m_neighbourhood->canShake() && m_shakesWithoutGain < mostShakes &&
                                legsAbove(m_bestSinceRestart, *best) <= tuning::nearToBest;
    const NeighbourhoodStep step{m_current, multipliers, m_random, m_memoryLimit, deadline};
    if (canRestart &&
        (m_restartCount == 0 || (isStuck && !isWorthShaking) || (m_startedInNewBasin && isInKnownBasin()))) {
        restart(multipliers, *best, deadline);
    } else if (!isStuck || !m_neighbourhood->canShake()) {
        moveTo(m_neighbourhood->improve(step));
    } else {
        if (legsAbove(m_current, m_bestSinceRestart) > tuning::furthestDrift)
            m_current = m_bestSinceRestart;
        ++m_shakesWithoutGain;
        moveTo(m_neighbourhood->shake(step));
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

std::optional<Path> LargeNeighbourhoodSearch::buildRestart(Multipliers multipliers, const Deadline &deadline)
{
    const double noise = m_random.fraction() * tuning::multiplierNoise * static_cast<double>(m_current.cost) /
                         multipliers.count();
    for (Cost &multiplier : multipliers)
        multiplier += std::llround((m_random.fraction() - 0.5) * noise);
    const Effort effort{0, tuning::restartWidth,
                        tuning::lightScarcity *
                            std::pow(tuning::heavyScarcity / tuning::lightScarcity, m_random.fraction())};
    return m_neighbourhood->rebuild({m_current, multipliers, m_random, m_memoryLimit, deadline}, effort);
}

} // namespace wayfare
