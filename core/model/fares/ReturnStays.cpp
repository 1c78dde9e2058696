#include "ReturnStays.h"

#include "TripDates.h"

#include <algorithm>

namespace wayfare {
namespace {

bool mayBeAt(const Stop &stop, const Place &place)
{
    return std::ranges::any_of(stop.options, [&](const Place &option) { return option.overlaps(place); });
}

} // namespace

std::optional<NightRange> nightsOfSideTrip(const ResolvedTrip &request, const Place &from, const Place &there)
{
    const auto visits = std::ranges::count_if(
        request.stops, [&](const Stop &stop) { return !stop.anywhere && mayBeAt(stop, from); });
    const int ends = (request.from.overlaps(from) ? 1 : 0) + (request.end().overlaps(from) ? 1 : 0);
    const bool mayHaveOneStop =
        std::ranges::count(request.stops, false, &Stop::isOptional) + request.optionalCounts().min <= 1;
    if (visits + ends < 2 || (visits == 0 && !mayHaveOneStop))
        return std::nullopt;
    std::optional<NightRange> nights;
    for (const Stop &stop : request.stops) {
        if (mayBeAt(stop, there))
            nights = NightRange{std::min(stop.nights.min, nights.value_or(stop.nights).min),
                                std::max(stop.nights.max, nights.value_or(stop.nights).max)};
    }
    return nights;
}

std::optional<NightRange> nightsAroundTrip(const ResolvedTrip &request)
{
    if (request.stops.count() < 2 || !request.from.overlaps(request.end()))
        return std::nullopt;
    // A short second visit, or a night or two on the way between the stops.
    constexpr int extraNights = 2;
    // The first and the last leg may each take this long.
    constexpr int mostNightsOnLeg = 2;
    NightRange nights = nightsOfStays(request);
    nights.max += extraNights;
    if (const std::optional<NightRange> &total = request.totalNights)
        nights = {std::max(nights.min, total->min - 2 * mostNightsOnLeg),
                  std::min(nights.max, total->max + 1)};
    return nights.min <= nights.max ? std::optional(nights) : std::nullopt;
}

bool isPlainReturn(const ResolvedTrip &request)
{
    return request.stops.count() == 1 && !request.goesAnywhere() && request.from.overlaps(request.end());
}

} // namespace wayfare
