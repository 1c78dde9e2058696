#pragma once

#include "TripSpec.h"

namespace wayfare {

/// A tour of five European cities that leaves about a month after `today`.
TripSpec exampleTrip(Date today, Currency currency);

/// A request with dates and no places, to fill in.
TripSpec blankTrip(Date today, Currency currency);

} // namespace wayfare
