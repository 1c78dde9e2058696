#pragma once

#include "FareTable.h"
#include "Itinerary.h"
#include "ResolvedTrip.h"

#include <functional>

namespace wayfare::test {

/// Tries every chain of fares, return tickets, connections and links, and passes on those in which
/// ItineraryCheck finds no broken rule.
void forEachValidTrip(const ResolvedTrip &request, const FareTable &fares,
                      const std::function<void(const Itinerary &)> &visit);

} // namespace wayfare::test
