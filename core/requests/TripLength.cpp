#include "TripLength.h"

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

double middleOf(NightRange nights)
{
    return nights.min / 2.0 + nights.max / 2.0;
}

} // namespace

NightRange aboutNights(int nights)
{
    const int leeway = std::max(1, nights / 10);
    return {std::max(0, nights - leeway), nights + leeway};
}

void setLength(TripSpec &request, std::optional<NightRange> nights)
{
    request.totalNights = nights;
    for (StopSpec &stop : request.stops) {
        if (stop.followsLength)
            stop.nights = usualStay;
    }
    followLength(request);
}

void setNights(TripSpec &request, StopIndex stop, NightRange nights)
{
    request.stops[stop].nights = nights;
    request.stops[stop].followsLength = false;
    followLength(request);
}

void followLength(TripSpec &request)
{
    if (!request.totalNights)
        return;
    const auto optional =
        static_cast<double>(std::ranges::count(request.stops, true, &StayRules::isOptional));
    double followers = 0;
    double byHand = 0;
    for (const StopSpec &stop : request.stops) {
        const double likelihood = stop.isOptional ? request.optionalCounts().max / optional : 1;
        (stop.followsLength ? followers : byHand) +=
            likelihood * (stop.followsLength ? 1 : middleOf(stop.nights));
    }
    if (followers == 0)
        return;
    // A quarter either way leaves room for nights in transit, and for cheaper days.
    constexpr double leeway = 0.25;
    const double share =
        std::clamp<double>((middleOf(*request.totalNights) - byHand) / followers, 0, limits::days);
    const int least = std::max(share < 1 ? 0 : 1, static_cast<int>(share * (1 - leeway)));
    const int most = std::max(1, static_cast<int>(std::ceil(share * (1 + leeway))));
    for (StopSpec &stop : request.stops) {
        if (stop.followsLength)
            stop.nights = {least, most};
    }
}

} // namespace wayfare
