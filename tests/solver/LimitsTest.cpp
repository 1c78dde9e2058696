#include "Random.h"
#include "RandomTrip.h"
#include "Solver.h"
#include "Timetable.h"
#include "extras/Frontier.h"

#include <gtest/gtest.h>

namespace wayfare::test {

namespace {

class SolverInput : public testing::Test
{
protected:
    std::optional<TooLarge::Cause> excess() const
    {
        try {
            solve(trip, fares);
            return std::nullopt;
        } catch (const TooLarge &error) {
            return error.cause;
        }
    }

    Request trip = request({june(1), june(2)}, {stop("AAA", 2, 3)});
    FareTable fares = timetable("HOM AAA 1 50\n AAA HOM 3 40");
};

TEST_F(SolverInput, WithAMistakeIsRefused)
{
    ASSERT_EQ(describe(solve(trip, fares).best), "HOM-AAA@1 AAA-HOM@3 =90");
    const std::vector<std::function<void(Request &)>> mistakes{
        [](Request &wrong) { wrong.stops.front().nights = {3, 2}; },
        [](Request &wrong) { wrong.objective = Objective::Balanced; },
        [](Request &wrong) { wrong.party.adults = limits::adults + 1; },
        [](Request &wrong) { wrong.stops.front().options.front().locations.clear(); },
        [](Request &wrong) { wrong.links.add({Place{{"Unresolved"}}, wrong.from, euros(5)}); },
        [](Request &wrong) {
            while (wrong.stops.count() <= limits::stops)
                wrong.stops.add(stop("S" + std::to_string(wrong.stops.count()), 1, 1));
        },
    };
    for (const auto &spoil : mistakes) {
        Request wrong = trip;
        spoil(wrong);
        EXPECT_THROW(solve(wrong, fares), std::invalid_argument);
    }
    EXPECT_THROW(solve(trip, fares, {}, {.search = {.threads = -1}}), std::invalid_argument);
    EXPECT_THROW(solve(trip, fares, {}, {.search = {.memoryLimit = 0}}), std::invalid_argument);
}

TEST_F(SolverInput, WithAnImpossibleFareIsRefused)
{
    const std::vector<std::function<void(Fare &)>> faults{
        [](Fare &fare) { fare.price = euros(-1); },
        [](Fare &fare) { fare.price = Money(INT64_MAX / 2, Currency()); },
        [](Fare &fare) { fare.duration = Minutes(-5); },
        [](Fare &fare) { fare.duration = limits::legDuration + Minutes(1); },
        [](Fare &fare) { fare.arrive = Timestamp(june(1) + 40'000); },
    };
    for (const auto &spoil : faults) {
        FareTable wrong = fares;
        Fare fare = fares.fares().front();
        spoil(fare);
        wrong.add(fare);
        EXPECT_THROW(solve(trip, wrong), std::invalid_argument);
    }
}

TEST_F(SolverInput, MayCoverTheLimitOfDaysButNoMore)
{
    // A link runs every day, so the fares' dates set no end.
    trip.links.add({place({"AAA"}), place({"HOM"}), euros(70)});
    trip.start.last = june(1) + limits::days - 4;
    EXPECT_EQ(excess(), std::nullopt);
    ++trip.start.last;
    EXPECT_EQ(excess(), TooLarge::Cause::Days);
    // Day numbers would wrap here.
    trip.start.last = june(1) + 40'000;
    EXPECT_EQ(excess(), TooLarge::Cause::Days);
}

TEST_F(SolverInput, WithTooManyPlacesIsTooLarge)
{
    for (int number = 0; number < limits::sites; ++number)
        trip.stops.front().options.push_back(place({"P" + std::to_string(number)}));
    EXPECT_EQ(excess(), TooLarge::Cause::Sites);
}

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
    Request trip = request({june(1), june(1)}, {});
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
