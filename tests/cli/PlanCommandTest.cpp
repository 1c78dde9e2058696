#include "Cli.h"
#include "TestFiles.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class PlanCommand : public testing::Test
{
protected:
    Scratch scratch;
    QString trip = fixture("every-key.wayfare");
    QString fares = fixture("every-key.csv");
    QString oneWay = scratch.write(
        "one-way.wayfare", tripText(R"("from": "LIS", "to": "LON", "currency": "EUR", "doorToDoor": false,
        "start": {"earliest": "2027-06-01", "latest": "2027-06-02"})"));
};

TEST_F(PlanCommand, PrintsAnItinerary)
{
    const Cli run({"plan", trip, "--fares", fares});
    EXPECT_EQ(run.status, 0);
    EXPECT_EQ(run.errors, "");
    for (const char *expected : {"Fri 4 Jun  London Stansted → Vienna", "STN 22:40 → VIE 01:55+1",
                                 "bed from Fri 4 Jun, the night before, to Sun 6 Jun", "Reach London ≈",
                                 "Beds €161", "Best possible on these fares"})
        EXPECT_THAT(run.output, HasSubstr(expected));
    EXPECT_THAT(run.output, Not(HasSubstr("sample")));
}

TEST_F(PlanCommand, PrintsTheDocumentedJson)
{
    const Cli run({"plan", oneWay, "--fares", fares, "--json"});
    EXPECT_EQ(run["status"], "optimal");
    EXPECT_EQ(run["currency"], "EUR");
    EXPECT_EQ(run["lowerBound"], 39);
    EXPECT_EQ(run["best"]["price"], 39);
    EXPECT_EQ(run["best"]["minutes"], 510);
    EXPECT_EQ(run["best"]["legs"][0].toObject(),
              QJsonDocument::fromJson(R"({"from": "LIS", "to": "LHR", "price": 39, "minutes": 510,
        "depart": "2027-06-01T12:00+01:00", "arrive": "2027-06-01T20:30+01:00", "changes": 1, "airline": "Tagus Air", "flight": "TG205",
        "ticket": 0, "mode": "flight", "leave": "2027-06-01T12:00+01:00", "reach": "2027-06-01T20:30+01:00"})")
                  .object());
    EXPECT_TRUE(run["seconds"]["load"].isDouble() && run["seconds"]["solve"].isDouble());
}

TEST_F(PlanCommand, TakesAnotherObjectiveAndSeveralTables)
{
    const QString undated = scratch.write("more.csv", "from,to,depart,price\nLIS,London,2027-06-01,20");
    const Cli cheapest({"plan", oneWay, "--fares", fares, "--fares", undated, "--json"});
    EXPECT_EQ(cheapest["best"]["legs"][0]["to"], "London");
    EXPECT_TRUE(cheapest["best"]["minutes"].isNull());
    const Cli fastest(
        {"plan", oneWay, "--fares", fares, "--fares", undated, "--json", "--objective", "fastest"});
    EXPECT_EQ(fastest["best"]["price"], 48.99);
}

TEST_F(PlanCommand, SaysWhenTheAlternativesWereCutShort)
{
    EXPECT_EQ(Cli({"plan", trip, "--fares", fares, "--alternatives", "--json"})["alternativesComplete"],
              true);

    QByteArrayList stops;
    for (const char *code :
         {"AMS", "ATH", "BER", "BUD", "CPH", "DUB", "HEL", "MAD", "PRG", "RIX", "VIE", "ZRH"})
        stops.append(R"({"nights": {"min": 2, "max": 5}, "place": ")" + QByteArray(code) + R"("})");
    const QString tour = scratch.write("tour.wayfare", tripText(R"("from": "LIS", "currency": "EUR",
        "start": {"earliest": "2027-06-01", "latest": "2027-06-30"}, "stops": [)" +
                                                                stops.join(',') + ']'));
    QStringList arguments{"plan", tour, "--alternatives", "--memory-limit", "1", "--algorithm", "exact"};
    EXPECT_THAT(Cli(arguments).output, HasSubstr("Other orders, as far as the search got"));
    EXPECT_EQ(Cli(arguments << "--json")["alternativesComplete"], false);
}

TEST_F(PlanCommand, ListsTheFrontierAndTheStartDates)
{
    const QStringList arguments{"plan", oneWay, "--fares", fares, "--frontier", "--by-start-date"};
    EXPECT_THAT(Cli(arguments).output, HasSubstr("Price against time:\n"
                                                 "   €39  8 h 30 min  Tue 1 Jun  Lisbon → London Heathrow\n"
                                                 "€48.99  2 h 45 min  Wed 2 Jun  Lisbon → London Gatwick\n"));
    const Cli run(arguments + QStringList("--json"));
    EXPECT_EQ(run["frontier"][1]["legs"][0]["to"], "LGW");
    EXPECT_EQ(run["frontierComplete"], true);
    EXPECT_EQ(run["byStartDate"].toArray(),
              QJsonDocument::fromJson(
                  R"([{"date": "2027-06-01", "price": 39}, {"date": "2027-06-02", "price": 48.99}])")
                  .array());
}

TEST_F(PlanCommand, ComparesWithOtherOrders)
{
    const QString tour =
        scratch.write("tour.wayfare", tripText(R"("from": "LIS", "start": "2027-06-01", "currency": "EUR",
        "stops": [{"place": "AMS", "nights": 1}, {"place": "BER", "nights": 1}])"));
    const QString table = scratch.write(
        "tour.csv",
        "from,to,depart,price\nLIS,AMS,2027-06-01,50\nAMS,BER,2027-06-02,50\nBER,LIS,2027-06-03,50\n"
        "LIS,BER,2027-06-01,10\nBER,AMS,2027-06-02,12\nAMS,LIS,2027-06-03,10\n");
    EXPECT_THAT(Cli({"plan", tour, "--fares", table}).output,
                HasSubstr("€118 less than in the order listed."));
    const Cli run({"plan", tour, "--fares", table, "--alternatives", "--json"});
    EXPECT_EQ(run["saving"], 118);
    EXPECT_EQ(run["alternatives"].toArray(), QJsonArray() << run["listedOrder"]);
    for (const char *algorithm : {"nearest", "annealing", "ant-colony"}) {
        const Cli classic({"plan", tour, "--fares", table, "--json", "--algorithm", algorithm, "--threads",
                           "2", "--seed", "7"});
        EXPECT_EQ(classic["status"], "feasible");
        EXPECT_EQ(classic["best"]["price"], 32);
    }
}

TEST_F(PlanCommand, LabelsSamplePricesEverywhere)
{
    const std::string label = "sample prices, not bookable";
    const Cli text({"plan", oneWay, "--save", scratch.path("saved.wayfare")});
    EXPECT_THAT(text.output, HasSubstr(label));
    EXPECT_THAT(text.errors, HasSubstr(label));
    EXPECT_THAT(contentsOf(scratch.path("saved.wayfare")).toStdString(), HasSubstr(label));
    EXPECT_THAT(Cli({"plan", oneWay, "--source", "sample", "--json"}).output, HasSubstr(label));
}

TEST_F(PlanCommand, NoTripExitsWith1AndAReason)
{
    const Cli run({"plan", oneWay, "--json", "--fares",
                   scratch.write("other.csv", "from,to,depart,price\nLIS,LHR,2027-07-01,20")});
    EXPECT_EQ(run.status, 1);
    EXPECT_EQ(run["status"], "infeasible");
    EXPECT_TRUE(run["best"].isNull());
    EXPECT_THAT(run["reason"].toString().toStdString(), HasSubstr("The nearest is on 1 July 2027."));
}

TEST_F(PlanCommand, RunningOutOfTimeIsNotInfeasible)
{
    const Cli run({"plan", oneWay, "--json", "--time-limit", "1e-9"});
    EXPECT_EQ(run.status, 1);
    EXPECT_EQ(run["status"], "unknown");
}

TEST_F(PlanCommand, BadInputExitsWith2AndNamesTheCause)
{
    const QString reversed =
        scratch.write("bad.wayfare", tripText(R"("from": "LIS", "start": "2027-06-01", "currency": "EUR",
        "stops": [{"place": "AMS", "nights": {"min": 4, "max": 2}}])"));
    const std::vector<std::pair<QStringList, std::string>> cases{
        {{}, "name a command"},
        {{"fly"}, "unknown command \"fly\""},
        {{"plan"}, "exactly one trip file"},
        {{"plan", "missing.wayfare"}, "missing.wayfare: cannot be opened"},
        {{"plan", reversed},
         "bad.wayfare: request.stops[0].nights: The least number of nights is above the most."},
        {{"plan", trip, "--fares", trip}, "this is a trip file"},
        {{"plan", trip, "--fares", fares, "--source", "sample"}, "never mixed"},
        {{"plan", oneWay, "--objective", "balanced"}, "request.hourValue"},
        {{"plan", oneWay, "--objective", "nicest"}, "--objective"},
        {{"plan", oneWay, "--time-limit", "soon"}, "--time-limit"},
        {{"plan", oneWay, "--threads", "0"}, "--threads"},
        {{"plan", oneWay, "--algorithm", "magic"}, "--algorithm"},
        {{"plan", oneWay, "--colour"}, "colour"},
    };
    for (const auto &[arguments, cause] : cases) {
        const Cli run(arguments);
        EXPECT_EQ(run.status, 2) << cause;
        EXPECT_EQ(run.output, "");
        EXPECT_THAT(run.errors, HasSubstr(cause));
    }
}

TEST(Messages, AreTranslatedWithTheirPlurals)
{
    const Scratch scratch;
    const QString table = scratch.write(
        "t.csv", "from,to,depart,price\nLIS,RIX,2027-06-01,5\nLIS,RIX,2027-06-01,0\nLIS,RIX,2027-06-01,0");
    const auto restore = qScopeGuard([] { qunsetenv("WAYFARE_LANGUAGE"); });
    for (const auto &[language, rows, reason] : {std::tuple("de", "2 Zeilen", "Kein Flug"),
                                                 {"es", "2 filas", "Ningún vuelo"},
                                                 {"pt", "2 linhas", "Nenhum voo"}}) {
        qputenv("WAYFARE_LANGUAGE", language);
        const Cli run({"plan", fixture("every-key.wayfare"), "--fares", table, "--json"});
        EXPECT_THAT(run.errors, testing::AllOf(HasSubstr(rows), HasSubstr(reason)));
    }
}

TEST_F(PlanCommand, NoDateMovesWithTheComputersZone)
{
    const QString east = scratch.path("east.wayfare");
    const QString west = scratch.path("west.wayfare");
    ASSERT_EQ(Cli({"plan", trip, "--fares", fares, "--save", east}, "Pacific/Kiritimati").status, 0);
    ASSERT_EQ(Cli({"plan", east, "--fares", fares, "--save", west}, "America/Adak").status, 0);
    EXPECT_EQ(contentsOf(east), contentsOf(west));
    EXPECT_EQ(QJsonDocument::fromJson(contentsOf(west))["request"],
              QJsonDocument::fromJson(contentsOf(trip))["request"]);
}

} // namespace
} // namespace wayfare::test
