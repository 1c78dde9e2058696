#include "Weights.h"

#include "Problem.h"

namespace wayfare {
namespace {

constexpr Cost minutesPerHour = 60;

/// Of factors that are not negative.
Cost product(Cost a, Cost b)
{
    if (b != 0 && a > largestTripCost / b)
        throw TooLarge(TooLarge::Cause::Amounts);
    return a * b;
}

} // namespace

Weights::Weights(Objective objective, std::optional<Money> hourValue, const TripCeilings &ceilings)
    : m_objective(objective)
    , m_currency(ceilings.price.currency())
{
    const Cost abovePrices = ceilings.price.minorUnits() + 1;
    const Cost aboveDurations = ceilings.duration.count() + 1;
    const auto aboveKnownTrips = [&] {
        return product(abovePrices, m_perMinorUnit) + product(aboveDurations, m_perMinute);
    };

    switch (objective) {
    case Objective::Cheapest:
        m_perMinute = costStep;
        m_perUnknownDuration = aboveDurations * m_perMinute;
        m_perMinorUnit = m_perUnknownDuration * (ceilings.unknownDurations + 1);
        break;
    case Objective::Fastest:
        m_perMinorUnit = costStep;
        m_perMinute = product(abovePrices, costStep);
        m_perUnknownDuration = aboveKnownTrips();
        break;
    case Objective::Balanced:
        m_perMinorUnit = minutesPerHour * costStep;
        m_perMinute = product(hourValue.value().minorUnits(), costStep);
        m_perUnknownDuration = aboveKnownTrips();
        break;
    }
    if (aboveKnownTrips() + product(m_perUnknownDuration, ceilings.unknownDurations) > largestTripCost)
        throw TooLarge(TooLarge::Cause::Amounts);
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
