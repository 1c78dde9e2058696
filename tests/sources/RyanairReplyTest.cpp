#include "ryanair/RyanairReply.h"
#include "ReplyFixture.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace wayfare::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(RyanairReply, ReadsCalendarsAndRoutes)
{
    const Answer answer =
        readRyanairReply(anyDay(Source::Ryanair, "RIX", "STN", 2), R"({"outbound": {"fares": [
        {"day": "2027-06-01", "price": null, "unavailable": true},
        {"day": "2027-06-02", "departureDate": "2027-06-02T23:30:00", "arrivalDate": "2027-06-03T00:15:00",
         "price": {"value": 20.5, "currencyCode": "EUR"}, "soldOut": false, "unavailable": false},
        {"day": "2027-06-03", "departureDate": "2027-06-03T23:30:00", "arrivalDate": "2027-06-04T00:15:00",
         "price": {"value": 20.5, "currencyCode": "EUR"}, "soldOut": true}]}})",
                         whenRead);
    ASSERT_THAT(
        linesOf(answer),
        ElementsAre("RIX 2027-06-02T23:30+03:00 STN 2027-06-03T00:15+01:00 165min 4100EUR changes=0 "));
    EXPECT_EQ(answer.fares[0].provenance.bags, (KnownBags{0, 0}));
    EXPECT_THAT(answer.fares[0].url,
                HasSubstr("/select?originIata=RIX&destinationIata=STN&dateOut=2027-06-02&adults=2&"));

    EXPECT_EQ(readRyanairNetwork(
                  R"([{"iataCode": "RIX", "routes": ["airport:STN", "city:LONDON", "connectingFlight:OPO"],
                                      "seasonalRoutes": ["airport:MLA"]}])"),
              (RouteMap{{"RIX", {"MLA", "STN"}}}));
    EXPECT_THAT(refusalOf([] { readRyanairNetwork(R"([{"code": "RIX"}])"); }),
                HasSubstr("changed its format"));
}

TEST_F(RecordedReplies, OfRyanair)
{
    const auto read = std::bind_front(recordedLines, Source::Ryanair);
    const auto december = read("cheapest_per_day_SOF_BGY_2026-12", "SOF", "BGY");
    EXPECT_EQ(december.size(), 24);
    EXPECT_THAT(december,
                testing::Contains(HasSubstr("SOF 2026-12-14T23:20+02:00 BGY 2026-12-15T00:25+01:00 125min")));
    const auto pounds = read("cheapest_per_day_gbp_2026-09", "STN", "BCN");
    ASSERT_EQ(pounds.size(), 24);
    EXPECT_EQ(pounds[0], "STN 2026-09-07T18:05+01:00 BCN 2026-09-07T21:30+02:00 145min 4329GBP changes=0 ");
    EXPECT_THAT(read("cheapest_per_day_no_route_VAR_BGY_2026-12", "VAR", "BGY"), ElementsAre());
    EXPECT_EQ(read("handmade_cheapest_per_day_sold_out", "DUB", "STN").size(), 4);
    EXPECT_THAT(
        read("one_way_fares_BCN_STN", "BCN", "STN"),
        ElementsAre("BCN 2026-10-13T09:10+02:00 STN 2026-10-13T10:35+01:00 145min 1499EUR changes=0 FR8231"));
    EXPECT_THAT(readRyanairDestinations(recorded("ryanair/routes_VAR")), ElementsAre("FMM", "KRK", "KTW"));
    const QJsonValue airports =
        QJsonDocument::fromJson(recorded("ryanair/handmade_network_aggregate"))["airports"];
    EXPECT_THAT(readRyanairNetwork(QJsonDocument(airports.toArray()).toJson())["DUB"],
                ElementsAre("AGA", "BCN", "STN"));
}

} // namespace
} // namespace wayfare::test
