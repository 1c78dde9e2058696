#include "RandomTrip.h"
#include "Solver.h"
#include "Timetable.h"
#include "extras/BandLayout.h"
#include "graph/TripGraph.h"
#include "search/LargeNeighbourhoodSearch.h"
#include "search/Neighbourhoods.h"
#include "search/exact/ExactSearch.h"
#include "search/guidance/GuidedBeam.h"

#include <gtest/gtest.h>

#include <map>

// Trips too long for brute force.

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

constexpr std::array everyKind{PlainRules(), rigidRules, timelessRules};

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
        ExactSearch exact(coveringScopes(problem), 1'000'000'000);
        exact.siftFrom(1);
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

TEST(LongTrips, AreProvenImpossibleWhenTwoStopsClash)
{
    TripCase given = randomPlainTrip(1, 40);
    given.request.stops.front().beThere = given.request.stops.back().beThere = {june(60), june(61)};
    EXPECT_EQ(solve(given.request, given.fares).status, Status::Infeasible);
}

TEST(LongTrips, WithFewRoutesGetAFirstTrip)
{
    unsigned seed = 0;
    for (const PlainRules rules : {rigidRules, PlainRules{3, {1, 2}}}) {
        for (const FewRoutes routes : {FewRoutes{3}, FewRoutes{4, true}, FewRoutes{6, false, 85}}) {
            const TripCase given = randomHiddenTrip(++seed, 100, rules, routes);
            std::stop_source stop;
            const auto stopAtTrip = [&](const Solution &partial) { partial.best &&stop.request_stop(); };
            const Solution solution =
                solve(given.request, given.fares, Deadline(stop.get_token()), {.onProgress = stopAtTrip});
            EXPECT_TRUE(solution.best) << "seed " << seed;
        }
    }
}

TEST(LongTrips, WithFewRoutesAreFoundMoreOftenByScarcity)
{
    std::map<double, int> foundByWeight;
    for (unsigned seed = 0; seed < 10; ++seed) {
        const TripCase given = randomHiddenTrip(seed, 60, rigidRules, {4});
        const TripGraph graph(given.request, given.fares, {});
        const Weights weights(1, 0, graph.ceilings());
        const Problem problem = graph.problem(weights, {});
        const auto space = makeSearchSpace(problem, coveringScopes(problem).at(0), {}, {});
        for (const double weight : {0.0, 1.0}) {
            space->relax(initialMultipliers(problem, {}), {});
            const BeamOutcome outcome = runGuidedBeam(problem, *space, {50, problem.costCeiling(), SIZE_MAX},
                                                      {weights.of(euros(80)), weight}, {});
            foundByWeight[weight] += outcome.trips && problem.isTrip(outcome.trips->cheapestPath()) ? 1 : 0;
        }
    }
    EXPECT_GE(foundByWeight[1], foundByWeight[0] + 5);
}

/// A random trip as a problem, with its stops in the listed order as the first trip.
struct Started
{
    Started(int stopCount, PlainRules rules)
        : given(randomPlainTrip(1, stopCount, rules))
    {
        const auto isListed = [](int position, StopIndex stop) { return position == stop.value() + 1; };
        incumbent.offer(bestPathIn(problem, coveringScopes(problem, isListed), {}).value());
    }

    TripCase given;
    TripGraph graph{given.request, given.fares, {}};
    // Price alone, since the durations vary by day.
    Weights weights{1, 0, graph.ceilings()};
    Problem problem = graph.problem(weights, {});
    Incumbent incumbent{problem};
};

TEST(Neighbourhoods, StepsReachTheOptimumOfEachKindOfProblem)
{
    for (const PlainRules rules : everyKind) {
        Started start(14, rules);
        EXPECT_EQ(start.problem.isRigid(), rules.startDays == 1);
        EXPECT_EQ(start.problem.isTimeless(), !rules.variesByDay);
        const Cost optimum = bestPathIn(start.problem, coveringScopes(start.problem), {}).value().cost;
        EXPECT_GT(start.incumbent.knownCost(), optimum);

        LargeNeighbourhoodSearch search(start.problem, start.incumbent, 1, 100'000'000);
        // Enough steps to get stuck, shake and start afresh.
        for (int step = 0; step < 120; ++step)
            search.step(Multipliers(14), {});
        const Path best = start.incumbent.knowledge().best.value();
        EXPECT_EQ(best.cost, optimum);
        EXPECT_EQ(start.graph.path(start.graph.arcPath(best, start.weights), start.weights).cost, optimum);
    }
}

TEST(Neighbourhoods, AContractedTripCostsWhatItsWholeDoes)
{
    Random random(1);
    for (const PlainRules rules : {rigidRules, timelessRules}) {
        const Started start(20, rules);
        const Path listed = start.incumbent.knowledge().best.value();
        for (int round = 0; round < 20; ++round) {
            Contraction part =
                rules.variesByDay
                    ? Contraction::freeing(start.problem, listed, chooseStretches(20, 8, random))
                    : Contraction::cutting(start.problem, listed,
                                           chooseCuts(start.problem, listed, 7, random));
            if (round % 2 == 1)
                part.mirror();
            const Path small = bestPathIn(part.problem({}, {}), {part.scope()}, {}).value();
            const Path whole = part.expand(small);
            EXPECT_EQ(whole.cost, small.cost + part.fixedCost());
            EXPECT_LE(whole.cost, listed.cost);
            EXPECT_TRUE(
                std::ranges::is_permutation(whole.visits, listed.visits, {}, &Visit::site, &Visit::site));
        }
    }
}

TEST(Threads, AgreeOnTheOptimum)
{
    for (const auto &[stopCount, rules] : {std::pair(20, PlainRules()), {30, rigidRules}}) {
        const TripCase given = randomPlainTrip(2, stopCount, rules);
        const Solution alone = solve(given.request, given.fares, {}, {.search = {Algorithm::Exact}});
        const Solution together = solve(given.request, given.fares, {}, {.search = {.threads = 3}});
        ASSERT_EQ(together.status, Status::Optimal);
        EXPECT_EQ(together.best->price, alone.best->price);
    }
}

TEST(Threads, RunTheBaselinesSideBySide)
{
    for (const Algorithm algorithm : {Algorithm::Annealing, Algorithm::AntColony}) {
        for (const PlainRules rules : everyKind) {
            const TripCase given = randomPlainTrip(3, rules.startDays == 1 ? 6 : 4, rules);
            EXPECT_EQ(solve(given.request, given.fares, {}, {.search = {algorithm, 2}}).best->price,
                      solve(given.request, given.fares).best->price);
        }
    }
}

TEST(OneThread, RepeatsItsProofsStepForStep)
{
    const TripCase given = randomPlainTrip(2, 30, rigidRules);
    const auto run = [&] {
        std::vector<std::string> steps;
        const auto record = [&](const Solution &partial) { steps.push_back(describe(partial.best)); };
        EXPECT_EQ(
            solve(given.request, given.fares, {}, {.search = {.threads = 1}, .onProgress = record}).status,
            Status::Optimal);
        return steps;
    };
    EXPECT_EQ(run(), run());
}

} // namespace
} // namespace wayfare::test
