#pragma once

#include "FareTable.h"
#include "PathSearch.h"
#include "ResolvedTrip.h"

namespace wayfare {

// What the solver takes for granted is checked here, once, before anything is built on it.

/// Throws TooLarge for a trip beyond the limits. Throws std::invalid_argument for what the caller should have
/// caught: a request with mistakes or unresolved places, or an impossible fare.
void checkSolvable(const ResolvedTrip &request, const FareTable &fares);
/// Throws std::invalid_argument.
void checkSearchOptions(const SearchOptions &options);

} // namespace wayfare
