#pragma once

#include "Request.h"

namespace wayfare {

/// A tour of five European cities that leaves about a month after `today`.
Request exampleTrip(Date today, Currency currency);

/// A request with dates and no places, to fill in.
Request blankTrip(Date today, Currency currency);

} // namespace wayfare
