#include "kiwi/KiwiReply.h"
#include "ReplyFixture.h"

namespace wayfare::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const QByteArray kiwiPayload =
    R"({"currency": "EUR", "resultsCount": 3, "error": null, "itineraries": [)"
    R"({"price": 100.01, "bookingUrl": "https://kiwi.example/u/a1", "baggage": {"cabinBag": 3, "checkedBag": 0}, )"
    R"("outbound": {"from": "OPO", "to": "STN", "departureTime": "2027-06-08T23:10:00", "arrivalTime": "2027-06-09T07:40:00", )"
    R"("durationSeconds": 30600, "stops": 1, "segments": [{"carrier": "EX", "carrierName": "Aérea", "flightNumber": "EX12"}, )"
    R"({"carrier": "ZZ", "flightNumber": "ZZ7"}]}}, )"
    R"({"price": "cheap", "outbound": {}}, )"
    R"({"price": 150, "bookingUrl": "file:///etc/hosts", "outbound": {"from": "OPO", "to": "LGW", )"
    R"("departureTime": "2027-06-09T08:00:00", "arrivalTime": "2027-06-09T10:15:00", "stops": 0}}, )"
    R"({"price": 9, "outbound": {"from": "OPO", "to": "MAD", "departureTime": "2027-06-09T08:00:00", )"
    R"("arrivalTime": "2027-06-09T10:15:00"}}, )"
    R"({"price": 9, "outbound": {"from": "OPO", "to": "LGW", "departureTime": "2028-06-09T08:00:00", )"
    R"("arrivalTime": "2028-06-09T10:15:00"}}]})";

TEST(KiwiReply, IsReadInEveryFraming)
{
    const QByteArray head = R"({"jsonrpc": "2.0", "id": 1, "result": )";
    const QByteArray message = head + R"({"structuredContent": )" + kiwiPayload + "}}";
    const QByteArray quoted = QByteArray(kiwiPayload).replace('"', "\\\"");
    for (const QByteArray &body :
         QByteArrayList{"event: message\r\ndata: " + message + "\r\n\r\n", message,
                        ": ping\n\ndata: {\"method\": \"notifications/progress\"}\n\ndata: {\"id\": 7, "
                        "\"result\": {}}\n\ndata:" +
                            message + "\n\ndata: {\"id\": 8, \"result\": {}}\n\n",
                        "data: " + head + "\ndata: {\"structuredContent\": " + kiwiPayload + "}}",
                        head + R"({"content": [{"text": ")" + quoted + "\"}]}}"}) {
        const Answer answer = readKiwiReply(anyDay(Source::Kiwi, "OPO", "LON", 3), body, whenRead);
        ASSERT_THAT(
            linesOf(answer),
            ElementsAre(
                "OPO 2027-06-08T23:10+01:00 STN 2027-06-09T07:40+01:00 510min 10001EUR changes=1 EX12, ZZ7",
                "OPO 2027-06-09T08:00+01:00 LGW 2027-06-09T10:15+01:00 135min 15000EUR changes=0 "));
        EXPECT_EQ(answer.fares[0].airline, "Aérea, ZZ");
        EXPECT_EQ(answer.fares[0].provenance, (Quote{{"kiwi", whenRead}, KnownBags{3, 0}}));
        EXPECT_EQ(answer.fares[0].url, "https://kiwi.example/u/a1");
        EXPECT_EQ(answer.fares[1].url, "");
        EXPECT_FALSE(answer.isCutShort);
    }
}

TEST(KiwiReply, NeverTakesAnErrorOrANewFormForNoFlights)
{
    const auto refusal = [](const QByteArray &body) {
        return refusalOf([&] { readKiwiReply(anyDay(Source::Kiwi, "OPO", "LON"), body, whenRead); });
    };
    EXPECT_THAT(refusal(R"({"id": 1, "error": {"code": -32602, "message": "Unknown tool"}})"),
                HasSubstr("Unknown tool"));
    EXPECT_THAT(refusal(R"({"id": 1, "result": {"isError": true, "content": [{"text": "bad\ndate"}]}})"),
                HasSubstr("bad date"));
    EXPECT_THAT(
        refusal(R"({"result": {"structuredContent": {"error": "Search failed", "itineraries": []}}})"),
        HasSubstr("Search failed"));
    EXPECT_THAT(refusal(R"({"result": {"structuredContent": {"flights": []}}})"),
                HasSubstr("\"itineraries\"; the service may have changed"));
    EXPECT_THAT(
        refusal(R"({"result": {"structuredContent": {"currency": "EUR", "itineraries": [{"cost": 5}]}}})"),
        HasSubstr("changed its format"));
    EXPECT_THAT(
        refusal(R"({"result": {"structuredContent": )" + QByteArray(kiwiPayload).replace("EUR", "") + "}}"),
        HasSubstr("changed its format"));
    EXPECT_THAT(refusal("<!doctype html><title>Sign in</title>"), HasSubstr("web page"));
    EXPECT_THAT(refusal("data: {\"result\": {\"structuredCont"), HasSubstr("cut off"));
    EXPECT_THAT(refusal(""), HasSubstr("empty"));
    EXPECT_EQ(refusal(R"({"result": {"structuredContent": {"currency": "EUR", "itineraries": []}}})"),
              "accepted");
}

TEST_F(RecordedReplies, OfKiwi)
{
    const Query query = anyDay(Source::Kiwi, "BGY", "EIN");
    const QByteArray event =
        "event: message\r\ndata: " + recorded("kiwi-mcp/search_flight_BGY_EIN_response").simplified() +
        "\r\n\r\n";
    const Answer answer = readKiwiReply(query, event, whenRead);
    ASSERT_EQ(answer.fares.size(), 7);
    EXPECT_TRUE(answer.isCutShort);
    EXPECT_EQ(linesOf(answer).front(),
              "BGY 2026-09-25T06:40+02:00 EIN 2026-09-25T08:20+02:00 100min 6200EUR changes=0 FR3460");
    EXPECT_EQ(
        linesOf(answer).back(),
        "BGY 2026-09-25T23:35+02:00 EIN 2026-09-26T12:40+02:00 785min 13200EUR changes=1 FR3408, W61071");
    EXPECT_EQ(std::ranges::count(answer.fares, true, &QuotedFare::isSelfTransfer), 5)
        << "three of them with one airline";
    for (const QuotedFare &fare : answer.fares) {
        ASSERT_EQ(fare.segments.size(), *fare.changes + 1);
        for (const Layover &layover : layoversOf(fare.segments))
            EXPECT_GT(layover.duration, Minutes(0));
    }
    EXPECT_THAT(
        refusalOf([&] { readKiwiReply(query, recorded("kiwi-mcp/search_flight_bad_date_error"), whenRead); }),
        HasSubstr("valid calendar date"));
}

TEST_F(RecordedReplies, OfKiwiThatAreEasilyMisread)
{
    const auto read = [](const char *name, const Query &query) {
        return readKiwiReply(
            query, R"({"result": {"structuredContent": )" + recorded(QString("kiwi-mcp/") + name) + "}}",
            whenRead);
    };
    const Answer oneAirline = read("VIE_LIS_same_airline_two_tickets", anyDay(Source::Kiwi, "VIE", "LIS"));
    EXPECT_FALSE(oneAirline.fares.at(0).isSelfTransfer);
    EXPECT_TRUE(oneAirline.fares.at(1).isSelfTransfer);

    Query twoWays = anyDay(Source::Kiwi, "TLV", "GVA");
    twoWays.route.isReturn = true;
    const QuotedFare ticket = read("return_date_TLV_GVA", twoWays).fares.at(0);
    EXPECT_FALSE(ticket.isSelfTransfer || ticket.back.at(0).isSelfTransfer);

    const Answer neighbours = read("WAW_BCN_answered_from_WMI", anyDay(Source::Kiwi, "WAW", "BCN"));
    EXPECT_EQ(neighbours.sharedFloor.value().from, "WMI");
    EXPECT_EQ(std::ranges::count(neighbours.fares, "WMI", &QuotedFare::from), 0);

    std::optional<Date> today;
    try {
        read("past_dates_error", anyDay(Source::Kiwi, "SYD", "AKL"));
    } catch (const Refusal &refusal) {
        today = refusal.wanted.today;
    }
    EXPECT_EQ(today, Date::parse("2026-11-07"));
}

} // namespace
} // namespace wayfare::test
