#pragma once

#include "Itinerary.h"
#include "JsonValue.h"

namespace wayfare {

// One shape serves the trip file and `plan --json`.

Itinerary readItinerary(JsonValue value);
Json toJson(const Itinerary &itinerary);

/// Marks sample prices in files. It is data, so it is not translated.
inline constexpr const char *sampleNotice = "sample prices, not bookable";

} // namespace wayfare
