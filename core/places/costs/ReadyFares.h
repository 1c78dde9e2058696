#pragma once

#include "FareTable.h"
#include "ResolvedTrip.h"

#include <memory>

namespace wayfare {

/// The fares as a search must see them: in the trip's currency, with the estimated fees for bags and changes
/// of airport in their prices, and with estimated landings. Flights of another cabin are left out, and so are
/// those that leave no time to change airports. Fares must be readied only once.
FareTable readyFares(const ResolvedTrip &request, FareTable fares);

/// A table that needs nothing is returned itself. While a result is held, requests that differ in nothing
/// that matters here share it.
std::shared_ptr<const FareTable> readyFares(const ResolvedTrip &request,
                                            const std::shared_ptr<const FareTable> &fares);

} // namespace wayfare
