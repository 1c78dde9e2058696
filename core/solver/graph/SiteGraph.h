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
    /// Otherwise its trips are valid, but some with a very short stay are missing, so it proves nothing.
    bool isWhole = true;

    LegOption optionOf(const Arc &arc, const LegOptions &options) const
    {
        LegOption option = options[arc.option];
        if (option.fixed.isValid())
            option.lands = option.lands - sites[arc.to].daysEarlier;
        return option;
    }
};

/// Turns the least time at a stop into structure. Most landings lead to their waypoint's ordinary site. One
/// that is too late for some departure leads instead to a site for each short stay that it affects, from
/// which those departures are missing, and to a site for the longer stays. A ticket for two legs in a row
/// passes through a site that leads only to where its second leg does, and so may two fixed legs in a row.
/// Where that takes too many sites, landings count as later than they are, and so share them. Throws
/// Interrupted and TooLarge.
SiteGraph buildSiteGraph(const ResolvedTrip &request, const LegOptions &options, const Deadline &deadline);

} // namespace wayfare
