#pragma once

#include "Diagnostic.h"
#include "FareTable.h"

namespace wayfare {

/// What makes a request meaningless, whatever the fares. solve() refuses a request that has any.
Diagnostics findMistakes(const ResolvedTrip &request);
/// Whether it has none of those, and names no unknown place.
bool makesSense(const ResolvedTrip &request);

/// All that the user must change before it is planned. `fares` holds the fare tables, if any. `liveAt` is the
/// present, if live prices are used. With neither, the request is for sample fares.
Diagnostics findMistakesOnPrices(const ResolvedTrip &request, const FareTable *fares,
                                 std::optional<Instant> liveAt);
/// `fares` is the kind that the trip was to be planned on.
Diagnostic mistakeFor(const TooLarge &error, FareKind fares = FareKind::Real);

} // namespace wayfare
