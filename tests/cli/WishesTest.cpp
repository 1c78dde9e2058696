#include "Cli.h"
#include "TestFiles.h"

#include <gmock/gmock.h>

#include <set>

namespace wayfare::test {

namespace {

using testing::HasSubstr;
using testing::Not;

class Wishes : public testing::Test
{
protected:
    QString write(const QByteArray &members) const
    {
        const QByteArray start = members.contains("\"start\"")
                                     ? ""
                                     : R"(, "start": {"earliest": "2027-06-01", "latest": "2027-06-04"})";
        return scratch.write("trip.wayfare",
                             tripText(R"("from": "OPO", "currency": "EUR", )" + members + start));
    }

    Cli plan(const QByteArray &members, const QStringList &options = {"--json"}) const
    {
        return Cli(QStringList{"plan", write(members), "--fares", scratch.write("fares.csv", table)} +
                   options);
    }

    double price(const QByteArray &members) const { return plan(members)["best"]["price"].toDouble(-1); }
    std::string reason(const QByteArray &members) const
    {
        return plan(members)["reason"].toString().toStdString();
    }

    static std::string places(const QJsonValue &trip)
    {
        QStringList names;
        for (const QJsonValue stay : trip["stays"].toArray())
            names.append(stay["place"].toString());
        return names.join(' ').toStdString();
    }

    Scratch scratch;
    /// 1 June 2027 is a Tuesday.
    QByteArray table = "from,to,depart,arrive,price,stops,airline,flight,via\n"
                       "OPO,RIX,2027-06-01T20:00,2027-06-02T02:00,10,0,,,\n"
                       "OPO,RIX,2027-06-01T06:00,2027-06-01T18:00,20,1,Ryanair,FR1,STN LGW\n"
                       "OPO,RIX,2027-06-01T07:00,2027-06-01T18:00,30,1,Other Air,FR2,\n"
                       "OPO,RIX,2027-06-01T08:00,2027-06-01T18:00,40,1,Lufthansa,LH3,FRA\n"
                       "OPO,RIX,2027-06-04T17:00,2027-06-04T23:00,50,0,airBaltic,BT4,\n";
    QByteArray toRiga = R"("to": "RIX", )";
    QByteArray threeCities =
        "from,to,depart,price\n"
        "OPO,FCO,2027-06-01,10\nFCO,OPO,2027-06-03,10\nOPO,MXP,2027-06-01,20\nMXP,OPO,2027-06-03,20\n"
        "OPO,MAD,2027-06-01,4\nMAD,OPO,2027-06-03,4\nFCO,MXP,2027-06-03,5\nMXP,OPO,2027-06-05,30\n"
        "MAD,FCO,2027-06-03,7\nFCO,MXP,2027-06-05,8\nMXP,OPO,2027-06-07,60\n";
};

TEST_F(Wishes, ASelfTransferThatATableMarksIsShownAndCanBeRuledOut)
{
    table =
        "from,to,depart,price,stops,self_transfer\nOPO,RIX,2027-06-01,10,1,yes\nOPO,RIX,2027-06-01,20,1,no\n";
    EXPECT_EQ(plan(R"("to": "RIX")")["best"]["legs"][0]["selfTransfer"], true);
    EXPECT_THAT(plan(R"("to": "RIX")", {}).output, HasSubstr("you must check in again"));
    EXPECT_EQ(price(toRiga + R"("selfTransfer": false)"), 20);
}

TEST_F(Wishes, ADayTripThatIsTooShortSaysWhatItNeeds)
{
    table =
        "from,to,depart,arrive,price\nOPO,LIS,2027-06-01T07:00,08:00,10\nLIS,OPO,2027-06-01T10:00,11:00,10\n";
    EXPECT_THAT(reason(R"("stops": [{"place": "Lisbon", "nights": 0}])"),
                HasSubstr("The day in Lisbon needs 3 h"));
}

TEST_F(Wishes, AHeaderCannotSteerTheTerminal)
{
    table = "from,to,depart,price\x1b[31m\nOPO,RIX,2027-06-01,10\n";
    EXPECT_THAT(plan(R"("to": "RIX")", {"--column", "price=fare"}).errors, HasSubstr("price [31m"));
}

TEST_F(Wishes, DaysHoursAirlinesAndChangesChooseTheFlight)
{
    EXPECT_EQ(price(toRiga + R"("selfTransfer": true)"), 10);
    const QByteArray byDay = toRiga + R"("everyLeg": {"overnight": false}, )";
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

TEST_F(Wishes, FaresThatCannotBeJudgedAndUnknownAirlinesDrawWarnings)
{
    const Cli run = plan(toRiga + R"("avoidAirlines": ["Other Air"], "avoidChangesIn": "Paris")");
    EXPECT_EQ(run["best"]["price"], 20);
    EXPECT_THAT(run.errors, HasSubstr("No airline is known as \"Other Air\""));
    EXPECT_THAT(run.errors, HasSubstr("name no airline are not used (1 of them)"));
    EXPECT_THAT(run.errors, HasSubstr("where they change planes are not used (1 of them)"));
}

TEST_F(Wishes, ViaIsReadWrittenAndDoubted)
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

TEST_F(Wishes, AChildPaysLikeAnAdultAndAnInfantNothing)
{
    const QByteArray family = toRiga + R"("adults": 2, "children": 1, "infants": 1, "cabin": "business")";
    const Cli run = plan(family);
    EXPECT_EQ(run["best"]["price"], 30);
    EXPECT_EQ(run["best"]["priceEach"], 10);
    EXPECT_THAT(run.errors, testing::AllOf(HasSubstr("infant's fare is not included"),
                                           HasSubstr("business class applies only to live")));
    EXPECT_THAT(plan(family, {}).output, HasSubstr("For 2 adults, 1 child and 1 infant in business class "
                                                   "(€10 a seat). The infant's fare is not included."));

    const auto onSamples = [&](const QByteArray &cabin) {
        return Cli({"plan", write(toRiga + R"("cabin": ")" + cabin + '"'), "--json"})["best"]["price"]
            .toDouble();
    };
    EXPECT_GT(onSamples("business"), 2 * onSamples("economy"));
}

TEST_F(Wishes, MistakesAreNamedAtTheirField)
{
    const QByteArray leg = R"("from": "OPO", "depart": "2027-06-01T10:00", "price": 5)";
    for (const auto &[members, message] : std::initializer_list<std::pair<QByteArray, const char *>>{
             {R"("cabin": "coach")", "request.cabin: expected \"economy\""},
             {R"("infants": 2)", "request.infants: Each infant travels on the lap"},
             {R"("children": -1)", "request.children: This must be at least 0"},
             {R"("firstLeg": {"weekdays": ["fry"]})", "request.firstLeg.weekdays[0]: expected a weekday"},
             {R"("lastLeg": {"weekdays": []})", "request.lastLeg.weekdays: Name at least one weekday"},
             {R"("everyLeg": {"depart": {"latest": "25:00"}})",
              "request.everyLeg.depart.latest: expected a local time"},
             {R"("everyLeg": {"arrive": "22:00"})", "request.everyLeg.arrive: expected times such as"},
             {R"("avoidAirlines": [""])", "request.avoidAirlines: Name an airline"},
             {R"("avoidChangesIn": ["Qqqxq"])", "request.avoidChangesIn: "},
             {R"("optionalStops": 1)", "request.optionalStops: The trip has only 0 optional stops"},
             {R"("stops": [{"place": "FRA", "nights": 0, "minHours": 2}])",
              "request.stops[0].minHours: This must be at least 3"},
             {R"("stops": [{"anywhere": "Qqqxq", "nights": 1}])", "request.stops[0].anywhere: "},
             {R"("stops": [{"anywhere": true, "place": "FRA", "nights": 1}])",
              "request.stops[0]: give either a place"},
             {R"("fixedLegs": [{"to": "ATH", )" + leg + "}]",
              "request.fixedLegs[0].to: The trip must include"},
             {R"("fixedLegs": [{"to": "RIX", "arrive": "2027-06-01T09:00", )" + leg + "}]",
              "request.fixedLegs[0].arrive: "},
             {R"("fixedLegs": [{"to": "RIX", "samplePrices": true, )" + leg + "}]", "is a sample flight"}}) {
        const Cli run = plan(toRiga + members);
        EXPECT_EQ(run.status, 2) << message;
        EXPECT_THAT(run.errors, HasSubstr(message));
    }
}

TEST_F(Wishes, EachRuleHasItsRemedy)
{
    const QByteArray onTuesday = toRiga + R"("start": "2027-06-01", )";
    const QByteArray byDay = onTuesday + R"("maxLegMinutes": 2000, "lastLeg": {"overnight": false}, )";
    EXPECT_THAT(reason(onTuesday + R"("firstLeg": {"weekdays": "fri"})"),
                testing::AllOf(HasSubstr("must leave on Fri, and there is no such day"),
                               HasSubstr("let the first leg leave on any day of the week")));
    EXPECT_THAT(reason(onTuesday + R"("everyLeg": {"depart": {"earliest": "21:00"}})"),
                HasSubstr("let every leg leave and land at any hour"));
    EXPECT_THAT(reason(onTuesday + R"("avoidAirlines": ["FR", "LH"])"), HasSubstr("allow any airline"));
    EXPECT_THAT(reason(byDay + R"("avoidChangesIn": "Europe")"),
                testing::AllOf(HasSubstr("let the last leg be overnight"),
                               HasSubstr("allow changing planes anywhere")));
    EXPECT_THAT(reason(byDay + R"("selfTransfer": false, "avoidChangesIn": "FRA")"),
                HasSubstr("allow a change of airport"));

    table = threeCities;
    EXPECT_THAT(reason(R"("stops": [{"anywhere": "Japan", "nights": 2}])"),
                testing::AllOf(HasSubstr("reach no such city"), HasSubstr("anywhere in the world")));
    EXPECT_THAT(
        reason(
            R"("stops": [{"place": "MAD", "nights": 2, "optional": true}, {"place": "MXP", "nights": 2, "optional": true}], "optionalStops": 2)"),
        HasSubstr("visit 1 of the optional stops"));
    EXPECT_THAT(reason(R"("stops": [{"place": "MAD", "nights": 2}, {"place": "Madrid", "nights": 2}])"),
                testing::AllOf(HasSubstr("from Madrid straight to Madrid"), HasSubstr("leave out Madrid")));
}

TEST_F(Wishes, TheSamePlaceTwiceAndADayTrip)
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

TEST_F(Wishes, ADayTripNeedsItsHoursOrALink)
{
    table = "from,to,depart,minutes,price\nOPO,MAD,2027-06-01T07:00,60,10\nMAD,OPO,2027-06-01T11:59,60,"
            "1\nMAD,OPO,2027-06-01,60,2\n"
            "MAD,OPO,2027-06-01T12:00,60,20\nMAD,OPO,2027-06-01T20:00,60,30\n";
    const QByteArray stop = R"("stops": [{"place": "MAD", "nights": 0)";
    EXPECT_EQ(price(stop + "}]"), 30);
    EXPECT_EQ(price(stop + R"(, "minHours": 8}])"), 40);
    EXPECT_THAT(plan(stop + R"(, "minHours": 8}])", {}).output,
                testing::ContainsRegex("Day trip to Madrid +11 h( 00 min)? there"));
    EXPECT_THAT(reason(stop + R"(, "minHours": 12}])"), HasSubstr("allow fewer hours in Madrid"));
    EXPECT_EQ(price(stop + R"(, "minHours": 12}], "links": [{"from": "OPO", "to": "MAD", "price": 50}])"),
              51);
}

TEST_F(Wishes, EachFurtherCityHasItsPrice)
{
    table = threeCities;
    const QByteArray members =
        R"("optionalStops": 2, "stops": [{"place": "MAD", "nights": 2, "optional": true},
        {"place": "Rome", "nights": 2, "optional": true}, {"place": "Milan", "nights": 2, "optional": true}])";
    const Cli run = plan(members, {"--json", "--by-stop-count"});
    EXPECT_EQ(places(run["best"]), "Rome Milan");
    EXPECT_EQ(run["byStopCount"],
              QJsonDocument::fromJson(
                  R"([{"stops": 1, "price": 8}, {"stops": 2, "price": 45}, {"stops": 3, "price": 79}])")
                  .array());
    EXPECT_EQ(run["byStopCountComplete"], true);
    EXPECT_THAT(plan(members, {"--by-stop-count"}).output, testing::ContainsRegex("3 +\\+€34 +€79"));
    // Sample prices must then cover the longer trips too.
    EXPECT_EQ(Cli({"plan", write(members), "--by-stop-count", "--json"})["byStopCount"][2]["stops"], 3);
}

TEST_F(Wishes, AnywhereIsAnyOtherCityOfItsArea)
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

TEST_F(Wishes, OnSamplePricesAnywhereTakesSomeLikelyCities)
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

TEST_F(Wishes, TheRestIsPlannedAroundAFixedLeg)
{
    const QByteArray members =
        R"("adults": 2, "maxChanges": 0, "stops": [{"anywhere": true, "nights": 2}], "fixedLegs": [{"from": "Porto",
        "to": "LIN", "depart": "2027-06-01T10:00", "arrive": "2027-06-01T13:30", "price": 77, "booked": true, "reference": "X1"}])";
    table = "from,to,depart,price,stops\nOPO,MAD,2027-06-01,4,0\nMAD,OPO,2027-06-03,4,0\nMXP,OPO,2027-06-03,"
            "20,0\n";
    const Cli run = plan(members);
    EXPECT_EQ(run["best"]["price"], 117);
    const QJsonValue leg = run["best"]["legs"][0];
    EXPECT_EQ(leg["minutes"], 150);
    EXPECT_EQ(leg["booked"], true);
    EXPECT_THAT(plan(members, {}).output, HasSubstr("Booked · reference X1"));

    EXPECT_THAT(reason(members + R"(, "start": "2027-06-02")"),
                HasSubstr("The trip must include Tue 1 Jun 10:00, Porto → Milan Linate, which does not fit"));
    table.replace("MXP,OPO,2027-06-03", "MXP,OPO,2027-06-04");
    EXPECT_THAT(reason(members), HasSubstr("give up the booking of Tue 1 Jun"));
}

TEST_F(Wishes, AFixedLegLandsWhenAFareWould)
{
    const auto fixed = [&](const QByteArray &times) {
        return plan(toRiga + R"("fixedLegs": [{"from": "OPO", "to": "RIX", "price": 5, )" + times + "}]");
    };
    EXPECT_EQ(
        fixed(R"("depart": "2027-06-01T18:00Z", "arrive": "2027-06-01T22:30Z")")["best"]["legs"][0]["arrive"],
        "2027-06-02T01:30+03:00");
    EXPECT_EQ(fixed(R"("depart": "2027-06-01", "minutes": 2000)")["best"]["legs"][0]["arrive"], "2027-06-02");
    EXPECT_THAT(fixed(R"("depart": "2027-06-01T22:00")")["warnings"][0].toString().toStdString(),
                HasSubstr("taken to land on the day it leaves"));
    EXPECT_THAT(
        fixed(
            R"("depart": "2027-06-01", "pricedWith": {"cabin": "first", "bags": {"cabin": 0, "checked": 0}})")
            ["warnings"][0]
                .toString()
                .toStdString(),
        HasSubstr("is for another class"));
}

TEST_F(Wishes, ACopiedSampleLegStaysMarkedAndABookedOneIsNot)
{
    const QJsonValue leg = Cli({"plan", write(toRiga + R"("adults": 1)"), "--json"})["best"]["legs"][0];
    const QByteArray copied = toRiga + R"("fixedLegs": [)" + QJsonDocument(leg.toObject()).toJson() + ']';
    EXPECT_THAT(plan(copied, {}).errors, HasSubstr("sample"));

    const QString saved = scratch.path("saved.wayfare");
    const QByteArray booked =
        toRiga +
        R"("fixedLegs": [{"from": "OPO", "to": "RIX", "depart": "2027-06-01", "price": 5, "booked": true}])";
    ASSERT_EQ(Cli({"plan", write(booked), "--save", saved}).status, 0);
    EXPECT_THAT(Cli({"export", saved, "--format", "ics", "--output", "-"}).output,
                testing::AllOf(HasSubstr("Booked"), Not(HasSubstr("sample"))));
}

TEST_F(Wishes, EveryWishIsSavedAndExported)
{
    const QString saved = scratch.path("saved.wayfare");
    const Cli run({"plan", fixture("every-wish.wayfare"), "--json", "--save", saved});
    ASSERT_EQ(run.status, 0) << run.errors;
    const auto requestIn = [](const QString &path) {
        return QJsonDocument::fromJson(contentsOf(path))["request"];
    };
    EXPECT_EQ(requestIn(saved), requestIn(fixture("every-wish.wayfare")));
    EXPECT_EQ(Cli({"plan", saved, "--json"})["best"], run["best"]);

    const Cli csv({"export", saved, "--format", "csv", "--output", "-"});
    EXPECT_THAT(csv.output, HasSubstr(",true,'=AB12,1,1,premium,"));
    EXPECT_THAT(Cli({"export", saved, "--format", "ics", "--output", "-"}).output, HasSubstr("=AB12"));
}

TEST_F(Wishes, NightsInTransitSmallHoursAndPastDatesAreSaid)
{
    table += "RIX,OPO,2027-06-04T10:00,2027-06-04T12:00,5,0,,,\n";
    const QByteArray members = R"("stops": [{"place": "RIX", "nights": 2}], "totalNights": 3)";
    const Cli run = plan(members, {});
    EXPECT_THAT(run.errors,
                HasSubstr("The stays allow at most 2 nights, but the whole trip must take 3 nights"));
    EXPECT_THAT(run.output, HasSubstr("needs a bed from Tue 1 Jun, the night before"));
    EXPECT_EQ(plan(members)["best"]["stays"][0]["bedFrom"], "2027-06-01");
    EXPECT_THAT(reason(members + R"(, "everyLeg": {"overnight": false})"),
                HasSubstr("allow 1 night more at each stop"));

    const QByteArray past = toRiga + R"("start": "2020-06-01")";
    EXPECT_THAT(Cli({"plan", write(past)}).errors, HasSubstr("which is in the past"));
    EXPECT_THAT(plan(past).errors, Not(HasSubstr("in the past")));
}

} // namespace

} // namespace wayfare::test
