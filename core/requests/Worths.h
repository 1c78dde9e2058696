#pragma once

#include "TripRules.h"

namespace wayfare {

/// What the balanced trip weighs against money, for a whole party.
struct Worths
{
    Money hour;
    Money oddHour;
    /// For someone who prefers trains.
    Money flight;
};

/// About so many euros for each seat, in the trip's currency.
Money worthToParty(const TripRules &request, double euros);
/// For a traveller who has not said. They grow with the seats, as prices do.
Worths usualWorths(const TripRules &request);

/// After a change of party or currency: the worths that were the usual ones stay so.
void keepUsualWorths(TripRules &request, const TripRules &before);

} // namespace wayfare
