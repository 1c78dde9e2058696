#pragma once

#include "ExchangeRates.h"
#include "ResolvedTrip.h"

namespace wayfare {

// The request's places must be resolved.

/// Makes each fixed leg ready for a trip.
void resolveFixedLegs(ResolvedTrip &request);
void resolveExclusions(ResolvedTrip &request);
/// A stop with a booked bed is not optional, and may last that long.
void resolveBookedStays(ResolvedTrip &request);

} // namespace wayfare
