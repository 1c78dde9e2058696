#include "ChangeEdits.h"
#include "ChangeText.h"
#include "Patterns.h"
#include "PlanText.h"
#include "Planner.h"
#include "TestFiles.h"
#include "Timetable.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

class NoTrip : public testing::Test
{
protected:
    /// Also checks that each remedy gives a trip.
    std::string reason() const
    {
        const auto table = parseFares(header + fares);
        const Plan plan = Planner::plan(jobFor(trip, table));
        for (const Change &remedy : plan.remedies) {
            TripSpec changed = trip;
            applyChange(changed, remedy);
            EXPECT_TRUE(Planner::plan(jobFor(changed, table)).solution.best)
                << ChangeText::command(remedy).toStdString();
        }
        EXPECT_TRUE(plan.mistakes.empty());
        EXPECT_EQ(plan.solution.status, Status::Infeasible);
        return reasonText(plan).toStdString();
    }

    TripSpec trip =
        parseRequest(R"("from": "LIS", "start": {"earliest": "2027-06-03", "latest": "2027-06-09"},
        "stops": [{"place": "RIX", "nights": {"min": 2, "max": 3}}], "currency": "EUR")");
    StopSpec &riga = trip.stops.front();
    std::string header = "from,to,depart,price,stops\n";
    std::string fares = "LIS,RIX,2027-06-04,90,1\nRIX,LIS,2027-06-07,80,1\n";
};

TEST_F(NoTrip, AStayOutlastsTheTrip)
{
    fares += "RIX,LIS,2027-06-06,500,1";
    riga.beThere = DateRange{june(5), june(6)};
    trip.returnBy = june(5);
    EXPECT_THAT(reason(), HasSubstr("The trip must stay in Riga until 6 June 2027, but end by 5 June 2027. A "
                                    "trip exists if you come back as late as 6 June 2027"));
}

TEST_F(NoTrip, NoFlightReachesAStop)
{
    fares = "LIS,RIX,2027-06-12,90\nRIX,LIS,2027-06-14,80\nLIS,AMS,2027-06-04,50";
    EXPECT_EQ(reason(), "No flight reaches Riga between 3 and 9 June 2027. The nearest is on 12 June 2027. "
                        "A trip exists if you leave on 12 June 2027.");
}

TEST_F(NoTrip, NoFlightLeavesAStop)
{
    fares = "LIS,RIX,2027-06-04,90";
    EXPECT_THAT(
        reason(),
        HasSubstr("No flight leaves Riga between 5 and 12 June 2027. The fares hold none on any date"));
}

TEST_F(NoTrip, TheFaresAreForOtherDates)
{
    fares = "LIS,RIX,2025-06-04,90\nRIX,LIS,2025-06-07,80";
    EXPECT_EQ(reason(), "No flight leaves Lisbon between 3 and 9 June 2027. The nearest is on 4 June 2025.");
}

TEST_F(NoTrip, TheFlightsDoNotFitTheNights)
{
    riga.nights = {2, 2};
    EXPECT_EQ(reason(), "No order of the places fits the flights, dates and nights. "
                        "A trip exists if you stay 3 nights in Riga.");
}

TEST_F(NoTrip, AStopIsReachedOnlyThroughAnother)
{
    trip = parseRequest(R"("from": "YYZ", "start": "2027-06-01", "currency": "EUR",
        "stops": [{"place": "LIM", "nights": 2}, {"place": "CUZ", "nights": 2}])");
    fares = "YYZ,LIM,2027-06-01,500\nLIM,CUZ,2027-06-03,60\nCUZ,LIM,2027-06-05,60\nLIM,YYZ,2027-06-06,500";
    EXPECT_THAT(reason(), HasSubstr("visit Lima again at the end"));
}

TEST_F(NoTrip, ALimitRulesOutTheFlights)
{
    trip.maxChanges = 0;
    EXPECT_THAT(reason(), HasSubstr("break the limits on a leg"));
    EXPECT_THAT(reason(), HasSubstr("A trip exists if you allow more changes."));
}

TEST_F(NoTrip, TheReturnDateIsTooEarly)
{
    trip.returnBy = june(4);
    EXPECT_EQ(reason(),
              "Leaving on 3 June 2027 and staying at least 2 nights, the trip cannot end by 4 June 2027. "
              "A trip exists if you come back as late as 7 June 2027.");
}

TEST_F(NoTrip, TheTotalContradictsTheStays)
{
    trip.totalNights = {1, 1};
    EXPECT_THAT(reason(),
                HasSubstr("The stays need at least 2 nights, but the whole trip may take only 1 night."));
    trip.totalNights = {6, 9};
    EXPECT_THAT(reason(), HasSubstr("must take 6 nights. A trip exists if you allow a trip of 3 nights."));
}

TEST_F(NoTrip, TheDatesOfAStopCannotBeMet)
{
    riga.beThere = {june(20), june(21)};
    EXPECT_THAT(reason(), HasSubstr("can reach Riga only between 3 and 9 June 2027"));
    EXPECT_THAT(reason(), HasSubstr("free the dates in Riga"));
    riga.beThere = {june(4), june(9)};
    EXPECT_THAT(reason(), HasSubstr("takes more than the 3 nights allowed"));
    riga.window = {june(4), june(5)};
    EXPECT_THAT(reason(), HasSubstr("A stay of 2 nights in Riga does not fit between 4 and 5 June 2027."));
}

TEST_F(NoTrip, TwoStopsClaimTheSameDates)
{
    riga.beThere = {june(5), june(6)};
    trip.stops.add({{.nights = {2, 2}, .window = Window{june(5), june(7)}}, {PlaceName{{"Oslo"}}}});
    EXPECT_THAT(reason(), HasSubstr("The dates set for Riga and for Oslo clash."));
}

TEST_F(NoTrip, OneStopSpoilsTheRest)
{
    trip.stops.add({{.nights = {1, 2}}, {PlaceName{{"Oslo"}}}});
    EXPECT_THAT(reason(), HasSubstr("No flight reaches Oslo"));
    EXPECT_THAT(reason(), HasSubstr("A trip exists if you leave out Oslo."));
}

TEST_F(NoTrip, TheFaresGoToAnAirportFurtherOff)
{
    riga.options = {PlaceName{{"Vienna"}}};
    fares = "LIS,BTS,2027-06-04,90,0\nBTS,LIS,2027-06-07,80,0\n";
    trip.isDoorToDoor = false;
    EXPECT_THAT(reason(), HasSubstr("A trip exists if you plan from door to door"));
}

TEST_F(NoTrip, TheWayFromTheAirportEndsAfterMidnight)
{
    trip = parseRequest(R"("from": "LIS", "start": "2027-06-04", "currency": "EUR",
        "stops": [{"place": "Riga", "nights": 3, "beThere": {"first": "2027-06-04", "last": "2027-06-05"}}])");
    header = "from,to,depart,arrive,price\n";
    fares = "LIS,RIX,2027-06-04T17:00,2027-06-04T23:50,90\nRIX,LIS,2027-06-07T12:00,2027-06-07T15:00,80";
    EXPECT_THAT(reason(), HasSubstr("not with the time that it takes to get to and from the airports"));
}

TEST_F(NoTrip, ACountryCannotBeCrossedInANight)
{
    trip = parseRequest(
        R"("from": "LIS", "start": "2027-06-04", "currency": "EUR", "stops": [{"place": "Italy", "nights": 1}])");
    header = "from,to,depart,arrive,price\n";
    fares = "LIS,PMO,2027-06-04T17:00,2027-06-04T21:00,90\nMXP,LIS,2027-06-05T07:00,2027-06-05T09:00,80";
    EXPECT_THAT(reason(), HasSubstr("to get from the city of arrival to that of departure"));
}

TEST_F(NoTrip, ALandingInTheSmallHoursTakesAnotherBed)
{
    riga.nights = {2, 2};
    header = "from,to,depart,arrive,price\n";
    fares = "LIS,RIX,2027-06-04T19:00,2027-06-05T01:00,90\nRIX,LIS,2027-06-07T12:00,2027-06-07T15:00,80";
    EXPECT_THAT(reason(), HasSubstr("being in Riga from 5 June 2027 to 7 June 2027 would be 3 nights. A trip "
                                    "exists if you stay 3 nights in Riga."));
}

TEST_F(NoTrip, AWindowIsNotBlamedForABedOfTheNightBefore)
{
    riga.nights = {3, 3};
    riga.window = {june(5), june(7)};
    header = "from,to,depart,arrive,price\n";
    fares = "LIS,RIX,2027-06-04T19:00,2027-06-05T01:00,90";
    EXPECT_THAT(reason(), testing::StartsWith("No flight leaves Riga"));
}

TEST_F(NoTrip, TheAirportIsClosed)
{
    riga.options = {PlaceName{{"Kyiv"}}};
    EXPECT_THAT(reason(),
                containsPattern("Its airport, (KBP|IEV), is closed.* no trains, coaches or ferries"));
}

TEST_F(NoTrip, ALinkThatMayGoEitherWayIsNotBlamed)
{
    trip = parseRequest(
        R"("from": "LIS", "to": "RIX", "start": "2027-06-04", "currency": "EUR", "keepOrder": true,
        "stops": [{"place": "OPO", "nights": 1}, {"place": "MAD", "nights": 1}],
        "links": [{"from": "MAD", "to": "OPO", "price": 9, "required": true, "bothWays": true}])");
    fares = "LIS,OPO,2027-06-04,90,0";
    EXPECT_THAT(reason(), testing::StartsWith("No flight leaves Madrid"));
}

TEST(AllowingOverland, NeverNarrowsTheLimits)
{
    const auto after = [](std::optional<Overland> limits) {
        TripSpec request;
        request.overland = limits;
        applyChange(request, {Change::Kind::AllowOverland});
        return request.overland;
    };
    EXPECT_EQ(after(std::nullopt), (Overland{{}, Minutes(720)}));
    EXPECT_EQ(after(Overland{100, Minutes(60)}), (Overland{{}, Minutes(720)}));
    EXPECT_EQ(after(Overland{100}), Overland{800});
    for (const Overland &wide : {Overland(), Overland{1500}, Overland{{}, Minutes(2000)}})
        EXPECT_EQ(after(wide), wide);
}

} // namespace
} // namespace wayfare::test
