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
    /// The problem's limit on length, where those days do not ensure it. A state does not remember its start
    /// day, so bounds put a LengthPrice in its place, and a Lattice applies it.
    std::optional<NightRange> length = {};

    int stopCount() const { return static_cast<int>(sites.size()) - 2; }
    /// The part that starts on these days.
    Scope startingOn(DaySpan days) const;
    /// The part that an opening can have, which starts on one day. All of it for an invalid one.
    Scope narrowedTo(const Problem &problem, OpeningIndex opening) const;
};

/// The Lagrangian term of a limit on length. A path pays `perDay` for each day beyond the most if that is
/// positive, and for each day beyond the least if it is negative. So it adds nothing to a trip that keeps the
/// limit.
struct LengthPrice
{
    std::optional<NightRange> length;
    Cost perDay = 0;

    Cost atStart(Day day) const
    {
        return length ? -perDay * (day + (perDay > 0 ? length->max : length->min)) : 0;
    }
    Cost atEnd(Day day) const { return length ? perDay * day : 0; }
    /// What a path of so many days gains as the price rises.
    int slopeFor(int days) const;
};

/// Whether a stop may stand at a position.
using Placement = std::function<bool(int position, StopIndex)>;

/// One scope for each number of stops, the fewest first, which hold every trip of the problem between them.
/// With `allows`, they hold just the trips whose stops it accepts.
std::vector<Scope> coveringScopes(const Problem &problem, const Placement &allows = {});

/// That of the trips that visit so many stops.
Scope scopeWithStops(const Problem &problem, int stopCount, const Placement &allows = {});

/// That of the trips that visit these stops in this order.
Scope scopeInOrder(const Problem &problem, std::span<const StopIndex> order);

} // namespace wayfare
