#include "Solution.h"

#include <algorithm>

namespace wayfare {

std::optional<double> score(const TripRules &request, const Itinerary &itinerary)
{
    if (request.objective == Objective::Cheapest)
        return itinerary.price.toMajor();
    if (!itinerary.duration)
        return std::nullopt;
    const double minutes = itinerary.duration->count();
    if (request.objective == Objective::Fastest)
        return minutes;
    return itinerary.price.toMajor() + request.hourValue.value().toMajor() * minutes / 60;
}

int optionalStopsIn(const ResolvedTrip &request, const Itinerary &itinerary)
{
    return static_cast<int>(std::ranges::count_if(
        itinerary.stays, [&](const Stay &stay) { return request.stops[stay.stop].isOptional; }));
}

} // namespace wayfare
