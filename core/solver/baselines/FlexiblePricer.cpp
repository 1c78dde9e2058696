#include "FlexiblePricer.h"

#include "problem/Kernels.h"
#include "search/exact/ExactSearch.h"

#include <algorithm>

namespace wayfare {

FlexiblePricer::FlexiblePricer(const Problem &problem, const Deadline & /*deadline*/)
    : TourPricer(problem)
{
    const Scope whole = scopeWithStops(problem, stopCount());
    // A stage does not remember its start day, so a limit on length needs a scope for each.
    for (Day day = whole.start.first; whole.length && day <= whole.start.last; ++day)
        m_scopes.push_back(whole.startingOn({day, day}));
    if (!whole.length)
        m_scopes.push_back(whole);
    for (const Scope &scope : m_scopes) {
        std::vector<Cost> free(scope.start.size(), 0);
        free.resize(free.size() + kernelOverrun, unreachable);
        m_stages.emplace_back(stopCount() + 2).front().departures = {{originSite, scope.start, free}};
    }
}

Cost FlexiblePricer::travel(const Stage &from, DaySpan allowedLandings, Departures &to)
{
    DaySpan landings;
    for (const Departures &before : from.departures) {
        for (const ArcRow &row : problem().arcRows(before.site, to.site))
            landings.include(before.days.shifted(row.shift()));
    }
    m_landings.assign(landings.size() + kernelOverrun, unreachable);
    for (const Departures &before : from.departures) {
        for (const ArcRow &row :
             before.days.isEmpty() ? std::span<const ArcRow>() : problem().arcRows(before.site, to.site)) {
            kernels().minOfSums(&m_landings[before.days.first + row.shift() - landings.first],
                                before.costs.data(), row.from(before.days.first), before.days.size());
        }
    }

    const Site &site = problem().sites()[to.site];
    const DaySpan usable = landings.intersected(allowedLandings);
    to.days = usable.shifted(site.nights.min, site.nights.max).intersected(problem().days());
    to.costs.assign(to.days.size() + kernelOverrun, unreachable);
    for (int nights = site.nights.min; nights <= site.nights.max; ++nights) {
        if (const DaySpan days = usable.shifted(nights).intersected(to.days); !days.isEmpty())
            kernels().minWithExtra(&to.costs[days.first - to.days.first],
                                   &m_landings[days.first - nights - landings.first],
                                   site.nightlyCost * nights, days.size());
    }
    std::fill(to.costs.end() - kernelOverrun, to.costs.end(), unreachable);
    return std::ranges::min(to.costs);
}

void FlexiblePricer::advance(const Stage &from, SiteIndex to, int position, DaySpan end, Stage &next)
{
    const bool isHome = to == destinationSite;
    const std::span<const SiteIndex> sites = isHome ? std::span(&to, 1) : std::span(sitesOf(stopOf(to)));
    next.departures.resize(sites.size());
    Cost least = unreachable;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        next.departures[i].site = sites[i];
        least = std::min(least, travel(from, isHome ? end : problem().days(), next.departures[i]));
    }
    next.price = {least, from.price.isValid};
    if (isReachable(least) && mayStandAt(to, position))
        return;

    // A broken rule: pay the penalty, and go on from any day that the stay could have ended on.
    next.price = {from.price.cost + penalty(), false};
    DaySpan before;
    for (const Departures &departures : from.departures)
        before.include(departures.days);
    for (Departures &departures : next.departures) {
        const NightRange nights = problem().sites()[departures.site].nights;
        departures.days = before.shifted(nights.min, nights.max).intersected(problem().days());
        departures.costs.assign(departures.days.size(), next.price.cost);
        departures.costs.resize(departures.costs.size() + kernelOverrun, unreachable);
    }
}

TourPricer::Price FlexiblePricer::place(const Tour &tour, int position)
{
    Price best{unreachable, false};
    for (std::size_t scope = 0; scope < m_scopes.size(); ++scope) {
        std::vector<Stage> &stages = m_stages[scope];
        advance(stages[position - 1], tour[position], position, m_scopes[scope].end, stages[position]);
        const Price &price = stages[position].price;
        if (std::pair(!price.isValid, price.cost) < std::pair(!best.isValid, best.cost))
            best = price;
    }
    return best;
}

Cost FlexiblePricer::priceMove(const Tour &tour, const Move &move, Cost ceiling)
{
    Cost least = unreachable;
    for (std::size_t scope = 0; scope < m_scopes.size(); ++scope) {
        const Stage *stage = &m_stages[scope][move.first - 1];
        for (int position = move.first; position < std::ssize(tour) && stage->price.cost <= ceiling;
             ++position) {
            Stage &next = m_trialStages[position % 2];
            advance(*stage, move.siteAfter(tour, position), position, m_scopes[scope].end, next);
            stage = &next;
        }
        least = std::min(least, stage->price.cost);
    }
    return least;
}

std::optional<Path> FlexiblePricer::path(const Tour &tour) const
{
    std::vector<StopIndex> order;
    for (const SiteIndex site : std::span(tour).subspan(1, stopCount()))
        order.push_back(stopOf(site));
    return bestPathIn(problem(), {scopeInOrder(problem(), order)}, {});
}

} // namespace wayfare
