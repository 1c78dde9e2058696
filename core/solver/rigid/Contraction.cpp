#include "Contraction.h"

#include "Rigid.h"

#include <algorithm>
#include <cassert>

namespace wayfare {
namespace {

std::vector<SiteIndex> sitesBetween(const Path &path, int first, int end)
{
    std::vector<SiteIndex> sites;
    for (int position = first; position < end; ++position)
        sites.push_back(path.visits[position].site);
    return sites;
}

} // namespace

Contraction::Contraction(const Problem &whole)
    : m_whole(&whole)
{
}

SiteIndex Contraction::addRun(StopIndex stop, std::vector<SiteIndex> sites, Day firstDay, Day dayStep)
{
    Cost cost = 0;
    for (std::size_t i = 1; i < sites.size(); ++i, firstDay += dayStep)
        cost = std::min(unreachable, cost + m_whole->rigidCost(sites[i - 1], sites[i], firstDay));
    return m_runs.add({stop, std::move(sites), cost});
}

Contraction Contraction::freeing(const Problem &whole, const Path &path, const std::vector<char> &isFree)
{
    assert(isFree.size() == path.visits.size() && isFree.front() == 0 && isFree.back() == 0);
    Contraction result(whole);
    const Day start = whole.startDays().first;
    const int size = static_cast<int>(path.visits.size());
    const int firstFree = static_cast<int>(std::ranges::find(isFree, 1) - isFree.begin());
    const int pastFree =
        static_cast<int>(isFree.rend() - std::ranges::find(isFree.rbegin(), isFree.rend(), 1));
    result.addRun({}, sitesBetween(path, 0, firstFree), start, 1);
    result.addRun({}, sitesBetween(path, pastFree, size), start + pastFree, 1);

    IndexedVector<StopIndex, StopIndex> freedAs(whole.stops().size());
    std::vector<int> positions;
    result.m_scope.sites = {{originSite}};
    for (int position = firstFree; position < pastFree;) {
        const StopIndex stop(positions.size());
        positions.push_back(position);
        result.m_legDays.push_back(start + position - 1);
        std::vector<SiteIndex> &here = result.m_scope.sites.emplace_back();
        if (isFree[position] != 0) {
            freedAs[whole.sites()[path.visits[position++].site].stop] = stop;
        } else {
            const int end =
                static_cast<int>(std::find(isFree.begin() + position, isFree.end(), 1) - isFree.begin());
            here = {result.addRun(stop, sitesBetween(path, position, end), start + position, 1)};
            position = end;
        }
    }
    result.m_legDays.push_back(start + pastFree - 1);

    for (const SiteIndex site : whole.sites().indices()) {
        const StopIndex stop = whole.sites()[site].stop;
        if (!stop.isValid() || !freedAs[stop].isValid())
            continue;
        const SiteIndex run = result.addRun(freedAs[stop], {site}, start, 0);
        for (std::size_t slot = 0; slot < positions.size(); ++slot) {
            if (isFree[positions[slot]] != 0 && whole.stops()[stop].contains(positions[slot]))
                result.m_scope.sites[slot + 1].push_back(run);
        }
    }
    result.separateFixedCost();
    return result;
}

Contraction Contraction::cutting(const Problem &whole, const Path &path, const std::vector<char> &startsPiece)
{
    Contraction result(whole);
    const Day start = whole.startDays().first;
    const int last = whole.stops().count();
    result.addRun({}, {originSite}, start, 0);
    result.addRun({}, {destinationSite}, start, 0);

    std::vector<SiteIndex> runs;
    int pieceCount = 0;
    for (int first = 1, end = 2; first <= last; ++end) {
        if (end <= last && startsPiece[end] == 0)
            continue;
        std::vector<SiteIndex> sites = sitesBetween(path, std::exchange(first, end), end);
        const StopIndex stop(pieceCount++);
        runs.push_back(result.addRun(stop, sites, start + 1, 0));
        std::ranges::reverse(sites);
        // Where turning a piece round costs more than any leg, as it does if costs are far from symmetric, it
        // is no option.
        if (sites.size() > 1) {
            const SiteIndex reversed = result.addRun(stop, sites, start + 1, 0);
            if (result.m_runs[reversed].cost - result.m_runs[runs.back()].cost <= 2 * path.cost / last)
                runs.push_back(reversed);
            else
                result.m_runs.pop_back();
        }
    }
    result.m_scope.sites.assign(pieceCount + 1, runs);
    result.m_scope.sites.front() = {originSite};
    result.m_legDays.assign(pieceCount + 1, start + 1);
    result.m_legDays.front() = start;
    result.m_legDays.back() = start + last;
    result.separateFixedCost();
    return result;
}

void Contraction::separateFixedCost()
{
    const int stopCount = static_cast<int>(m_legDays.size()) - 1;
    m_scope.sites.push_back({destinationSite});
    m_scope.start = {0, 0};
    m_scope.end = {stopCount, stopCount};

    CostByStop least(stopCount, unreachable);
    for (const Run &run : m_runs) {
        if (run.stop.isValid())
            least[run.stop] = std::min(least[run.stop], run.cost);
    }
    m_fixedCost = std::exchange(m_runs[originSite].cost, 0) + std::exchange(m_runs[destinationSite].cost, 0);
    for (const Cost cost : least)
        m_fixedCost += cost;
    for (Run &run : m_runs)
        run.cost -= run.stop.isValid() ? least[run.stop] : 0;
}

void Contraction::mirror()
{
    m_isMirrored = !m_isMirrored;
    std::swap(m_runs[originSite], m_runs[destinationSite]);
    std::reverse(m_scope.sites.begin() + 1, m_scope.sites.end() - 1);
    std::ranges::reverse(m_legDays);
}

Contraction::SitePair Contraction::legBetween(SiteIndex from, SiteIndex to) const
{
    if (m_isMirrored)
        std::swap(from, to);
    return {m_runs[from].sites.back(), m_runs[to].sites.front()};
}

Problem Contraction::problem(const std::vector<SitePair> &banned, const Deadline &deadline) const
{
    const int stopCount = static_cast<int>(m_legDays.size()) - 1;
    IndexedVector<SiteIndex, Site> sites;
    for (const Run &run : m_runs)
        sites.add({run.stop, {1, 1}, run.cost});
    Problem small(stopCount + 1, std::move(sites),
                  IndexedVector<StopIndex, PositionRange>(stopCount, {1, stopCount}));

    IndexedVector<SiteIndex, std::vector<char>> isAt(m_runs.size(), std::vector<char>(m_scope.sites.size()));
    for (std::size_t position = 0; position < m_scope.sites.size(); ++position) {
        for (const SiteIndex site : m_scope.sites[position])
            isAt[site][position] = 1;
    }
    for (const SiteIndex from : m_runs.indices()) {
        deadline.check();
        for (const SiteIndex to : m_runs.indices()) {
            const SitePair leg = legBetween(from, to);
            if (m_runs[from].stop == m_runs[to].stop || std::ranges::binary_search(banned, leg))
                continue;
            for (Day day = 0; day <= stopCount; ++day) {
                const bool isInScope = isAt[from][day] != 0 && isAt[to][day + 1] != 0;
                if (const Cost cost =
                        isInScope ? m_whole->rigidCost(leg.first, leg.second, m_legDays[day]) : unreachable;
                    isReachable(cost))
                    small.addArc(from, to, day, day, cost);
            }
        }
    }
    return small;
}

Multipliers Contraction::multipliers(const Multipliers &ofWhole) const
{
    Multipliers result(m_legDays.size() - 1);
    const auto of = [&](SiteIndex site) { return ofWhole[m_whole->sites()[site].stop]; };
    for (const Run &run : m_runs) {
        if (run.stop.isValid())
            result[run.stop] = (of(run.sites.front()) + of(run.sites.back())) / 2;
    }
    return result;
}

Path Contraction::expand(const Path &small) const
{
    std::vector<SiteIndex> sites;
    for (const Visit &visit : small.visits)
        sites.insert(m_isMirrored ? sites.begin() : sites.end(), m_runs[visit.site].sites.begin(),
                     m_runs[visit.site].sites.end());
    return rigidPath(*m_whole, sites);
}

} // namespace wayfare
