#include "InputCheck.h"

#include "RequestCheck.h"
#include "TripDates.h"

#include <algorithm>
#include <stdexcept>

namespace wayfare {

namespace {

void requireInput(bool holds, const char *fault)
{
    if (!holds)
        throw std::invalid_argument(fault);
}

} // namespace

void checkSolvable(const ResolvedTrip &request, const FareTable &fares)
{
    requireInput(findMistakes(request).empty(), "the request has mistakes");

    // The end is a site even where it is the start.
    if (std::ssize(tripPlaces(request)) + (request.to ? 0 : 1) > limits::sites)
        throw TooLarge(TooLarge::Cause::Sites);
    requireInput(
        std::ranges::none_of(allPlaces(request), [](const Place *place) { return place->locations.empty(); }),
        "a place of the request is not resolved");

    requireInput(!fares.hasImpossibleFare(), "a fare has an impossible price, duration or date");
    // Overnight legs add at most 52 days each to this, so day numbers still fit 16 bits.
    if (plannedDays(request, &fares) > limits::days)
        throw TooLarge(TooLarge::Cause::Days);
}

void checkSearchOptions(const SearchOptions &options)
{
    requireInput(options.threads >= 0 && options.threads <= SearchOptions::mostThreads,
                 "the number of threads is out of range");
    requireInput(options.memoryLimit > 0, "the memory limit is 0");
}

} // namespace wayfare
