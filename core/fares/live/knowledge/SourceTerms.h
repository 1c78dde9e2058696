#pragma once

#include "FareFilter.h"
#include "Query.h"

namespace wayfare {

// A resolved request in the terms of a source.

RouteKey routeKeyFor(const ResolvedTrip &request, const Party &party, Source source, PlaceList from,
                     PlaceList to);

/// For the return tickets that fly out on one route and back on another.
RouteKey returnKeyFor(RouteKey out, const RouteKey &back);

/// What a source is asked to keep to, for a leg in a role. It leaves out no fare that the request allows, so
/// the floors of its answers hold under all the rules.
LegLimits limitsFor(const ResolvedTrip &request, FareFilter::Role role);

/// Whether the request's rules on single legs allow a fare in a role.
bool isAllowed(const ResolvedTrip &request, FareFilter::Role role, const QuotedFare &fare);

} // namespace wayfare
