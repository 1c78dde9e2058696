#include "LiveFixture.h"
#include "PriceChecker.h"
#include "Timetable.h"

#include <QJsonArray>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

/// Four days of one route, at a Kiwi.com that does not answer as one would expect.
class OddReplies : public LiveFixture
{
protected:
    OddReplies() { flyWith({}); }

    void flyWith(const QByteArray &members, const QByteArray &from = "OPO")
    {
        request = parseRequest(
            R"("from": ")" + from +
            R"(", "to": "RIX", "start": {"earliest": "2027-06-01", "latest": "2027-06-04"}, "currency": "EUR")" +
            members);
        fares = table("OPO,RIX,2027-06-01T10:00,240,40\nOPO,RIX,2027-06-02T10:00,240,50\nOPO,RIX,2027-06-"
                      "04T10:00,240,60");
        kiwi.setHandler(fakeKiwi(fares));
    }

    static SharedFares table(const std::string &rows)
    {
        return parseFares("from,to,depart,minutes,price\n" + rows);
    }
    static Response refusal(const QString &error)
    {
        return {kiwiEvent({{"structuredContent", QJsonObject{{"error", error}}}})};
    }
    std::string best() const { return describe(planOnCache().solution.best); }
};

TEST_F(OddReplies, SeparateTicketsAreMarkedOrLeftOut)
{
    const SharedFares offered =
        parseFares("from,to,depart,minutes,price,stops,selfTransfer\nOPO,RIX,2027-06-01T10:00,400,40,1,true\n"
                   "OPO,RIX,2027-06-02T10:00,400,50,1,false");
    kiwi.setHandler(fakeKiwi(offered));
    download();
    EXPECT_TRUE(planOnCache().solution.best.value().legs.front().isSelfTransfer);
    request.allowsSelfTransfer = false;
    download();
    EXPECT_EQ(best(), "OPO-RIX@2 =50");
}

TEST_F(OddReplies, AnUnsureArgumentIsSentUntilItIsRefused)
{
    flyWith(R"(, "everyLeg": {"weekdays": ["wed", "fri"]}, "avoidChangesIn": ["Germany", "STN"])");
    kiwi.setHandler([good = fakeKiwi(fares)](const Received &asked) {
        return kiwiArguments(asked).contains("fly_days") ? refusal("Invalid value of fly_days") : good(asked);
    });
    EXPECT_EQ(textOf(download().problems), "");
    EXPECT_EQ(best(), "OPO-RIX@2 =50");
    EXPECT_EQ(kiwiArguments(kiwi.received().at(0))["fly_days"], "3,5");
    const QJsonObject again = kiwiArguments(kiwi.received().at(1));
    EXPECT_FALSE(again.contains("fly_days"));
    EXPECT_EQ(again["exclude_stopover_countries"], "DE");
    EXPECT_EQ(again["exclude_stopover_airports"], "STN");
}

TEST_F(OddReplies, ADayThatARangeMissesIsFoundAndNeverEvicted)
{
    const SharedFares withBargain = table(
        "OPO,RIX,2027-06-01T10:00,240,40\nOPO,RIX,2027-06-02T10:00,240,50\nOPO,RIX,2027-06-02T15:00,240,30");
    kiwi.setHandler([ranges = fakeKiwi(fares), days = fakeKiwi(withBargain)](const Received &asked) {
        return kiwiDates(asked).dayCount() > 1 ? ranges(asked) : days(asked);
    });
    download();
    EXPECT_EQ(best(), "OPO-RIX@2 =30");

    now += Minutes(10);
    const LiveSetup later = setup();
    Answer range = later.store->records({{Source::Kiwi, "OPO", "RIX"}}).front()->answers.front();
    ASSERT_GT(range.query.dates.dayCount(), 1);
    range.fetched = now;
    later.store->add(range);
    EXPECT_EQ(best(), "OPO-RIX@2 =30");
}

TEST_F(OddReplies, AFirstDayThatIsPastThereCostsOnlyThatDay)
{
    kiwi.setHandler([good = fakeKiwi(fares)](const Received &asked) {
        return kiwiDates(asked).first < june(2)
                   ? refusal("These dates are in the past: departureDate (01/06/2027). Today is 02/06/2027")
                   : good(asked);
    });
    EXPECT_EQ(textOf(download().problems), "");
    EXPECT_EQ(best(), "OPO-RIX@2 =50");
}

TEST_F(OddReplies, AFullReplyOfAnotherAirportIsNotTakenForNoFlights)
{
    for (const QByteArray other : {"WMI", "QQZ"}) {
        now += 2 * wholeDay;
        flyWith({}, "WAW");
        std::string rows = "WMI,RIX,2027-06-02T22:00,90,99\n";
        for (int minute = 10; minute < 30; ++minute)
            rows +=
                "WMI,RIX,2027-06-02T10:" + std::to_string(minute) + ",90," + std::to_string(minute) + '\n';
        const auto answerFromNeighbour = [&, all = fakeKiwi(table(rows))](const char *dearest) {
            kiwi.setHandler([=](Received asked) {
                asked.body.replace("WAW", "WMI");
                Response response = all(asked);
                response.body.replace("WMI", other)
                    .replace(R"("departureTime":"2027-06-02T22:00:00","durationSeconds":5400,"from":")" +
                                 other,
                             R"("departureTime":"2027-06-02T22:00:00","durationSeconds":5400,"from":")" +
                                 QByteArray(dearest));
                return response;
            });
        };
        answerFromNeighbour("WAW");
        download();
        EXPECT_EQ(best(), "WAW-RIX@2 =99") << other.toStdString();
        EXPECT_EQ(planOnCache().solution.best.value().tickets.front().provenance->seen, now);
    }
}

TEST_F(OddReplies, PricesFromAClockThatRanAheadGiveWay)
{
    const Instant rightly = std::exchange(now, now + 10 * wholeDay);
    download();
    now = rightly;
    kiwi.setHandler(fakeKiwi(dearerBy(*fares, euros(5))));
    download();
    EXPECT_EQ(best(), "OPO-RIX@1 =45");
    now += 10 * wholeDay;
    EXPECT_EQ(best(), "OPO-RIX@1 =45");
}

TEST_F(OddReplies, ADurationThatTheClocksContradictIsNotBelieved)
{
    kiwi.setHandler([good = fakeKiwi(fares)](const Received &asked) {
        Response response = good(asked);
        response.body.replace(R"("durationSeconds":14400)", R"("durationSeconds":60)");
        return response;
    });
    download();
    EXPECT_EQ(planOnCache().solution.best.value().legs.front().duration, Minutes(240));
}

TEST_F(OddReplies, FaresThatAreAllUnusableStopTheDownload)
{
    Response elsewhere = fakeKiwi(fares)([&] {
        download();
        return kiwi.received().front();
    }());
    request = parseRequest(
        R"("from": "MAD", "start": {"earliest": "2027-06-01", "latest": "2027-06-20"}, "currency": "EUR",
        "stops": [{"place": "VIE", "nights": 2}, {"place": "ATH", "nights": 2}, {"place": "DUB", "nights": 2}])");
    kiwi.setHandler([&](const Received &) { return elsewhere; });
    const DownloadProgress end = download();
    EXPECT_THAT(textOf(end.problems), HasSubstr("was not asked further: none of its fares"));
    EXPECT_LE(end.sent, 12);
    EXPECT_EQ(planOnCache().coverage->noFlights, 0);
}

TEST_F(OddReplies, ANetworksSignInPageIsNamedAndStartsNoPause)
{
    const QByteArray page = R"(<html><h1>Hotel Wi-Fi</h1><form><input name="room"></form></html>)";
    for (const Response &portal : {Response{page, 403}, Response{page}, Response{"", 511}}) {
        kiwi.setHandler([=](const Received &) { return portal; });
        const DownloadProgress end = download();
        EXPECT_THAT(textOf(end.problems), HasSubstr("your network shows its sign-in page"));
        EXPECT_EQ(end.sent, 1);
    }
    kiwi.setHandler(fakeKiwi(fares));
    download();
    EXPECT_EQ(best(), "OPO-RIX@1 =40");
}

TEST_F(OddReplies, TheLastRequestsOfADayAreKeptForRefreshing)
{
    download();
    const Itinerary trip = planOnCache().solution.best.value();
    const LiveSetup live = setup();
    for (int sent = kiwi.count(); sent < 540; ++sent)
        live.store->ledger().admit("kiwi", {2, 600}, {}, PacingClock());
    now += wholeDay;
    const DownloadProgress end = download();
    EXPECT_EQ(end.sent, 0);
    EXPECT_THAT(textOf(end.problems), HasSubstr("kept for refreshing"));
    kiwi.setHandler(fakeKiwi(dearerBy(*fares, euros(5))));
    EXPECT_EQ(checkPrices(job(), trip, {}).after.price, euros(45));
}

TEST_F(OddReplies, TravelpayoutsIsSentTheCurrencysMarketUnlessItRefuses)
{
    sources = {Source::Travelpayouts};
    request.currency = *Currency::fromCode("GBP");
    travelpayouts.setHandler([good = fakeTravelpayouts(fares)](const Received &asked) {
        return asked.parameter("market").isEmpty()
                   ? good(asked)
                   : Response{R"({"error": "bad request: unknown market"})", 400};
    });
    EXPECT_EQ(textOf(download().problems), "");
    EXPECT_EQ(travelpayouts.received().at(0).parameter("market"), "gb");
    EXPECT_TRUE(planOnCache().solution.best);
}

} // namespace
} // namespace wayfare::test
