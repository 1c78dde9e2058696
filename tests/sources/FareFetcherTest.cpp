#include "FetcherFixture.h"
#include "SqliteConnection.h"

#include <QDateTime>
#include <QJsonArray>

#include <gmock/gmock.h>

#include <thread>

namespace wayfare::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using testing::Not;

TEST_F(Fetcher, NamesItselfAndKeepsToTwoAtOnce)
{
    server.setHandler([good = fakeKiwi(fares)](const Received &request) {
        Response response = good(request);
        response.delay = 100ms;
        return response;
    });
    EXPECT_EQ(fetch(9), "");
    EXPECT_EQ(record().answers.size(), 9);
    EXPECT_EQ(server.mostAtOnce(), 2);
    EXPECT_TRUE(server.received().front().headers["user-agent"].startsWith("Wayfare/"));
}

TEST_F(Fetcher, PassesOnThePartyItsBagsAndItsLimits)
{
    FareFetcher fetcher(store, settings, 10);
    fetcher.ask({{Source::Kiwi, "OPO", "RIX", Currency(), {2}, {1, 2}},
                 {june(1), june(9)},
                 Preference::Quick,
                 {1, 20h}});
    fetcher.waitForAll({});
    EXPECT_EQ(kiwiArguments(server.received().at(0)), (QJsonObject{{"flyFrom", "OPO"},
                                                                   {"flyTo", "RIX"},
                                                                   {"departureDate", "01/06/2027"},
                                                                   {"departureDateTo", "09/06/2027"},
                                                                   {"adults", 2},
                                                                   {"cabinClass", "M"},
                                                                   {"currency", "EUR"},
                                                                   {"sort", "duration"},
                                                                   {"adults_hand_bags", QJsonArray{1, 1}},
                                                                   {"adults_hold_bags", QJsonArray{2, 2}},
                                                                   {"max_sector_stopovers", 1},
                                                                   {"max_fly_duration", 20}}));
}

TEST_F(Fetcher, WaitsForALockedCacheOnlyOnceAndSaysSo)
{
    fetch();
    const SqliteConnection other(scratch.path("cache"));
    other.execute("BEGIN IMMEDIATE");
    fetch();
    EXPECT_THAT(store.warnings().join(' ').toStdString(), HasSubstr("locked"));
    // A store that still waited would get this through once the lock is gone.
    const Answer unsaved{onDay(20), store.now()};
    const std::jthread writer([&] { store.add(unsaved); });
    std::this_thread::sleep_for(1500ms);
    other.execute("COMMIT");
    std::this_thread::sleep_for(500ms);
    EXPECT_EQ(FareStore(scratch.path("cache")).records({unsaved.query.route}).front()->answers.size(), 1);
    store.add(Answer{onDay(21), store.now()});
    EXPECT_EQ(FareStore(scratch.path("cache")).records({unsaved.query.route}).front()->answers.size(), 2);
}

TEST_F(Fetcher, WaitsAsLongAsItIsTold)
{
    const QByteArray inTwoSeconds =
        QLocale::c()
            .toString(QDateTime::currentDateTimeUtc().addSecs(3), "ddd, dd MMM yyyy HH:mm:ss 'GMT'")
            .toLatin1();
    startWith({{"", 503, "Retry-After: " + inTwoSeconds + "\r\n"}, {"", 429, "Retry-After: 1\r\n"}});
    EXPECT_EQ(fetch(), "");
    const std::vector<Received> received = server.received();
    ASSERT_EQ(received.size(), 3);
    EXPECT_GE(received[1].time - received[0].time, 500ms);
    EXPECT_GE(received[2].time - received[1].time, 1s);
    EXPECT_EQ(record().answers.size(), 1);
}

TEST_F(Fetcher, LeavesAServiceThatAsksForALongPause)
{
    alwaysGive({"", 429, "Retry-After: 3600\r\n"});
    EXPECT_EQ(fetch(9), "Kiwi.com failed, and was not asked further: it has had too many requests (HTTP "
                        "429), and asks to wait 60 min.");
    EXPECT_LE(server.count(), 3);
}

TEST_F(Fetcher, RetriesAServerErrorAFewTimes)
{
    startWith({{"", 500}, {"", 502}, {"", 504}});
    EXPECT_EQ(fetch(), "");
    alwaysGive({"", 500});
    EXPECT_EQ(fetch(), "Kiwi.com failed for OPO → RIX: it is out of order (HTTP 500).");
    EXPECT_EQ(server.count(), 8);
    EXPECT_EQ(record().answers.size(), 1) << "what was fetched before is kept";
    EXPECT_EQ(record().failures.size(), 1);
}

TEST_F(Fetcher, StopsWhenRefused)
{
    alwaysGive({"<html><body>Access <b>denied</b></body></html>", 403});
    EXPECT_THAT(fetch(9), testing::StartsWith("Kiwi.com is not being asked: it refused access (HTTP 403)"));
    EXPECT_LE(server.count(), 2);
    EXPECT_THAT(record().answers, testing::IsEmpty());
}

TEST_F(Fetcher, SendsTheTokenInAHeaderAndNeverShowsIt)
{
    alwaysGive(
        {R"({"error": "unknown token secret-token"})", 401, "WWW-Authenticate: Basic realm=\"api\"\r\n"});
    const std::string problems = fetch(9, 100, Source::Travelpayouts);
    EXPECT_THAT(
        problems,
        HasSubstr("Travelpayouts failed, and was not asked further: it refused the credentials (HTTP 401)"));
    EXPECT_THAT(problems, Not(HasSubstr("secret-token")));
    EXPECT_LE(server.count(), 3);
    EXPECT_EQ(server.received().at(0).headers["x-access-token"], "secret-token");
    EXPECT_FALSE(server.received().at(0).url.toString().contains("secret-token"));
    EXPECT_FALSE(record(Source::Travelpayouts).failures.at(0).cause.contains("secret-token"));
}

TEST_F(Fetcher, FollowsNoRedirectionToAnotherServer)
{
    const LoopbackServer elsewhere(fakeTravelpayouts(fares));
    alwaysGive({"", 302, "Location: " + elsewhere.url().toEncoded() + "/\r\n"});
    EXPECT_THAT(fetch(1, 100, Source::Travelpayouts), HasSubstr("Travelpayouts failed"));
    EXPECT_EQ(elsewhere.count(), 0);
}

TEST_F(Fetcher, KeepsToTheDocumentedRate)
{
    server.setHandler(fakeTravelpayouts(fares));
    settings.httpLimits.clock = std::make_shared<PacingClock>();
    const auto started = std::chrono::steady_clock::now();
    EXPECT_EQ(fetch(6, 100, Source::Travelpayouts), "");
    EXPECT_GE(server.received().at(5).time - started, 500ms);
}

TEST_F(Fetcher, ReportsAnErrorInsideAGoodStatusForThatQueryAlone)
{
    startWith(
        {{kiwiEvent({{"isError", true}, {"content", QJsonArray{QJsonObject{{"text", "Unknown place"}}}}})}});
    EXPECT_EQ(fetch(4), "Kiwi.com failed for OPO → RIX: it reported an error: Unknown place.");
    EXPECT_EQ(record().answers.size(), 3);
}

TEST_F(Fetcher, GivesUpOnAStalledReply)
{
    settings.httpLimits.timeOut = 200ms;
    alwaysGive({.body = "data: {}", .delivery = Response::Delivery::Stalled});
    EXPECT_THAT(fetch(30), HasSubstr("was not asked further: it timed out after 0.2 s"));
    EXPECT_LE(server.count(), 6);
}

TEST_F(Fetcher, AsksAgainForAReplyThatWasCutOff)
{
    const Response cutOff{.body = QByteArray(1000, ' '), .delivery = Response::Delivery::CutOff};
    startWith({cutOff});
    EXPECT_EQ(fetch(), "");
    alwaysGive(cutOff);
    EXPECT_THAT(fetch(), HasSubstr("its reply was cut off"));
}

TEST_F(Fetcher, TakesTheAnswerFromAStreamThatNeverEndsProperly)
{
    for (const auto delivery : {Response::Delivery::Stalled, Response::Delivery::CutOff}) {
        server.setHandler([delivery, good = fakeKiwi(fares)](const Received &request) -> Response {
            const QByteArray answer = good(request).body;
            return {.body = answer + QByteArray(": ping\r\n\r\n").repeated(answer.size() / 5),
                    .delivery = delivery};
        });
        EXPECT_EQ(fetch(6), "");
    }
    EXPECT_EQ(server.count(), 12);
    EXPECT_THAT(record().answers.at(0).fares, Not(testing::IsEmpty()));
}

TEST_F(Fetcher, TakesNoAnswerFromHalfAnEvent)
{
    server.setHandler([good = fakeKiwi(fares)](const Received &request) -> Response {
        return {.body = good(request).body, .delivery = Response::Delivery::CutOff};
    });
    EXPECT_THAT(fetch(), HasSubstr("its reply was cut off"));
}

TEST_F(Fetcher, RefusesAnOversizedReply)
{
    alwaysGive({QByteArray(settings.httpLimits.largestReply + 1, ' ')});
    EXPECT_THAT(fetch(), HasSubstr("larger than the limit of 8 MB"));
    EXPECT_EQ(server.count(), 1);
}

TEST_F(Fetcher, SaysWhenThereIsNoNetwork)
{
    settings = settingsFor(QUrl("http://127.0.0.1:1"));
    EXPECT_THAT(fetch(30), HasSubstr("Kiwi.com failed, and was not asked further: it cannot be reached"));
}

TEST_F(Fetcher, CountsEveryAttemptAgainstTheBudget)
{
    startWith({{"", 500}, {"", 500}});
    fetch(9, 5);
    EXPECT_EQ(server.count(), 5);
}

TEST_F(Fetcher, BelievesNoFlightsOnlyTheSecondTime)
{
    const Response none{kiwiEvent({{"structuredContent", QJsonObject{{"itineraries", QJsonArray()}}}})};
    startWith({none});
    fetch();
    EXPECT_THAT(record().answers.at(0).fares, Not(testing::IsEmpty()));
    alwaysGive(none);
    EXPECT_EQ(fetch(), "");
    EXPECT_EQ(server.count(), 4);
    EXPECT_THAT(record().answers.at(0).fares, testing::IsEmpty());
}

TEST_F(Fetcher, AsksInEurosWhereACurrencyIsNotSupported)
{
    startWith({{kiwiEvent({{"structuredContent", QJsonObject{{"error", "Unsupported currency: MAD"}}}})}});
    Query query = onDay(1);
    query.route.currency = *Currency::fromCode("MAD");
    FareFetcher fetcher(store, settings, 10);
    fetcher.ask(query);
    fetcher.waitForAll({});
    EXPECT_EQ(kiwiArguments(server.received().at(1))["currency"], "EUR");
    EXPECT_EQ(store.records({query.route}).front()->answers.size(), 1);
    EXPECT_EQ(server.received().at(2).url.path(), "/v2/rates");
}

TEST_F(Fetcher, FallsBackOnTheCentralBankAndOnRoutesByAirport)
{
    server.setHandler([](const Received &request) -> Response {
        if (request.url.path().endsWith("eurofxref-daily.xml"))
            return {"<Cube><Cube time='2027-04-30'><Cube currency='GBP' rate='0.8'/></Cube></Cube>"};
        if (request.url.path().endsWith("/routes/en/airport/OPO"))
            return {R"([{"arrivalAirport": {"code": "STN"}}])"};
        return {"", 404};
    });
    FareFetcher fetcher(store, settings, 10);
    fetcher.askRates();
    fetcher.askRoutes(Source::Ryanair, {"OPO", "JFK"});
    fetcher.waitForAll({});
    EXPECT_EQ(fetcher.problems(), QStringList());
    FareStore later(scratch.path("cache"));
    EXPECT_DOUBLE_EQ(later.rates().content.between(Currency(), *Currency::fromCode("GBP"))->factor, 0.8);
    EXPECT_EQ(later.routes(Source::Ryanair).content, (RouteMap{{"OPO", {"STN"}}, {"JFK", {}}}));
}

TEST_F(Fetcher, EndsTheRunAfterAFewIdenticalErrors)
{
    alwaysGive({R"({"id": 1, "error": {"code": -32601, "message": "Unknown tool"}})"});
    FareFetcher fetcher(store, settings, 100);
    const std::array codes{"OPO", "RIX", "ATH", "VIE", "PRG", "DUB"};
    for (std::size_t route = 0; route < 30; ++route)
        fetcher.ask(
            Query{{Source::Kiwi, codes[route % 6], codes[(route + 1 + route / 6) % 6]}, {june(1), june(9)}});
    fetcher.waitForAll({});
    EXPECT_LE(server.count(), 5);
    EXPECT_EQ(fetcher.problems(),
              QStringList("Kiwi.com failed, and was not asked further: it reported an error: Unknown tool."));

    const int before = server.count();
    fetch(30);
    EXPECT_LE(server.count() - before, 9)
        << "errors on one route could be about that route, but not for ever";
}

} // namespace
} // namespace wayfare::test
