#include "BruteForce.h"
#include "RandomTrip.h"
#include "RequestCheck.h"
#include "Solver.h"
#include "Timetable.h"

#include <gtest/gtest.h>

#include <array>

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
        minutes += leg.duration.value_or(Minutes(0)).count();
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

class RandomRequests : public testing::TestWithParam<unsigned>
{
protected:
    template <class Check>
    void forEachCase(Check check) const
    {
        for (unsigned seed = GetParam() * casesPerBatch; seed < (GetParam() + 1) * casesPerBatch; ++seed) {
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

INSTANTIATE_TEST_SUITE_P(Seeded, RandomRequests, testing::Range(0U, 8U));

/// The textbook programme over all sets, for the cases of randomPlainTrip(), with no bound and no beam.
std::int64_t cheapestByFullTable(const TripCase &given)
{
    const std::size_t places = given.request.stops.size() + 1;
    const std::size_t days = given.fares.dates().dayCount() + 5;
    const std::size_t everything = (std::size_t(1) << (places - 1)) - 1;
    constexpr std::int64_t none = INT64_MAX / 2;
    std::vector<std::int64_t> leaving((everything + 1) * places * days, none);
    const auto at = [&](std::size_t set, std::size_t place, std::size_t day) -> std::int64_t & {
        return leaving[(set * places + place) * days + day];
    };
    std::fill_n(&at(0, 0, 0), given.request.start.dayCount(), 0);

    std::int64_t best = none;
    for (std::size_t set = 0; set <= everything; ++set) {
        for (const Fare &fare : given.fares.fares()) {
            const std::size_t day = fare.depart.date() - june(1);
            const std::size_t to = fare.to.value();
            const std::int64_t cost = at(set, fare.from.value(), day) + fare.price.minorUnits();
            if (to == 0 && set == everything)
                best = std::min(best, cost);
            const std::size_t next = to == 0 ? set : set | std::size_t(1) << (to - 1);
            for (std::size_t nights = 2; nights <= 4 && next != set; ++nights)
                at(next, to, day + nights) = std::min(at(next, to, day + nights), cost);
        }
    }
    return best;
}

TEST(RandomLongerTrips, MatchTheUnprunedProgramme)
{
    for (unsigned seed = 0; seed < 12; ++seed) {
        const TripCase given = randomPlainTrip(seed, 8 + static_cast<int>(seed % 4));
        const Solution solution = solve(given.request, given.fares);
        ASSERT_EQ(solution.status, Status::Optimal);
        EXPECT_EQ(solution.best->price.minorUnits(), cheapestByFullTable(given)) << "seed " << seed;
    }
}

} // namespace
} // namespace wayfare::test
