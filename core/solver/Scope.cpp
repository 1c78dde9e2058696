#include "Scope.h"

namespace wayfare {

std::vector<Scope> coveringScopes(const Problem &problem)
{
    return coveringScopes(problem, [](int, StopIndex) { return true; });
}

std::vector<Scope> scopesInOrder(const Problem &problem, std::span<const StopIndex> order)
{
    return coveringScopes(problem, [&](int position, StopIndex stop) { return order[position - 1] == stop; });
}

std::vector<Scope> coveringScopes(const Problem &problem, const std::function<bool(int, StopIndex)> &allows)
{
    Scope whole{std::vector<std::vector<SiteIndex>>(problem.stops().size() + 2), problem.startDays(),
                problem.days()};
    whole.sites.front() = {originSite};
    whole.sites.back() = {destinationSite};
    for (const SiteIndex site : problem.sites().indices()) {
        const StopIndex stop = problem.sites()[site].stop;
        if (!stop.isValid())
            continue;
        for (int position = problem.stops()[stop].first; position <= problem.stops()[stop].last; ++position) {
            if (allows(position, stop))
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
