#include "PortoTrip.h"

#include <set>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

using LegRules = PortoTrip;

TEST_F(LegRules, ASelfTransferThatATableMarksIsShownAndCanBeRuledOut)
{
    table =
        "from,to,depart,price,stops,self_transfer\nOPO,RIX,2027-06-01,10,1,yes\nOPO,RIX,2027-06-01,20,1,no\n";
    EXPECT_EQ(plan(R"("to": "RIX")")["best"]["legs"][0]["selfTransfer"], true);
    EXPECT_THAT(plan(R"("to": "RIX")", {}).output, HasSubstr("you must check in again"));
    EXPECT_EQ(price(toRiga + R"("selfTransfer": false)"), 20);
}

TEST_F(LegRules, DaysHoursAirlinesAndChangesChooseTheFlight)
{
    EXPECT_EQ(price(toRiga + R"("selfTransfer": true)"), 10);
    const QByteArray byDay = toRiga + R"("doorToDoor": false, "everyLeg": {"overnight": false}, )";
    EXPECT_EQ(price(byDay + R"("selfTransfer": true)"), 20);
    EXPECT_EQ(price(byDay + R"("selfTransfer": false)"), 30);
    EXPECT_EQ(price(byDay + R"("avoidChangesIn": ["United Kingdom"])"), 40);
    EXPECT_EQ(price(byDay + R"("avoidChangesIn": ["LGW", "Germany"])"), 50);
    EXPECT_EQ(price(toRiga + R"("avoidAirlines": ["Ryanair"])"), 40);
    EXPECT_EQ(price(toRiga + R"("avoidAirlines": ["FR", "lufthansa"])"), 50);
    EXPECT_EQ(price(toRiga + R"("firstLeg": {"weekdays": ["fri"]})"), 50);
    EXPECT_EQ(price(toRiga + R"("lastLeg": {"depart": {"earliest": "07:00", "latest": "19:59"}})"), 30);
    EXPECT_EQ(price(toRiga + R"("lastLeg": {"arrive": {"earliest": "22:00", "latest": "01:00"}})"), 50);
}

TEST_F(LegRules, FaresThatCannotBeJudgedAndUnknownAirlinesDrawWarnings)
{
    const Cli run =
        plan(toRiga + R"("doorToDoor": false, "avoidAirlines": ["Other Air"], "avoidChangesIn": "Paris")");
    EXPECT_EQ(run["best"]["price"], 20);
    EXPECT_THAT(run.errors, HasSubstr("No airline is known as \"Other Air\""));
    EXPECT_THAT(run.errors, HasSubstr("name no airline are not used (1 of them)"));
    EXPECT_THAT(run.errors, HasSubstr("where they change planes are not used (1 of them)"));
}

TEST_F(LegRules, ViaIsReadWrittenAndDoubted)
{
    const Cli run(
        {"fares",
         scratch.write(
             "fares.csv",
             "from,to,depart,price,stops,via\n"
             "OPO,RIX,2027-06-01,10,,STN LGW "
             "VIE\nOPO,RIX,2027-06-01,10,1,\"Frankfurt\"\nOPO,RIX,2027-06-01,10,2,fra\n"
             "OPO,RIX,2027-06-01,10,1,Qqqxq\nOPO,RIX,2027-06-01,10,0,-\nOPO,RIX,2027-06-01,10,2,MAD-BCN"),
         "--currency", "EUR"});
    EXPECT_EQ(run.output, "from,to,depart,arrive,price,currency,stops,airline,flight,url,via\n"
                          "OPO,RIX,2027-06-01,,10,EUR,2,,,,STN LGW VIE\nOPO,RIX,2027-06-01,,10,EUR,1,,,,FRA\n"
                          "OPO,RIX,2027-06-01,,10,EUR,2,,,,\nOPO,RIX,2027-06-01,,10,EUR,1,,,,\n"
                          "OPO,RIX,2027-06-01,,10,EUR,0,,,,\nOPO,RIX,2027-06-01,,10,EUR,2,,,,MAD BCN\n");
    EXPECT_THAT(run.errors, HasSubstr("line 4: via \"fra\" does not fit the number of stops"));
    EXPECT_THAT(run.errors, HasSubstr("line 5: via \"Qqqxq\" is not a list of known airports"));
}

} // namespace
} // namespace wayfare::test
