#pragma once

#include "Area.h"
#include "Request.h"

#include <set>

namespace wayfare {

/// Those that every trip is in.
std::vector<const Place *> certainPlaces(const Request &request);

// The candidates of the stops that may be anywhere.

/// Gives each such stop its options: the cities of its area among those `withFares`, its suggestions and the
/// ends of the fixed legs, but for those that every trip is in anyway. The request's other places must be
/// resolved.
void addCandidates(Request &request, const std::set<LocationKey> &withFares);

/// The cities of an area that a trip most likely goes to, the likeliest first: large ones with large
/// airports, not far from its other places and yet worth a flight. The request need not be resolved.
std::vector<LocationKey> likelyDestinations(const Request &request, const Area &area, int count);

} // namespace wayfare
