#pragma once

#include "Itinerary.h"

namespace wayfare {

// Which figures of a trip rest on an estimate, and so must be marked.

/// Its own duration, without the transfers.
bool isDurationEstimated(const Leg &leg);
bool isDurationEstimated(const Itinerary &trip);
/// How much of each part of its price.
PriceParts estimatedParts(const Itinerary &trip);
/// False where both trips have the same estimates, which then cancel out.
bool isPriceGapEstimated(const Itinerary &one, const Itinerary &other);
bool isDurationGapEstimated(const Itinerary &one, const Itinerary &other);

} // namespace wayfare
