#pragma once

#include "LegOptions.h"
#include "problem/Cost.h"

#include <optional>

namespace wayfare {

/// What no trip of a request exceeds.
struct TripCeilings
{
    /// With what the balanced trip adds for odd hours and flights.
    Money price;
    /// Of the legs whose duration is known.
    Minutes duration{0};
    int unknownDurations = 0;
};

/// Folds price and time into one Cost, so that ordering by it follows an objective and then its tie-break.
/// A leg of unknown duration counts as slower than any whole trip of known duration.
class Weights
{
public:
    /// Throws TooLarge if a trip's cost could exceed largestTripCost.
    Weights(const TripRules &rules, const TripCeilings &ceilings);
    static Weights cheapest(const TripCeilings &ceilings) { return {TripRules(), ceilings}; }

    /// Any mix of the two, for the frontier. Legs of unknown duration are unreachable. Throws TooLarge.
    Weights(Cost perMinorUnit, Cost perMinute, const TripCeilings &ceilings);

    Cost of(Money price) const { return price.minorUnits() * m_perMinorUnit; }
    Cost of(Money price, std::optional<Minutes> duration) const
    {
        return of(price) + (duration ? duration->count() * m_perMinute : m_perUnknownDuration);
    }

    Cost of(const LegOption &option) const
    {
        return of(option.price, option.duration) + option.oddHours * m_perOddHour +
               option.flights * m_perFlight;
    }

    /// The least score (see Solution.h) of a trip that costs this or more. Empty where that says nothing,
    /// because such a trip may have an unknown duration and therefore no score.
    std::optional<double> leastScore(Cost cost) const;

private:
    Cost aboveKnownTrips(const TripCeilings &ceilings) const;

    Objective m_objective = Objective::Balanced;
    Currency m_currency;
    Cost m_perMinorUnit = 0;
    Cost m_perMinute = 0;
    Cost m_perUnknownDuration = 0;
    Cost m_perOddHour = 0;
    Cost m_perFlight = 0;
};

} // namespace wayfare
