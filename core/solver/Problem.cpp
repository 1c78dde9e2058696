#include "Problem.h"

#include "Kernels.h"

#include <algorithm>
#include <cstdlib>

namespace wayfare {

Problem::Problem(int dayCount, IndexedVector<SiteIndex, Site> sites,
                 IndexedVector<StopIndex, Positions> stops, std::optional<NightRange> length)
    : m_dayCount(dayCount)
    , m_sites(std::move(sites))
    , m_stops(std::move(stops))
    , m_length(length)
{
    if (m_sites.count() > mostSites)
        throw TooLarge(TooLarge::Cause::Places);
    m_lanes.resize(m_sites.size() * m_sites.size());
    for (Site &site : m_sites)
        site.nights.max = std::min(site.nights.max, std::max(site.nights.min, dayCount));
}

void Problem::addArc(SiteIndex from, SiteIndex to, Day departs, Day lands, Cost cost)
{
    std::vector<Lane> &lanes = m_lanes[pairIndex(from, to)];
    const int shift = lands - departs;
    auto lane = std::ranges::find(lanes, shift, &Lane::shift);
    if (lane == lanes.end()) {
        lane = lanes.insert(lane, {shift, {}, std::vector<Cost>(m_dayCount + kernelOverrun, unreachable)});
        m_largestShift = std::max(m_largestShift, std::abs(shift));
        ++m_laneCount;
    }
    lane->days.include({departs, departs});
    lane->costs[departs] = std::min(lane->costs[departs], cost);
    m_dearestArc = std::max(m_dearestArc, cost);
    if (from == originSite)
        m_startDays.include({departs, departs});
}

Cost Problem::costCeiling() const
{
    IndexedVector<StopIndex, Cost> dearestStay(m_stops.size());
    for (const Site &site : m_sites) {
        if (site.stop.isValid())
            dearestStay[site.stop] =
                std::max(dearestStay[site.stop], site.nightlyCost * std::min(site.nights.max, m_dayCount));
    }
    Cost ceiling = m_dearestArc + costStep;
    for (const Cost stay : dearestStay)
        ceiling += m_dearestArc + stay;
    return ceiling;
}

std::size_t Problem::bytes() const
{
    return m_lanes.size() * sizeof(std::vector<Lane>) +
           m_laneCount * (sizeof(Lane) + (m_dayCount + kernelOverrun) * sizeof(Cost));
}

} // namespace wayfare
