#pragma once

#include "LegTimes.h"
#include "PlaceDirectory.h"
#include "Segment.h"

namespace wayfare {

/// How long a flight is likely to take, by the rule in docs/reference/estimates.md.
Minutes estimateDuration(const DirectoryEntry &from, const DirectoryEntry &to, std::optional<int> changes,
                         const std::vector<Segment> &segments);

/// Gives a Fare or a Journey the landing that follows from an estimated duration. One that states a later
/// date, which the estimate contradicts, stays as it is.
template <class Flight>
void estimateLanding(Flight &flight, Minutes duration, TimeZone *departureZone, TimeZone *arrivalZone)
{
    if (!departureZone || !arrivalZone)
        return;
    const LegTimes times =
        settleTimes({flight.depart, std::nullopt, false, duration, departureZone, arrivalZone});
    const Date stated = flight.arrive.date();
    if (!times.isPossible() || (stated != flight.depart.date() && stated != times.arrive.date()))
        return;
    flight.arrive = times.arrive;
    flight.duration = duration;
    flight.isLandingEstimate = true;
}

} // namespace wayfare
