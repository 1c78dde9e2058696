#pragma once

#include "Money.h"
#include "ResolvedTrip.h"
#include "problem/Cost.h"

#include <optional>

namespace wayfare {

/// What no trip of a request exceeds.
struct TripCeilings
{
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
    Weights(Objective objective, std::optional<Money> hourValue, const TripCeilings &ceilings);

    /// Any mix of the two, for the frontier. Legs of unknown duration are unreachable. Throws TooLarge.
    Weights(Cost perMinorUnit, Cost perMinute, const TripCeilings &ceilings);

    Cost of(Money price) const { return price.minorUnits() * m_perMinorUnit; }
    Cost of(Money price, std::optional<Minutes> duration) const
    {
        return of(price) + (duration ? duration->count() * m_perMinute : m_perUnknownDuration);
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
};

} // namespace wayfare
