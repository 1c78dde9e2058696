#include "Solver.h"
#include "Timetable.h"
#include "problem/Problem.h"

#include <array>
#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

std::string best(const ResolvedTrip &trip, std::string_view fares)
{
    const Solution solution = solve(trip, timetable(fares));
    EXPECT_EQ(solution.status, solution.best ? Status::Optimal : Status::Infeasible);
    return describe(solution.best);
}

/// Three trips through AAA and BBB, each cheaper than the next.
class TwoStops : public testing::Test
{
protected:
    std::string best() const
    {
        return test::best(trip, R"(
            HOM BBB 2 10
            BBB AAA 5 10
            AAA HOM 8 10
            HOM AAA 1 20
            AAA BBB 3 20
            BBB HOM 6 20
            BBB HOM 5 40)");
    }

    static constexpr auto cheapest = "HOM-BBB@2 BBB-AAA@5 AAA-HOM@8 =30";
    static constexpr auto listed = "HOM-AAA@1 AAA-BBB@3 BBB-HOM@6 =60";
    static constexpr auto shortest = "HOM-AAA@1 AAA-BBB@3 BBB-HOM@5 =80";

    ResolvedTrip trip = request({june(1), june(2)}, {stop("AAA", 2, 3), stop("BBB", 2, 3)});
    Stop &a = trip.stops.front();
    Stop &b = trip.stops.back();
};

TEST_F(TwoStops, ChoosesTheOrderAndTheDates)
{
    EXPECT_EQ(best(), cheapest);
}

TEST_F(TwoStops, StartWindow)
{
    trip.start.last = june(1);
    EXPECT_EQ(best(), listed);
    trip.start = {june(3), june(9)};
    EXPECT_EQ(best(), "no trip");
}

TEST_F(TwoStops, Nights)
{
    b.nights = {2, 2};
    EXPECT_EQ(best(), shortest);
}

TEST_F(TwoStops, KeepOrder)
{
    trip.keepOrder = true;
    EXPECT_EQ(best(), listed);
}

TEST_F(TwoStops, Position)
{
    b.position = Position::Last;
    EXPECT_EQ(best(), listed);
    b.position = Position::First;
    EXPECT_EQ(best(), cheapest);
}

TEST_F(TwoStops, Window)
{
    b.window = {june(3), june(5)};
    EXPECT_EQ(best(), shortest);
}

TEST_F(TwoStops, BeThere)
{
    b.beThere = {june(5), june(6)};
    EXPECT_EQ(best(), listed);
}

TEST_F(TwoStops, ReturnBy)
{
    trip.returnBy = june(6);
    EXPECT_EQ(best(), listed);
}

TEST_F(TwoStops, TotalNights)
{
    trip.totalNights = {1, 4};
    EXPECT_EQ(best(), shortest);
    trip.totalNights = {7, 9};
    EXPECT_EQ(best(), "no trip");
}

TEST_F(TwoStops, FaresAreForEachAdultAndNightsForTheParty)
{
    trip.party.adults = 2;
    a.nightlyCost = euros(100);
    EXPECT_EQ(best(), "HOM-AAA@1 AAA-BBB@3 BBB-HOM@6 =320");
}

TEST_F(TwoStops, ALinkRunsOnAnyDayInOneDirection)
{
    trip.links.add({place({"HOM"}), place({"AAA"}), euros(1), Minutes(90)});
    EXPECT_EQ(best(), cheapest);
    trip.links.add({place({"AAA"}), place({"BBB"}), euros(2), Minutes(90)});
    EXPECT_EQ(best(), "HOM-AAA@1 AAA-BBB@3 BBB-HOM@6 =23");
}

TEST(Rules, OneWayAndADifferentEnd)
{
    const auto *const fares = "HOM END 1 70\n HOM END 2 60\n HOM AAA 1 10\n AAA END 2 10\n AAA HOM 2 5";
    ResolvedTrip trip = request({june(1), june(2)}, {});
    trip.to = place({"END"});
    EXPECT_EQ(best(trip, fares), "HOM-END@2 =60");
    trip.stops.add(stop("AAA", 1, 1));
    EXPECT_EQ(best(trip, fares), "HOM-AAA@1 AAA-END@2 =20");
}

TEST(Rules, ACityIsLeftFromAnyAirportButAnOptionFromItself)
{
    const auto *const fares = "HOM AAA 1 10\n AAA HOM 3 50\n HOM BBB 1 40\n BBB HOM 3 10";
    ResolvedTrip trip = request({june(1), june(1)}, {{{.nights = {2, 2}}, {place({"AAA", "BBB"})}}});
    EXPECT_EQ(best(trip, fares), "HOM-AAA@1 BBB-HOM@3 =20");
    trip.stops.front().options = {place({"AAA"}), place({"BBB"})};
    EXPECT_EQ(best(trip, fares), "HOM-BBB@1 BBB-HOM@3 =50");
}

TEST(Rules, AConnectionTakes180Minutes)
{
    const ResolvedTrip trip = request({june(1), june(1)}, {stop("AAA", 1, 2)});
    const std::string fares =
        "HOM AAA 1T20:00 1T23:50 10\n AAA HOM 2T00:30 2T02:00 10\n AAA HOM 3T00:30 3T02:00 40\n";
    EXPECT_EQ(best(trip, fares), "HOM-AAA@1 AAA-HOM@3 =50");
    EXPECT_EQ(best(trip, fares + "AAA HOM 2T02:49 2T05:00 20"), "HOM-AAA@1 AAA-HOM@3 =50");
    EXPECT_EQ(best(trip, fares + "AAA HOM 2T02:50 2T05:00 20"), "HOM-AAA@1 AAA-HOM@2 =30");
    // A dearer and slower landing is worth keeping when it is earlier.
    EXPECT_EQ(best(trip, fares + "AAA HOM 2T02:00 2T05:00 10\n HOM AAA 1T12:00 1T23:00 15"),
              "HOM-AAA@1 AAA-HOM@2 =25");
}

TEST(Rules, NightsAreBeds)
{
    const ResolvedTrip trip = request({june(1), june(1)}, {stop("AAA", 2, 2)});
    EXPECT_EQ(best(trip, "HOM AAA 1T23:20 2T00:25 10\n AAA HOM 3 10\n AAA HOM 4 20"),
              "HOM-AAA@1 AAA-HOM@3 =20");
    const std::string home = "\n AAA HOM 4T01:59 4T09:00 10\n AAA HOM 4T02:00 4T09:00 20";
    EXPECT_EQ(best(trip, "HOM AAA 1T23:20 2T04:59 10" + home), "HOM-AAA@1 AAA-HOM@4 =20");
    EXPECT_EQ(best(trip, "HOM AAA 1T23:20 2T05:00 10" + home), "HOM-AAA@1 AAA-HOM@4 =30");
}

TEST(Rules, ALegCanLandTheDayBeforeItLeft)
{
    const ResolvedTrip trip = request({june(2), june(2)}, {stop("HNL", 1, 1)});
    EXPECT_EQ(
        best(trip,
             "HOM HNL 2T10:00+13:00 1T19:45-10:00 10\n HNL HOM 2T09:00-10:00 3T17:00+13:00 20\n HNL HOM 3 5"),
        "HOM-HNL@2 HNL-HOM@2 =30");
}

class OneLeg : public testing::Test
{
protected:
    OneLeg() { trip.to = place({"END"}); }

    std::string best() const
    {
        return test::best(trip, R"(
            HOM END 1 50
            HOM END 2T08:00 2T18:00 50 2
            HOM END 3T08:00 3T17:00 50 2
            HOM END 4T08:00 4T12:00 80 1
            HOM END 5T08:00 5T10:00 210 0
            HOM END 6T08:00 6T10:00 200 0)");
    }

    ResolvedTrip trip = request({june(1), june(9)}, {});
};

TEST_F(OneLeg, CheapestBreaksTiesByKnownMinutes)
{
    EXPECT_EQ(best(), "HOM-END@3 =50");
}

TEST_F(OneLeg, FastestBreaksTiesByPriceAndNeverTakesUnknownForZero)
{
    trip.objective = Objective::Fastest;
    EXPECT_EQ(best(), "HOM-END@6 =200");
}

TEST_F(OneLeg, BalancedPricesTheHours)
{
    trip.objective = Objective::Balanced;
    trip.hourValue = euros(10);
    EXPECT_EQ(best(), "HOM-END@4 =80");
}

TEST_F(OneLeg, LimitsOnALeg)
{
    trip.maxChanges = 1;
    EXPECT_EQ(best(), "HOM-END@4 =80");
    trip.maxChanges.reset();
    trip.maxLegDuration = Minutes(120);
    EXPECT_EQ(best(), "HOM-END@6 =200");
}

TEST(Rules, AmountsThatCannotBeComparedExactlyAreRefused)
{
    ResolvedTrip trip = request({june(1), june(1)}, {stop("AAA", 1, 1)});
    trip.party.adults = limits::adults;
    EXPECT_THROW(solve(trip, timetable("HOM AAA 1T08:00 14T08:00 2000000000\n AAA HOM 15 10")), TooLarge);
}

TEST(Manual, TheSolverPagesExampleComesOutAsWritten)
{
    const std::array<std::string, 4> cities{"HOM", "MAD", "PAR", "ROM"};
    const std::array<std::array<int, 4>, 4> prices{
        {{0, 30, 50, 90}, {30, 0, 20, 70}, {50, 20, 0, 60}, {80, 75, 55, 0}}};
    std::string lines;
    for (int fare = 0; fare < 4 * 4 * 4; ++fare) {
        if (const int price = prices[fare % 4][fare / 4 % 4]; price > 0)
            lines += cities[fare % 4] + ' ' + cities[fare / 4 % 4] + ' ' + std::to_string(1 + fare / 16) +
                     ' ' + std::to_string(price) + '\n';
    }
    const Solution solution =
        solve(request({june(1), june(1)}, {stop("ROM", 1, 1), stop("PAR", 1, 1), stop("MAD", 1, 1)}),
              timetable(lines));
    EXPECT_EQ(describe(solution.best), "HOM-MAD@1 MAD-PAR@2 PAR-ROM@3 ROM-HOM@4 =190");
    EXPECT_EQ(solution.lowerBound, 190);
}

} // namespace
} // namespace wayfare::test
