#include "Baselines.h"

#include <algorithm>

namespace wayfare {
namespace {

/// Returns whether the tour could be completed from this position on.
bool completeGreedily(TourPricer &pricer, Tour &tour, int position, const Deadline &deadline)
{
    deadline.check();
    if (position > pricer.stopCount())
        return pricer.place(tour, position).isValid;
    std::vector<NextLeg> legs;
    listNextLegs(pricer, tour, position, legs);
    std::ranges::stable_sort(legs, {}, [](const NextLeg &leg) { return leg.price.cost; });
    return std::ranges::any_of(legs, [&](const NextLeg &leg) {
        return leg.price.isValid && takeNextLeg(pricer, tour, position, leg.site).isValid &&
               completeGreedily(pricer, tour, position + 1, deadline);
    });
}

} // namespace

void listNextLegs(TourPricer &pricer, Tour &tour, int position, std::vector<NextLeg> &legs)
{
    legs.clear();
    const SiteIndex held = tour[position];
    for (int later = position; later <= pricer.stopCount(); ++later) {
        for (const SiteIndex site : pricer.sitesOf(pricer.stopOf(later == position ? held : tour[later]))) {
            tour[position] = site;
            legs.push_back({site, pricer.place(tour, position)});
        }
    }
    tour[position] = held;
}

TourPricer::Price takeNextLeg(TourPricer &pricer, Tour &tour, int position, SiteIndex site)
{
    const auto isSameStop = [&](SiteIndex other) { return pricer.stopOf(other) == pricer.stopOf(site); };
    *std::find_if(tour.begin() + position, tour.end(), isSameStop) = tour[position];
    tour[position] = site;
    return pricer.place(tour, position);
}

void runNearest(TourPricer &pricer, Incumbent &incumbent, const Deadline &deadline)
{
    Tour tour = pricer.listedTour();
    if (const auto path = completeGreedily(pricer, tour, 1, deadline) ? pricer.path(tour) : std::nullopt)
        incumbent.offer(*path);
}

} // namespace wayfare
