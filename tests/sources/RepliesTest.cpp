#include "TestFiles.h"
#include "Timetable.h"
#include "kiwi/KiwiReply.h"
#include "rates/RateService.h"
#include "ryanair/RyanairReply.h"
#include "travelpayouts/TravelpayoutsReply.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const Instant whenRead = Timestamp::parse("2027-05-03T12:00Z")->instant();

Query anyDay(Source source, const char *from, const char *to, int adults = 1)
{
    return {{source, from, to, Currency(), {adults}},
            {*Date::parse("2026-01-01"), *Date::parse("2027-12-31")}};
}

std::vector<std::string> linesOf(const Answer &answer)
{
    std::vector<std::string> lines;
    lines.reserve(answer.fares.size());
    for (const QuotedFare &fare : answer.fares) {
        lines.push_back(fare.from + ' ' + fare.depart.toIso() + ' ' + fare.to + ' ' + fare.arrive.toIso() +
                        ' ' + std::to_string(fare.duration.count()) + "min " +
                        std::to_string(fare.price.minorUnits()) + std::string(fare.price.currency().code()) +
                        " changes=" + std::to_string(fare.changes.value_or(-1)) + ' ' + fare.flight);
    }
    return lines;
}

template <class Read>
std::string refusalOf(Read read)
{
    try {
        read();
    } catch (const ReplyError &error) {
        return error.what();
    }
    return "accepted";
}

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
        EXPECT_EQ(answer.fares[0].provenance, (Provenance{"kiwi", whenRead, Bags{3, 0}}));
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

TEST(TravelpayoutsReply, CountsLayoversAndDatesItsPrices)
{
    const QByteArray row =
        R"({"origin_airport": "OPO", "destination_airport": "RIX", "departure_at": "2027-06-08T20:00:00+01:00",
        "duration": 1500, "duration_to": 280, "transfers": 1, "price": 41, "airline": "EX", "flight_number": 12,
        "link": "/search/OPO0806RIX1?a=%7C&search_date=29042027"})";
    for (const QByteArray &data : QByteArrayList{'[' + row + ']', R"({"2027-06-08": )" + row + '}'}) {
        const Answer answer =
            readTravelpayoutsReply(anyDay(Source::Travelpayouts, "OPO", "RIX", 2),
                                   R"({"success": true, "currency": "gbp", "data": )" + data + '}', whenRead);
        ASSERT_THAT(
            linesOf(answer),
            ElementsAre("OPO 2027-06-08T20:00+01:00 RIX 2027-06-09T23:00+03:00 1500min 8200GBP changes=1 "));
        EXPECT_EQ(answer.fares[0].url,
                  "https://www.aviasales.com/search/OPO0806RIX1?a=%7C&search_date=29042027");
        EXPECT_EQ(answer.fares[0].provenance.seen, Timestamp::parse("2027-04-29T00:00Z")->instant());
    }
}

TEST(TravelpayoutsReply, TrustsTheClockAboveAnOldOffsetAndDropsPredictions)
{
    const QByteArray ticket =
        R"("value": 90, "currency": "eur", "number_of_changes": 0, "with_baggage": true, "ticket_link": "//elsewhere.example/",
        "segments": [{"flight_legs": [{"origin": "IST", "destination": "ALA", "operating_carrier": "EX", "flight_number": "5",
        "departure_at": "2027-06-08T10:00:00+03:00", "arrival_at": "2027-06-08T17:00:00+06:00"}]}]})";
    const Answer answer = readTravelpayoutsReply(
        anyDay(Source::Travelpayouts, "IST", "ALA"),
        R"({"data": {"prices_one_way": [{"provider": "PREDICTED", )" + ticket + ", {" + ticket + "]}}",
        whenRead);
    ASSERT_THAT(
        linesOf(answer),
        ElementsAre("IST 2027-06-08T10:00+03:00 ALA 2027-06-08T17:00+05:00 300min 9000EUR changes=0 EX5"));
    EXPECT_EQ(answer.fares[0].url, "");
    EXPECT_EQ(answer.fares[0].provenance.bags, (Bags{0, 1}));
}

TEST(TravelpayoutsReply, TellsNoDataFromErrors)
{
    const auto refusal = [](const QByteArray &body) {
        return refusalOf(
            [&] { readTravelpayoutsReply(anyDay(Source::Travelpayouts, "OPO", "RIX"), body, whenRead); });
    };
    EXPECT_EQ(refusal(R"({"success": true, "data": {}})"), "accepted");
    EXPECT_THAT(refusal(R"({"success": false, "data": null, "error": "bad request: not flightable"})"),
                HasSubstr("not flightable"));
    EXPECT_THAT(refusal(R"({"errors": [{"message": "limit too high"}]})"), HasSubstr("limit too high"));
    EXPECT_THAT(refusal(R"({"tickets": []})"), HasSubstr("changed its format"));
    EXPECT_THAT(refusal(R"({"data": {"prices": [1]}})"), HasSubstr("changed its format"));
}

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
    EXPECT_THAT(answer.fares[0].url,
                HasSubstr("/select?originIata=RIX&destinationIata=STN&dateOut=2027-06-02&adults=2&"));

    EXPECT_EQ(readRyanairNetwork(
                  R"([{"iataCode": "RIX", "routes": ["airport:STN", "city:LONDON", "connectingFlight:OPO"],
                                      "seasonalRoutes": ["airport:MLA"]}])"),
              (RouteMap{{"RIX", {"MLA", "STN"}}}));
    EXPECT_THAT(refusalOf([] { readRyanairNetwork(R"([{"code": "RIX"}])"); }),
                HasSubstr("changed its format"));
}

TEST(ExchangeRates, ConvertThroughTheirBaseAtADatedRate)
{
    const Currency pounds = *Currency::fromCode("GBP");
    const Currency yen = *Currency::fromCode("JPY");
    for (
        const char *body :
        {R"([{"date": "2027-04-30", "base": "EUR", "quote": "GBP", "rate": 0.8}, {"date": "2027-04-30", "base": "EUR", "quote": "JPY", "rate": 161}])",
         R"({"base": "EUR", "date": "2027-04-30", "rates": {"GBP": 0.8, "JPY": 161, "USD": 0}})",
         "<?xml version='1.0'?><g:Envelope xmlns:g='urn:g' xmlns='urn:rates'><Cube><Cube time='2027-04-30'>"
         "<Cube currency='GBP' rate='0.8'/><Cube currency='JPY' rate='161'/></Cube></Cube></g:Envelope>"}) {
        const ExchangeRates rates = RateService::read(body);
        EXPECT_EQ(rates.convert(Money(1000, pounds), Currency())->amount, euros(12.5));
        EXPECT_EQ(rates.convert(Money(1001, pounds), yen)->amount, Money(2015, yen));
        EXPECT_EQ(rates.convert(euros(1), yen)->rateDate, Date::parse("2027-04-30"));
        EXPECT_FALSE(rates.convert(euros(1), *Currency::fromCode("USD")));
    }
    EXPECT_THAT(refusalOf([] { RateService::read("[]"); }), HasSubstr("changed its format"));
}

class RecordedReplies : public testing::Test
{
protected:
    void SetUp() override
    {
        if (!hasOutsideData())
            GTEST_SKIP() << "WAYFARE_TEST_DATA is not set";
    }

    static QByteArray recorded(const QString &name)
    {
        return contentsOf(outsideData("replies/" + name + ".json"));
    }
};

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
    EXPECT_THAT(
        refusalOf([&] { readKiwiReply(query, recorded("kiwi-mcp/search_flight_bad_date_error"), whenRead); }),
        HasSubstr("valid calendar date"));
}

TEST_F(RecordedReplies, OfTravelpayouts)
{
    const auto read = [](const char *name, const char *from, const char *to) {
        return linesOf(readTravelpayoutsReply(anyDay(Source::Travelpayouts, from, to),
                                              recorded(QString("travelpayouts/") + name), whenRead));
    };
    const auto byDate = read("prices_for_dates_WAW_BCN_2026-12", "WAW", "BCN");
    ASSERT_EQ(byDate.size(), 4);
    EXPECT_EQ(byDate[0],
              "WMI 2026-12-13T06:20+01:00 BCN 2026-12-13T09:25+01:00 185min 2400EUR changes=0 FR4083");
    EXPECT_EQ(byDate[1], "WAW 2026-12-10T05:35+01:00 BCN 2026-12-13T00:10+01:00 3995min 4700EUR changes=1 ");
    const auto grouped = read("grouped_prices_WAW_BCN_2026-12", "WAW", "BCN");
    ASSERT_EQ(grouped.size(), 5);
    EXPECT_EQ(grouped[0],
              "WAW 2026-12-01T06:20+01:00 BCN 2026-12-01T09:30+01:00 190min 4600EUR changes=0 W61475");
    EXPECT_THAT(read("prices_for_dates_empty", "WAW", "BCN"), ElementsAre());
    EXPECT_THAT(read("graphql_prices_one_way_MOW_any", "MOW", "BGW"),
                ElementsAre("VKO 2026-10-15T11:10+03:00 BGW 2026-10-16T02:15+03:00 905min 1999100RUB "
                            "changes=1 DP995, VF131"));
}

TEST_F(RecordedReplies, OfRyanair)
{
    const auto read = [](const char *name, const char *from, const char *to) {
        return linesOf(readRyanairReply(anyDay(Source::Ryanair, from, to),
                                        recorded(QString("ryanair/") + name), whenRead));
    };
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
    EXPECT_THAT(readRyanairNetwork(recorded("ryanair/handmade_network_aggregate"))["DUB"],
                ElementsAre("AGA", "BCN", "STN"));
}

} // namespace
} // namespace wayfare::test
