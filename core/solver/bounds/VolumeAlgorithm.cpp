#include "VolumeAlgorithm.h"

#include "Tuning.h"
#include "problem/Kernels.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstdlib>

namespace wayfare {
namespace {

Cost largestMultiplier(const Multipliers &multipliers)
{
    return largestMultiplierSum / (multipliers.count() + 1);
}

/// The lower quartile of the daily costs; 0 without any.
Cost usualCost(std::vector<Cost> byDay)
{
    std::erase_if(byDay, [](Cost cost) { return !isReachable(cost); });
    std::ranges::sort(byDay);

    return byDay.empty() ? 0 : byDay[byDay.size() / 4];
}

} // namespace

Multipliers initialMultipliers(const Problem &problem, const Deadline &deadline)
{
    using DailyCosts = IndexedVector<StopIndex, std::vector<Cost>>;
    DailyCosts landing(problem.stops().size(),
                       std::vector<Cost>(problem.days().size() + kernelOverrun, unreachable));
    DailyCosts leaving = landing;
    for (const SiteIndex from : problem.sites().indices()) {
        deadline.check();
        for (const SiteIndex to : problem.sites().indices()) {
            const Site &first = problem.sites()[from];
            const Site &second = problem.sites()[to];
            for (const ArcRow &row : first.stop.isValid() && second.stop.isValid()
                                         ? problem.arcRows(from, to)
                                         : std::span<const ArcRow>()) {
                const Day day = row.days().first;
                kernels().minWithExtra(&leaving[first.stop][day], row.from(day), 0, row.days().size());
                kernels().minWithExtra(&landing[second.stop][day], row.from(day), 0, row.days().size());
            }
        }
    }
    Multipliers multipliers(problem.memberCount());
    for (const Site &site : problem.sites()) {
        if (site.stop.isValid())
            multipliers[site.stop] = site.nightlyCost * std::min(site.nights.min, problem.days().size());
    }

    for (const StopIndex stop : problem.stops().indices())
        multipliers[stop] =
            std::min(multipliers[stop] + (usualCost(landing[stop]) + usualCost(leaving[stop])) *
                                             tuning::fifthsOfLegPerStop / 5,
                     largestMultiplier(multipliers));
    return multipliers;
}

VolumeAlgorithm::VolumeAlgorithm(Multipliers start)
    : m_best(std::move(start))
    , m_direction(m_best.size())
{
}

void VolumeAlgorithm::reheat()
{
    m_stepFactor = std::max(m_stepFactor, tuning::firstStepFactor / 2);
}

void VolumeAlgorithm::improve(Relaxation &space, int steps, std::optional<Cost> known, Cost limit,
                              const Deadline &deadline)
{
    assert(steps >= 0);
    space.normalise(m_best);
    bool isRelaxedWithBest = m_trialCount == 0 && learnFrom(m_best, space.relax(m_best, deadline));
    for (int taken = 0; m_bound <= limit; ++taken) {
        const bool isLast = taken == steps || m_stepFactor < tuning::smallestStepFactor;
        if (m_lengthSlope != 0 &&
            (isLast || taken % tuning::stepsPerLengthFit == tuning::stepsPerLengthFit - 1))
            isRelaxedWithBest = fitLength(space, limit, deadline);
        if (isLast)
            break;
        isRelaxedWithBest = step(space, known, deadline);
    }
    if (!isRelaxedWithBest && m_bound <= limit)
        space.relax(m_best, deadline);
}

// The bound is concave in the price of length, so strides double until they pass its top, and then halve.
bool VolumeAlgorithm::fitLength(Relaxation &space, Cost limit, const Deadline &deadline)
{
    const Cost leg = std::max(std::abs(m_bound) / (m_best.count() + 1), costStep);
    const auto tolerance = static_cast<Cost>(tuning::lengthToleranceInLegs * static_cast<double>(leg));
    if (m_lengthStride == 0)
        m_lengthStride = std::max<Cost>(leg / tuning::firstLengthStridesPerLeg, 1);
    bool isRelaxedWithBest = false;
    bool hasPassedTop = false;
    for (int trials = 0; trials < tuning::mostLengthTrials && m_lengthSlope != 0 && m_bound <= limit;
         ++trials) {
        const bool rises = m_lengthSlope > 0;
        Multipliers trial = m_best;
        trial.perDay += rises ? m_lengthStride : -m_lengthStride;
        // The bound has a corner at 0.
        if (m_best.perDay != 0 && (trial.perDay > 0) != (m_best.perDay > 0))
            trial.perDay = 0;
        space.normalise(trial);
        const RelaxedPath path = space.relax(trial, deadline);
        hasPassedTop = hasPassedTop || path.bound <= m_bound || (path.lengthSlope > 0) != rises;
        isRelaxedWithBest = adoptIfBetter(trial, path);
        m_lengthStride =
            std::clamp<Cost>(hasPassedTop ? m_lengthStride / 2 : m_lengthStride * 2, 1, largestMultiplierSum);
        if (hasPassedTop && m_lengthStride * std::abs(m_lengthSlope) <= tolerance)
            break;
    }
    return isRelaxedWithBest;
}

bool VolumeAlgorithm::adoptIfBetter(const Multipliers &trial, const RelaxedPath &path)
{
    if (path.bound <= m_bound)
        return false;
    m_best = trial;
    m_bound = path.bound;
    m_lengthSlope = path.lengthSlope;
    return true;
}

bool VolumeAlgorithm::step(Relaxation &space, std::optional<Cost> known, const Deadline &deadline)
{
    Multipliers trial = isReachable(-m_bound) ? nextTrial(known) : m_best;
    space.normalise(trial);
    return learnFrom(trial, space.relax(trial, deadline));
}

void VolumeAlgorithm::restartAt(Multipliers start, Cost reach)
{
    m_reach = reach;
    m_centre = m_best = std::move(start);
    m_bound = -unreachable;
    m_stepFactor = std::max(m_stepFactor, tuning::restartStepFactor);
}

Multipliers VolumeAlgorithm::nextTrial(std::optional<Cost> known) const
{
    double squaredLength = 0;
    for (const double component : m_direction)
        squaredLength += component * component;
    // A trip that is far too dear says nothing of the gap.
    const bool isTelling = known && (m_bound <= 0 || *known / tuning::dearestTellingTrip < m_bound);
    const Cost gap = std::max(isTelling ? *known - m_bound : std::abs(m_bound) / 4, costStep);
    const double stepLength = m_stepFactor * static_cast<double>(gap) / std::max(squaredLength, 0.01);

    const auto largest = static_cast<double>(largestMultiplier(m_best));
    Multipliers trial = m_best;
    for (const StopIndex stop : trial.indices()) {
        const double moved = static_cast<double>(trial[stop]) + stepLength * m_direction[stop];
        trial[stop] = std::llround(std::clamp(moved, -largest, largest));
        if (!m_centre.empty())
            trial[stop] = std::clamp(trial[stop], m_centre[stop] - m_reach, m_centre[stop] + m_reach);
    }
    return trial;
}

bool VolumeAlgorithm::learnFrom(const Multipliers &trial, const RelaxedPath &path)
{
    const double share =
        std::max(tuning::leastNewestShare, 1 / (1 + std::sqrt(m_trialCount++) / tuning::newestShareDecay));
    double agreement = 0;
    bool isTrip = path.lengthSlope == 0;
    for (const StopIndex stop : path.visitCounts.indices()) {
        const int shortfall = 1 - path.visitCounts[stop];
        agreement += shortfall * m_direction[stop];
        m_direction[stop] += share * (shortfall - m_direction[stop]);
        isTrip = isTrip && shortfall == 0;
    }

    const bool isBetter = adoptIfBetter(trial, path);
    if (isBetter) {
        m_stepsWithoutGain = 0;
        if (agreement > 0)
            m_stepFactor = std::min(m_stepFactor * tuning::stepGrowth, tuning::largestStepFactor);
    } else if (++m_stepsWithoutGain == tuning::stepsBeforeShrinking) {
        m_stepsWithoutGain = 0;
        m_stepFactor *= tuning::stepShrinkage;
    }
    // A relaxed path that is a trip is the best trip, so the bound can rise no further.
    if (isTrip)
        m_stepFactor = 0;
    return isBetter;
}

} // namespace wayfare
