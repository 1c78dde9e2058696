#pragma once

#include "Itinerary.h"
#include "JsonValue.h"

namespace wayfare {

// One shape serves the trip file and `plan --json`.

Itinerary readItinerary(JsonValue value);
Json toJson(const Itinerary &itinerary);

} // namespace wayfare
