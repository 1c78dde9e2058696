#include "Patterns.h"
#include "PortoTrip.h"

#include <set>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

using StopRules = PortoTrip;

TEST_F(StopRules, ADayTripThatIsTooShortSaysWhatItNeeds)
{
    table =
        "from,to,depart,arrive,price\nOPO,LIS,2027-06-01T07:00,08:00,10\nLIS,OPO,2027-06-01T10:00,11:00,10\n";
    EXPECT_THAT(reason(R"("stops": [{"place": "Lisbon", "nights": 0}])"),
                HasSubstr("The day in Lisbon needs 3 h"));
}

TEST_F(StopRules, TheSamePlaceTwiceAndADayTrip)
{
    const Cli twice({"plan", fixture("city-twice.wayfare"), "--json"});
    EXPECT_EQ(places(twice["best"]), "Lima Cusco Lima");
    EXPECT_EQ(twice["best"]["stays"][2]["stop"], 2);

    const Cli day({"plan", fixture("day-trip.wayfare"), "--json", "--save", scratch.path("day.wayfare")});
    EXPECT_TRUE(day["best"]["legs"][0]["depart"].toString().startsWith("2027-05-08"));
    EXPECT_TRUE(day["best"]["legs"][1]["depart"].toString().startsWith("2027-05-08"));
    EXPECT_THAT(
        Cli({"export", scratch.path("day.wayfare"), "--format", "ics", "--output", "-"}).output,
        HasSubstr(
            "DTSTART;VALUE=DATE:20270508\r\nDTEND;VALUE=DATE:20270509\r\nSUMMARY:Day trip to Edinburgh"));
}

TEST_F(StopRules, ADayTripNeedsItsHoursOrALink)
{
    table = "from,to,depart,minutes,price\nOPO,MAD,2027-06-01T07:00,60,10\nMAD,OPO,2027-06-01T11:59,60,"
            "1\nMAD,OPO,2027-06-01,60,2\n"
            "MAD,OPO,2027-06-01T12:00,60,20\nMAD,OPO,2027-06-01T20:00,60,30\n";
    const QByteArray stop = R"("stops": [{"place": "MAD", "nights": 0)";
    EXPECT_EQ(price(stop + "}]"), 30);
    EXPECT_EQ(price(stop + R"(, "minHours": 8}])"), 40);
    EXPECT_THAT(plan(stop + R"(, "minHours": 8}])", {}).output,
                containsPattern("Day trip to Madrid +11 h( 00 min)? there"));
    EXPECT_THAT(reason(stop + R"(, "minHours": 12}])"), HasSubstr("allow fewer hours in Madrid"));
    EXPECT_EQ(price(stop + R"(, "minHours": 12}], "links": [{"from": "OPO", "to": "MAD", "price": 50}])"),
              51);
}

TEST_F(StopRules, EachFurtherCityHasItsPrice)
{
    table = threeCities;
    const QByteArray members =
        R"("doorToDoor": false, "optionalStops": 2, "stops": [{"place": "MAD", "nights": 2, "optional": true},
        {"place": "Rome", "nights": 2, "optional": true}, {"place": "Milan", "nights": 2, "optional": true}])";
    const Cli run = plan(members, {"--json", "--by-stop-count"});
    EXPECT_EQ(places(run["best"]), "Rome Milan");
    EXPECT_EQ(run["byStopCount"],
              QJsonDocument::fromJson(
                  R"([{"stops": 1, "price": 8}, {"stops": 2, "price": 45}, {"stops": 3, "price": 79}])")
                  .array());
    EXPECT_EQ(run["byStopCountComplete"], true);
    EXPECT_THAT(plan(members, {"--by-stop-count"}).output, containsPattern("3 +\\+€34 +€79"));
    // Sample prices must then cover the longer trips too.
    EXPECT_EQ(Cli({"plan", write(members), "--by-stop-count", "--json"})["byStopCount"][2]["stops"], 3);
}

TEST_F(StopRules, AnywhereIsAnyOtherCityOfItsArea)
{
    table = threeCities;
    const Cli world = plan(R"("stops": [{"anywhere": true, "nights": 2}])", {"--json", "--alternatives"});
    EXPECT_EQ(places(world["best"]), "Madrid");
    EXPECT_EQ(world["anywhere"][0]["considered"], 3);
    EXPECT_EQ(places(world["alternatives"][0]) + ' ' + places(world["alternatives"][1]), "Rome Milan");
    EXPECT_EQ(world["places"].toArray().size(), 1);

    const QByteArray inItaly = R"({"anywhere": "Italy", "nights": 2})";
    EXPECT_THAT(plan(R"("stops": [)" + inItaly + "]", {}).output,
                testing::AllOf(HasSubstr("2 nights in Rome"), HasSubstr("of the 2 destinations considered")));
    EXPECT_EQ(places(plan(R"("stops": [)" + inItaly + ',' + inItaly + "]")["best"]), "Rome Milan");
    EXPECT_EQ(places(plan(R"("stops": [{"place": "FCO", "nights": 2}, )" + inItaly + "]")["best"]),
              "Rome (FCO) Milan");
}

TEST_F(StopRules, OnSamplePricesAnywhereTakesSomeLikelyCities)
{
    const Cli run({"plan", write(R"("stops": [{"anywhere": true, "nights": {"min": 2, "max": 3}}],
        "firstLeg": {"weekdays": ["fri"], "depart": {"earliest": "17:00"}})"),
                   "--json", "--alternatives"});
    EXPECT_EQ(run["anywhere"][0]["considered"], 40);
    EXPECT_GE(run["best"]["legs"][0]["depart"].toString(), "2027-06-04T17:00");
    std::set<std::string> destinations{places(run["best"])};
    for (const QJsonValue trip : run["alternatives"].toArray())
        destinations.insert(places(trip));
    EXPECT_EQ(destinations.size(), 11U);
}

} // namespace
} // namespace wayfare::test
