#pragma once

#include "RouteOdds.h"
#include "problem/Layer.h"

#include <vector>

namespace wayfare {

/// Tells how much harder a set of visits has made it to fit in the other stops of a tour, by using up their
/// good neighbours. The relaxations do not see that, since their paths may repeat those neighbours. It is a
/// heuristic, for ranking only.
///
/// A stop's *prospect* is the odds of its routes in that are left, times those of its routes out.
class Scarcity
{
public:
    Scarcity(const Problem &problem, std::span<const RouteOdds> routes);

    /// Returns a floor under what after() can give for this set.
    double consider(const Layer &layer, SetIndex set);
    /// Minus the logarithm of the prospects, once the set considered has gone on to a stop.
    double after(StopIndex stop) const;

private:
    /// The ways between one site and the sites of other stops.
    struct Ways
    {
        float in = 0;
        float out = 0;
        /// In from a stop and out to the same, which no trip can do.
        float back = 0;
    };
    struct Link
    {
        SiteIndex site;
        StopIndex stop;
        Ways ways;
    };

    float prospectOf(SiteIndex site, const Ways &ways) const
    {
        return (ways.in * ways.out - ways.back) * m_scales[site];
    }

    /// What each stop adds to the ways of other sites, by their stops.
    IndexedVector<StopIndex, std::vector<Link>> m_links;
    IndexedVector<SiteIndex, StopIndex> m_stopOf;
    /// Those that no visit uses up: the ways home, and a share of the faint ones.
    IndexedVector<SiteIndex, Ways> m_lastingWays;
    IndexedVector<SiteIndex, float> m_scales;

    IndexedVector<SiteIndex, Ways> m_ways;
    /// 0 for the visited stops.
    IndexedVector<StopIndex, float> m_prospects;
    double m_total = 0;
};

} // namespace wayfare
