#pragma once

#include "Itinerary.h"
#include "JsonValue.h"

namespace wayfare {

// One shape serves the trip file and `plan --json`.

/// The ends of its legs have their labels, and no keys yet.
Itinerary readItinerary(const JsonValue &value);
Json toJson(const Itinerary &itinerary);

} // namespace wayfare
