#include "FareSource.h"
#include "FixedLegEdits.h"
#include "Itinerary.h"
#include "LiveFixture.h"
#include "LiveText.h"
#include "PriceChecker.h"
#include "RequestEdits.h"
#include "Timetable.h"
#include "TripStorage.h"

#include <QJsonDocument>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

class LiveTickets : public LiveFixture
{
protected:
    /// Its returns cost 60% of their two flights.
    void flyFromToronto(const QByteArray &stops)
    {
        request = parseRequest(
            R"("from": "YYZ", "start": {"earliest": "2027-06-01", "latest": "2027-06-06"}, "currency": "EUR", "stops": )" +
            stops);
        TripSpec longer = request;
        addSecondVisit(longer, StopIndex(0), 0);
        longer.stops.back().position = Position::Anywhere;
        fares = withReturns(*inventedFares(longer), "YYZ", 60);
        kiwi.setHandler(fakeKiwi(fares));
    }

    void offer(const std::string &rows)
    {
        fares = parseFares("from,to,depart,minutes,price,returnDepart,returnMinutes\n" + rows);
        kiwi.setHandler(fakeKiwi(fares));
        ryanair.setHandler(fakeRyanair(fares));
    }

    std::ptrdiff_t returnRequests() const
    {
        return std::ranges::count_if(kiwi.received(), [](const Received &each) {
            return kiwiArguments(each).contains("nights_in_dst_from");
        });
    }

    std::string check(const Itinerary &trip) const
    {
        const PriceCheck result = checkPrices(job(), trip, {});
        return (LiveText::changes(result) << LiveText::headline(result)).join('\n').toStdString();
    }

    QByteArray toRiga = R"("from": "OPO", "start": "2027-06-01", "currency": "EUR", )";
    QByteArray fiveCities =
        R"([{"place": "LIM", "nights": {"min": 2, "max": 3}}, {"place": "CUZ", "nights": {"min": 2, "max": 3}},
        {"place": "LPB", "nights": 2}, {"place": "SCL", "nights": {"min": 2, "max": 4}}, {"place": "EZE", "nights": 3}])";
};

TEST_F(LiveTickets, AReturnTripGetsTheBestReturn)
{
    flyFromToronto(R"([{"place": "LIM", "nights": {"min": 5, "max": 9}}])");
    EXPECT_LE(download().sent, 10);
    const Plan plan = planOnCache();
    EXPECT_EQ(plan.solution.best.value().price, trueBest().price);
    EXPECT_EQ(plan.solution.best->tickets.size(), 1U);
    EXPECT_EQ(plan.coverage->completeness, Completeness::Complete);
    EXPECT_EQ(download().sent, 0);
}

TEST_F(LiveTickets, FiveCitiesGetAnOpenJawWhenThatIsCheapest)
{
    flyFromToronto(fiveCities);
    EXPECT_EQ(download().state, DownloadProgress::State::Done);
    const Itinerary best = planOnCache().solution.best.value();
    EXPECT_TRUE(best.endsOnFirstTicket());
    EXPECT_LE(best.price.toMajor(), 1.03 * trueBest().price.toMajor());
    EXPECT_LE(returnRequests(), 26);
    EXPECT_EQ(download().sent, 0);
}

TEST_F(LiveTickets, ALongTripFromAfarHasOneEarly)
{
    QStringList warnings;
    request = loadTripFile(fixture("requests/melbourne-wedding.wayfare"), warnings).request;
    request.usesReturnTickets = false;
    kiwi.setHandler(fakeKiwi(withReturns(*inventedFares(request), "MEL", 60, {30, 38})));
    request.usesReturnTickets = true;
    mostRequests = 60;
    download();
    EXPECT_TRUE(planOnCache().solution.best.value().endsOnFirstTicket());
}

TEST_F(LiveTickets, TheWayBackKeepsItsOwnRules)
{
    request = parseRequest(
        toRiga + R"("stops": [{"place": "RIX", "nights": {"min": 2, "max": 5}}], "maxLegMinutes": 300,
        "lastLeg": {"weekdays": ["fri", "sun"], "depart": {"earliest": "14:30", "latest": "20:00"}})");
    offer("OPO,RIX,2027-06-01T10:00,240,50,,\nOPO,RIX,2027-06-01T10:00,240,70,2027-06-04T15:00,240");
    download();
    const QJsonObject sent = kiwiArguments(kiwi.received().at(0));
    EXPECT_EQ(sent["ret_fly_days"], "0,5");
    EXPECT_EQ(std::pair(sent["ret_dtime_from"].toInt(), sent["ret_dtime_to"].toInt()), std::pair(14, 20));
    EXPECT_EQ(sent["max_fly_duration"], 5);
    EXPECT_FALSE(sent.contains("dtime_from"));
    EXPECT_EQ(planOnCache().solution.best.value().price, euros(70));
}

TEST_F(LiveTickets, WithoutOpenJawsASecondVisitIsFound)
{
    flyFromToronto(R"([{"place": "LIM", "nights": 3}, {"place": "CUZ", "nights": {"min": 2, "max": 3}}])");
    const auto plain = std::make_shared<FareTable>();
    for (const Location &location : fares->locations())
        plain->addLocation(location);
    for (const Fare &fare : fares->fares())
        plain->add(fare);
    for (const ReturnFare &ticket : fares->returns()) {
        if (ticket.out.to == ticket.back.from)
            plain->add(ticket.out, ticket.back);
    }
    kiwi.setHandler(fakeKiwi(plain));
    download();
    const Plan plan = planOnCache();
    ASSERT_TRUE(plan.secondVisit);
    EXPECT_EQ(plan.secondVisit->trip.price + plan.secondVisit->saving, plan.solution.best->price);
}

TEST_F(LiveTickets, NoneAreAskedForOnShortHopsOrWhenTurnedOff)
{
    download();
    flyFromToronto(R"([{"place": "LIM", "nights": 5}])");
    request.usesReturnTickets = false;
    download();
    EXPECT_EQ(returnRequests(), 0);
    EXPECT_TRUE(planOnCache().solution.best);
}

TEST_F(LiveTickets, ASourceWithoutReturnsIsSoonLeftAlone)
{
    flyFromToronto(fiveCities);
    request.usesReturnTickets = false;
    kiwi.setHandler(fakeKiwi(inventedFares(request)));
    request.usesReturnTickets = true;
    download();
    EXPECT_THAT(returnRequests(), testing::AllOf(testing::Ge(1), testing::Le(5)));
    EXPECT_TRUE(planOnCache().solution.best);
}

TEST_F(LiveTickets, ARefreshTreatsATicketAsAWhole)
{
    request = parseRequest(toRiga + R"("stops": [{"place": "RIX", "nights": 3}])");
    const std::string oneWays = "OPO,RIX,2027-06-01T10:00,240,50,,\nRIX,OPO,2027-06-04T10:00,240,60,,\n";
    offer(oneWays + "OPO,RIX,2027-06-01T10:00,240,70,2027-06-04T10:00,240");
    download();
    const Itinerary saved = planOnCache().solution.best.value();
    ASSERT_EQ(saved.tickets.front().saving, euros(40));

    offer(oneWays + "OPO,RIX,2027-06-01T10:00,240,75,2027-06-04T10:00,240");
    EXPECT_EQ(check(saved), "Tue 1 Jun 10:00, Porto → Riga: €75, €5 more\nFri 4 Jun 10:00, Riga → Porto: "
                            "included\nThe trip costs €75, €5 more.");
    EXPECT_EQ(planOnCache().solution.best->price, euros(75));

    offer(oneWays + "OPO,RIX,2027-06-01T10:00,240,80,2027-06-04T15:00,240");
    EXPECT_THAT(check(saved), HasSubstr("RIX 15:00 → OPO 17:00 instead"));
    keepTicket(request, saved, 1, {});
    EXPECT_THAT(check(saved), HasSubstr("can no longer be booked"));
    offer(oneWays + "OPO,RIX,2027-06-01T10:00,240,72,2027-06-04T10:00,240");
    EXPECT_THAT(check(saved), HasSubstr("The trip costs €72"));
}

TEST_F(LiveTickets, AnOldTicketIsAskedForAgain)
{
    request = parseRequest(toRiga + R"("stops": [{"place": "RIX", "nights": 3}])");
    const std::string oneWays = "OPO,RIX,2027-06-01T10:00,240,50,,\nRIX,OPO,2027-06-04T10:00,240,60,,\n";
    offer(oneWays + "OPO,RIX,2027-06-01T10:00,240,70,2027-06-04T10:00,240");
    download();
    now += wholeDay;
    offer(oneWays);
    download();
    EXPECT_EQ(planOnCache().solution.best->price, euros(110));
}

TEST_F(LiveTickets, RyanairsRoutesTellWhereToConnect)
{
    sources = {Source::Ryanair};
    request = parseRequest(toRiga + R"("to": "RIX")");
    const std::string others = "OPO,BGY,2027-06-01T06:00,150,10,,\nBGY,RIX,2027-06-01T10:00,160,10,,\n"
                               "OPO,RAK,2027-06-01T06:00,100,5,,\nOPO,STN,2027-06-01T06:00,140,20,,\n";
    offer(others + "STN,RIX,2027-06-01T13:00,160,25,,");
    download();
    EXPECT_THAT(reasonText(planOnCache()).toStdString(),
                HasSubstr("Allow connections, and get the prices again"));

    request.connections.emplace();
    EXPECT_EQ(planOnCache().coverage->completeness, Completeness::Open);
    download();
    const Plan plan = planOnCache();
    const Itinerary best = plan.solution.best.value();
    EXPECT_EQ(best.legs.front().connection()->parts.at(0).to.label, "STN");
    EXPECT_EQ(best.price, euros(45));
    EXPECT_EQ(plan.coverage->completeness, Completeness::Hidden);
    for (const Received &each : ryanair.received())
        EXPECT_FALSE(each.url.path().contains("RAK"));

    offer(others + "STN,RIX,2027-06-01T13:00,160,31,,");
    EXPECT_THAT(check(best), HasSubstr("The trip costs €51, €6 more."));
    offer(others + "STN,RIX,2027-06-02T13:00,160,31,,");
    EXPECT_THAT(check(best), HasSubstr("can no longer be booked"));
}

TEST_F(LiveTickets, FaresHeldFromOtherTripsConnect)
{
    offer("OPO,STN,2027-06-01T06:00,140,20,,\nSTN,RIX,2027-06-01T13:00,160,25,,\nOPO,RIX,2027-06-01T06:00,"
          "240,99,,");
    for (const char *ends : {R"("from": "OPO", "to": "STN")", R"("from": "STN", "to": "RIX")",
                             R"("from": "OPO", "to": "RIX")"}) {
        request = parseRequest(QByteArray(R"("start": "2027-06-01", "currency": "EUR", )") + ends);
        download();
    }
    EXPECT_EQ(planOnCache().solution.best->price, euros(99));
    request.connections.emplace();
    EXPECT_EQ(planOnCache().solution.best->price, euros(45));
}

TEST(RecordedReturns, AreReadAsOneTicketAndNeverAsOneWay)
{
    if (!hasOutsideData())
        GTEST_SKIP() << "WAYFARE_TEST_DATA is not set";
    const QByteArray body = kiwiEvent(
        {{"structuredContent",
          QJsonDocument::fromJson(contentsOf(outsideData("replies/kiwi-mcp/return_nights_VLC_LIS.json")))
              .object()}});
    Query query{.route = {.from = "VLC", .to = "LIS", .isReturn = true},
                .dates = {*Date::parse("2026-12-04"), *Date::parse("2026-12-06")},
                .nights = {3, 4}};
    const FareSource &source = FareSource::of(Source::Kiwi);
    const Answer answer = source.read(query, body, {});
    ASSERT_EQ(answer.fares.size(), 5U);
    EXPECT_TRUE(answer.isCutShort);
    EXPECT_EQ(answer.fares.front().price, euros(90));
    EXPECT_EQ(answer.fares.front().back.at(0).depart.toIso(), "2026-12-10T21:15+00:00");
    EXPECT_EQ(source.traits().nightsOf(answer.fares.front()), 4);
    query.route.isReturn = false;
    EXPECT_THROW(source.read(query, body, {}), ReplyError);
}

} // namespace
} // namespace wayfare::test
