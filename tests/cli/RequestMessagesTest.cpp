#include "PortoTrip.h"

#include <set>

namespace wayfare::test {
namespace {

using testing::HasSubstr;
using testing::Not;

using RequestMessages = PortoTrip;

TEST_F(RequestMessages, AHeaderCannotSteerTheTerminal)
{
    table = "from,to,depart,price\x1b[31m\nOPO,RIX,2027-06-01,10\n";
    EXPECT_THAT(plan(R"("to": "RIX")", {"--column", "price=fare"}).errors, HasSubstr("price [31m"));
}

TEST_F(RequestMessages, AChildPaysLikeAnAdultAndAnInfantNothing)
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

TEST_F(RequestMessages, MistakesAreNamedAtTheirField)
{
    const QByteArray leg = R"("from": "OPO", "depart": "2027-06-01T10:00", "price": 5)";
    for (const auto &[members, message] : std::initializer_list<std::pair<QByteArray, const char *>>{
             {R"("cabin": "coach")", "request.cabin: expected \"economy\""},
             {R"("infants": 2)", "request.infants: Each infant travels on the lap"},
             {R"("budget": -1)", "request.budget: A budget cannot be negative"},
             {R"("airportMinutes": {"after": 800})",
              "request.airportMinutes: The time at an airport must be from 0 to 720"},
             {R"("overland": {"maxMinutes": -5})",
              "request.overland.maxMinutes: A way overland can be limited to"},
             {R"("lodging": "tent")", "request.lodging: expected \"hostel\""},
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

TEST_F(RequestMessages, EachRuleHasItsRemedy)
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

TEST_F(RequestMessages, EveryWishIsSavedAndExported)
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

TEST_F(RequestMessages, NightsInTransitSmallHoursAndPastDatesAreSaid)
{
    table += "RIX,OPO,2027-06-04T10:00,2027-06-04T12:00,5,0,,,\n";
    const QByteArray members = R"("stops": [{"place": "RIX", "nights": 2}], "totalNights": 3)";
    EXPECT_THAT(plan(members).errors,
                HasSubstr("The stays allow at most 2 nights, but the whole trip must take 3 nights"));
    EXPECT_THAT(reason(members + R"(, "everyLeg": {"overnight": false})"),
                HasSubstr("allow 1 night more at each stop"));

    const QByteArray threeBeds = R"("stops": [{"place": "RIX", "nights": 3}])";
    EXPECT_THAT(plan(threeBeds, {}).output, HasSubstr("bed from Tue 1 Jun, the night before, to Fri 4 Jun"));
    EXPECT_EQ(plan(threeBeds)["best"]["stays"][0]["bedFrom"], "2027-06-01");

    const QByteArray past = toRiga + R"("start": "2020-06-01")";
    EXPECT_THAT(Cli({"plan", write(past)}).errors, HasSubstr("which is in the past"));
    EXPECT_THAT(plan(past).errors, Not(HasSubstr("in the past")));
}

} // namespace
} // namespace wayfare::test
