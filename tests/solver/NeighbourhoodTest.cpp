#include "Posed.h"
#include "rigid/Contraction.h"
#include "rigid/Rigid.h"
#include "rigid/RigidNeighbourhood.h"
#include "search/LargeNeighbourhoodSearch.h"
#include "search/exact/ExactSearch.h"

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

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
        EXPECT_EQ(isRigid(start.problem), rules.startDays == 1);
        EXPECT_EQ(isTimeless(start.problem), !rules.variesByDay);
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

} // namespace
} // namespace wayfare::test
