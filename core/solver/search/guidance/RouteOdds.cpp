#include "RouteOdds.h"

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

/// Of the sum of its days' weights. Minus infinity for a route without arcs.
double logWeightOf(std::span<const ArcRow> rows, double temperature)
{
    constexpr double negligibleExponent = 4;
    Cost cheapest = unreachable;
    for (const ArcRow &row : rows)
        cheapest = std::min(cheapest, std::ranges::min(row.costs()));
    double sum = 0;
    for (const ArcRow &row : rows) {
        for (const Cost cost : row.costs()) {
            if (const double above = static_cast<double>(cost - cheapest) / temperature;
                above < negligibleExponent && isReachable(cost))
                sum += std::exp(static_cast<float>(-above));
        }
    }
    return std::log(sum) - static_cast<double>(cheapest) / temperature;
}

/// The origin and the destination share the first.
std::size_t slotOf(const Problem &problem, SiteIndex site)
{
    return problem.sites()[site].stop.value() + 1;
}

void scaleStops(const Problem &problem, SiteIndex RouteOdds::*end, std::vector<RouteOdds> &routes)
{
    std::vector<double> sums(problem.stops().size() + 1, 1e-300);
    for (const RouteOdds &route : routes)
        sums[slotOf(problem, route.*end)] += route.odds;
    for (RouteOdds &route : routes)
        route.odds /= sums[slotOf(problem, route.*end)];
}

/// Moves towards each site being left as often as it is reached.
void balanceSites(const Problem &problem, std::vector<RouteOdds> &routes)
{
    IndexedVector<SiteIndex, double> in(problem.sites().size());
    IndexedVector<SiteIndex, double> out(problem.sites().size());
    for (const RouteOdds &route : routes) {
        out[route.from] += route.odds;
        in[route.to] += route.odds;
    }
    IndexedVector<SiteIndex, double> factors;
    for (const SiteIndex site : in.indices())
        factors.add(in[site] > 0 && out[site] > 0 ? std::sqrt(std::sqrt(in[site] / out[site])) : 1);
    for (RouteOdds &route : routes)
        route.odds *= factors[route.from] / factors[route.to];
}

} // namespace

std::vector<RouteOdds> routeOdds(const Problem &problem, OpeningIndex opening, double temperature,
                                 int scalingRounds, const Deadline &deadline)
{
    std::vector<RouteOdds> routes;
    for (const SiteIndex from : problem.sites().indices()) {
        deadline.check();
        for (const SiteIndex to : problem.sites().indices()) {
            if (const std::span<const ArcRow> rows = problem.arcRows(from, to, opening); !rows.empty())
                routes.push_back({from, to, logWeightOf(rows, temperature)});
        }
    }
    // The first scaling is done on the logarithms, whose powers could be too small for a double.
    for (const auto end : {&RouteOdds::from, &RouteOdds::to}) {
        std::vector<double> greatest(problem.stops().size() + 1, -HUGE_VAL);
        for (const RouteOdds &route : routes)
            greatest[slotOf(problem, route.*end)] =
                std::max(greatest[slotOf(problem, route.*end)], route.odds);
        for (RouteOdds &route : routes)
            route.odds -= greatest[slotOf(problem, route.*end)];
    }
    constexpr double leastExponent = -40;
    for (RouteOdds &route : routes)
        route.odds = std::exp(std::max(route.odds, leastExponent));

    for (int round = 0; round < scalingRounds; ++round) {
        deadline.check();
        if (problem.sites().count() > problem.stops().count() + 2)
            balanceSites(problem, routes);
        scaleStops(problem, &RouteOdds::to, routes);
        scaleStops(problem, &RouteOdds::from, routes);
    }
    return routes;
}

} // namespace wayfare
