#pragma once

#include "Area.h"
#include "ResolvedTrip.h"

#include <set>

namespace wayfare {

// The candidates of the stops that may be anywhere.

/// Gives each such stop its options: the cities of its area among those `withFares`, its suggestions and
/// saved destinations and the ends of the fixed legs, but for those that every trip is in anyway. The
/// request's other places must be resolved.
void addCandidates(ResolvedTrip &request, const std::set<LocationKey> &withFares,
                   const std::map<StopIndex, std::vector<LocationKey>> &suggestions);

/// The cities of an area that a trip most likely goes to, the likeliest first: large ones with large
/// airports, not far from its other places and yet worth a flight.
std::vector<LocationKey> likelyDestinations(const TripSpec &request, const Area &area, int count);

} // namespace wayfare
