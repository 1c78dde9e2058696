#include "Solution.h"

#include "Clock.h"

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
    Money worth = itinerary.price;
    for (const Itinerary *group : itinerary.withCompanions()) {
        for (const Leg &leg : group->legs)
            worth += request.worthOfAvoiding(leg.isPlaceholder() ? 0 : oddHours(leg.leave(), leg.reach()),
                                             leg.isFlight() ? 1 : 0);
    }
    return worth.toMajor() + request.hourValue.value().toMajor() * minutes / 60;
}

int optionalStopsIn(const ResolvedTrip &request, const Itinerary &itinerary)
{
    return static_cast<int>(std::ranges::count_if(
        itinerary.stays, [&](const Stay &stay) { return request.stops[stay.stop].isOptional; }));
}

} // namespace wayfare
