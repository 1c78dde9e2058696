#include "TripFitting.h"

#include "Itinerary.h"
#include "ItineraryCheck.h"
#include "RequestCheck.h"

#include <algorithm>

namespace wayfare {

namespace {

/// Stops at one place can be dealt out in very many ways, and the first few are the likely ones.
constexpr int mostFittingSteps = 2000;

bool keepsRules(const ResolvedTrip &request, Itinerary &trip)
{
    noteCommitments(request, trip);
    return findBrokenRules(request, trip, Judged::AsRecorded).empty();
}

/// Tries the stops for the stays from one on.
bool dealOutStops(const ResolvedTrip &request, Itinerary &trip, std::size_t next, int &stepsLeft)
{
    if (next == trip.stays.size())
        return keepsRules(request, trip);
    const auto dealt = trip.stays.begin() + static_cast<std::ptrdiff_t>(next);
    for (const StopIndex index : request.stops.indices()) {
        const Stop &stop = request.stops[index];
        if ((!stop.nights.contains(dealt->nights) && request.fixedLegs.size() < 2) ||
            !placeOfStay(stop, trip, next) ||
            std::ranges::find(trip.stays.begin(), dealt, index, &Stay::stop) != dealt)
            continue;
        if (--stepsLeft < 0)
            return false;
        dealt->stop = index;
        if (dealOutStops(request, trip, next + 1, stepsLeft))
            return true;
    }
    return false;
}

} // namespace

std::optional<Itinerary> fittedTo(const ResolvedTrip &request, Itinerary trip)
{
    if (trip.legs.size() != trip.stays.size() + 1)
        return std::nullopt;
    std::vector<PricedLeg> legs = trip.pricedLegs();
    markFixedLegs(request, legs);
    trip.setLegs(std::move(legs));
    trip.budget = request.budget;
    const bool namesStops = std::ranges::all_of(trip.stays, &StopIndex::isValid, &Stay::stop);
    int stepsLeft = mostFittingSteps;
    if ((namesStops && keepsRules(request, trip)) || dealOutStops(request, trip, 0, stepsLeft))
        return trip;
    return std::nullopt;
}

bool meets(const ResolvedTrip &request, const Itinerary &trip)
{
    return findMistakes(request).empty() && fittedTo(request, trip);
}

} // namespace wayfare
