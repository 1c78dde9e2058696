#pragma once

#include "Problem.h"

#include <functional>
#include <vector>

namespace wayfare {

/// A part of a problem's trips: those with certain sites at each position, and certain first and last days.
struct Scope
{
    /// By position, from the origin to the destination.
    std::vector<std::vector<SiteIndex>> sites;
    DaySpan start;
    DaySpan end;
};

/// Scopes that hold every trip of the problem between them, and no path that breaks its limit on length.
std::vector<Scope> coveringScopes(const Problem &problem);

/// As above, for the trips that have at each position a stop that `allows` accepts there.
std::vector<Scope> coveringScopes(const Problem &problem,
                                  const std::function<bool(int position, StopIndex)> &allows);

/// As above, for the trips that visit the stops in this order.
std::vector<Scope> scopesInOrder(const Problem &problem, std::span<const StopIndex> order);

} // namespace wayfare
