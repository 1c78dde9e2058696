#include "Estimates.h"
#include "LinkFinder.h"
#include "LiveFixture.h"
#include "LiveText.h"
#include "PriceChecker.h"
#include "Timetable.h"
#include "TripStorage.h"

#include <QEventLoop>
#include <QJsonDocument>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

class Ignav : public LiveFixture
{
protected:
    Ignav() { sources = {Source::Ignav}; }

    void flyToRiga(const QByteArray &more = {})
    {
        request = parseRequest(
            R"("from": "OPO", "to": "RIX", "start": {"earliest": "2027-06-01", "latest": "2027-06-04"}, "currency": "EUR")" +
            more);
        fares = parseFares(
            "from,to,depart,minutes,price\nOPO,RIX,2027-06-01T10:00,240,40\nOPO,RIX,2027-06-02T10:00,240,50\n"
            "OPO,RIX,2027-06-03T10:00,240,90");
        ignav.setHandler(fakeIgnav(fares));
    }

    /// Gives this error to the requests that hold a text, so many times.
    void failWith(const Response &error, const QByteArray &text = {}, int times = INT_MAX)
    {
        ignav.setHandler([=, good = fakeIgnav(fares)](const Received &asked) mutable {
            return asked.body.contains(text) && times-- > 0 ? error : good(asked);
        });
    }

    std::ptrdiff_t countOf(const char *path) const
    {
        return std::ranges::count_if(ignav.received(),
                                     [&](const Received &asked) { return asked.url.path().endsWith(path); });
    }
};

TEST_F(Ignav, SteersByCalendarsAndSearchesOnlyTheWinningDays)
{
    flyToRiga();
    const DownloadProgress end = download();
    EXPECT_EQ(describe(planOnCache().solution.best), "OPO-RIX@1 =40");
    EXPECT_EQ(countOf("cheapest-dates"), 1);
    EXPECT_EQ(countOf("one-way"), 1);
    EXPECT_EQ(end.notes, QStringList("Ignav counts 2 requests against your account."));
    EXPECT_NE(planOnCache().coverage->completeness, Completeness::Complete) << "a hint is no floor";
    EXPECT_EQ(download().sent, 0);
}

TEST_F(Ignav, NeverPassesAHintOffAsAFare)
{
    flyToRiga();
    ignav.setHandler([calendar = fakeIgnav(fares),
                      search = fakeIgnav(dearerBy(*fares, euros(25)))](const Received &asked) {
        return asked.body.contains("_range") ? calendar(asked) : search(asked);
    });
    mostRequests = 1;
    download();
    EXPECT_FALSE(planOnCache().solution.best);
    mostRequests = 10;
    download();
    EXPECT_EQ(describe(planOnCache().solution.best), "OPO-RIX@1 =65");
}

TEST_F(Ignav, AlonePlansFourStopsWithFewRequests)
{
    request.stops.add({{.nights = {2, 4}}, {PlaceName{{"Vienna"}}}});
    fares = inventedFares(request);
    ignav.setHandler(fakeIgnav(fares, 10));
    mostRequests = 80;
    download();
    EXPECT_LE(planOnCache().solution.best.value().price.toMajor(), 1.01 * trueBest().price.toMajor());
    EXPECT_EQ(kiwi.count(), 0);
}

TEST_F(Ignav, GetsAtMostAHundredRequestsInOneDownload)
{
    for (const char *airport : {"MAD", "DUB", "VIE", "PRG", "HEL", "ZRH", "BUD", "NAP"})
        request.stops.add({{.nights = {2, 3}}, {PlaceName{{airport}}}});
    ignav.setHandler(fakeIgnav(inventedFares(request)));
    EXPECT_EQ(download().state, DownloadProgress::State::BudgetSpent);
    EXPECT_EQ(ignav.count(), 100);
}

TEST_F(Ignav, BesideKiwiTheCheaperOfferWins)
{
    sources = {Source::Kiwi, Source::Ignav};
    request = parseRequest(
        R"("from": "OPO", "start": "2027-06-01", "currency": "EUR", "stops": [{"place": "RIX", "nights": 2}])");
    const auto priced = [](int out, int back) {
        return parseFares(QString("from,to,depart,minutes,price\nOPO,RIX,2027-06-01T10:00,240,%1\nRIX,OPO,"
                                  "2027-06-03T10:00,240,%2")
                              .arg(out)
                              .arg(back)
                              .toStdString());
    };
    kiwi.setHandler(fakeKiwi(priced(40, 60)));
    ignav.setHandler(fakeIgnav(priced(45, 50)));
    download();
    const Itinerary best = planOnCache().solution.best.value();
    EXPECT_EQ(best.price, euros(90));
    EXPECT_EQ(LiveText::origin(best.tickets.at(0), now), "Kiwi.com, just now");
    EXPECT_EQ(LiveText::origin(best.tickets.at(1), now), "Ignav, just now");
}

TEST_F(Ignav, PricesAndRefreshesReturnsAndOpenJaws)
{
    for (const char *stops : {R"({"place": "LIM", "nights": 5})",
                              R"({"place": "LIM", "nights": 3}, {"place": "SCL", "nights": 3})"}) {
        request = parseRequest(R"("from": "YYZ", "start": "2027-06-01", "currency": "EUR", "stops": [)" +
                               QByteArray(stops) + ']');
        fares = withReturns(*inventedFares(request), "YYZ", 60);
        ignav.setHandler(fakeIgnav(fares));
        download();
        const Itinerary best = planOnCache().solution.best.value();
        ASSERT_TRUE(best.tickets.front().isReturn()) << stops;
        EXPECT_LE(best.price.toMajor(), 1.01 * trueBest().price.toMajor());
        ignav.setHandler(fakeIgnav(dearerBy(*fares, euros(5))));
        EXPECT_EQ(checkPrices(job(), best, {}).after.tickets.front().price,
                  best.tickets.front().price + euros(5));
        now += wholeDay;
    }
    EXPECT_GT(countOf("round-trip"), 0);
    EXPECT_GT(countOf("search"), 0);
}

TEST_F(Ignav, AsksForThePartyAndMarksItsOwnEstimates)
{
    flyToRiga(
        R"(, "adults": 2, "children": 1, "infants": 1, "checkedBags": 1, "maxChanges": 1, "everyLeg": {"depart": {"earliest": "09:00", "latest": "12:30"}})");
    download();
    EXPECT_EQ(QJsonDocument::fromJson(ignav.received().back().body),
              QJsonDocument::fromJson(R"({"origin": "OPO", "destination": "RIX",
        "departure_date": "2027-06-01", "market": "DE", "adults": 2, "children": 1, "infants_on_lap": 1, "checked_bags": 3,
        "max_stops": 1, "departure_time_range": {"earliest_hour": 9, "latest_hour": 13}})"));
    const Itinerary best = planOnCache().solution.best.value();
    EXPECT_EQ(best.price, euros(3 * 40 + 3 * 30));
    EXPECT_EQ(best.estimatedPrice(), best.price);
}

TEST_F(Ignav, GivesALinkOnlyOnRequestEvenForASavedTrip)
{
    flyToRiga(R"(, "checkedBags": 1)");
    download();
    const Itinerary planned = planOnCache().solution.best.value();
    TripFile file{request};
    file.chosen = planned;
    const Provenance offer =
        saveTripFile(scratch.path("trip.wayfare"), file).chosen.value().tickets.front().provenance.value();
    EXPECT_EQ(offer, planned.tickets.front().provenance);
    EXPECT_EQ(countOf("booking-links"), 0);

    const auto ask = [&] {
        QEventLoop loop;
        QString outcome;
        findBookingLink(offer, job().settings, &loop, [&](const QUrl &link, const QString &problem) {
            outcome = link.toString() + problem;
            loop.quit();
        });
        loop.exec();
        return outcome.toStdString();
    };
    EXPECT_EQ(ask(), "https://airline.example/OPORIX");
    failWith(ignavError(400, "no offer for secret-token"));
    EXPECT_EQ(ask(), "it rejected the request (HTTP 400): no offer for [token]");
}

TEST_F(Ignav, StopsAtOnceForWhatConcernsTheAccount)
{
    for (const auto &[status, code, words] : {std::tuple(401, "invalid_api_key", "refused the credentials"),
                                              {401, "api_key_required", "refused the credentials"},
                                              {402, "billing_required", "free requests are used up"},
                                              {403, "email_not_verified", "e-mail address"},
                                              {404, "route_not_found", "a newer Wayfare"},
                                              {429, "monthly_spend_limit_reached", "limit for this month"}}) {
        failWith(ignavError(status, code));
        const DownloadProgress end = download();
        EXPECT_THAT(textOf(end.problems), HasSubstr(words));
        EXPECT_LE(end.sent, 3) << code;
        EXPECT_FALSE(end.mustWait) << code;
    }
    failWith({}, {}, 0);
    download();
    EXPECT_TRUE(planOnCache().solution.best);
}

TEST_F(Ignav, RepeatsOnlyWhatMayPass)
{
    flyToRiga();
    for (const auto &[status, code] : {std::pair(424, "unable_to_complete_request"),
                                       {429, "rate_limited"},
                                       {503, "billing_period_unavailable"}}) {
        now += wholeDay;
        failWith(ignavError(status, code), {}, 2);
        EXPECT_EQ(textOf(download().problems), "") << code;
        EXPECT_EQ(planOnCache().solution.best.value().tickets.front().provenance->seen, now);
    }
    for (const char *code :
         {"invalid_airport_code", "duplicate_route_airports", "invalid_date_range", "too_many_passengers",
          "invalid_infants_on_lap", "invalid_market", "unsupported_market", "invalid_airline_code",
          "conflicting_airline_filters", "empty_airline_filter", "invalid_time_range", "invalid_fare_request",
          "unsupported_search"}) {
        now += wholeDay;
        failWith(ignavError(code == std::string("unsupported_search") ? 424 : 400, code));
        const DownloadProgress end = download();
        EXPECT_THAT(textOf(end.problems), HasSubstr(code));
        EXPECT_EQ(end.sent, 1) << code;
    }
}

TEST_F(Ignav, AsksOtherwiseWhereItRefusesAMemberADayOrAMarket)
{
    flyToRiga(R"(, "checkedBags": 1)");
    failWith(ignavError(400, "invalid_fare_request", "checked_bags"), "checked_bags");
    EXPECT_THAT(download().notes.join(' ').toStdString(), HasSubstr("did not take checked_bags"));
    EXPECT_THAT(textOf(planOnCache().warnings), HasSubstr("may not include all the bags"));

    flyToRiga();
    failWith(ignavError(400, "departure_date_in_past"), "2027-06-01");
    EXPECT_EQ(textOf(download().problems), "");
    EXPECT_EQ(describe(planOnCache().solution.best), "OPO-RIX@2 =50");

    request.currency = *Currency::fromCode("GBP");
    failWith(ignavError(400, "unsupported_market"), R"("GB")");
    EXPECT_EQ(textOf(download().problems), "");
    EXPECT_EQ(planOnCache().solution.best.value().price, Money(2000, request.currency));
}

TEST_F(Ignav, IsOfferedWhenKiwiFails)
{
    sources = {Source::Kiwi};
    kiwi.setHandler([](const Received &) { return Response{"", 403}; });
    EXPECT_THAT(textOf(download().problems), HasSubstr("--source ignav"));
    EXPECT_EQ(ignav.count(), 0);
    sources = {Source::Kiwi, Source::Ignav};
    EXPECT_THAT(textOf(download().problems), testing::Not(HasSubstr("--source ignav")));
    EXPECT_TRUE(planOnCache().solution.best);
}

} // namespace
} // namespace wayfare::test
