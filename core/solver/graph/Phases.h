#pragma once

#include "SiteGraph.h"

namespace wayfare {

/// Makes every path of a graph take the request's fixed legs and its loose required links. A *phase* is the
/// set of those that a path has taken. Each site gets a copy for each phase in which it can be reached, and
/// only the last phase leads home. Since fixed legs have dates, they add about one phase each.
/// Throws Interrupted and TooLarge.
SiteGraph withPhases(SiteGraph graph, const ResolvedTrip &request, const LegOptions &options,
                     GraphMeans means, const Deadline &deadline);

} // namespace wayfare
