#pragma once

#include "Ways.h"

namespace wayfare {

/// How a traveller would get from one town of an area to another within a day: by the way on the ground that
/// best balances price and time or, where there is none, by air.
WayEstimate crossingBetween(const Locality &one, const Locality &other);

} // namespace wayfare
