#include "ContestText.h"

#include <set>

namespace wayfare {

Problem contestProblem(const IndexedVector<SiteIndex, StopIndex> &stopOfSite, int stopCount)
{
    IndexedVector<SiteIndex, Site> sites;
    for (const StopIndex stop : stopOfSite)
        sites.add({stop, stop.isValid() ? NightRange{1, 1} : NightRange{0, 0}});
    return {stopCount + 1, std::move(sites),
            IndexedVector<StopIndex, PositionRange>(stopCount, {1, stopCount})};
}

void checkCityCount(const ContestText &text, std::int64_t count)
{
    if (count < 2)
        text.fail(ContestText::tr("a trip needs at least two cities"));
    if (count - 1 > limits::stops)
        text.fail(ContestText::tr("more than the limit of %1 stops").arg(limits::stops));
}

Contest readContest(const QString &path)
{
    ContestText text(path);
    if (!text.nextFilledLine())
        text.fail(ContestText::tr("the file is empty"));
    if (text.rest().find(':') != std::string_view::npos)
        return readTsplib(text);
    return text.rest().find_first_of(" \t") == std::string_view::npos ? readKiwi2017(text)
                                                                      : readKiwi2018(text);
}

std::string Contest::describe(const Path &path) const
{
    std::string legs;
    Cost total = 0;
    std::set<StopIndex> visited;
    for (Day day = 0; day + 1 < std::ssize(path.visits); ++day) {
        const SiteIndex from = path.visits[day].site;
        const SiteIndex to = path.visits[day + 1].site;
        const Cost cost = problem.rigidCost(from, to, day);
        total = std::min(unreachable, total + cost);
        visited.insert(problem.sites()[to].stop);
        legs += names[from] + ' ' + (to == destinationSite ? homeAfter[from] : names[to]) + ' ' +
                std::to_string(firstDay + day) + ' ' + std::to_string(cost / costStep) + '\n';
    }
    if (total != path.cost || visited.size() != problem.stops().size() + 1 ||
        path.visits.size() != visited.size() + 1)
        throw std::logic_error("the search produced an invalid trip");
    return std::to_string(total / costStep) + '\n' + legs;
}

} // namespace wayfare
