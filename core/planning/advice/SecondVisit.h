#pragma once

#include "Plan.h"
#include "Remedies.h"

namespace wayfare {

/// Flying home from the city of arrival allows a return ticket. Tries a second, short visit as the last stop,
/// for the few places whose returns from home are cheapest. Empty unless one gives a cheaper trip on such a
/// ticket. The request is resolved, and `findBest` optimises.
std::optional<SecondVisit> findSecondVisit(const ResolvedTrip &request, const FareTable &fares,
                                           const Itinerary &best, const TripFinder &findBest,
                                           const Deadline &deadline);

} // namespace wayfare
