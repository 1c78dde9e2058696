#include "LiveFixture.h"
#include "Patterns.h"
#include "Timetable.h"

namespace wayfare::test {
namespace {

/// Trips on which Lisbon's airport serves Porto, and Vilnius's serves Riga, at a price.
class FurtherAirports : public LiveFixture
{
protected:
    void allowThem(const QByteArray &stops, int price)
    {
        const QByteArray members =
            R"("from": "Porto", "start": {"earliest": "2027-06-01", "latest": "2027-06-08"},
            "currency": "EUR", "doorToDoor": false, "stops": [{"place": "Riga", "nights": 2})" +
            stops + ']';
        request = parseRequest(members + QString(R"(, "transfers": [
            {"place": "Porto", "airport": "LIS", "price": %1, "minutes": 60},
            {"place": "Riga", "airport": "VNO", "price": %1, "minutes": 60}])")
                                             .arg(price)
                                             .toUtf8());
        fares = inventedFares(request);
        kiwi.setHandler(fakeKiwi(fares));
        ryanair.setHandler(fakeRyanair(fares));
        travelpayouts.setHandler(fakeTravelpayouts(fares));
    }

    static bool namesThem(const Received &asked)
    {
        const QString text = asked.url.toString() + asked.body;
        return text.contains("LIS") || text.contains("VNO");
    }

    QByteArray threeMore =
        R"(, {"place": "ATH", "nights": 2}, {"place": "DUB", "nights": 2}, {"place": "MAD", "nights": 2})";
};

TEST_F(FurtherAirports, ThatCannotPayCostNoRequest)
{
    for (const Source source : {Source::Kiwi, Source::Ryanair, Source::Travelpayouts}) {
        sources = {source};
        for (const QByteArray &stops : {QByteArray(), threeMore}) {
            allowThem(stops, 2000);
            EXPECT_EQ(download().state, DownloadProgress::State::Done);
            EXPECT_TRUE(source != Source::Kiwi ||
                        planOnCache().coverage->completeness == Completeness::Complete);
        }
    }
    for (const LoopbackServer *server : {&kiwi, &ryanair, &travelpayouts}) {
        EXPECT_GT(server->count(), 0);
        EXPECT_EQ(std::ranges::count_if(server->received(), namesThem), 0);
    }
}

TEST_F(FurtherAirports, ThatPayAreFoundWithoutMoreSweeps)
{
    allowThem(threeMore, 1);
    download();
    const Plan plan = planOnCache();
    EXPECT_EQ(plan.coverage->completeness, Completeness::Complete);
    EXPECT_EQ(plan.solution.best.value().price, trueBest().price);
    EXPECT_THAT(describe(plan.solution.best), containsPattern("LIS|VNO"));
    EXPECT_LE(std::ranges::count_if(
                  kiwi.received(),
                  [](const Received &asked) { return kiwiArguments(asked)["one_for_city"].toBool(); }),
              5);
}

TEST_F(FurtherAirports, AddNothingToTheForecast)
{
    for (const Source source : {Source::Kiwi, Source::Travelpayouts}) {
        sources = {source};
        allowThem({}, 1);
        const int withThem = forecastDownload(job()).value().requests;
        request.transfers.clear();
        EXPECT_EQ(withThem, forecastDownload(job()).value().requests);
    }
}

TEST_F(FurtherAirports, ServeWhereTheOwnHaveNoFlights)
{
    allowThem({}, 300);
    kiwi.setHandler(fakeKiwi(parseFares(
        "from,to,depart,minutes,price\nLIS,RIX,2027-06-02T10:00,240,50\nVNO,OPO,2027-06-04T10:00,240,60")));
    download();
    EXPECT_EQ(describe(planOnCache().solution.best), "LIS-RIX@2 VNO-OPO@4 =710");
}

TEST_F(FurtherAirports, MakeNoTripTooLarge)
{
    request = parseRequest(R"("from": "Porto", "start": {"earliest": "2027-06-01", "latest": "2027-06-30"},
        "currency": "EUR", "keepOrder": true)");
    std::map<Airport::Size, std::vector<PlaceName>> bySize;
    for (const City &city : PlaceDirectory::bundled().cities()) {
        if (city.countryCode == "US" && city.servedAirports().size() == 1)
            bySize[city.mainAirport().size].push_back({{city.mainAirport().key().id}});
    }
    for (std::size_t index = 0; index < 80; ++index) {
        const PlaceName &own = bySize[Airport::Size::Medium].at(index);
        request.stops.add({{.nights = {1, 1}}, {own}});
        request.transfers.push_back({own, bySize[Airport::Size::Small].at(index), euros(50), Minutes(60)});
    }
    const ResolvedTrip inOrder = resolvedOnSamples(request);
    EXPECT_TRUE(LiveFares(inOrder, setup()).hasFurtherRoutes());

    request.keepOrder = false;
    request.stops.resize(31);
    request.transfers.resize(31);
    const ResolvedTrip anyOrder = resolvedOnSamples(request);
    EXPECT_FALSE(LiveFares(anyOrder, setup()).hasFurtherRoutes());
}

TEST_F(FurtherAirports, StandInForAClosedOneWhichIsNeverAskedFor)
{
    request = parseRequest(R"("from": "OPO", "to": "TXL", "start": "2027-06-01", "currency": "EUR")");
    kiwi.setHandler(fakeKiwi(parseFares("from,to,depart,minutes,price\nOPO,BER,2027-06-01T10:00,190,50")));
    download();
    EXPECT_EQ(planOnCache().solution.best.value().legs.at(0).to.label, "BER");
    for (const Received &asked : kiwi.received())
        EXPECT_FALSE(asked.body.contains("TXL"));
}

} // namespace
} // namespace wayfare::test
