#pragma once

#include "LegOptions.h"
#include "problem/Problem.h"

#include <vector>

namespace wayfare {

/// The ways to stay at the waypoints, and the leg options that join them. The first two sites are the origin
/// and the destination.
struct SiteGraph
{
    struct Stay
    {
        WaypointIndex waypoint;
        NightRange nights;
        /// Its arcs land so much sooner than their options, where two fixed legs leave less than no time.
        int daysEarlier = 0;
        /// As in Site.
        int safeNights = 0;
    };

    struct Arc
    {
        SiteIndex to;
        LegOptionIndex option;
        /// Valid for half of a ticket that is the first and last legs.
        OpeningIndex opening = {};
    };

    IndexedVector<SiteIndex, Stay> sites;
    /// Those that leave each site.
    IndexedVector<SiteIndex, std::vector<Arc>> arcs;

    std::size_t bytes() const
    {
        std::size_t total = 0;
        for (const std::vector<Arc> &ofSite : arcs)
            total += ofSite.capacity() * sizeof(Arc);
        return total;
    }
    [[gnu::always_inline]] LegOption optionOf(const Arc &arc, const LegOptions &options) const
    {
        LegOption option = options[arc.option];
        if (option.fixed.isValid())
            option.lands = option.lands - sites[arc.to].daysEarlier;
        return option;
    }
};

/// Each waypoint has one ordinary site. A ticket for two legs in a row passes through a site that leads only
/// to where its second leg does, and so may two fixed legs in a row. Throws Interrupted and TooLarge.
SiteGraph buildSiteGraph(const ResolvedTrip &request, const LegOptions &options, const Deadline &deadline);

} // namespace wayfare
