#include "RandomTrip.h"
#include "Solver.h"

#include <gtest/gtest.h>

#include <thread>

namespace wayfare::test {
namespace {

TEST(Streaming, TripsGetCheaperAndBoundsRiseUntilTheyMeet)
{
    const TripCase given = randomPlainTrip(1, 16);
    std::vector<double> prices;
    std::vector<double> bounds;
    const auto record = [&](const Solution &partial) {
        bounds.push_back(partial.lowerBound.value());
        if (partial.best && (prices.empty() || prices.back() != partial.best->price.toMajor()))
            prices.push_back(partial.best->price.toMajor());
    };
    const Solution solution =
        solve(given.request, given.fares, {}, {.search = {.threads = 2}, .onProgress = record});

    ASSERT_EQ(solution.status, Status::Optimal);
    EXPECT_GT(prices.size(), 1U);
    EXPECT_TRUE(std::ranges::is_sorted(prices, std::greater()));
    EXPECT_TRUE(std::ranges::is_sorted(bounds));
    EXPECT_EQ(prices.back(), solution.best->price.toMajor());
    EXPECT_EQ(bounds.back(), prices.back());
}

TEST(Streaming, AStopRequestKeepsTheBestTripSoFar)
{
    const TripCase given = randomPlainTrip(2, 40);
    std::stop_source stop;
    const auto stopAtFirstTrip = [&](const Solution &partial) {
        if (partial.best)
            stop.request_stop();
    };
    const Solution solution =
        solve(given.request, given.fares, Deadline(stop.get_token()), {.onProgress = stopAtFirstTrip});
    ASSERT_EQ(solution.status, Status::Feasible);
    EXPECT_LT(solution.lowerBound.value(), solution.best->price.toMajor());
}

TEST(Streaming, WithoutTimeNothingIsClaimed)
{
    const TripCase given = randomPlainTrip(3, 5);
    const Solution solution = solve(given.request, given.fares, Deadline().within(std::chrono::seconds(0)));
    EXPECT_EQ(solution.status, Status::Unknown);
    EXPECT_FALSE(solution.best);
}

TEST(Streaming, AtTheMemoryLimitItEndsWithAGap)
{
    const TripCase given = randomPlainTrip(4, 30);
    const Solution solution = solve(given.request, given.fares, {}, {.search = {.memoryLimit = 4'000'000}});
    ASSERT_EQ(solution.status, Status::Feasible);
    EXPECT_LT(solution.lowerBound.value(), solution.best->price.toMajor());
}

TEST(Streaming, TheFrontierGrowsAndAdmitsWhenItIsUnfinished)
{
    const TripCase given = randomPlainTrip(6, 12);
    std::stop_source stop;
    const auto stopAtFirstPoints = [&](const Solution &partial) {
        if (!partial.frontier.empty())
            stop.request_stop();
    };
    const Solution early = solve(given.request, given.fares, Deadline(stop.get_token()),
                                 {.extras = {.frontier = true}, .onProgress = stopAtFirstPoints});
    const Solution whole = solve(given.request, given.fares, {}, {.extras = {.frontier = true}});
    EXPECT_FALSE(early.isFrontierComplete);
    EXPECT_TRUE(whole.isFrontierComplete);
    EXPECT_GT(early.frontier.size(), 0U);
    EXPECT_LT(early.frontier.size(), whole.frontier.size());
}

TEST(Streaming, TheFrontierIsSketchedWhileTheBestTripIsStillSought)
{
    // Without a time limit, the search for this best trip would outlast the test.
    const TripCase given = randomPlainTrip(2, 40);
    std::stop_source stop;
    const auto stopAtSketch = [&](const Solution &partial) {
        if (partial.frontier.size() >= 3)
            stop.request_stop();
    };
    const Solution solution = solve(given.request, given.fares, Deadline(stop.get_token()),
                                    {.search = {.threads = 2},
                                     .extras = {.listedOrder = true, .frontier = true},
                                     .onProgress = stopAtSketch});
    ASSERT_GE(solution.frontier.size(), 3U);
    EXPECT_FALSE(solution.listedOrder) << "which is found once the search for the best trip has ended";
    EXPECT_FALSE(solution.isFrontierComplete);
    EXPECT_LE(solution.best->price, solution.frontier.front().price);
    EXPECT_LT(solution.frontier.back().duration, solution.best->duration);
}

TEST(Streaming, TheBestTripNeverBeatsTheFrontierInBoth)
{
    const TripCase given = randomPlainTrip(7, 40);
    std::stop_source stop;
    int reportsWithFrontier = 0;
    const auto check = [&](const Solution &partial) {
        if (partial.frontier.empty())
            return;
        EXPECT_LE(partial.frontier.front().price, partial.best->price);
        EXPECT_TRUE(std::ranges::is_sorted(partial.frontier, std::greater(), &Itinerary::duration));
        if (++reportsWithFrontier == 4)
            stop.request_stop();
    };
    solve(given.request, given.fares, Deadline(stop.get_token()),
          {.search = {.threads = 2}, .extras = {.frontier = true}, .onProgress = check});
    EXPECT_GE(reportsWithFrontier, 4);
}

TEST(Streaming, TheExtrasAreTheSameSideBySideAsInTurn)
{
    const TripCase given = randomPlainTrip(8, 9);
    const auto run = [&](int threads) {
        const Solution solution =
            solve(given.request, given.fares, {},
                  {.search = {.threads = threads}, .extras = {.frontier = true, .byStartDate = true}});
        EXPECT_TRUE(solution.isFrontierComplete && solution.areStartDatesComplete);
        return std::pair(solution.frontier, solution.byStartDate);
    };
    EXPECT_TRUE(run(1) == run(2));
}

TEST(Streaming, EachStageEndsOnTheCallersThreadBeforeTheNextBegins)
{
    const TripCase given = randomPlainTrip(8, 6);
    // Whether the start dates and the alternatives are there.
    std::vector<std::pair<bool, bool>> stages;
    const auto afterStage = [&, caller = std::this_thread::get_id()](const Solution &partial) {
        EXPECT_EQ(std::this_thread::get_id(), caller);
        EXPECT_EQ(partial.status, Status::Optimal);
        stages.emplace_back(partial.areStartDatesComplete, partial.areAlternativesComplete);
    };
    solve(given.request, given.fares, {},
          {.search = {.threads = 2},
           .extras = {.alternatives = true, .frontier = true, .byStartDate = true},
           .afterStage = afterStage});
    EXPECT_EQ(stages, (std::vector<std::pair<bool, bool>>{{false, false}, {true, false}, {true, true}}));
}

} // namespace
} // namespace wayfare::test
