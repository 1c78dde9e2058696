#pragma once

#include "ItineraryCheck.h"

namespace wayfare {

/// The part of findBrokenRules() about dates, nights and hours. `stops` has that of each stay.
std::vector<std::string> findClockFaults(const ResolvedTrip &request, const Itinerary &itinerary,
                                         std::span<const Stop *const> stops, Judged judged);

} // namespace wayfare
