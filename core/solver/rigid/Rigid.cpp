#include "Rigid.h"

#include <algorithm>

namespace wayfare {

bool isRigid(const Problem &problem)
{
    const auto staysOneNight = [](const Site &site) {
        return !site.stop.isValid() || site.nights == NightRange{1, 1};
    };
    return problem.isTour() && !problem.anyOpening().isValid() && !problem.shortStays() &&
           problem.startDays().size() == 1 && problem.largestShift() == 0 &&
           problem.days().contains(problem.startDays().first + problem.stops().count()) &&
           std::ranges::all_of(problem.sites(), staysOneNight);
}

bool isTimeless(const Problem &problem)
{
    const int stopCount = problem.stops().count();
    const auto isFree = [&](PositionRange range) { return range.first == 1 && range.last == stopCount; };
    if (!isRigid(problem) || !std::ranges::all_of(problem.stops(), isFree))
        return false;
    const Day start = problem.startDays().first;
    for (const SiteIndex from : problem.sites().indices()) {
        for (const SiteIndex to : problem.sites().indices()) {
            if (from == originSite || to == destinationSite)
                continue;
            for (Day day = start + 2; day < start + stopCount; ++day) {
                if (problem.rigidCost(from, to, day) != problem.rigidCost(from, to, start + 1))
                    return false;
            }
        }
    }
    return true;
}

Path rigidPath(const Problem &problem, std::span<const SiteIndex> sites)
{
    Day day = problem.startDays().first;
    Path path{{{originSite, day, day}}, 0};
    for (const SiteIndex site : sites.subspan(1)) {
        path.cost = std::min(unreachable, path.cost + problem.rigidCost(path.visits.back().site, site, day));
        path.visits.push_back({site, day, site == destinationSite ? day : day + 1});
        ++day;
    }
    if (problem.length() && !problem.length()->contains(problem.stops().count()))
        path.cost = unreachable;
    return path;
}

} // namespace wayfare
