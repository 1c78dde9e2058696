#include "Random.h"
#include "RandomTrip.h"
#include "Solver.h"
#include "Timetable.h"
#include "extras/Frontier.h"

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
