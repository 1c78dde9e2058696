#pragma once

#include "Confirmation.h"
#include "Meaning.h"
#include "ResolvedTrip.h"

// Where the places of a confirmation are, in a trip and on the map.

namespace wayfare {

std::optional<Meaning> meaningAt(const LocationKey &key);
/// Null if it serves none that the request names. One whose own it is counts first.
const Place *placeServedBy(const ResolvedTrip &request, const LocationKey &key);
/// Of an airport, its code decides. Anything else is in one of the trip's places if it can be.
std::optional<Location> locationOf(const ResolvedTrip &request, const StatedPlace &stated, bool isAirport);

} // namespace wayfare
