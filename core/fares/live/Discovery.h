#pragma once

#include "FareTable.h"
#include "LiveSetup.h"
#include "ResolvedTrip.h"

namespace wayfare {

// Finding the cities to consider, on live prices, for the stops that may be anywhere.

/// The searches from one place to a whole area that a resolved request needs, and that have no fresh answer.
std::vector<Query> openDiscoveries(const ResolvedTrip &request, const LiveSetup &setup);

/// Resolves a request for the prices that it is to be planned on, which suggest the candidates. Live prices
/// suggest the cheapest cities that those searches have found or, where no source can search an area or none
/// has found anything, the likeliest. So do sample prices, which serve without tables or sources.
SharedRequest resolveOnPrices(const TripSpec &spec, const FareTable *tables, const LiveSetup &setup);

} // namespace wayfare
