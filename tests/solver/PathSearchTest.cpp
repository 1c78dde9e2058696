#include "Posed.h"
#include "Solver.h"
#include "Timetable.h"
#include "Tuning.h"
#include "graph/LegOptions.h"

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

TEST(LongTrips, AreProvenImpossibleWhenTwoStopsClash)
{
    TripCase given = randomPlainTrip(1, 40);
    given.request.stops.front().beThere = given.request.stops.back().beThere = {june(60), june(61)};
    EXPECT_EQ(solve(given.request, given.fares).status, Status::Infeasible);
}

TEST(LongTrips, MayHaveMoreThan64Stops)
{
    TripCase given = randomPlainTrip(5, 70);
    given.request.keepOrder = true;
    const Solution solution = solve(given.request, given.fares);
    ASSERT_EQ(solution.status, Status::Optimal);
    EXPECT_EQ(solution.best->legs.size(), 71U);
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

TEST(Threads, CollectTheSameLegOptionsAsOne)
{
    const TripCase given = randomPlainTrip(1, 25);
    ASSERT_GT(given.fares.fares().count(), tuning::manyFares);
    const auto faresOn = [&](int threads) {
        const LegOptions options(given.request, given.fares, {}, {threads});
        std::vector<FareIndex> fares;
        fares.reserve(options.count());
        for (const LegOptionIndex index : options.indices())
            fares.push_back(options[index].fare);
        return fares;
    };
    const std::vector<FareIndex> alone = faresOn(1);
    EXPECT_GT(std::ssize(alone), tuning::manyFares / 2);
    EXPECT_TRUE(faresOn(3) == alone);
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
