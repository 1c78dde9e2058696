#pragma once

#include "Download.h"
#include "PriceCheck.h"

namespace wayfare {

/// Asks anew for each leg of a trip, whatever the store holds. Throws TooLarge.
PriceCheck checkPrices(const DownloadJob &job, const Itinerary &trip, const Deadline &deadline);

} // namespace wayfare
