#include "Cli.h"
#include "Patterns.h"
#include "TestFiles.h"

#include <QFile>

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

using testing::Not;

/// On the table of its name, or on sample prices if it has none.
Cli plannedCase(const QString &name)
{
    QStringList arguments{"plan", fixture("trips/" + name + ".wayfare"), "--json"};
    if (const QString table = fixture("trips/" + name + ".csv"); QFile::exists(table))
        arguments << "--fares" << table;
    return Cli(arguments);
}

Cli planned(const QByteArray &request, const QByteArray &fares)
{
    const Scratch scratch;
    return Cli({"plan", scratch.write("trip.wayfare", tripText(R"("currency": "EUR", )" + request)), "--json",
                "--fares", scratch.write("fares.csv", "from,to,depart,arrive,price,currency\n" + fares)});
}

/// `flight STN-FCO 02T08:00; train Rome-Naples 05T10:00; `, or the status if there is no trip.
std::string legsOf(const Cli &run)
{
    QString text;
    for (const auto &leg : run["best"]["legs"].toArray()) {
        const QJsonObject fields = leg.toObject();
        text += QStringLiteral("%1 %2-%3 %4; ")
                    .arg(fields["mode"].toString(), fields["from"].toString(), fields["to"].toString(),
                         fields["depart"].toString().mid(8, 8));
    }
    return (text.isEmpty() ? run["status"].toString() : text).toStdString() +
           (run.status > 1 ? run.errors : "");
}

double sumOf(const QJsonValue &list, const char *key)
{
    double sum = 0;
    for (const auto &element : list.toArray())
        sum += element.toObject()[QLatin1String(key)].toDouble();
    return sum;
}

void expectSums(const QJsonValue &trip)
{
    EXPECT_NEAR(trip["price"].toDouble(),
                sumOf(trip["legs"], "price") + sumOf(trip["stays"], "cost") +
                    sumOf(trip["transfers"], "price"),
                1e-6);
    EXPECT_EQ(trip["minutes"].toDouble(), sumOf(trip["legs"], "minutes") +
                                              sumOf(trip["transfers"], "minutes") +
                                              sumOf(trip["transfers"], "airportMinutes"));
}

TEST(DoorToDoor, FindsTheTripThatPeopleWouldTake)
{
    const std::initializer_list<std::pair<const char *, const char *>> cases{
        {"airport-change-90min", "^flight DUB-ATH 01T07:00; $"},
        {"barcelona-girona", "^flight STN-GRO"},
        {"bed-0100", "^flight STN-FCO 02T08:00"},
        {"bethere-after-midnight", "^flight LGW-GVA 01T08:00; flight GVA-LGW 03T18:00"},
        {"country-teleport", "^flight STN-MXP .*; flight MXP-STN"},
        {"day-trip-26h", "^infeasible$"},
        {"day-trip-train-then-0600", "flight PRG-LIS 01T20:00"},
        {"day-trip-two-airports", "flight ORY-FCO 01T20:30"},
        {"estimate-beats-real-fare", "^train Zurich-Zermatt 01T08:02"},
        {"far-airport-cheapest", "^flight OSL-CDG"},
        {"far-airport-fastest", "^flight FRA-LCY"},
        {"fastest-own-train", "^train London-Paris"},
        {"ferry-hvar", "ferry (Split-Hvar|Hvar-Split)"},
        {"ferry-malta-gozo", "ferry (Valletta-Gozo|Gozo-Valletta)"},
        {"masai-mara", "^flight LHR-NBO"},
        {"naples-capri-table", "ferry (Naples-Capri|Capri-Naples)"},
        {"night-that-is-none", "flight SAW-STN 02T18:00"},
        {"no-arrival-overnight", "^flight JFK-LHR 01T08:00"},
        {"no-road-lukla", "^flight KTM-LUA .*; flight LUA-KTM"},
        {"no-road-seoul-dandong", "^infeasible$"},
        {"other-currency", "^flight STN-FCO"},
        {"table-bags", "^flight LHR-FCO"},
        {"zermatt-zurich", "^flight JFK-ZRH"},
    };
    for (const auto &[name, legs] : cases) {
        SCOPED_TRACE(name);
        const Cli run = plannedCase(name);
        EXPECT_THAT(legsOf(run), containsPattern(legs));
        expectSums(run["best"]);
    }
    for (const auto &[name, price] :
         {std::pair("airport-change-90min", 85), {"estimate-beats-real-fare", 125}, {"table-cabin", 400}})
        EXPECT_EQ(plannedCase(name)["best"]["legs"][0]["price"].toDouble(), price) << name;
    EXPECT_THAT(legsOf(plannedCase("closed-kyiv-sample")), Not(containsPattern("KBP|IEV")));
}

TEST(DoorToDoor, TakesTheFastTrainWhereItIsQuicker)
{
    const Cli run =
        planned(R"("from": "Madrid", "to": "Barcelona", "start": "2027-06-01", "objective": "fastest",
                               "overland": {"maxMinutes": 720})",
                "MAD,BCN,2027-06-01T08:00,2027-06-01T09:20,120,EUR\n");
    EXPECT_THAT(legsOf(run), containsPattern("^train Madrid-Barcelona"));
    EXPECT_LT(run["best"]["minutes"].toInt(), 210);
    EXPECT_EQ(run["best"]["estimatedPrice"], run["best"]["price"]);
}

constexpr const char *romeFares = "STN,FCO,2027-06-01T21:30,2027-06-02T01:00,40,EUR\n"
                                  "STN,FCO,2027-06-01T10:00,2027-06-01T13:30,50,EUR\n"
                                  "FCO,STN,2027-06-04T15:00,2027-06-04T16:40,40,EUR\n";
constexpr const char *toRome =
    R"("from": "London", "start": "2027-06-01", "stops": [{"place": "Rome", "nights": 3}])";

TEST(DoorToDoor, AddsTransfersAndAirportTimeAtBothEnds)
{
    const QJsonValue trip =
        planned(toRome + QByteArray(R"(, "adults": 2, "airportMinutes": {"before": 100, "after": 30},
        "nightlyCost": 80, "budget": 500, "transfers": [{"place": "London", "airport": "STN", "price": 20, "minutes": 50},
                                                        {"place": "Rome", "airport": "FCO", "price": 14, "minutes": 40}])"),
                romeFares)["best"];
    EXPECT_EQ(trip["legs"][0]["leave"], "2027-06-01T19:00+01:00");
    EXPECT_EQ(trip["legs"][0]["reach"], "2027-06-02T02:10+02:00");
    EXPECT_EQ(trip["stays"][0]["checkIn"], "2027-06-01");
    EXPECT_EQ(trip["stays"][0]["checkOut"], "2027-06-04");
    EXPECT_EQ(trip["price"], 160 + 136 + 240);
    EXPECT_EQ(trip["priceParts"],
              QJsonObject({{"flights", 160}, {"ground", 136}, {"bags", 0}, {"beds", 240}}));
    EXPECT_EQ(trip["estimatedPrice"], 0);
    EXPECT_EQ(trip["budgetLeft"], -36);
    EXPECT_EQ(trip["minutes"], 150 + 160 + 2 * (90 + 130));
}

TEST(DoorToDoor, ComparesTicketsAloneWhenOff)
{
    const QJsonValue trip = planned(toRome + QByteArray(R"(, "doorToDoor": false)"), romeFares)["best"];
    EXPECT_EQ(trip["price"], 80);
    EXPECT_EQ(trip["minutes"], 310);
    EXPECT_TRUE(trip["transfers"].toArray().isEmpty());
    EXPECT_EQ(trip["stays"][0]["bedFrom"], "2027-06-01") << "nights are beds all the same";
}

TEST(DoorToDoor, MarksEstimatedBedsAndTransfers)
{
    const QJsonValue trip = planned(toRome + QByteArray(R"(, "lodging": "midrange")"), romeFares)["best"];
    EXPECT_TRUE(trip["stays"][0]["estimate"].toBool());
    EXPECT_NEAR(trip["stays"][0]["cost"].toDouble(), 3 * 150, 3 * 70);
    EXPECT_EQ(trip["estimatedPrice"].toDouble(),
              trip["price"].toDouble() - trip["priceParts"]["flights"].toDouble());
    expectSums(trip);
}

TEST(DoorToDoor, ValuesOddHoursAndFlightsWithoutChargingForThem)
{
    const QByteArray balanced = toRome + QByteArray(R"(, "objective": "balanced", "hourValue": 1)");
    EXPECT_THAT(legsOf(planned(balanced + R"(, "oddHourValue": 9, "doorToDoor": false)", romeFares)),
                containsPattern("01T21:30"));
    const Cli rested = planned(balanced + R"(, "oddHourValue": 11, "doorToDoor": false)", romeFares);
    EXPECT_THAT(legsOf(rested), containsPattern("01T10:00"));
    EXPECT_EQ(rested["best"]["price"], 90);

    const QByteArray withTrain = balanced + R"(, "doorToDoor": false,
        "links": [{"from": "Rome", "to": "London", "price": 60, "minutes": 160, "mode": "coach"}])";
    EXPECT_THAT(legsOf(planned(withTrain + R"(, "flightValue": 19)", romeFares)),
                containsPattern("flight FCO-STN"));
    EXPECT_THAT(legsOf(planned(withTrain + R"(, "flightValue": 21)", romeFares)),
                containsPattern("coach Rome-London"));
}

TEST(DoorToDoor, ABoatInTheNightMustBeHired)
{
    const QByteArray toCapri = R"("from": "STN", "to": "Capri", "start": "2027-06-01")";
    const QByteArray late = "STN,NAP,2027-06-01T20:00,2027-06-01T23:40,20,EUR\n";
    const Cli byDay = planned(toCapri, late + "STN,NAP,2027-06-01T08:00,2027-06-01T11:40,90,EUR\n");
    EXPECT_THAT(legsOf(byDay), containsPattern("01T08:00"));
    EXPECT_EQ(planned(toCapri, late)["best"]["transfers"][0]["price"].toDouble(),
              12 * byDay["best"]["transfers"][0]["price"].toDouble());
}

TEST(DoorToDoor, ACityTrainStopsForTheNightAndALongFerryAfterNoon)
{
    const auto transferAfter = [](const QByteArray &place, const QByteArray &airport,
                                  const QByteArray &landing) {
        const Cli run = planned(R"("from": "STN", "start": "2027-06-01", "to": ")" + place + '"',
                                "STN," + airport + ",2027-06-01T23:00," + landing + ",20,EUR\n");
        return run["best"]["transfers"][0]["price"].toDouble(-1);
    };
    EXPECT_EQ(transferAfter("Athens", "ATH", "2027-06-02T04:00"),
              7 * transferAfter("Athens", "ATH", "2027-06-02T06:00"));
    EXPECT_EQ(transferAfter("Gili Trawangan", "DPS", "2027-06-03T17:15"),
              12 * transferAfter("Gili Trawangan", "DPS", "2027-06-03T09:00"));
}

TEST(DoorToDoor, ANightServiceSavesABed)
{
    const Cli run = planned(R"("from": "Vienna", "start": "2027-06-01", "totalNights": 4, "nightlyCost": 100,
        "stops": [{"place": "Venice", "nights": {"min": 1, "max": 4}}],
        "links": [{"from": "Vienna", "to": "Venice", "price": 40, "minutes": 460, "depart": "08:25", "bothWays": true},
                  {"from": "Vienna", "to": "Venice", "price": 90, "minutes": 660, "depart": "21:30", "bothWays": true}])",
                            romeFares);
    EXPECT_EQ(legsOf(run), "train Vienna-Venice 01T21:30; train Venice-Vienna 04T21:30; ");
    EXPECT_EQ(run["best"]["price"], 380);
}

TEST(DoorToDoor, NeverRefusesAStayBetweenTwoFixedLegs)
{
    const Cli run = planned(
        R"("from": "Dublin", "to": "Rome", "start": "2027-06-01", "stops": [{"place": "Paris", "nights": 2}],
        "fixedLegs": [{"from": "DUB", "to": "BVA", "depart": "2027-06-01T01:00", "arrive": "2027-06-01T03:40", "price": 20},
                      {"from": "BVA", "to": "FCO", "depart": "2027-06-01T04:30", "arrive": "2027-06-01T06:30", "price": 30}])",
        romeFares);
    EXPECT_EQ(legsOf(run), "flight DUB-BVA 01T01:00; flight BVA-FCO 01T04:30; ");
    EXPECT_EQ(run["best"]["stays"][0]["nights"], 0);
}

TEST(Airlines, ANameCoversASisterThatIsGivenByItsCode)
{
    EXPECT_EQ(plannedCase("avoid-airasia")["best"]["legs"][0]["flight"], "SQ1");
}

} // namespace
} // namespace wayfare::test
