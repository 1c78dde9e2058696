#include "BruteForce.h"
#include "RandomTrip.h"
#include "RequestCheck.h"
#include "Solver.h"
#include "Timetable.h"

#include <gtest/gtest.h>

#include <array>
#include <map>
#include <set>

namespace wayfare::test {
namespace {

constexpr unsigned casesPerBatch = 250;

using Rank = std::array<std::int64_t, 3>;

/// The documented order of trips under the request's objective: the lower the better.
Rank rank(const Request &request, const Itinerary &trip)
{
    std::int64_t unknown = 0;
    std::int64_t minutes = 0;
    for (const Leg &leg : trip.legs) {
        unknown += leg.duration ? 0 : 1;
        if (leg.duration)
            minutes += (*leg.duration + leg.before.value_or(Transfer()).duration +
                        leg.after.value_or(Transfer()).duration)
                           .count();
    }
    const std::int64_t price = trip.price.minorUnits();
    if (request.objective == Objective::Cheapest)
        return {price, unknown, minutes};
    if (request.objective == Objective::Fastest)
        return {unknown, minutes, price};
    return {unknown, 60 * price + request.hourValue->minorUnits() * minutes, 0};
}

std::optional<Itinerary> bestByBruteForce(const TripCase &given)
{
    std::optional<Itinerary> best;
    forEachValidTrip(given.request, given.fares, [&](const Itinerary &trip) {
        if (!best || rank(given.request, trip) < rank(given.request, *best))
            best = trip;
    });
    return best;
}

using Order = std::vector<StopIndex>;

Order orderOf(const Request &request, const Itinerary &trip)
{
    Order order;
    for (const Leg &leg : trip.legs) {
        for (const StopIndex stop : request.stops.indices()) {
            if (std::ranges::any_of(request.stops[stop].options,
                                    [&](const Place &place) { return leg.reaches(place); }))
                order.push_back(stop);
        }
    }
    return order;
}

/// What brute force says about all the valid trips of a case.
struct Census
{
    /// Price and minutes, with the most for an unknown duration.
    using Point = std::pair<std::int64_t, int>;

    static Point pointOf(const Itinerary &trip)
    {
        return {trip.price.minorUnits(), trip.duration.value_or(Minutes::max()).count()};
    }

    explicit Census(const TripCase &given)
    {
        forEachValidTrip(given.request, given.fares, [&](const Itinerary &trip) {
            points.insert(pointOf(trip));
            Money &cheapest = byStartDate.emplace(trip.legs.front().depart.date(), trip.price).first->second;
            cheapest = std::min(cheapest, trip.price);
            const Rank ranked = rank(given.request, trip);
            Rank &best = byOrder.emplace(orderOf(given.request, trip), ranked).first->second;
            best = std::min(best, ranked);
        });
    }

    std::vector<Point> frontier() const
    {
        std::vector<Point> undominated;
        for (const Point &point : points) {
            if (undominated.empty() || point.second < undominated.back().second)
                undominated.push_back(point);
        }
        return undominated;
    }

    std::vector<Rank> nextBestOrders() const
    {
        std::vector<Rank> ranks(byOrder.size());
        std::ranges::transform(byOrder, ranks.begin(), [](const auto &entry) { return entry.second; });
        std::ranges::sort(ranks);
        ranks.resize(std::min<std::size_t>(ranks.size(), mostAlternatives + 1));
        return ranks.empty() ? ranks : std::vector(ranks.begin() + 1, ranks.end());
    }

    std::optional<Rank> listedOrder(const Request &request) const
    {
        const bool hasChoice = !request.keepOrder && request.stops.size() > 1;
        const bool isListed = !byOrder.empty() && std::ranges::is_sorted(byOrder.begin()->first);
        return hasChoice && isListed ? std::optional(byOrder.begin()->second) : std::nullopt;
    }

    std::set<Point> points;
    std::map<Date, Money> byStartDate;
    std::map<Order, Rank> byOrder;
};

class RandomRequests : public testing::TestWithParam<unsigned>
{
protected:
    template <class Check>
    void forEachCase(Check check, unsigned stride = 1) const
    {
        for (unsigned seed = GetParam() * casesPerBatch; seed < (GetParam() + 1) * casesPerBatch;
             seed += stride) {
            SCOPED_TRACE("seed " + std::to_string(seed));
            const TripCase given = randomSmallTrip(seed);
            ASSERT_TRUE(findMistakes(given.request).empty());
            check(given);
        }
    }
};

TEST_P(RandomRequests, MatchBruteForce)
{
    unsigned feasible = 0;
    forEachCase([&](const TripCase &given) {
        const std::optional<Itinerary> expected = bestByBruteForce(given);
        const std::optional<double> optimum = expected ? score(given.request, *expected) : std::nullopt;
        const auto checkBound = [&](const Solution &partial) {
            EXPECT_TRUE(!optimum || partial.lowerBound.value_or(0) <= *optimum + 1e-9);
        };
        const Solution solution = solve(given.request, given.fares, {}, {.onProgress = checkBound});

        ASSERT_EQ(solution.status, expected ? Status::Optimal : Status::Infeasible) << describe(expected);
        if (expected) {
            ++feasible;
            EXPECT_EQ(rank(given.request, *solution.best), rank(given.request, *expected))
                << describe(solution.best) << " against " << describe(expected);
        }
    });
    // The cases must try both outcomes.
    EXPECT_GT(feasible, casesPerBatch / 3);
    EXPECT_LT(feasible, casesPerBatch - 10);
}

TEST_P(RandomRequests, FrontierStartDatesAndOrdersMatchBruteForce)
{
    std::size_t longestFrontier = 0;
    forEachCase([&](const TripCase &given) {
        const Census expected(given);
        const Solution solution = solve(given.request, given.fares, {}, {.extras = {true, true, true, true}});
        EXPECT_TRUE(solution.isFrontierComplete && solution.areStartDatesComplete);

        std::vector<Census::Point> frontier;
        std::ranges::transform(solution.frontier, std::back_inserter(frontier), Census::pointOf);
        EXPECT_EQ(frontier, expected.frontier());
        longestFrontier = std::max(longestFrontier, frontier.size());

        std::map<Date, Money> byStartDate;
        for (const Itinerary &trip : solution.byStartDate)
            byStartDate.emplace(trip.legs.front().depart.date(), trip.price);
        EXPECT_EQ(byStartDate, expected.byStartDate);

        std::vector<Rank> ranks;
        std::set<Order> orders;
        for (const Itinerary &trip : solution.alternatives) {
            ranks.push_back(rank(given.request, trip));
            EXPECT_NE(orderOf(given.request, trip), orderOf(given.request, *solution.best));
            EXPECT_TRUE(orders.insert(orderOf(given.request, trip)).second);
        }
        EXPECT_EQ(ranks, expected.nextBestOrders());
        EXPECT_EQ(solution.listedOrder ? std::optional(rank(given.request, *solution.listedOrder))
                                       : std::nullopt,
                  expected.listedOrder(given.request));
    });
    EXPECT_GT(longestFrontier, 5U);
}

TEST_P(RandomRequests, ClassicMethodsFindValidTripsAndClaimNoProof)
{
    for (const Algorithm algorithm : {Algorithm::Nearest, Algorithm::Annealing, Algorithm::AntColony}) {
        int feasible = 0;
        int optimal = 0;
        forEachCase(
            [&](const TripCase &given) {
                // solve() throws if a trip breaks a rule.
                const Solution exact = solve(given.request, given.fares);
                const Solution found = solve(given.request, given.fares, {}, {.search = {algorithm, 1}});
                ASSERT_EQ(found.best.has_value(), exact.best.has_value());
                if (!found.best)
                    return;
                ++feasible;
                optimal += rank(given.request, *found.best) == rank(given.request, *exact.best) ? 1 : 0;
                EXPECT_GE(rank(given.request, *found.best), rank(given.request, *exact.best));
                EXPECT_TRUE(found.status == Status::Feasible || score(given.request, *found.best) == 0.0);
            },
            5);
        EXPECT_GE(optimal, algorithm == Algorithm::Nearest ? feasible / 2 : feasible * 9 / 10);
    }
}

INSTANTIATE_TEST_SUITE_P(Seeded, RandomRequests, testing::Range(0U, 8U));

} // namespace
} // namespace wayfare::test
