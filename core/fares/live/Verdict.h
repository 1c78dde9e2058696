#pragma once

#include "Deadline.h"
#include "LiveFares.h"
#include "Plan.h"

namespace wayfare {

/// Whether a fare that has not been seen could beat a trip, or without one, could give a trip. `real` holds
/// the fares that were searched. What cannot be decided in time counts as open. Throws TooLarge.
Completeness judgeCompleteness(const LiveFares &live, const FareTable &real,
                               const std::optional<Itinerary> &best, const Deadline &deadline);

/// The real fares, and the best that every unseen one could be. It holds every trip whose unseen legs land
/// within a night's layover.
FareTable withUnseenFares(const LiveFares &live, const FareTable &real);

} // namespace wayfare
