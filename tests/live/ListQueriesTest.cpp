#include "ListQuery.h"
#include "LiveFixture.h"
#include "PlaceDirectory.h"
#include "Timetable.h"

#include <QJsonArray>

#include <gmock/gmock.h>
#include <set>
#include <span>

namespace wayfare::test {

namespace {

bool hasList(const Received &asked)
{
    return (kiwiArguments(asked)["flyFrom"].toString() + kiwiArguments(asked)["flyTo"].toString())
        .contains(',');
}

class Lists : public LiveFixture
{
protected:
    /// Bangkok's code is also that of one of its airports, so each must be named.
    void goToBangkok()
    {
        request = parseRequest(
            R"("from": "SIN", "to": "Bangkok", "start": {"earliest": "2027-06-01", "latest": "2027-06-02"}, "currency": "EUR",
            "doorToDoor": false)");
        fares =
            parseFares("from,to,depart,minutes,price\nSIN,BKK,2027-06-01T10:00,140,90\nSIN,DMK,2027-06-01T11:"
                       "00,140,50\nSIN,BKK,2027-06-02T10:00,140,80\nSIN,DMK,2027-06-02T11:00,140,70");
        kiwi.setHandler(fakeKiwi(fares));
    }

    std::ptrdiff_t listsSent() const { return std::ranges::count_if(kiwi.received(), hasList); }
};

TEST_F(Lists, ACitysAirportsGoInOneRequestAndServeEachAirportLater)
{
    goToBangkok();
    EXPECT_EQ(download().sent, 3) << "and then the winning day and the next";
    EXPECT_EQ(listsSent(), 1);
    EXPECT_EQ(kiwiArguments(kiwi.received().at(0))["flyTo"], "BKK,DMK");
    EXPECT_EQ(describe(planOnCache().solution.best), "SIN-DMK@1 =50");

    request.to = PlaceName{{"BKK"}};
    EXPECT_EQ(describe(planOnCache().solution.best), "SIN-BKK@2 =80");
    const int before = kiwi.count();
    download();
    for (int index = before; index < kiwi.count(); ++index)
        EXPECT_EQ(kiwiDates(kiwi.received().at(index)).dayCount(), 1);
}

TEST_F(Lists, ADownloadOpensWithOneRequestFromEachPlace)
{
    download();
    const std::vector<Received> received = kiwi.received();
    ASSERT_GT(received.size(), 4);
    std::set<QString> origins;
    for (const Received &asked : std::span(received).first(4)) {
        EXPECT_EQ(kiwiArguments(asked)["one_for_city"], true);
        EXPECT_EQ(kiwiArguments(asked)["flyTo"].toString().count(','), 2);
        origins.insert(kiwiArguments(asked)["flyFrom"].toString());
    }
    EXPECT_THAT(origins, testing::ElementsAre("ATH", "LON", "OPO", "RIX"));
    EXPECT_EQ(listsSent(), 4);
}

TEST_F(Lists, ThatFailOrComeBackEmptyGiveWayToPairs)
{
    const Response empty{kiwiEvent({{"structuredContent", QJsonObject{{"itineraries", QJsonArray()}}}})};
    const Response error{
        kiwiEvent({{"isError", true}, {"content", QJsonArray{QJsonObject{{"text", "Unknown place"}}}}})};
    for (const bool isOneCity : {false, true}) {
        if (isOneCity)
            goToBangkok();
        for (const Response &refusal : {empty, error, Response{"", 400}}) {
            now += wholeDay;
            kiwi.setHandler([refusal, good = fakeKiwi(fares)](const Received &asked) {
                return hasList(asked) ? refusal : good(asked);
            });
            const std::ptrdiff_t before = listsSent();
            EXPECT_EQ(textOf(download().problems), "");
            EXPECT_THAT(listsSent() - before, testing::AnyOf(1, 2, 3));
            EXPECT_EQ(planOnCache().solution.best->price, trueBest().price);
            EXPECT_EQ(download().sent, 0);
        }
    }
}

TEST_F(Lists, ThatAreReadOnlyInPartLoseNoFare)
{
    for (const bool isOneCity : {false, true}) {
        if (isOneCity)
            goToBangkok();
        kiwi.setHandler([good = fakeKiwi(fares)](Received asked) {
            const QByteArray list = kiwiArguments(asked)["flyTo"].toString().toUtf8();
            asked.body.replace(list, list.left(3));
            return good(asked);
        });
        download();
        EXPECT_EQ(planOnCache().solution.best->price, trueBest().price);
    }
}

TEST(ListReplies, GiveAFloorToAnAirportWithoutFaresOnlyIfListsAreKnownToBeRead)
{
    const auto from = [](const char *code) {
        return Query{.route = {.from = code, .to = "KUL"}, .sharing = Sharing::Airports};
    };
    const ListQuery list{{from("BKK"), from("DMK")}};
    Answer answer{list.whole()};
    QuotedFare fare;
    fare.from = "BKK";
    fare.to = "KUL";
    fare.price = euros(80);
    answer.fares = {fare};
    EXPECT_FALSE(list.isShownRead(answer));
    EXPECT_EQ(list.split(answer, false).size(), 1U);
    EXPECT_EQ(list.split(answer, true).at(1).sharedFloor.value().price, euros(80));
    answer.fares.emplace_back(fare).from = "DMK";
    EXPECT_TRUE(list.isShownRead(answer));
}

TEST_F(Lists, ThatCrowdOutOrOmitARouteAreFollowedByThatRouteAlone)
{
    request = parseRequest(
        R"("from": "Bangkok", "to": "Istanbul", "start": "2027-06-01", "returnBy": "2027-06-01", "currency": "EUR",
        "doorToDoor": false)");
    std::string rows = "from,to,depart,minutes,price,stops\nDMK,SAW,2027-06-01T08:00,600,500,1\nBKK,SAW,2027-"
                       "06-01T22:00,600,300,0\nDMK,IST,2027-06-01T22:00,600,300,0\n";
    for (int minute = 10; minute < 25; ++minute)
        rows += std::string(minute % 2 == 0 ? "BKK,IST" : "DMK,SAW") +
                ",2027-06-01T22:" + std::to_string(minute) + ",700,100,1\n";
    kiwi.setHandler(fakeKiwi(parseFares(rows)));
    EXPECT_LE(download().sent, 5);
    EXPECT_EQ(describe(planOnCache().solution.best), "DMK-SAW@1 =500");

    request.maxChanges = 0;
    now += wholeDay / 8;
    EXPECT_LE(download().sent, 5);
    EXPECT_EQ(planOnCache().solution.status, Status::Infeasible);
}

TEST_F(Lists, KeepToTheLongestThatKiwiTakes)
{
    request.start.last = request.start.first;
    request.stops.clear();
    for (const char *city : {"AMS", "ATH", "BER", "BUD", "CPH", "DUB", "HEL", "MAD", "PRG", "RIX", "VIE",
                             "ZRH", "Bangkok", "Istanbul", "Shanghai", "Dubai", "SOF", "MLA"})
        request.stops.add({{.nights = {1, 1}}, {PlaceName{{city}}}});
    kiwi.setHandler(fakeKiwi(inventedFares(request)));
    mostRequests = 50;
    std::stop_source stop;
    downloadFares(job(), Deadline(stop.get_token()), [&](const DownloadProgress &progress) {
        if (progress.sent >= 6)
            stop.request_stop();
        return std::nullopt;
    });
    ASSERT_GT(listsSent(), 0);
    for (const Received &asked : kiwi.received()) {
        std::set<const City *> cities;
        for (const QString &code : kiwiArguments(asked)["flyTo"].toString().split(','))
            cities.insert(PlaceDirectory::bundled().findCode(code)->city);
        EXPECT_LE(cities.size(), 15);
        EXPECT_LE(kiwiArguments(asked)["flyTo"].toString().size(), 100);
    }
}

} // namespace

} // namespace wayfare::test
