#include "Problem.h"

#include "exact/Kernels.h"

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

bool Problem::isRigid() const
{
    const auto staysOneNight = [](const Site &site) {
        return !site.stop.isValid() || site.nights == NightRange{1, 1};
    };
    return m_startDays.size() == 1 && m_largestShift == 0 &&
           days().contains(m_startDays.first + m_stops.count()) &&
           std::ranges::all_of(m_sites, staysOneNight);
}

bool Problem::isTimeless() const
{
    if (!isRigid() ||
        std::ranges::any_of(m_stops, [&](Positions p) { return p.first != 1 || p.last != m_stops.count(); }))
        return false;
    const Day first = m_startDays.first + 1;
    for (const SiteIndex from : m_sites.indices()) {
        for (const SiteIndex to : m_sites.indices()) {
            if (from == originSite || to == destinationSite)
                continue;
            for (Day day = first + 1; day < m_startDays.first + m_stops.count(); ++day) {
                if (rigidCost(from, to, day) != rigidCost(from, to, first))
                    return false;
            }
        }
    }
    return true;
}

Path Problem::rigidPath(std::span<const SiteIndex> sites) const
{
    Day day = m_startDays.first;
    Path path{{{originSite, day, day}}, 0};
    for (const SiteIndex site : sites.subspan(1)) {
        path.cost = std::min(unreachable, path.cost + rigidCost(path.visits.back().site, site, day));
        path.visits.push_back({site, day, site == destinationSite ? day : day + 1});
        ++day;
    }
    if (m_length && !m_length->contains(m_stops.count()))
        path.cost = unreachable;
    return path;
}

bool Problem::hasClashingStops() const
{
    IndexedVector<StopIndex, DaySpan> landings(m_stops.size());
    IndexedVector<StopIndex, DaySpan> departures(m_stops.size());
    int leastShift = 0;
    for (const SiteIndex from : m_sites.indices()) {
        for (const SiteIndex to : m_sites.indices()) {
            for (const Lane &lane : lanes(from, to)) {
                leastShift = std::min(leastShift, lane.shift);
                if (m_sites[from].stop.isValid())
                    departures[m_sites[from].stop].include(lane.days);
                if (m_sites[to].stop.isValid())
                    landings[m_sites[to].stop].include(lane.days.shifted(lane.shift));
            }
        }
    }
    // A night makes up for one day lost at the date line, but not for two.
    if (leastShift < -1)
        return false;
    const auto canPrecede = [&](StopIndex a, StopIndex b) {
        return departures[a].first + leastShift <= landings[b].last;
    };
    for (const StopIndex a : m_stops.indices()) {
        for (const StopIndex b : IndexRange<StopIndex>(a.value())) {
            if (!canPrecede(a, b) && !canPrecede(b, a))
                return true;
        }
    }
    return false;
}

IndexedVector<StopIndex, int> Problem::positionsIn(const Path &path) const
{
    IndexedVector<StopIndex, int> positions(m_stops.size());
    for (int position = 1; position <= m_stops.count(); ++position)
        positions[m_sites[path.visits[position].site].stop] = position;
    return positions;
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
