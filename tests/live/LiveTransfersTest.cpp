#include "LiveFixture.h"
#include "PriceChecker.h"

namespace wayfare::test {

namespace {

/// Osaka's airports serve Kyoto too, and London's have prices of their own.
class LiveTransfers : public LiveFixture
{
protected:
    LiveTransfers()
    {
        request = parseRequest(
            R"("from": "London", "start": {"earliest": "2027-06-01", "latest": "2027-06-04"}, "currency": "EUR",
            "keepOrder": true, "overland": {"maxKm": 100}, "transfers": [{"place": "London", "airport": "STN", "price": 90, "minutes": 60}],
            "stops": [{"place": "Kyoto", "nights": {"min": 2, "max": 3}}, {"place": "Osaka", "nights": 2}, {"place": "ICN", "nights": 2}])");
        fares = inventedFares(request);
    }

    DownloadJob jobAt(const LoopbackServer &server) const
    {
        DownloadJob asked = job();
        asked.settings = settingsFor(server.url());
        return asked;
    }
};

TEST_F(LiveTransfers, ATownIsPlannedThroughItsAirportsAndRefreshed)
{
    const LoopbackServer server(fakeKiwi(fares));
    mostRequests = 200;
    downloadFares(jobAt(server), {});
    const Itinerary best = planOnCache().solution.best.value();
    EXPECT_EQ(best.price, trueBest().price);
    EXPECT_EQ(std::ranges::count(best.legs, true, &Leg::isEstimate), 1);
    EXPECT_TRUE(std::ranges::any_of(best.legs, [](const Leg &leg) { return !leg.transfers().empty(); }));
    for (const Received &asked : server.received())
        EXPECT_NE(kiwiArguments(asked)["flyFrom"], kiwiArguments(asked)["flyTo"]);

    const PriceCheck check = checkPrices(jobAt(server), best, {});
    EXPECT_EQ(check.count(PriceCheck::Result::Unchanged), 3);
    EXPECT_TRUE(check.after.hasSameFares(best));
}

} // namespace

} // namespace wayfare::test
