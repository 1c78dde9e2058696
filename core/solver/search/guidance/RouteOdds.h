#pragma once

#include "Deadline.h"
#include "problem/Problem.h"

#include <vector>

namespace wayfare {

/// How likely a good tour is to go from one site straight to another.
struct RouteOdds
{
    SiteIndex from;
    SiteIndex to;
    double odds = 0;
};

/// Weighs each route by its days and their costs, and scales the weights until each stop has one way in and
/// one way out in all (Sinkhorn and Knopp, 1967). A day that costs `temperature` more has 1/e of the weight.
/// The routes are in the order of their sites.
std::vector<RouteOdds> routeOdds(const Problem &problem, OpeningIndex opening, double temperature,
                                 int scalingRounds, const Deadline &deadline);

} // namespace wayfare
