#pragma once

#include "Problem.h"

#include <functional>
#include <vector>

namespace wayfare {

/// A part of a problem's trips: those with so many stops, certain sites at each position, and certain first
/// and last days.
struct Scope
{
    /// By position, from the origin to the destination.
    std::vector<std::vector<SiteIndex>> sites;
    DaySpan start;
    DaySpan end;

    int stopCount() const { return static_cast<int>(sites.size()) - 2; }
};

/// Whether a stop may stand at a position.
using Placement = std::function<bool(int position, StopIndex)>;

/// Scopes that hold every trip of the problem between them, and no path that breaks its limit on length. With
/// `allows`, they hold just the trips whose stops it accepts. Those with fewer stops come first.
std::vector<Scope> coveringScopes(const Problem &problem, const Placement &allows = {});

/// As above, for the trips that visit so many stops.
std::vector<Scope> scopesWithStops(const Problem &problem, int stopCount, const Placement &allows = {});

/// As above, for the trips that visit these stops in this order.
std::vector<Scope> scopesInOrder(const Problem &problem, std::span<const StopIndex> order);

} // namespace wayfare
