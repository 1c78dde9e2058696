#pragma once

#include "Diagnostic.h"
#include "FareTable.h"

namespace wayfare {

/// What may surprise in a request, such as fares that will not be used; nothing unless it makes sense. The
/// arguments are those of findMistakesOnPrices().
Diagnostics findWarnings(const ResolvedTrip &request, const FareTable *fares, std::optional<Instant> liveAt);

} // namespace wayfare
