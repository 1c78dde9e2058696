#include "Posed.h"
#include "Solver.h"
#include "Timetable.h"
#include "extras/BandLayout.h"
#include "search/exact/ExactSearch.h"

#include <gtest/gtest.h>

// Trips too long for brute force are compared with a dynamic programme that prunes nothing.

namespace wayfare::test {
namespace {

/// Price and minutes, by rising price.
using Points = std::vector<std::pair<std::int64_t, int>>;

void keepUndominated(Points &points)
{
    std::ranges::sort(points);
    Points kept;
    for (const auto &point : points) {
        if (kept.empty() || point.second < kept.back().second)
            kept.push_back(point);
    }
    points = kept;
}

/// The textbook programme over all sets, for the cases of randomPlainTrip(), with no bound and no beam.
/// Without `countsMinutes` its frontier is the cheapest trip alone.
Points frontierByFullTable(const TripCase &given, bool countsMinutes)
{
    const NightRange nights = given.request.stops.front().nights;
    const std::size_t places = given.request.stops.size() + 1;
    const std::size_t days = given.fares.dates().dayCount() + nights.max;
    const std::size_t everything = (std::size_t{1} << (places - 1)) - 1;
    std::vector<Points> leaving((everything + 1) * places * days);
    const auto at = [&](std::size_t set, std::size_t place, std::size_t day) -> Points & {
        return leaving[(set * places + place) * days + day];
    };
    std::fill_n(&at(0, 0, 0), given.request.start.dayCount(), Points{{0, 0}});

    Points frontier;
    for (std::size_t set = 0; set <= everything; ++set) {
        std::for_each_n(&at(set, 0, 0), places * days, keepUndominated);
        for (const Fare &fare : given.fares.fares()) {
            const std::size_t day = fare.depart.date() - june(1);
            const std::size_t to = fare.to.value();
            const std::size_t next = to == 0 ? set : set | std::size_t{1} << (to - 1);
            for (auto point : at(set, fare.from.value(), day)) {
                point = {point.first + fare.price.minorUnits(),
                         point.second + (countsMinutes ? fare.duration->count() : 0)};
                if (to == 0 && set == everything)
                    frontier.push_back(point);
                for (int stay = nights.min; stay <= nights.max && next != set; ++stay)
                    at(next, to, day + stay).push_back(point);
            }
        }
    }
    keepUndominated(frontier);
    return frontier;
}

Points pointsOf(const Solution &solution)
{
    Points points;
    for (const Itinerary &trip : solution.frontier)
        points.emplace_back(trip.price.minorUnits(), trip.duration->count());
    return points;
}

TEST(LongTrips, MatchTheUnprunedProgramme)
{
    for (unsigned seed = 0; seed < 12; ++seed) {
        const TripCase given =
            randomPlainTrip(seed, (seed % 3 == 0 ? 8 : 10) + static_cast<int>(seed / 6), everyKind[seed % 3]);
        const Solution solution = solve(given.request, given.fares);
        ASSERT_EQ(solution.status, Status::Optimal);
        EXPECT_EQ(solution.best->price.minorUnits(), frontierByFullTable(given, false).at(0).first)
            << "seed " << seed;
    }
}

TEST(LongTrips, WithFewRoutesMatchTheUnprunedProgramme)
{
    int feasible = 0;
    for (unsigned seed = 0; seed < 200; ++seed) {
        const TripCase given = randomPlainTrip(
            seed, 9, {.startDays = 1 + static_cast<int>(seed % 2), .nights = {1, 1}, .percentServed = 33});
        const Points expected = frontierByFullTable(given, true);
        feasible += expected.empty() ? 0 : 1;
        EXPECT_EQ(pointsOf(solve(given.request, given.fares, {}, {.extras = {.frontier = true}})), expected)
            << "seed " << seed;
    }
    EXPECT_GT(feasible, 40);
}

// With so few stops, the relaxation's best way on from a stop often leads straight back.
TEST(LongTrips, RigidOnesLoseNoTripToPruning)
{
    for (unsigned seed = 0; seed < 400; ++seed) {
        const TripCase given =
            randomPlainTrip(seed, 4 + static_cast<int>(seed % 3), seed % 2 == 0 ? rigidRules : timelessRules);
        EXPECT_EQ(pointsOf(solve(given.request, given.fares, {}, {.extras = {.frontier = true}})),
                  frontierByFullTable(given, true))
            << "seed " << seed;
    }
}

TEST(LongTrips, HaveTheFrontierOfTheUnprunedProgramme)
{
    for (unsigned seed = 0; seed < 6; ++seed) {
        const TripCase given = randomPlainTrip(seed, seed % 3 == 0 ? 7 : 9, everyKind[seed % 3]);
        const Solution solution = solve(given.request, given.fares, {}, {.extras = {.frontier = true}});
        const Points frontier = pointsOf(solution);
        EXPECT_TRUE(solution.isFrontierComplete);
        EXPECT_GT(frontier.size(), 10U);
        EXPECT_EQ(frontier, frontierByFullTable(given, true)) << "seed " << seed;
    }
}

/// The frontier's search by hand, from the cheapest and the quickest trip.
struct Banded
{
    explicit Banded(TripCase trip)
        : given(std::move(trip))
    {
        for (const Weights weights :
             {Weights(1'000'000, 1, graph.ceilings()), Weights(1, 1'000'000, graph.ceilings())}) {
            const Problem problem = graph.problem(weights, {});
            const Itinerary end = graph.itinerary(
                graph.arcPath(bestPathIn(problem, coveringScopes(problem), {}).value(), weights));
            frontier.insert({end.price, end.duration.value(), {}});
        }
    }

    /// On the second bound from the first round on.
    void search(const BandLayout::Band &band, int widest)
    {
        const Problem problem = graph.problem(band.weights, {});
        FrontierBand goal(graph, frontier, band.weights, band.prices);
        ExactSearch exact(coveringScopes(problem), 1'000'000'000, {}, siftingAtOnce);
        while (exact.canAdvance(goal) && exact.width() <= widest)
            exact.advance(problem, goal, {});
    }

    TripCase given;
    TripGraph graph{given.request, given.fares, {}};
    FrontierPoints frontier;
    BandLayout layout{frontier, graph.ceilings()};
};

TEST(LongTrips, HaveThatFrontierInShallowBandsOnTheSecondBound)
{
    for (unsigned seed = 0; seed < 6; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        Banded banded(randomPlainTrip(seed, seed % 3 == 0 ? 7 : 9, everyKind[seed % 3]));
        const BandLayout::Band whole{{}, banded.layout.chordOf({})};
        banded.search(whole, 16);
        const double depth = banded.layout.depthOf(whole);
        const std::vector<BandLayout::Band> parts = banded.layout.shallowParts({});
        for (const BandLayout::Band &part : parts)
            EXPECT_LT(banded.layout.depthOf(part), depth);
        for (const BandLayout::Band &part : parts)
            banded.search(part, 1'000'000);

        Points found;
        for (const auto &point : banded.frontier.points())
            found.emplace_back(point.price.minorUnits(), point.duration.count());
        EXPECT_GT(parts.size(), 1U);
        EXPECT_EQ(found, frontierByFullTable(banded.given, true));
    }
}

} // namespace
} // namespace wayfare::test
