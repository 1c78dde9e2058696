#include "Solver.h"
#include "Timetable.h"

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

    ResolvedTrip trip = request({june(1), june(2)}, {stop("AAA", 2, 3)});
    FareTable fares = timetable("HOM AAA 1 50\n AAA HOM 3 40");
};

TEST_F(SolverInput, WithAMistakeIsRefused)
{
    ASSERT_EQ(describe(solve(trip, fares).best), "HOM-AAA@1 AAA-HOM@3 =90");
    const std::vector<std::function<void(ResolvedTrip &)>> mistakes{
        [](ResolvedTrip &wrong) { wrong.stops.front().nights = {3, 2}; },
        [](ResolvedTrip &wrong) { wrong.objective = Objective::Balanced; },
        [](ResolvedTrip &wrong) { wrong.party.adults = limits::adults + 1; },
        [](ResolvedTrip &wrong) { wrong.stops.front().options.front().locations.clear(); },
        [](ResolvedTrip &wrong) { wrong.links.add({Place{{{"Unresolved"}}}, wrong.from, euros(5)}); },
        [](ResolvedTrip &wrong) {
            while (wrong.stops.count() <= limits::stops)
                wrong.stops.add(stop("S" + std::to_string(wrong.stops.count()), 1, 1));
        },
    };
    for (const auto &spoil : mistakes) {
        ResolvedTrip wrong = trip;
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

} // namespace
} // namespace wayfare::test
