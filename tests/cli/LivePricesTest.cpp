#include "Cli.h"
#include "FakeServices.h"
#include "FareTableReader.h"
#include "Formatting.h"
#include "Patterns.h"
#include "PlaceDirectory.h"
#include "TestFiles.h"
#include "TripStorage.h"
#include "cache/RequestLedger.h"

#include <QThread>

#include <gmock/gmock.h>
#include <span>

namespace wayfare::test {
namespace {

class LivePrices : public testing::Test
{
protected:
    void SetUp() override
    {
        qputenv("WAYFARE_KIWI_URL", kiwi.url().toEncoded());
        moveHomeTo(scratch.path("cache"));
        request.start = {nextMonth, nextMonth + 9};
        saveTripFile(trip, {request});
        kiwi.setHandler(fakeKiwi(inventedFares(request)));
    }

    Date nextMonth = toDate(QDate::currentDate()) + 30;
    TripSpec request = parseRequest(R"("from": "OPO", "start": "2027-06-01", "currency": "EUR",
        "stops": [{"place": "RIX", "nights": {"min": 2, "max": 3}}, {"place": "ATH", "nights": {"min": 3, "max": 4}}])");
    Scratch scratch;
    QString trip = scratch.path("trip.wayfare");
    LoopbackServer kiwi{nullptr};
};

TEST_F(LivePrices, ArePlannedSavedAndRefreshed)
{
    EXPECT_EQ(Cli({"plan", trip}).status, 0);
    EXPECT_EQ(kiwi.count(), 0);

    const Cli run({"plan", trip, "--source", "kiwi", "--json", "--save", trip});
    ASSERT_EQ(run.status, 0) << run.errors;
    EXPECT_THAT(run.errors, testing::StartsWith("Expecting about "));
    EXPECT_EQ(run["samplePrices"], false);
    EXPECT_EQ(run["requests"], kiwi.count());
    EXPECT_GT(run["checked"]["priced"].toInt(), 0);
    EXPECT_EQ(run["best"]["legs"][0]["source"], "kiwi");

    const Cli again({"plan", trip, "--source", "kiwi"});
    EXPECT_EQ(run["requests"], kiwi.count());
    EXPECT_THAT(again.output, containsPattern("Kiwi.com, .*https://kiwi.example/u/OPO"));
    EXPECT_THAT(again.output, testing::HasSubstr("Best among the fares checked.\nOf "));

    const Cli refreshed({"refresh", trip, "--json"});
    EXPECT_EQ(refreshed.status, 0) << refreshed.errors;
    EXPECT_EQ(refreshed["before"], run["best"]);
    EXPECT_EQ(refreshed["legs"][2]["result"], "unchanged");
    EXPECT_EQ(kiwi.count(), run["requests"].toInt() + 3);
}

TEST_F(LivePrices, AreRememberedAtEachDownloadAndRefresh)
{
    const Cli planned({"plan", trip, "--source", "kiwi", "--json", "--tips", "--save", trip});
    EXPECT_EQ(planned["requests"], kiwi.count()) << "tips send nothing";
    kiwi.setHandler(fakeKiwi(dearerBy(*inventedFares(request), Money(500, Currency()))));
    EXPECT_EQ(Cli({"refresh", trip, "--save", trip}).status, 0);
    kiwi.setHandler([](const Received &) { return Response{"<html>Sign in</html>"}; });
    EXPECT_NE(Cli({"refresh", trip, "--save", trip}).status, 0);

    QStringList warnings;
    const PriceHistory history = loadTripFile(trip, warnings).history;
    ASSERT_EQ(history.size(), 2);
    EXPECT_EQ(history[0].price.toMajor(), planned["best"]["price"].toDouble());
    EXPECT_EQ(history[1].price, history[0].price + Money(1500, Currency()));
    EXPECT_TRUE(history[1].isComparableWith(history[0]));
    EXPECT_TRUE(warnings.isEmpty());
}

TEST_F(LivePrices, HaveAnExitStatusForEachWayToEndWithoutATrip)
{
    const Cli unasked({"plan", trip, "--source", "kiwi", "--max-requests", "0", "--json"});
    EXPECT_EQ(unasked.status, 1);
    EXPECT_EQ(unasked["status"], "unknown");

    kiwi.setHandler([](const Received &) { return Response{"<html>Blocked</html>", 403}; });
    const Cli failed({"plan", trip, "--source", "kiwi", "--json"});
    EXPECT_EQ(failed.status, 3);
    EXPECT_EQ(failed["status"], "unknown");
    EXPECT_THAT(failed["reason"].toString().toStdString(), testing::HasSubstr("HTTP 403"));

    const Cli tokenless({"plan", trip, "--source", "travelpayouts"});
    EXPECT_EQ(tokenless.status, 3);
    EXPECT_THAT(tokenless.errors, testing::HasSubstr("WAYFARE_TRAVELPAYOUTS_TOKEN"));

    EXPECT_EQ(Cli({"plan", trip, "--source", "kiwi", "--source", "sample"}).status, 2);
    EXPECT_EQ(Cli({"plan", trip, "--source", "kiwi", "--max-requests", "-1"}).status, 2);
    request.start = {nextMonth - 60, nextMonth - 50};
    saveTripFile(trip, {request});
    const Cli past({"plan", trip, "--source", "kiwi"});
    EXPECT_EQ(past.status, 2);
    EXPECT_THAT(past.errors, testing::HasSubstr("request.start: These dates have passed"));
}

TEST_F(LivePrices, SayWhenMoreRequestsMayHelpAndHowManyAreLeft)
{
    RequestLedger ledger;
    for (int sent = 0; sent < 534; ++sent)
        ledger.admit("kiwi", {2, 600}, {}, PacingClock());
    const Cli few({"plan", trip, "--source", "kiwi", "--max-requests", "5"});
    EXPECT_THAT(few.output, containsPattern("Total +[^\n]+\nGetting more prices may find a cheaper trip."));
    EXPECT_THAT(few.errors, testing::HasSubstr("Kiwi.com has 61 of its 600 daily requests left"));

    EXPECT_EQ(Cli({"plan", trip, "--source", "kiwi", "--max-requests", "0", "--json"})["checked"]["complete"],
              false);

    const Cli many({"plan", trip, "--source", "kiwi", "--max-requests", "5000", "--frontier", "--json"});
    EXPECT_EQ(many.status, 0);
    EXPECT_EQ(kiwi.count(), 6);
    EXPECT_THAT(many.errors, testing::HasSubstr("the rest of its 600 requests"));
}

TEST_F(LivePrices, KeepTheirSegmentsInFilesAndExports)
{
    request = {{{.start = {nextMonth, nextMonth}}, {{"BGY"}}, PlaceName{{"ORY"}}}};
    request.isDoorToDoor = false;
    saveTripFile(trip, {request});
    kiwi.setHandler(fakeKiwi(fareThroughLondon(nextMonth)));
    const Cli run({"plan", trip, "--source", "kiwi", "--json", "--save", trip});
    const QJsonValue leg = run["best"]["legs"][0];
    EXPECT_EQ(run["checked"]["complete"], true);
    EXPECT_EQ(leg["airportChange"], true);
    EXPECT_EQ(leg["segments"][1].toObject().keys(),
              (QStringList{"airline", "arrive", "depart", "flight", "from", "to"}));
    EXPECT_EQ(leg["segments"][1]["from"], "LGW");
    EXPECT_EQ(Cli({"refresh", trip, "--json"})["before"]["legs"][0], leg);

    const std::string warning = "Change of airport: land at London Stansted (STN)";
    EXPECT_THAT(Cli({"plan", trip, "--source", "kiwi", "--max-requests", "0"}).output,
                testing::HasSubstr(warning));
    EXPECT_THAT(QByteArray::fromStdString(Cli({"export", trip, "--format", "ics", "--output", "-"}).output)
                    .replace("\r\n ", "")
                    .toStdString(),
                testing::HasSubstr(warning));

    const QString pdf = scratch.path("trip.pdf");
    ASSERT_EQ(Cli({"export", trip, "--output", pdf}).status, 0);
    if (hasPoppler()) {
        const std::string printed = outputOf("pdftotext", {"-layout", pdf, "-"});
        EXPECT_THAT(printed, testing::HasSubstr(warning));
        EXPECT_THAT(printed, testing::HasSubstr("London Gatwick (LGW) → "));
        EXPECT_THAT(
            printed,
            containsPattern(
                "Kiwi.com, [0-9]+ [A-Z][a-z]+ 2[0-9]{3}, .* Printed on [0-9]+ [A-Z][a-z]+ 2[0-9]{3}"));
    }

    const QString csv = scratch.path("trip.csv");
    ASSERT_EQ(Cli({"export", trip, "--output", csv}).status, 0);
    EXPECT_THAT(contentsOf(csv).toStdString(),
                containsPattern(",STN LGW,BGY .* STN .* FR1 / LGW .* VY2,true,"));
    const Cli again({"plan", trip, "--fares", csv, "--json"});
    EXPECT_EQ(again["best"]["legs"][0]["changes"], 1) << again.errors;
    EXPECT_EQ(again["best"]["legs"][0]["depart"], leg["depart"]);
}

TEST_F(LivePrices, CannotBeRefreshedForATripThatIsTooLarge)
{
    ASSERT_EQ(Cli({"plan", trip, "--source", "kiwi", "--save", trip}).status, 0);
    QStringList warnings;
    TripFile saved = loadTripFile(trip, warnings);
    for (const City &city : std::span(PlaceDirectory::bundled().cities()).first(limits::livePlaces + 10)) {
        if (const std::string code = city.mainAirport().code.toStdString();
            code != "OPO" && code != "ATH" && code != "RIX")
            saved.request.stops.front().options.push_back({{code}});
    }
    saveTripFile(trip, saved);
    const Cli run({"refresh", trip});
    EXPECT_EQ(run.status, 2);
    EXPECT_THAT(run.errors, testing::StartsWith("error: The trip is too large for live prices."));
}

TEST_F(LivePrices, SurviveQuittingInMidDownload)
{
#ifdef Q_OS_WIN
    GTEST_SKIP() << "Windows has no signal that asks one program to end";
#endif
    kiwi.setHandler([good = fakeKiwi(inventedFares(request)), count = 0](const Received &asked) mutable {
        return ++count <= 3 ? good(asked) : Response{.body = "data", .delivery = Response::Delivery::Stalled};
    });
    QProcess process;
    process.start(WAYFARE_CLI, {"plan", trip, "--source", "kiwi"});
    while (kiwi.count() < 4)
        ASSERT_FALSE(process.waitForFinished(10));
    process.terminate();
    ASSERT_TRUE(process.waitForFinished(20'000));
    EXPECT_THAT(process.readAllStandardError().toStdString(),
                testing::HasSubstr("The download was cancelled"));
    EXPECT_GT(
        Cli({"plan", trip, "--source", "kiwi", "--max-requests", "0", "--json"})["checked"]["priced"].toInt(),
        0);
}

TEST_F(LivePrices, ReachIndiasOptimumWithFewRequests)
{
    if (!hasOutsideData())
        GTEST_SKIP() << "WAYFARE_TEST_DATA is not set";
    QStringList warnings;
    request = loadTripFile(outsideData("trips/india.wayfare"), warnings).request;
    const int days = nextMonth - request.start.first;
    request.start = {nextMonth, request.start.last + days};
    saveTripFile(trip, {request});

    FareTable recorded;
    readFareTable(scratch.unpacked("fares/india.csv.xz"), {.tripCurrency = request.currency}, recorded);
    const auto moved = std::make_shared<FareTable>();
    for (const Location &location : recorded.locations())
        moved->addLocation(location);
    for (Fare fare : recorded.fares()) {
        for (Timestamp *time : {&fare.depart, &fare.arrive})
            *time = Timestamp(time->clock() + days * wholeDay, time->utcOffset());
        fare.flight = moved->addText(recorded.text(fare.flight));
        moved->add(fare);
    }
    kiwi.setHandler(fakeKiwi(moved));

    const Cli run({"plan", trip, "--source", "kiwi", "--json"});
    EXPECT_EQ(run["best"]["price"], 12353);
    const int requests = kiwi.count();
    EXPECT_LE(requests, 160);
    std::cout << run.errors;
    EXPECT_EQ(Cli({"plan", trip, "--source", "kiwi", "--json"})["best"], run["best"]);
    EXPECT_EQ(kiwi.count(), requests);
}

} // namespace
} // namespace wayfare::test
