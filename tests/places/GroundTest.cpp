#include "Ground.h"
#include "PlaceHelpers.h"

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

const Locality &localityCalled(const std::string &name)
{
    return *localityOf(placeCalled(name));
}

std::optional<OverlandEstimate> overland(const std::string &from, const std::string &to)
{
    return estimateOverland(localityCalled(from), localityCalled(to), Currency());
}

int estimateCount(const QByteArray &more)
{
    const ResolvedTrip request = resolvedRequest(
        R"("from": "Vienna", "stops": [{"place": "Budapest", "nights": 2}, {"place": "Lisbon", "nights": 2}])" +
        more);
    return static_cast<int>(std::ranges::count(request.links, Link::Kind::Estimate, &Link::kind));
}

TEST(Transfers, ServeATownFromTheAirportsNearIt)
{
    const Place kyoto = placeCalled("Kyoto");
    const Transfer *kansai = kyoto.transferAt({LocationKey::Kind::Airport, "KIX"});
    ASSERT_NE(kansai, nullptr);
    EXPECT_NEAR(kansai->duration.count(), 75, 10);
    EXPECT_TRUE(kansai->isEstimate);
    EXPECT_EQ(kansai->price.minorUnits(), 0);
    EXPECT_TRUE(kyoto.isServedBy({LocationKey::Kind::City, "OSA"}));
    EXPECT_FALSE(kyoto.overlaps(placeCalled("Osaka")));
    EXPECT_EQ(airportCodes(placeCalled("Machu Picchu")), "CUZ");
    EXPECT_THAT(placeCalled("Osaka").transfers, testing::IsEmpty());
}

TEST(Transfers, CrossNoSeaOrClosedBorder)
{
    for (const auto &[town, beyond] : {std::pair("Tarifa", "TNG"),
                                       {"Dover", "CQF"},
                                       {"Porvoo", "TLL"},
                                       {"Ani", "LWN"},
                                       {"Maghnia", "OUD"},
                                       {"Kaesong", "GMP"}})
        EXPECT_THAT(airportCodes(placeCalled(town)), testing::Not(testing::HasSubstr(beyond))) << town;
    EXPECT_THAT(airportCodes(placeCalled("Capri")), testing::StartsWith("NAP"))
        << "an island without flights takes a boat";
}

TEST(Transfers, ReachAtMostAnHourBeyondTheNearestLargeAirport)
{
    for (const char *town :
         {"Kyoto", "Bath", "Oxford", "Zermatt", "Siena", "Heidelberg", "Sedona", "Ubud", "Bruges"}) {
        const std::vector<AirportAccess> accesses = airportsServing(localityCalled(town));
        ASSERT_FALSE(accesses.empty()) << town;
        for (const AirportAccess &one : accesses) {
            EXPECT_TRUE(one.airport->isServed());
            for (const AirportAccess &other : accesses)
                EXPECT_TRUE(other.airport->size < Airport::Size::Large ||
                            one.duration <= other.duration + Minutes(60))
                    << town;
        }
    }
}

TEST(Transfers, OfTheUserReplaceTheEstimateAndAddAirports)
{
    const ResolvedTrip request = resolvedRequest(R"("from": "Kyoto", "to": "Vienna", "transfers": [
        {"place": "Kyoto", "airport": "KIX", "price": 20, "minutes": 90}, {"place": "Wien", "airport": "BTS", "price": 9}])");
    EXPECT_EQ(*request.from.transferAt({LocationKey::Kind::Airport, "KIX"}),
              (Transfer{"Kyoto", {LocationKey::Kind::Airport, "KIX"}, Money(2000, {}), Minutes(90)}));
    EXPECT_EQ(airportCodes(request.end()), "VIE BTS");
    EXPECT_TRUE(request.end().transferAt({LocationKey::Kind::Airport, "BTS"})->isEstimate);
}

TEST(Overland, FollowsTheDocumentedRule)
{
    // They lie 215 km apart.
    const OverlandEstimate estimate = overland("Vienna", "Budapest").value();
    EXPECT_NEAR(estimate.price.toMajor(), 5 + 21.5, 0.5);
    EXPECT_EQ(estimate.duration, Minutes(30 + 160));
}

TEST(Overland, TakesBridgesAndTunnelsButNoOpenSea)
{
    for (const auto &[from, to] : {std::pair("London", "Paris"),
                                   {"Copenhagen", "Malmö"},
                                   {"Copenhagen", "Hamburg"},
                                   {"Kyoto", "Osaka"},
                                   {"Fukuoka", "Hiroshima"},
                                   {"Singapore", "Kuala Lumpur"},
                                   {"New York", "Boston"},
                                   {"Venice", "Florence"},
                                   {"Miami", "Key West"},
                                   {"Montreal", "Quebec City"},
                                   {"Hong Kong", "Guangzhou"}})
        EXPECT_TRUE(overland(from, to)) << from << " to " << to;
    for (const auto &[from, to] : {std::pair("Helsinki", "Tallinn"),
                                   {"Dublin", "Liverpool"},
                                   {"Bari", "Dubrovnik"},
                                   {"Málaga", "Tangier"},
                                   {"Buenos Aires", "Montevideo"},
                                   {"Barcelona", "Mallorca"},
                                   {"Naples", "Capri"},
                                   {"Stockholm", "Turku"},
                                   {"Vancouver", "Victoria, BC"},
                                   {"Athens", "Mykonos"},
                                   {"Busan", "Fukuoka"},
                                   {"Dubai", "Bandar Abbas"},
                                   {"Seoul", "Pyongyang"},
                                   {"Beirut", "Haifa"},
                                   {"Kos", "Bodrum"}})
        EXPECT_FALSE(overland(from, to)) << from << " to " << to;
}

TEST(Overland, JoinsNearPlacesUnlessTheUserHasSpoken)
{
    const QByteArray on = R"(, "overland": {"maxKm": 400})";
    EXPECT_EQ(estimateCount(""), 0);
    EXPECT_EQ(estimateCount(on), 2);
    EXPECT_EQ(estimateCount(R"(, "overland": {"maxKm": 200})"), 0);
    EXPECT_EQ(estimateCount(on + R"(, "links": [{"from": "BUD", "to": "Vienna", "price": 9}])"), 0);
    EXPECT_EQ(estimateCount(on + R"(, "links": [{"from": "Vienna", "to": "Budapest", "never": true}])"), 0);
    EXPECT_EQ(estimateCount(on + R"(, "links": [{"from": "Vienna", "to": "Lisbon", "never": true}])"), 2);
}

} // namespace

} // namespace wayfare::test
