#include "Weights.h"

#include "problem/Problem.h"

#include <cassert>

namespace wayfare {
namespace {

constexpr Cost minutesPerHour = 60;

/// Of factors that are not negative.
Cost product(Cost a, Cost b)
{
    assert(a >= 0 && b >= 0);
    if (b != 0 && a > largestTripCost / b)
        throw TooLarge(TooLarge::Cause::Amounts);
    return a * b;
}

} // namespace

Weights::Weights(const TripRules &rules, const TripCeilings &ceilings)
    : m_objective(rules.objective)
    , m_currency(ceilings.price.currency())
{
    const Cost abovePrices = ceilings.price.minorUnits() + 1;
    const Cost aboveDurations = ceilings.duration.count() + 1;

    switch (m_objective) {
    case Objective::Cheapest:
        m_perMinute = costStep;
        m_perUnknownDuration = aboveDurations * m_perMinute;
        m_perMinorUnit = m_perUnknownDuration * (ceilings.unknownDurations + 1);
        break;
    case Objective::Fastest:
        m_perMinorUnit = costStep;
        m_perMinute = product(abovePrices, costStep);
        m_perUnknownDuration = aboveKnownTrips(ceilings);
        break;
    case Objective::Balanced:
        m_perMinorUnit = minutesPerHour * costStep;
        m_perMinute = product(rules.hourValue.value().minorUnits(), costStep);
        m_perOddHour = of(rules.worthOfAvoiding(1, 0));
        m_perFlight = of(rules.worthOfAvoiding(0, 1));
        m_perUnknownDuration = aboveKnownTrips(ceilings);
        break;
    }
    if (aboveKnownTrips(ceilings) + product(m_perUnknownDuration, ceilings.unknownDurations) >
        largestTripCost)
        throw TooLarge(TooLarge::Cause::Amounts);
}

Weights::Weights(Cost perMinorUnit, Cost perMinute, const TripCeilings &ceilings)
    : m_currency(ceilings.price.currency())
    , m_perMinorUnit(product(perMinorUnit, costStep))
    , m_perMinute(product(perMinute, costStep))
    , m_perUnknownDuration(unreachable)
{
    if (aboveKnownTrips(ceilings) > largestTripCost)
        throw TooLarge(TooLarge::Cause::Amounts);
}

Cost Weights::aboveKnownTrips(const TripCeilings &ceilings) const
{
    return product(ceilings.price.minorUnits() + 1, m_perMinorUnit) +
           product(ceilings.duration.count() + 1, m_perMinute);
}

std::optional<double> Weights::leastScore(Cost cost) const
{
    if (m_objective == Objective::Cheapest)
        return Money(cost / m_perMinorUnit, m_currency).toMajor();
    if (cost >= m_perUnknownDuration)
        return std::nullopt;
    if (m_objective == Objective::Fastest) {
        const Cost minutes = cost / m_perMinute;
        return static_cast<double>(minutes);
    }
    return Money(cost / m_perMinorUnit, m_currency).toMajor();
}

} // namespace wayfare
