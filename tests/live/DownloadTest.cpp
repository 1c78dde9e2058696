#include "Downloader.h"
#include "LiveFixture.h"
#include "Timetable.h"

#include <QEventLoop>

namespace wayfare::test {
namespace {

using Downloading = LiveFixture;
using DownloadState = DownloadProgress::State;

bool isBetween(const Received &request, const char *from, const char *to)
{
    return kiwiArguments(request)["flyFrom"] == from && kiwiArguments(request)["flyTo"] == to;
}

TEST_F(Downloading, ReachesTheOptimumWithFewRequestsAndThenSendsNone)
{
    std::vector<DownloadProgress> seen;
    const DownloadProgress end = downloadFares(job(), {}, [&](const DownloadProgress &progress) {
        seen.push_back(progress);
        return std::nullopt;
    });
    const Plan plan = planOnCache();
    EXPECT_EQ(plan.solution.best->price, trueBest().price);
    EXPECT_EQ(end.state, DownloadState::Done);
    EXPECT_EQ(end.sent, kiwi.count());
    EXPECT_LT(end.sent, plan.coverage->total() / 2);
    EXPECT_GT(plan.coverage->outbid, 0);
    for (const Ticket &ticket : plan.solution.best->tickets) {
        EXPECT_EQ(ticket.provenance->source, "kiwi");
        EXPECT_TRUE(ticket.url.starts_with("https://"));
    }

    EXPECT_EQ(seen.front().sent, 0);
    EXPECT_GT(seen.front().expected, 0);
    const auto firstTrip = std::ranges::find_if(
        seen, [](const DownloadProgress &progress) { return progress.price.has_value(); });
    ASSERT_NE(firstTrip, seen.end());
    EXPECT_LT(firstTrip->sent, end.sent);

    EXPECT_EQ(download().sent, 0);
    std::ranges::reverse(request.stops);
    EXPECT_EQ(download().sent, 0);
}

TEST_F(Downloading, StopsWhenMoreIsUnlikelyToHelpAndHasSaidHowLongItMayTake)
{
    for (const char *airport : {"MAD", "DUB", "VIE"})
        request.stops.add({{.nights = {2, 4}}, {PlaceName{{airport}}}});
    kiwi.setHandler(fakeKiwi(inventedFares(request)));
    extras.frontier = true;
    std::vector<DownloadProgress> seen;
    const DownloadProgress end = downloadFares(job(), {}, [&](const DownloadProgress &progress) {
        seen.push_back(progress);
        return std::nullopt;
    });
    EXPECT_EQ(end.state, DownloadState::Unpromising);
    EXPECT_LT(end.sent, mostRequests / 2);
    for (const DownloadProgress &progress : seen)
        EXPECT_GE(3 * (progress.expected - progress.sent), end.sent - progress.sent) << progress.sent;
    mostRequests = 3;
    EXPECT_EQ(download().sent, 3) << "asking again goes on";
}

TEST_F(Downloading, PlanningSendsNothing)
{
    const Plan plan = planOnCache();
    EXPECT_EQ(kiwi.count(), 0);
    EXPECT_EQ(plan.solution.status, Status::Unknown);
    EXPECT_EQ(plan.coverage->notAsked, plan.coverage->total());
    EXPECT_THAT(reasonText(plan).toStdString(),
                testing::HasSubstr("have not been asked for yet: Porto → London"));
}

TEST_F(Downloading, AsksOnlyForLegsThatTheRulesAllow)
{
    request.keepOrder = true;
    request.returnBy = june(16);
    now = Timestamp::parse("2027-06-03T12:00Z")->instant();
    download();
    ASSERT_GT(kiwi.count(), 3);
    for (const Received &asked : kiwi.received()) {
        const DateRange dates = kiwiDates(asked);
        EXPECT_GE(dates.first, june(3));
        // A landing before 05:00 takes the night before, and so may a whole flight from Riga to Athens.
        EXPECT_TRUE((isBetween(asked, "OPO", "LON") && dates.last <= june(11)) ||
                    (isBetween(asked, "LON", "RIX") && dates.last <= june(13)) ||
                    (isBetween(asked, "RIX", "ATH") && dates.last <= june(14)) ||
                    (isBetween(asked, "ATH", "OPO") && dates.last <= june(16)))
            << asked.body.toStdString();
    }
}

TEST_F(Downloading, ChangedNightsPlanFromTheCacheAndANewCityAsksOnlyForWhatIsNew)
{
    const StopSpec athens = request.stops.back();
    request.stops.pop_back();
    download();
    const std::vector<Received> before = kiwi.received();
    request.stops.front().nights = {3, 3};
    EXPECT_EQ(planOnCache().solution.status, Status::Optimal);

    request.stops.add(athens);
    download();
    EXPECT_EQ(planOnCache().solution.best->price, trueBest().price);
    const std::vector<Received> all = kiwi.received();
    for (const Received &earlier : before)
        EXPECT_EQ(std::ranges::count(all, earlier.body, &Received::body), 1);
}

TEST_F(Downloading, FetchesQuickFlightsForTheFastestTrip)
{
    request.objective = Objective::Fastest;
    download();
    EXPECT_EQ(planOnCache().solution.best->duration, trueBest().duration);
}

TEST_F(Downloading, FetchesQuickFlightsForTheFrontier)
{
    extras.frontier = true;
    download();
    const std::vector<Itinerary> frontier = planOnCache().solution.frontier;
    EXPECT_EQ(frontier.at(0).price, trueBest().price);
    EXPECT_LT(frontier.back().duration, frontier.front().duration);
    EXPECT_TRUE(std::ranges::any_of(
        kiwi.received(), [](const Received &asked) { return kiwiArguments(asked)["sort"] == "duration"; }));
    EXPECT_EQ(download().state, DownloadState::Done);
    EXPECT_EQ(download().sent, 0);
}

TEST_F(Downloading, KeepsTheRulesAndPricesTheWholeParty)
{
    request.party.adults = 3;
    request.bags.checked = 1;
    request.maxChanges = 1;
    request.maxLegDuration = Minutes(9 * 60 + 30);
    download();
    const Itinerary best = planOnCache().solution.best.value();
    EXPECT_EQ(best.price, trueBest().price + euros(30) * 3 * 4);
    EXPECT_EQ(best.tickets.front().bags, (KnownBags{0, 3}));
}

TEST_F(Downloading, HasARealTripWhenTheBudgetRunsOut)
{
    for (const char *airport : {"MAD", "DUB", "VIE"})
        request.stops.add({{.nights = {2, 3}}, {PlaceName{{airport}}}});
    kiwi.setHandler(fakeKiwi(inventedFares(request)));
    mostRequests = 21;
    EXPECT_EQ(download().state, DownloadState::BudgetSpent);
    EXPECT_EQ(kiwi.count(), 21);
    EXPECT_TRUE(planOnCache().solution.best);
}

TEST_F(Downloading, OldFaresServeWithoutANetworkAndAreRenewedWithOne)
{
    download();
    const Instant fetched = std::exchange(now, now + 2 * wholeDay);
    DownloadJob offline = job();
    offline.settings = settingsFor(QUrl("http://127.0.0.1:1"));
    EXPECT_THAT(textOf(downloadFares(offline, {}).problems), testing::HasSubstr("cannot be reached"));
    EXPECT_EQ(planOnCache().solution.best->price, trueBest().price);
    EXPECT_EQ(planOnCache().solution.best->tickets.front().provenance->seen, fetched);

    kiwi.setHandler(fakeKiwi(dearerBy(*fares, euros(10))));
    download();
    const Itinerary renewed = planOnCache().solution.best.value();
    EXPECT_EQ(renewed.price, trueBest().price + euros(40));
    for (const Ticket &ticket : renewed.tickets)
        EXPECT_EQ(ticket.provenance->seen, now);
}

TEST_F(Downloading, OneFailingPairOrSourceLosesNothingElse)
{
    sources = {Source::Kiwi, Source::Ryanair};
    ryanair.setHandler([](const Received &) { return Response{"<html>", 403}; });
    kiwi.setHandler([good = fakeKiwi(fares)](const Received &asked) {
        const bool fails = kiwiArguments(asked)["flyFrom"] == "LON" &&
                           kiwiArguments(asked)["flyTo"].toString().contains("RIX");
        return fails ? Response{"", 500} : good(asked);
    });
    const std::string problems = textOf(download().problems);
    EXPECT_THAT(problems, testing::HasSubstr("Kiwi.com failed for LON → RIX"));
    EXPECT_THAT(problems, testing::HasSubstr("Ryanair is not being asked"));
    EXPECT_EQ(ryanair.count(), 1);
    EXPECT_TRUE(planOnCache().solution.best);
    EXPECT_GT(planOnCache().coverage->failed, 0);

    kiwi.setHandler(fakeKiwi(fares));
    download();
    EXPECT_EQ(planOnCache().solution.best->price, trueBest().price);
}

TEST_F(Downloading, TellsFailureFromNoFlights)
{
    request.stops.resize(1);
    kiwi.setHandler([](const Received &) { return Response{"<html>Please sign in</html>"}; });
    download();
    Plan plan = planOnCache();
    EXPECT_EQ(plan.solution.status, Status::Unknown);
    EXPECT_THAT(reasonText(plan).toStdString(), testing::HasSubstr("Kiwi.com failed: it sent a web page"));
    EXPECT_EQ(plan.coverage->noFlights, 0);

    kiwi.setHandler(fakeKiwi(parseFares("from,to,depart,minutes,price\nMAD,BCN,2027-06-01T10:00,70,30")));
    EXPECT_EQ(textOf(download().problems), "");
    plan = planOnCache();
    EXPECT_EQ(plan.solution.status, Status::Infeasible);
    EXPECT_THAT(reasonText(plan).toStdString(), testing::HasSubstr("No flight"));
    EXPECT_EQ(plan.coverage->failed, 0);
    EXPECT_GT(plan.coverage->noFlights, 0);
}

TEST_F(Downloading, ConvertsAnotherCurrencyAtADatedRateOrAsAnEstimate)
{
    request.isDoorToDoor = false;
    const Money inEuros = trueBest().price;
    request.currency = *Currency::fromCode("GBP");
    download();
    const Itinerary best = planOnCache().solution.best.value();
    EXPECT_EQ(best.price, Money(inEuros.minorUnits() / 2, request.currency));
    EXPECT_EQ(best.tickets.front().conversion->rateDate, Date::parse("2027-04-30"));
    EXPECT_EQ(rates.count(), 1);

    request.currency = *Currency::fromCode("SEK");
    download();
    const Plan plan = planOnCache();
    EXPECT_TRUE(plan.solution.best.value().tickets.front().conversion.value().isEstimate);
    EXPECT_EQ(plan.coverage->failed, 0);
    EXPECT_EQ(DiagnosticText::describeEach(plan.warnings), QStringList());
}

TEST_F(Downloading, ConfirmsTravelpayoutsPricesAtKiwi)
{
    request = parseRequest(
        R"("from": "OPO", "to": "RIX", "start": {"earliest": "2027-06-01", "latest": "2027-06-03"}, "currency": "EUR")");
    const auto priced = [](int first, int second, int third) {
        return parseFares(QString("from,to,depart,minutes,price\nOPO,RIX,2027-06-01T10:00,240,%1\nOPO,RIX,"
                                  "2027-06-02T10:00,240,%2\n"
                                  "OPO,RIX,2027-06-03T10:00,240,%3")
                              .arg(first)
                              .arg(second)
                              .arg(third)
                              .toStdString());
    };
    travelpayouts.setHandler(fakeTravelpayouts(priced(20, 50, 90)));
    kiwi.setHandler(fakeKiwi(priced(80, 55, 95)));
    sources = {Source::Travelpayouts};
    download();
    EXPECT_EQ(describe(planOnCache().solution.best), "OPO-RIX@1 =20");

    sources = {Source::Kiwi, Source::Travelpayouts};
    download();
    EXPECT_EQ(describe(planOnCache().solution.best), "OPO-RIX@2 =55");
    EXPECT_EQ(travelpayouts.count(), 1);
    EXPECT_EQ(kiwi.count(), 3) << "the two that won, and the other day beside the winner";
}

TEST_F(Downloading, TravelpayoutsNeedsAToken)
{
    sources = {Source::Travelpayouts};
    for (const char *token : {"", "one\r\nHost: two"}) {
        DownloadJob without = job();
        without.settings.sources[Source::Travelpayouts].token = token;
        EXPECT_THAT(textOf(downloadFares(without, {}).problems), testing::HasSubstr("token"));
    }
    EXPECT_EQ(travelpayouts.count(), 0);
}

TEST_F(Downloading, DoesNotTakeRyanairsMovedAddressForNoRoutes)
{
    sources = {Source::Ryanair};
    ryanair.setHandler([](const Received &) { return Response{"", 404}; });
    EXPECT_THAT(textOf(download().problems), testing::HasSubstr("Ryanair failed"));
    EXPECT_EQ(planOnCache().coverage->noFlights, 0);
    ryanair.setHandler(fakeRyanair(fares));
    EXPECT_GT(download().sent, 0);
}

TEST_F(Downloading, FindsEveryStartDateThatHasATrip)
{
    extras.byStartDate = true;
    download();
    const Plan whole = Planner::plan(jobFor(request, fares, extras));
    EXPECT_EQ(planOnCache().solution.byStartDate.size(), whole.solution.byStartDate.size());
}

TEST_F(Downloading, AsksRyanairOnlyForItsRoutes)
{
    request.stops.resize(1);
    request.isDoorToDoor = false;
    sources = {Source::Ryanair};
    ryanair.setHandler(fakeRyanair(parseFares(
        "from,to,depart,minutes,price\nOPO,STN,2027-06-02T10:00,140,20\nLGW,OPO,2027-06-05T10:00,140,25")));
    download();
    EXPECT_EQ(describe(planOnCache().solution.best), "OPO-STN@2 LGW-OPO@5 =45");
    EXPECT_EQ(ryanair.count(), 3);
    EXPECT_EQ(download().sent, 0);
}

TEST_F(Downloading, KeepsWhatHasArrivedWhenCancelledOrDestroyed)
{
    for (const bool waitsForEnd : {true, false}) {
        const int pricedBefore = planOnCache().coverage->priced;
        kiwi.setHandler([good = fakeKiwi(fares), count = 0](const Received &asked) mutable {
            return ++count <= 4 ? good(asked)
                                : Response{.body = "data", .delivery = Response::Delivery::Stalled};
        });
        const int countBefore = kiwi.count();
        QEventLoop loop;
        Downloader downloader;
        std::optional<DownloadProgress> end;
        QObject::connect(&downloader, &Downloader::finished, &loop,
                         [&](const DownloadProgress &progress) { end = progress; });
        QTimer tick;
        tick.start(10);
        downloader.download(job());
        while (kiwi.count() < countBefore + 5)
            loop.processEvents(QEventLoop::WaitForMoreEvents);
        if (waitsForEnd) {
            downloader.stop();
            while (!end)
                loop.processEvents(QEventLoop::WaitForMoreEvents);
            EXPECT_EQ(end->state, DownloadState::Cancelled);
        }
        EXPECT_GT(planOnCache().coverage->priced, pricedBefore);
    }
}

} // namespace
} // namespace wayfare::test
