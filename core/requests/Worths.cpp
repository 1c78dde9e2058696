#include "Worths.h"

#include "CurrencyScale.h"
#include "Limits.h"

#include <algorithm>
#include <utility>

namespace wayfare {

namespace {

/// A party beyond the limits is a mistake, but may be open in the window.
int seatsOf(const Party &party)
{
    return std::clamp(party.adults, 1, limits::adults) + std::clamp(party.children, 0, limits::children);
}

} // namespace

Money worthToParty(const TripRules &request, double euros)
{
    return CurrencyScale(request.currency).roughlyWorth(euros) * seatsOf(request.party);
}

// docs/guide/first-trip.md and docs/guide/wishes.md state these figures for users.
Worths usualWorths(const TripRules &request)
{
    constexpr int hoursForOddHour = 2;
    constexpr int hoursForFlight = 4;
    const Money hour = usualHourValue(request.currency) * seatsOf(request.party);
    return {hour, hour * hoursForOddHour, hour * hoursForFlight};
}

void keepUsualWorths(TripRules &request, const TripRules &before)
{
    for (const auto &[own, usual] : {std::pair(&TripRules::hourValue, &Worths::hour),
                                     {&TripRules::oddHourValue, &Worths::oddHour},
                                     {&TripRules::flightValue, &Worths::flight}}) {
        if (before.*own == usualWorths(before).*usual)
            request.*own = usualWorths(request).*usual;
    }
}

} // namespace wayfare
