#include "Scope.h"

#include <algorithm>

namespace wayfare {

namespace {

/// No trip with so many stops takes fewer days.
int leastDaysWith(const Problem &problem, int stopCount)
{
    int leastNights = problem.days().size();
    for (const Site &site : problem.sites()) {
        if (site.stop.isValid())
            leastNights = std::min(leastNights, site.nights.min);
    }
    return stopCount * (leastNights + problem.leastShift()) + problem.leastShift();
}

} // namespace

std::vector<Scope> coveringScopes(const Problem &problem, const Placement &allows)
{
    const int longest = problem.length() ? problem.length()->max : problem.days().size();
    std::vector<Scope> scopes;
    for (int optional = problem.choices().optionalCounts.min;
         optional <= problem.choices().optionalCounts.max; ++optional) {
        const int stopCount = problem.requiredCount() + optional;
        if (optional == 0 || leastDaysWith(problem, stopCount) <= longest)
            std::ranges::move(scopesWithStops(problem, stopCount, allows), std::back_inserter(scopes));
    }
    return scopes;
}

std::vector<Scope> scopesInOrder(const Problem &problem, std::span<const StopIndex> order)
{
    return scopesWithStops(problem, static_cast<int>(order.size()),
                           [&](int position, StopIndex stop) { return order[position - 1] == stop; });
}

std::vector<Scope> scopesWithStops(const Problem &problem, int stopCount, const Placement &allows)
{
    Scope whole{std::vector<std::vector<SiteIndex>>(stopCount + 2), problem.startDays(), problem.days()};
    whole.sites.front() = {originSite};
    whole.sites.back() = {destinationSite};
    for (const SiteIndex site : problem.sites().indices()) {
        const StopIndex stop = problem.sites()[site].stop;
        if (!stop.isValid() ||
            (problem.choices().stops[stop].isOptional && stopCount == problem.requiredCount()))
            continue;
        const PositionRange positions = problem.stops()[stop];
        for (int position = positions.first; position <= std::min(positions.last, stopCount); ++position) {
            if (!allows || allows(position, stop))
                whole.sites[position].push_back(site);
        }
    }
    if (!problem.length())
        return {whole};

    // A state does not remember its start day, so a limit on length needs one scope for each.
    std::vector<Scope> scopes;
    for (Day day = whole.start.first; day <= whole.start.last; ++day) {
        const DaySpan start{day, day};
        const DaySpan end =
            start.shifted(problem.length()->min, problem.length()->max).intersected(whole.end);
        if (!end.isEmpty())
            scopes.push_back({whole.sites, start, end});
    }
    return scopes;
}

} // namespace wayfare
