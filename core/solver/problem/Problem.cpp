#include "Problem.h"

#include <algorithm>
#include <cassert>
#include <cstdlib>
#include <set>
#include <utility>

namespace wayfare {

Problem::Problem(int dayCount, IndexedVector<SiteIndex, Site> sites,
                 IndexedVector<StopIndex, PositionRange> stops, std::optional<NightRange> length,
                 Choices choices)
    : m_dayCount(dayCount)
    , m_sites(std::move(sites))
    , m_stops(std::move(stops))
    , m_length(length)
    , m_choices(std::move(choices))
    , m_requiredCount(m_stops.count() - static_cast<int>(std::ranges::count(m_choices.stops, true,
                                                                            &Choices::OfStop::isOptional)))
{
    m_choices.stops.resize(m_stops.size());
    assert(m_sites.count() >= 2 && m_stops.count() <= limits::stops);
    if (m_sites.count() > limits::sites)
        throw TooLarge(TooLarge::Cause::Sites);
    m_arcRows.resize(m_sites.size() * m_sites.size());
    m_bytes = m_arcRows.size() * sizeof(std::vector<ArcRow>);
    for (Site &site : m_sites)
        site.nights.max = std::min(site.nights.max, std::max(site.nights.min, dayCount));
}

void Problem::addArc(SiteIndex from, SiteIndex to, Day departs, Day lands, Cost cost, OpeningIndex opening)
{
    assert(from != destinationSite && to != originSite);
    assert(days().contains(departs) && days().contains(lands));
    assert(cost >= 0 && cost % costStep == 0);
    assert(!opening.isValid() || (from == originSite) != (to == destinationSite));
    if (opening.value() >= m_openings.count())
        m_openings.resize(opening.value() + 1);
    if (opening.isValid() && from == originSite)
        m_openings[opening].start.include({departs, departs});
    std::vector<ArcRow> &arcRows =
        opening.isValid() ? m_openings[opening].rows[{from, to}] : m_arcRows[pairIndex(from, to)];
    const auto row = std::ranges::find(arcRows, lands - departs, &ArcRow::shift);
    const bool hasRoom = row != arcRows.end() && row->hasRoomFor(departs);
    (hasRoom ? *row : rowFor(arcRows, lands - departs, departs, opening.isValid())).lower(departs, cost);
    m_dearestArc = std::max(m_dearestArc, cost);
    if (from == originSite)
        m_startDays.include({departs, departs});
}

ArcRow &Problem::rowFor(std::vector<ArcRow> &rows, int shift, Day departs, bool isOfOpening)
{
    auto row = std::ranges::find(rows, shift, &ArcRow::shift);
    if (row == rows.end()) {
        // Openings are many, and each has few days.
        row = rows.emplace(row, shift, isOfOpening ? DaySpan{departs, departs} : days());
        m_largestShift = std::max(m_largestShift, std::abs(shift));
        m_leastShift = std::min(m_leastShift, shift);
    } else {
        m_bytes -= row->bytes();
        row->makeRoomFor(departs);
    }
    m_bytes += row->bytes();
    requireRoom(0);
    return *row;
}

void Problem::requireRoom(std::size_t more) const
{
    if (m_bytes + more > m_memoryLimit)
        throw TooLarge(TooLarge::Cause::Memory);
}

// A ticket's price is mostly a part for its way out plus a part for its way back, and then this is tight.
void Problem::poolOpenings()
{
    if (m_openings.empty())
        return;
    const OpeningIndex pool = m_openings.add({});
    for (const OpeningIndex index : openings())
        m_openings[index].forEachArc(false, [&](SiteIndex from, SiteIndex to, Day departs, Day lands,
                                                Cost cost) { addArc(from, to, departs, lands, cost, pool); });
    for (const OpeningIndex index : openings()) {
        Opening &each = m_openings[index];
        each.surcharge = unreachable;
        each.forEachArc(false, [&](SiteIndex from, SiteIndex to, Day departs, Day lands, Cost cost) {
            const std::span<const ArcRow> pooled = arcRows(from, to, pool);
            each.surcharge =
                std::min(each.surcharge,
                         cost - std::ranges::find(pooled, lands - departs, &ArcRow::shift)->on(departs));
        });
        if (isReachable(each.surcharge))
            each.forEachArc(true, [&](SiteIndex from, SiteIndex to, Day departs, Day lands, Cost cost) {
                addArc(from, to, departs, lands, cost + each.surcharge, pool);
            });
    }
}

std::pair<IndexedVector<StopIndex, DaySpan>, IndexedVector<StopIndex, DaySpan>> Problem::daysAtStops() const
{
    IndexedVector<StopIndex, DaySpan> landings(m_stops.size());
    IndexedVector<StopIndex, DaySpan> departures(m_stops.size());
    const auto include = [&](SiteIndex from, SiteIndex to, std::span<const ArcRow> rows) {
        for (const ArcRow &row : rows) {
            if (m_sites[from].stop.isValid())
                departures[m_sites[from].stop].include(row.days());
            if (m_sites[to].stop.isValid())
                landings[m_sites[to].stop].include(row.days().shifted(row.shift()));
        }
    };
    for (const SiteIndex from : m_sites.indices()) {
        for (const SiteIndex to : m_sites.indices())
            include(from, to, arcRows(from, to));
        include(originSite, from, arcRows(originSite, from, anyOpening()));
        include(from, destinationSite, arcRows(from, destinationSite, anyOpening()));
    }
    return {landings, departures};
}

bool Problem::hasClashingStops() const
{
    const auto days = daysAtStops();
    const auto &landings = days.first;
    const auto &departures = days.second;
    // Each night of a stay makes up for one day lost at the date line.
    const auto losesDays = [&](const Site &site) {
        return site.stop.isValid() && site.nights.min + m_leastShift < 0;
    };
    if (std::ranges::any_of(m_sites, losesDays))
        return false;
    const auto canPrecede = [&](StopIndex a, StopIndex b) {
        return departures[a].first + m_leastShift <= landings[b].last;
    };
    for (const StopIndex a : m_stops.indices()) {
        for (const StopIndex b : IndexRange<StopIndex>(a.value())) {
            if (!m_choices.stops[a].isOptional && !m_choices.stops[b].isOptional && !canPrecede(a, b) &&
                !canPrecede(b, a))
                return true;
        }
    }
    return false;
}

bool Problem::lacksSites() const
{
    std::set<StopIndex> served;
    for (const Site &site : m_sites) {
        if (site.stop.isValid() && !m_choices.stops[site.stop].isOptional)
            served.insert(site.stop);
    }
    return std::ssize(served) < m_requiredCount;
}

IndexedVector<StopIndex, int> Problem::positionsIn(const Path &path) const
{
    IndexedVector<StopIndex, int> positions(m_stops.size());
    for (int position = 1; position <= path.stopCount(); ++position)
        positions[m_sites[path.visits[position].site].stop] = position;
    return positions;
}

bool Problem::isTrip(const Path &path) const
{
    if (!m_choices.optionalCounts.contains(path.stopCount() - m_requiredCount) ||
        path.visits.front().site != originSite || path.visits.back().site != destinationSite)
        return false;
    IndexedVector<StopIndex, char> isVisited(memberCount());
    int requiredCount = 0;
    Cost cost = 0;
    for (int position = 1; position < std::ssize(path.visits); ++position) {
        const Visit &from = path.visits[position - 1];
        const Visit &to = path.visits[position];
        const std::span<const ArcRow> rows = arcRows(from.site, to.site, path.opening);
        const auto row = std::ranges::find(rows, to.lands - from.leaves, &ArcRow::shift);
        if (row == rows.end() || !isReachable(row->on(from.leaves)))
            return false;
        const Site &site = m_sites[to.site];
        cost += row->on(from.leaves) + site.nightlyCost * (to.leaves - to.lands);
        if (!site.stop.isValid())
            continue;
        if (!site.nights.contains(to.leaves - to.lands) || !m_stops[site.stop].contains(position) ||
            std::ranges::any_of(site.barredBy, [&](StopIndex mark) { return isVisited[mark] != 0; }) ||
            std::exchange(isVisited[site.stop], 1) != 0)
            return false;
        if (site.mark.isValid())
            isVisited[site.mark] = 1;
        requiredCount += m_choices.stops[site.stop].isOptional ? 0 : 1;
    }
    return cost <= path.cost && requiredCount == m_requiredCount &&
           (!m_length || m_length->contains(path.visits.back().lands - path.visits.front().leaves));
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

} // namespace wayfare
