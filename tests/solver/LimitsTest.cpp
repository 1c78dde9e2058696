#include "Random.h"
#include "RandomTrip.h"
#include "Solver.h"
#include "Timetable.h"
#include "extras/Frontier.h"
#include "search/exact/ExactSearch.h"

#include <gtest/gtest.h>

namespace wayfare::test {

namespace {

TEST(SolverLimits, ACallersFlagStopsASearchThatHasFlagsOfItsOwn)
{
    const TripCase given = randomPlainTrip(2, 40);
    std::atomic<bool> isCancelled = false;
    // Annealing reports only from within its threads, and would use all the time that it has.
    const Deadline generous = Deadline().within(Seconds(300));
    const auto cancel = [&](const Solution &) { isCancelled = true; };
    const Solution solution = solve(given.request, given.fares, generous.orWhen(isCancelled),
                                    {.search = {Algorithm::Annealing, 2}, .onProgress = cancel});
    EXPECT_FALSE(generous.hasPassed());
    EXPECT_EQ(solution.status, Status::Feasible);
}

TEST(SolverLimits, TheFrontiersLabelsCountAgainstTheMemory)
{
    // One order on fixed days has next to no states. But each leg trades a cent for a minute, so every sum of
    // them is a label.
    constexpr int stopCount = 20;
    ResolvedTrip trip = request({june(1), june(1)}, {});
    trip.keepOrder = true;
    FareTable fares;
    Random random(1);
    const auto at = [&](int position) {
        return fares.addLocation(
            location(position % (stopCount + 1) == 0 ? "HOM" : "S" + std::to_string(position)));
    };
    for (int position = 0; position <= stopCount; ++position) {
        if (position > 0)
            trip.stops.add(stop("S" + std::to_string(position), 1, 1));
        const Timestamp day(june(1 + position));
        for (const int cents : {0, random.between(1, 200), random.between(201, 400)})
            fares.add({at(position), at(position + 1), day, day, Money(1000 + cents, Currency()),
                       Minutes(1000 - cents)});
    }
    const TripGraph graph(trip, fares, {});
    FrontierPoints squeezed;
    FrontierPoints whole;
    EXPECT_FALSE(searchFrontier(graph, squeezed, 1, 1, {}, [] {}));
    EXPECT_TRUE(searchFrontier(graph, whole, 1, 100'000'000, {}, [] {}));
    EXPECT_LT(squeezed.points().size(), whole.points().size());
}

TEST(SolverLimits, TheGraphTheProblemAndTheRelaxationCountAgainstTheMemory)
{
    const TripCase given = randomPlainTrip(1, 10);
    const auto isRefused = [](auto build) {
        try {
            build();
        } catch (const TooLarge &excess) {
            return excess.cause == TooLarge::Cause::Memory;
        }
        return false;
    };
    const TripGraph graph(given.request, given.fares, {});
    EXPECT_TRUE(isRefused(
        [&] { return TripGraph(given.request, given.fares, {}, {1, graph.bytes() * 9 / 10}).bytes(); }));
    EXPECT_FALSE(
        isRefused([&] { return TripGraph(given.request, given.fares, {}, {1, graph.bytes() * 2}).bytes(); }));

    const Weights weights = Weights::cheapest(graph.ceilings());
    const std::size_t bytes = graph.problem(weights, {}).bytes();
    EXPECT_TRUE(isRefused([&] { return graph.problem(weights, {}, bytes - 1); }));
    const Problem squeezed = graph.problem(weights, {}, bytes);
    EXPECT_TRUE(isRefused([&] { return bestPathIn(squeezed, coveringScopes(squeezed), {}); }));
}

TEST(SolverLimits, TheExtrasHaveATimeOfTheirOwn)
{
    const TripCase given = randomPlainTrip(1, 10);
    const Solution solution =
        solve(given.request, given.fares, {},
              {.extras = {.frontier = true, .byStartDate = true}, .timeForExtras = Seconds(0)});
    EXPECT_EQ(solution.status, Status::Optimal);
    EXPECT_FALSE(solution.isFrontierComplete || solution.areStartDatesComplete);
}

TEST(SolverLimits, AnyNumberOfLateLandingsLeavesAProof)
{
    // Each landing catches one departure fewer than the one before, and the cheapest two do not go together.
    const auto solveWith = [](int landings) {
        FareTable fares;
        const LocationIndex home = fares.addLocation(location("HOM"));
        const LocationIndex there = fares.addLocation(location("AAA"));
        for (int minute = 0; minute < landings; ++minute) {
            const Timestamp lands(WallClock(june(1).midnight()) + Minutes(300 + minute));
            fares.add({home, there, lands - Minutes(60), lands, Money(9000 - minute, {}), Minutes(60)});
            fares.add({there, home, lands + Minutes(180), lands + Minutes(240), Money(1000 + 2 * minute, {}),
                       Minutes(60)});
        }
        return solve(request({june(1), june(1)}, {stop("AAA", 0, 0)}), fares, {},
                     {.extras = {.frontier = true}});
    };
    for (const int landings : {100, 900}) {
        const Solution solution = solveWith(landings);
        EXPECT_EQ(solution.status, Status::Optimal);
        EXPECT_EQ(solution.best.value().price, euros(100));
        EXPECT_TRUE(solution.isFrontierComplete);
    }
}

TEST(SolverLimits, AlternativesAdmitWhenMemoryOrTimeRanOut)
{
    const TripCase given = randomPlainTrip(1, 12);
    const Solution whole = solve(given.request, given.fares, {}, {.extras = {.alternatives = true}});
    EXPECT_TRUE(whole.areAlternativesComplete);

    const Solution squeezed = solve(given.request, given.fares, {},
                                    {.search = {.memoryLimit = 1}, .extras = {.alternatives = true}});
    EXPECT_FALSE(squeezed.areAlternativesComplete);
    EXPECT_FALSE(squeezed.alternatives.empty());

    std::stop_source stop;
    const auto stopAtProof = [&](const Solution &partial) {
        if (partial.status == Status::Optimal)
            stop.request_stop();
    };
    const Solution stopped = solve(given.request, given.fares, Deadline(stop.get_token()),
                                   {.extras = {.alternatives = true}, .onProgress = stopAtProof});
    EXPECT_EQ(stopped.best, whole.best);
    EXPECT_FALSE(stopped.areAlternativesComplete);
}

} // namespace

} // namespace wayfare::test
