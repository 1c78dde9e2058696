#include "Baselines.h"
#include "BestTour.h"

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

/// In typical legs of a good trip.
constexpr double hottest = 1;
constexpr double coldest = 0.1;
constexpr int movesPerBatch = 256;

/// Builds the tour from the cheapest legs, valid or not. Returns the cost of the median one, which gives the
/// temperature its scale.
double placeGreedily(TourPricer &pricer, Tour &tour, const Deadline &deadline)
{
    std::vector<NextLeg> legs;
    std::vector<Cost> costs{costStep};
    Cost before = 0;
    for (int position = 1; position <= pricer.stopCount(); ++position) {
        deadline.check();
        listNextLegs(pricer, tour, position, legs);
        const NextLeg cheapest =
            std::ranges::min(legs, {}, [](const NextLeg &leg) { return leg.price.cost; });
        const Cost after = takeNextLeg(pricer, tour, position, cheapest.site).cost;
        if (after > before && isReachable(after))
            costs.push_back(after - std::exchange(before, after));
    }
    std::ranges::sort(costs);
    return static_cast<double>(costs[costs.size() / 2]);
}

} // namespace

void runAnnealing(TourPricer &pricer, Incumbent &incumbent, Random random, const Deadline &deadline)
{
    Tour tour = pricer.listedTour();
    const double typicalLeg = placeGreedily(pricer, tour, deadline);
    TourPricer::Price price = pricer.placeAll(tour);
    BestTour best(pricer, incumbent);
    best.consider(tour, price);

    const double batches = std::pow(pricer.stopCount(), 4);
    const std::chrono::duration<double> time = deadline.remaining();
    for (std::int64_t batch = 0; static_cast<double>(batch) < batches; ++batch) {
        best.offerNowAndThen(deadline);
        const double progress =
            std::max(static_cast<double>(batch) / batches, 1 - deadline.remaining() / time);
        const double temperature = typicalLeg * hottest * std::pow(coldest / hottest, progress);
        for (int round = 0; round < movesPerBatch; ++round) {
            const Move move = pricer.randomMove(tour, random);
            // Metropolis's rule, with the draw made first so that pricing can stop early.
            const double allowance = -temperature * std::log(1 - random.fraction());
            const Cost ceiling =
                price.cost + static_cast<Cost>(std::min(allowance, static_cast<double>(largestTripCost)));
            if (pricer.priceMove(tour, move, ceiling) <= ceiling) {
                price = pricer.apply(tour, move);
                best.consider(tour, price);
            }
        }
    }
    best.offer();
}

} // namespace wayfare
