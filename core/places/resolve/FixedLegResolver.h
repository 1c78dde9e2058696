#pragma once

#include "ExchangeRates.h"
#include "ResolvedTrip.h"

namespace wayfare {

/// Makes each fixed leg ready for a trip. The request's places must be resolved.
void resolveFixedLegs(ResolvedTrip &request);

} // namespace wayfare
