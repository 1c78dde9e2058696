#include "FirstTrip.h"

#include "Tuning.h"
#include "search/exact/ExactSearch.h"
#include "search/guidance/RouteOdds.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace wayfare {
namespace {

/// A random walk to a Hamiltonian cycle (Angluin and Valiant, 1979). It holds a path from home, and loops of
/// other stops. The path's end takes a random route. That takes in a loop, or leads back into the path, whose
/// end is then turned round or cut off as a loop.
class RouteWalk
{
public:
    RouteWalk(const Problem &problem, std::span<const RouteOdds> routes)
        : m_ways(problem.stops().size())
        , m_isRoute(problem.stops().size(), IndexedVector<StopIndex, char>(problem.stops().size()))
        , m_leadsHome(problem.stops().size())
        , m_nextInLoop(problem.stops().size())
    {
        for (const RouteOdds &route : routes) {
            const StopIndex from = problem.sites()[route.from].stop;
            const StopIndex to = problem.sites()[route.to].stop;
            std::vector<Way> &ways = from.isValid() ? m_ways[from] : m_waysFromHome;
            ways.push_back({to, route.odds + (ways.empty() ? 0 : ways.back().oddsSoFar)});
            if (from.isValid())
                (to.isValid() ? m_isRoute[from][to] : m_leadsHome[from]) = 1;
        }
        // At first each stop is a loop of its own, which needs no route.
        for (const StopIndex stop : m_nextInLoop.indices())
            m_nextInLoop[stop] = stop;
    }

    const std::vector<StopIndex> &path() const { return m_path; }
    bool isTour() const { return m_path.size() == m_ways.size() && m_leadsHome[m_path.back()] != 0; }

    void step(Random &random)
    {
        const std::vector<Way> &ways = m_path.empty() ? m_waysFromHome : m_ways[m_path.back()];
        if (ways.empty())
            return;
        const StopIndex to =
            std::ranges::lower_bound(ways, random.fraction() * ways.back().oddsSoFar, {}, &Way::oddsSoFar)
                ->to;
        if (!to.isValid())
            return;
        if (m_nextInLoop[to].isValid())
            takeInLoop(to);
        else
            leadBackTo(to, random);
    }

private:
    struct Way
    {
        /// Invalid for home.
        StopIndex to;
        double oddsSoFar;
    };

    void takeInLoop(StopIndex stop)
    {
        while (m_nextInLoop[stop].isValid()) {
            m_path.push_back(stop);
            stop = std::exchange(m_nextInLoop[stop], {});
        }
    }

    void leadBackTo(StopIndex stop, Random &random)
    {
        const auto met = std::ranges::find(m_path, stop);
        const auto isOneWay = [&](StopIndex from, StopIndex to) { return m_isRoute[to][from] == 0; };
        if (m_isRoute[stop][m_path.back()] != 0 && !random.chance(tuning::chanceOfLoop) &&
            std::adjacent_find(met + 1, m_path.end(), isOneWay) == m_path.end()) {
            std::reverse(met + 1, m_path.end());
            return;
        }
        for (auto member = met; member != m_path.end(); ++member)
            m_nextInLoop[*member] = member + 1 == m_path.end() ? stop : member[1];
        m_path.erase(met, m_path.end());
    }

    IndexedVector<StopIndex, std::vector<Way>> m_ways;
    std::vector<Way> m_waysFromHome;
    IndexedVector<StopIndex, IndexedVector<StopIndex, char>> m_isRoute;
    IndexedVector<StopIndex, char> m_leadsHome;
    std::vector<StopIndex> m_path;
    /// Invalid for the stops of the path.
    IndexedVector<StopIndex, StopIndex> m_nextInLoop;
};

} // namespace

bool hasScarceRoutes(const Problem &problem)
{
    if (!problem.isTour() || problem.stops().count() < tuning::longTrip)
        return false;
    int routes = 0;
    for (const SiteIndex from : problem.sites().indices()) {
        for (const SiteIndex to : problem.sites().indices())
            routes += problem.arcRows(from, to).empty() ? 0 : 1;
    }
    return routes < tuning::scarceShareOfRoutes * problem.sites().count() * problem.sites().count();
}

std::optional<Path> findAnyTrip(const Problem &problem, Random &random, const Deadline &deadline)
{
    RouteWalk walk(problem, routeOdds(problem, {}, INFINITY, tuning::scalingRoundsOfWalk, deadline));
    const int stopCount = problem.stops().count();
    std::vector<StopIndex> tried;
    int ordersLeft = tuning::ordersPerWalk;
    for (int step = 0; step < tuning::walkStepsPerPair * stopCount * stopCount && ordersLeft > 0; ++step) {
        deadline.checkNowAndThen(step);
        walk.step(random);
        if (!walk.isTour() || walk.path() == tried)
            continue;
        tried = walk.path();
        --ordersLeft;
        if (std::optional<Path> trip = bestPathIn(problem, {scopeInOrder(problem, tried)}, deadline))
            return trip;
    }
    return std::nullopt;
}

} // namespace wayfare
