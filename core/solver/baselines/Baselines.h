#pragma once

#include "Tour.h"
#include "search/Incumbent.h"

// The textbook methods for this problem, as baselines. Each offers its trips to the incumbent, ends by itself
// after an effort that grows with the number of stops, and throws Interrupted.

namespace wayfare {

/// Always takes the cheapest next leg, and backs out of dead ends.
void runNearest(TourPricer &pricer, Incumbent &incumbent, const Deadline &deadline);

/// Simulated annealing, cooled over its effort or the time that it has, whichever is less.
void runAnnealing(TourPricer &pricer, Incumbent &incumbent, Random random, const Deadline &deadline);

/// The ant colony system, with local search on each ant's tour.
void runAntColony(TourPricer &pricer, Incumbent &incumbent, Random random, const Deadline &deadline);

/// One way to continue a partial tour.
struct NextLeg
{
    SiteIndex site;
    /// Of the tour so far, with this leg.
    TourPricer::Price price;
};

/// Prices at a position each site of the stops that the tour has there or later. Leaves the position
/// unplaced.
void listNextLegs(TourPricer &pricer, Tour &tour, int position, std::vector<NextLeg> &legs);
/// Brings a site's stop forward to a position, and places it.
TourPricer::Price takeNextLeg(TourPricer &pricer, Tour &tour, int position, SiteIndex site);

} // namespace wayfare
