#pragma once

#include "FareTable.h"
#include "Itinerary.h"
#include "ResolvedTrip.h"

#include <span>
#include <string>
#include <vector>

// A second opinion on every result. It reads the request afresh and uses nothing from core/solver. It does
// share the model's types and their small functions, so it cannot catch a fault in those, nor prove a trip
// best. The findings are for developers and tests, so they are not translated.

namespace wayfare {

enum class Judged {
    /// It must have the estimates and the beds that a search would give it now.
    Afresh,
    /// By its own transfers and nights, since a saved trip must outlast changes to how those are reckoned.
    AsRecorded,
};

/// The rules of a resolved request that the itinerary breaks, and the sums that it gets wrong.
std::vector<std::string> findBrokenRules(const ResolvedTrip &request, const Itinerary &itinerary,
                                         Judged judged = Judged::Afresh);

/// The legs that neither the table nor the request offers, at the party's price.
/// It looks at the `likeliest` fares first, and reads the table at most once.
std::vector<std::string> findInventedLegs(const ResolvedTrip &request, const FareTable &fares,
                                          std::span<const Itinerary> itineraries,
                                          std::span<const FareIndex> likeliest = {});

} // namespace wayfare
