#pragma once

#include "Remedies.h"

namespace wayfare {

// Ways to give up one rule of a resolved request. None has been tried, and some may change nothing.

/// Of the rules on trains and buses, and on kinds of ticket.
std::vector<Remedy> looserWays(const ResolvedTrip &request);
/// Of the limits on changes, on the length of legs, and on the order.
std::vector<Remedy> looserLimits();
/// For each rule on the days and hours of legs, a list whose last gives up all of it.
std::vector<std::vector<Remedy>> looserLegRules();
/// Of the rules on airlines and on changes of planes.
std::vector<Remedy> looserRouting();
std::vector<Remedy> looserStop(const ResolvedTrip &request, StopIndex stop);

} // namespace wayfare
