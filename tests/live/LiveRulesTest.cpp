#include "FixedLegEdits.h"
#include "LiveFixture.h"
#include "LiveText.h"
#include "PriceChecker.h"
#include "RequestEdits.h"
#include "Timetable.h"

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

using testing::HasSubstr;

class LiveRules : public LiveFixture
{
protected:
    void ask(const QByteArray &members)
    {
        request = parseRequest(R"("from": "OPO", "currency": "EUR", )" + members);
        serve(inventedFares(request));
    }

    void serve(const SharedFares &table)
    {
        fares = table;
        kiwi.setHandler(fakeKiwi(fares));
        ryanair.setHandler(fakeRyanair(fares));
        travelpayouts.setHandler(fakeTravelpayouts(fares));
    }

    /// Downloads, and expects the best trip on all fares.
    Plan expectTheBest() const
    {
        EXPECT_EQ(download().state, DownloadProgress::State::Done);
        Plan report = planOnCache();
        EXPECT_EQ(report.solution.best.value_or(Itinerary()).price, trueBest().price)
            << reasonText(report).toStdString();
        return report;
    }

    QJsonObject lastSearch() const { return kiwiArguments(kiwi.received().back()); }
    std::string warnings() const { return textOf(planOnCache().warnings); }

    QByteArray toRiga = R"("to": "RIX", "start": "2027-06-01")";
    QByteArray inJune = R"("start": {"earliest": "2027-06-01", "latest": "2027-06-28"}, )";
};

TEST_F(LiveRules, KiwiIsAskedForTheRealPartyAndPricesAreKeptByIt)
{
    ask(toRiga);
    const Money forOne = trueBest().price;
    request.party = {2, 2, 1, Cabin::Business};
    request.bags.checked = 1;
    download();
    EXPECT_EQ(lastSearch()["children"], 2);
    EXPECT_EQ(lastSearch()["infants"], 1);
    EXPECT_EQ(lastSearch()["cabinClass"], "C");
    const Ticket ticket = planOnCache().solution.best.value().tickets.front();
    EXPECT_NEAR(ticket.sellersPrice().toMajor(), forOne.toMajor() * 3.1 * 3 + 4 * 30, 0.01);
    EXPECT_FALSE(ticket.bagFee);
    EXPECT_EQ(warnings(), "");
    request.isDoorToDoor = false;
    EXPECT_EQ(warnings(), "");
    request.party.children = 1;
    EXPECT_FALSE(planOnCache().solution.best);
}

TEST_F(LiveRules, ASourceThatCannotPriceThePartySaysSo)
{
    ask(toRiga);
    const Money forOne = trueBest().price;
    sources = {Source::Ryanair};
    request.party = {1, 1, 1};
    download();
    EXPECT_EQ(planOnCache().solution.best->price, forOne * 2);
    EXPECT_THAT(warnings(), testing::AllOf(HasSubstr("each child is counted as one"),
                                           HasSubstr("cannot price an infant")));

    sources = {Source::Ryanair, Source::Kiwi};
    request.party = {.cabin = Cabin::Business};
    EXPECT_THAT(textOf(download().problems), HasSubstr("only economy"));
    EXPECT_THAT(warnings(), HasSubstr("Ryanair has no prices for these travellers"));
    EXPECT_EQ(planOnCache().coverage->completeness, Completeness::Complete);
}

TEST_F(LiveRules, KiwiFiltersWhatItCanAndItsAnswersServeOnlyNarrowerRules)
{
    ask(toRiga + R"(, "selfTransfer": false, "avoidAirlines": ["W6"],
        "everyLeg": {"depart": {"earliest": "09:30"}}, "lastLeg": {"arrive": {"latest": "21:10"}})");
    serve(parseFares(
        "from,to,depart,minutes,price,stops,airline,flight\nOPO,RIX,2027-06-01T06:00,240,10,0,A,BT1\n"
        "OPO,RIX,2027-06-01T09:15,240,20,0,A,BT2\nOPO,RIX,2027-06-01T10:00,240,30,0,Wizz Air,W63\n"
        "OPO,RIX,2027-06-01T11:00,240,40,0,A,BT4"));
    EXPECT_EQ(expectTheBest().coverage->completeness, Completeness::Complete);
    const QJsonObject search = lastSearch();
    EXPECT_EQ(search["dtime_from"], 9);
    EXPECT_FALSE(search.contains("dtime_to"));
    EXPECT_EQ(search["atime_to"], 22);
    EXPECT_EQ(search["exclude_airlines"], "W6");
    EXPECT_EQ(search["allow_self_transfer"], false);
    EXPECT_EQ(search["allow_diff_airport_connection"], false);

    request.everyLeg = {};
    EXPECT_EQ(planOnCache().coverage->completeness, Completeness::Open);
    EXPECT_EQ(expectTheBest().solution.best->price, euros(10));
}

TEST_F(LiveRules, EachGroupIsPricedAsItsOwnPartyAndAllAsOneBetweenTheStops)
{
    ask(R"("start": {"earliest": "2027-06-01", "latest": "2027-06-04"}, "companions": [{"from": "MAD", "adults": 2}],
        "stops": [{"place": "RIX", "nights": 2}, {"place": "ATH", "nights": {"min": 2, "max": 3},
                   "appointments": [{"weekdays": ["mon", "sat"], "from": "09:00", "to": "15:00"}]}])");
    const Itinerary best = expectTheBest().solution.best.value();
    std::set<std::pair<bool, int>> parties;
    for (const Received &search : kiwi.received()) {
        if (const QJsonObject asked = kiwiArguments(search); asked.contains("adults"))
            parties.emplace(search.body.contains("MAD"), asked["adults"].toInt());
    }
    EXPECT_EQ(parties, (std::set<std::pair<bool, int>>{{false, 1}, {false, 3}, {true, 2}}));

    serve(dearerBy(*fares, euros(5)));
    const PriceCheck check = checkPrices(job(), best, {});
    EXPECT_EQ(check.count(PriceCheck::Result::Repriced), 5);
    EXPECT_EQ(check.after.price, best.price + euros(5) * (2 + 3 + 2 * 2));
}

TEST_F(LiveRules, SourcesAreToldTheAirlinesOfAnAllianceLessThoseAvoided)
{
    ask(toRiga + R"(, "onlyAirlines": "SkyTeam", "avoidAirlines": "SK")");
    serve(parseFares(
        "from,to,depart,minutes,price,stops,airline,flight\nOPO,RIX,2027-06-01T06:00,240,10,0,SK,SK1\n"
        "OPO,RIX,2027-06-01T09:15,240,20,0,BT,BT2\nOPO,RIX,2027-06-01T11:00,240,40,0,KL,KL4"));
    EXPECT_EQ(expectTheBest().solution.best->legs.front().flight, "KL4");
    EXPECT_THAT(lastSearch()["select_airlines"].toString().toStdString(),
                testing::AllOf(HasSubstr("KL"), testing::Not(HasSubstr("SK"))));
    EXPECT_FALSE(lastSearch().contains("exclude_airlines"));
}

TEST_F(LiveRules, FaresThatBreakARuleKiwiCannotApplyProveNothing)
{
    ask(toRiga + R"(, "everyLeg": {"overnight": false})");
    std::string rows = "from,to,depart,minutes,price\nOPO,RIX,2027-06-01T08:00,240,99\n";
    for (int minute = 10; minute < 25; ++minute)
        rows += "OPO,RIX,2027-06-01T22:" + std::to_string(minute) + ",240,20\n";
    serve(parseFares(rows));
    download();
    EXPECT_EQ(planOnCache().solution.status, Status::Unknown);
}

TEST_F(LiveRules, TheSteeringReachesTheBestTripUnderEachRule)
{
    const QByteArray riga = R"({"place": "RIX", "nights": {"min": 2, "max": 3}})";
    const QByteArray madrid = R"({"place": "MAD", "nights": {"min": 0, "max": 1}, "minHours": 5})";
    for (
        const QByteArray &members : QByteArrayList{
            R"("firstLeg": {"weekdays": ["fri"], "depart": {"earliest": "12:00"}}, "stops": [)" + riga + "]",
            R"("everyLeg": {"overnight": false, "depart": {"earliest": "20:00", "latest": "12:00"}}, "stops": [)" +
                riga + "]",
            R"("stops": [{"place": "MAD", "nights": 0}])",
            R"("lastLeg": {"arrive": {"earliest": "15:00"}}, "stops": [)" + madrid + ',' + riga + ',' +
                madrid + "]",
            R"("firstLeg": {"depart": {"latest": "10:00"}}, "keepOrder": true, "stops": [)" + madrid +
                R"(, {"place": "OPO", "nights": 1}, )" + madrid + "]",
            R"("optionalStops": 2, "stops": [{"place": "RIX", "nights": 2, "optional": true},
                {"place": "ATH", "nights": 3, "optional": true}, {"place": "DUB", "nights": 2, "optional": true}])"}) {
        SCOPED_TRACE(members.toStdString());
        // Each has fares of its own, so the answers before must have grown old.
        now += 31 * wholeDay;
        ask(R"("start": {"earliest": "2028-06-01", "latest": "2028-06-14"}, )" + members);
        EXPECT_EQ(expectTheBest().coverage->completeness, Completeness::Complete);
    }
}

TEST_F(LiveRules, ACalendarsFareThatBreaksARuleDoesNotKeepKiwiFromBeingAsked)
{
    ask(toRiga + R"(, "everyLeg": {"depart": {"earliest": "12:00"}})");
    serve(parseFares(
        "from,to,depart,minutes,price\nOPO,RIX,2027-06-01T06:00,240,10\nOPO,RIX,2027-06-01T13:00,240,40"));
    sources = {Source::Travelpayouts, Source::Kiwi};
    expectTheBest();
}

TEST_F(LiveRules, EveryNumberOfOptionalStopsGetsATrip)
{
    ask(inJune + R"("stops": [{"place": "RIX", "nights": 2, "optional": true},
        {"place": "ATH", "nights": 3, "optional": true}, {"place": "DUB", "nights": 2, "optional": true}])");
    request.optionalStops = {1, 1};
    extras.byStopCount = true;
    EXPECT_EQ(expectTheBest().solution.byStopCount.size(), 3U);
}

TEST_F(LiveRules, AnywhereIsFoundWithOneSearchAndClaimsNoMore)
{
    for (const auto &[area, sent] :
         {std::pair("true", "anywhere"), {R"("Italy")", "IT"}, {R"("Europa")", "Europe"}}) {
        ask(inJune + R"("firstLeg": {"weekdays": ["fri"], "depart": {"earliest": "17:00"}},
            "stops": [{"nights": {"min": 2, "max": 3}, "anywhere": )" +
            area + "}]");
        EXPECT_THAT(reasonText(planOnCache()).toStdString(), HasSubstr("Get live prices to find out where"));
        const auto before = kiwi.received().size();
        extras.alternatives = true;
        EXPECT_LT(download().sent, 100);
        const QJsonObject search = kiwiArguments(kiwi.received().at(before));
        EXPECT_EQ(search["flyTo"], sent);
        EXPECT_EQ(search["one_for_city"], true);

        const Plan report = planOnCache();
        const std::vector<Place> considered = candidates();
        EXPECT_EQ(considered.size(), 15U);
        EXPECT_EQ(report.coverage->completeness, Completeness::Hidden);
        EXPECT_GE(report.solution.alternatives.size(), 4U);
        request.stops.front().anywhere.reset();
        request.stops.front().options.assign(considered.begin(), considered.end());
        EXPECT_EQ(report.solution.best.value().price, trueBest().price);
    }
}

TEST_F(LiveRules, AnywhereFallsBackOnLikelyCities)
{
    const QByteArray members = R"("start": "2027-06-01", "stops": [{"anywhere": "Andalusia", "nights": 2}])";
    ask(members);
    expectTheBest();
    ask(QByteArray(members).replace("\"Andalusia\"", "true"));
    serve(parseFares(
        "from,to,depart,minutes,price\nOPO,KRK,2027-06-01T06:00,240,10\nKRK,OPO,2027-06-03T13:00,240,40"));
    sources = {Source::Ryanair};
    expectTheBest();
    EXPECT_EQ(candidates().size(), 1U);
}

TEST_F(LiveRules, TheTripsOwnCitiesAreNoDiscoveries)
{
    ask(R"("start": "2027-06-01", "stops": [{"place": "Rome", "nights": 2}, {"anywhere": "Italy", "nights": 2}])");
    serve(parseFares("from,to,depart,minutes,price\nOPO,FCO,2027-06-01T06:00,180,10"));
    download();
    EXPECT_EQ(candidates().size(), 15U);
}

TEST_F(LiveRules, ARefreshRepricesAKeptLegAndNeverABookedOne)
{
    ask(R"("start": "2027-06-01", "stops": [{"place": "RIX", "nights": 3}], "fixedLegs": [
        {"from": "OPO", "to": "RIX", "depart": "2027-06-01T10:00", "minutes": 240, "price": 1, "booked": true},
        {"from": "Riga", "to": "Porto", "depart": "2027-06-04T10:00", "minutes": 240, "price": 2}])");
    const std::string rows =
        "from,to,depart,minutes,price\nOPO,RIX,2027-06-01T10:00,240,50\nRIX,OPO,2027-06-04T15:00,240,5\n";
    serve(parseFares(rows + "RIX,OPO,2027-06-04T10:00,240,60"));
    EXPECT_EQ(download().sent, 0);
    const Plan plan = Planner::plan(jobFor(request, nullptr, {}, setup()));
    const Itinerary saved = plan.solution.best.value();

    const PriceCheck check = checkPrices(job(), saved, {});
    EXPECT_EQ(check.after.price, euros(61));
    EXPECT_THAT(LiveText::changes(check).front().toStdString(), HasSubstr("it is booked"));
    serve(parseFares(rows));
    EXPECT_EQ(checkPrices(job(), saved, {}).legs[1].result, PriceCheck::Result::Gone);
    repriceFixedLegs(request, *plan.request, check.before, check.after);
    EXPECT_EQ(planOnCache().solution.best->price, euros(61));
}

TEST_F(LiveRules, PastDatesDrawAWarningUnlessTheTripHasBegun)
{
    ask(R"("start": {"earliest": "2027-05-01", "latest": "2027-05-20"}, "stops": [{"place": "RIX", "nights": 9}])");
    EXPECT_THAT(warnings(), HasSubstr("which is in the past"));
    request = parseRequest(
        R"("from": "OPO", "currency": "EUR", "start": "2027-05-01", "stops": [{"place": "RIX", "nights": 9}],
        "fixedLegs": [{"from": "OPO", "to": "RIX", "depart": "2027-05-01", "price": 1, "booked": true}])");
    expectTheBest();
    EXPECT_EQ(warnings(), "");
}

} // namespace

} // namespace wayfare::test
