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

Scope Scope::startingOn(DaySpan days) const
{
    Scope part = *this;
    part.start = start.intersected(days);
    if (length) {
        part.end = part.start.shifted(length->min, length->max).intersected(end);
        if (part.start.size() <= 1 || (length->contains(part.end.first - part.start.last) &&
                                       length->contains(part.end.last - part.start.first)))
            part.length.reset();
    }
    return part;
}

Scope Scope::narrowedTo(const Problem &problem, OpeningIndex opening) const
{
    return opening.isValid() ? startingOn(problem.opening(opening).start) : *this;
}

int LengthPrice::slopeFor(int days) const
{
    if (!length)
        return 0;
    if (perDay == 0)
        return days - std::clamp(days, length->min, length->max);
    return days - (perDay > 0 ? length->max : length->min);
}

std::vector<Scope> coveringScopes(const Problem &problem, const Placement &allows)
{
    const int longest = problem.length() ? problem.length()->max : problem.days().size();
    std::vector<Scope> scopes;
    for (int optional = problem.choices().optionalCounts.min;
         optional <= problem.choices().optionalCounts.max; ++optional) {
        const int stopCount = problem.requiredCount() + optional;
        if (optional == 0 || leastDaysWith(problem, stopCount) <= longest)
            scopes.push_back(scopeWithStops(problem, stopCount, allows));
    }
    return scopes;
}

Scope scopeInOrder(const Problem &problem, std::span<const StopIndex> order)
{
    return scopeWithStops(problem, static_cast<int>(order.size()),
                          [&](int position, StopIndex stop) { return order[position - 1] == stop; });
}

Scope scopeWithStops(const Problem &problem, int stopCount, const Placement &allows)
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
    if (const std::optional<NightRange> length = problem.length()) {
        // Days beyond the problem's own would only make the price of length overflow.
        const int longest = problem.days().size();
        whole.length = {std::min(length->min, longest), std::min(length->max, longest)};
    }
    return whole.startingOn(whole.start);
}

} // namespace wayfare
