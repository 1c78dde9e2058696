#include "Multipliers.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace wayfare {
namespace {

constexpr double firstStepFactor = 0.3;
constexpr double largestStepFactor = 2;
constexpr double smallestStepFactor = 0.002;
constexpr double growth = 1.2;
constexpr double shrinkage = 0.6;
constexpr int patience = 4;
/// The share of the newest subgradient in the direction.
constexpr double novelty = 0.2;

} // namespace

Multipliers::Multipliers(StopCosts start)
    : m_best(std::move(start))
    , m_direction(m_best.size())
    , m_stepFactor(firstStepFactor)
{
}

bool Multipliers::hasConverged() const
{
    return m_stepFactor < smallestStepFactor;
}

void Multipliers::improve(SearchSpace &space, int steps, std::optional<Cost> known, Cost limit,
                          const Deadline &deadline)
{
    bool isRelaxedWithBest = !m_hasStarted && learnFrom(m_best, space.relax(m_best, deadline));
    for (int step = 0; step < steps && m_bound <= limit && !hasConverged(); ++step) {
        const StopCosts trial = nextTrial(known);
        isRelaxedWithBest = learnFrom(trial, space.relax(trial, deadline));
    }
    if (!isRelaxedWithBest && m_bound <= limit)
        space.relax(m_best, deadline);
}

StopCosts Multipliers::nextTrial(std::optional<Cost> known) const
{
    double squaredLength = 0;
    for (const double component : m_direction)
        squaredLength += component * component;
    const Cost gap = std::max(known ? *known - m_bound : std::abs(m_bound) / 4, costStep);
    const double stepLength = m_stepFactor * static_cast<double>(gap) / std::max(squaredLength, 0.01);

    const double largest = static_cast<double>(largestMultiplierSum) / (m_best.count() + 1);
    StopCosts trial = m_best;
    for (const StopIndex stop : trial.indices()) {
        const double moved = static_cast<double>(trial[stop]) + stepLength * m_direction[stop];
        trial[stop] = std::llround(std::clamp(moved, -largest, largest));
    }
    return trial;
}

bool Multipliers::learnFrom(const StopCosts &trial, const RelaxedPath &path)
{
    const double share = m_hasStarted ? novelty : 1;
    m_hasStarted = true;
    double agreement = 0;
    bool isTrip = true;
    for (const StopIndex stop : path.visitCounts.indices()) {
        const int shortfall = 1 - path.visitCounts[stop];
        agreement += shortfall * m_direction[stop];
        m_direction[stop] += share * (shortfall - m_direction[stop]);
        isTrip = isTrip && shortfall == 0;
    }

    const bool isBetter = path.bound > m_bound;
    if (isBetter) {
        m_best = trial;
        m_bound = path.bound;
        m_stepsWithoutGain = 0;
        if (agreement > 0)
            m_stepFactor = std::min(m_stepFactor * growth, largestStepFactor);
    } else if (++m_stepsWithoutGain == patience) {
        m_stepsWithoutGain = 0;
        m_stepFactor *= shrinkage;
    }
    // A relaxed path that is a trip is the best trip, so the bound can rise no further.
    if (isTrip)
        m_stepFactor = 0;
    return isBetter;
}

} // namespace wayfare
