#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "ResolvedTrip.h"

namespace wayfare {

/// Invents fares between the airports of a resolved request, for the dates that it can use. A fare depends
/// only on its airports, its date, the cabin and the currency, so it is the same in every trip and on every
/// run. Throws Interrupted, and TooLarge if there would be more than a few million.
FareTable sampleFares(const ResolvedTrip &request, const Deadline &deadline = {});

} // namespace wayfare
