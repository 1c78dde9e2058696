#pragma once

#include "LiveSetup.h"
#include "RequestReview.h"

namespace wayfare {

// Finding the cities to consider, on live prices, for the stops that may be anywhere.

/// The searches from one place to a whole area that a resolved request needs, and that have no fresh answer.
std::vector<Query> openDiscoveries(const Request &request, const LiveSetup &setup);

/// As reviewRequest(). On live prices it also suggests the cheapest cities that those searches have found or,
/// where no source can search an area or none has found anything, the likeliest.
RequestReview reviewOnPrices(Request request, const FareTable *tables, const LiveSetup &setup);

} // namespace wayfare
