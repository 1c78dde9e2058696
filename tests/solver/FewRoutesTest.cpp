#include "RandomTrip.h"
#include "Solver.h"
#include "Timetable.h"
#include "Toolkit.h"
#include "bounds/VolumeAlgorithm.h"
#include "graph/TripGraph.h"
#include "search/beam/TripList.h"
#include "search/guidance/GuidedBeam.h"

#include <gtest/gtest.h>

#include <map>

namespace wayfare::test {
namespace {

TEST(FewRoutes, StillGiveAFirstTrip)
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

TEST(FewRoutes, GiveATripMoreOftenByScarcity)
{
    std::map<double, int> foundByWeight;
    for (unsigned seed = 0; seed < 10; ++seed) {
        const TripCase given = randomHiddenTrip(seed, 60, rigidRules, {4});
        const TripGraph graph(given.request, given.fares, {});
        const Weights weights(1, 0, graph.ceilings());
        const Problem problem = graph.problem(weights, {});
        const auto space = toolkitFor(problem).makeSpace(problem, coveringScopes(problem).at(0), {}, {});
        for (const double weight : {0.0, 1.0}) {
            space->relax(initialMultipliers(problem, {}), {});
            const BeamOutcome outcome = runGuidedBeam(problem, *space, {50, problem.costCeiling(), SIZE_MAX},
                                                      {weights.of(euros(80)), weight}, {});
            foundByWeight[weight] +=
                outcome.trips &&
                        problem.isTrip(TripList(*outcome.trips, SIZE_MAX).next(unreachable, {}).value())
                    ? 1
                    : 0;
        }
    }
    EXPECT_GE(foundByWeight[1], foundByWeight[0] + 5);
}

} // namespace
} // namespace wayfare::test
