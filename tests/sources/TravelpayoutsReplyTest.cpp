#include "travelpayouts/TravelpayoutsReply.h"
#include "ReplyFixture.h"

namespace wayfare::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(TravelpayoutsReply, CountsLayoversAndDatesItsPrices)
{
    const QByteArray row =
        R"({"origin_airport": "OPO", "destination_airport": "RIX", "departure_at": "2027-06-08T20:00:00+01:00",
        "duration": 1500, "duration_to": 280, "transfers": 1, "price": 41, "airline": "EX", "flight_number": 12,
        "link": "/search/OPO0806RIX1?a=%7C&search_date=29042027"})";
    const Answer answer =
        readTravelpayoutsReply(anyDay(Source::Travelpayouts, "OPO", "RIX", 2),
                               R"({"success": true, "currency": "gbp", "data": [)" + row + "]}", whenRead);
    ASSERT_THAT(
        linesOf(answer),
        ElementsAre("OPO 2027-06-08T20:00+01:00 RIX 2027-06-09T23:00+03:00 1500min 8200GBP changes=1 "));
    EXPECT_EQ(answer.fares[0].url, "https://www.aviasales.com/search/OPO0806RIX1?a=%7C&search_date=29042027");
    EXPECT_EQ(answer.fares[0].provenance.seen, Timestamp::parse("2027-04-29T00:00Z")->instant());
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
    EXPECT_EQ(answer.fares[0].provenance.bags, (KnownBags{.checked = 1}));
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

TEST(TravelpayoutsReply, TakesSegmentsFromItsLinkWithoutTimes)
{
    const auto lines = [](const QByteArray &airports, int changes) {
        return layoverLines(
            readTravelpayoutsReply(
                anyDay(Source::Travelpayouts, "OPO", "RIX"),
                R"({"currency": "eur", "data": [{"origin_airport": "OPO", "destination_airport": "RIX", "departure_at": "2027-01-19T08:00:00+00:00", "duration": 900, "price": 41, "transfers": )" +
                    QByteArray::number(changes) +
                    R"(, "link": "/search/OPO1901RIX1?t=EX18003456001800406800000900)" + airports +
                    R"(_0a_41"}]})",
                {})
                .fares.at(0));
    };
    EXPECT_THAT(lines("OPOVIERIX", 1), ElementsAre("Change in Vienna (VIE)"));
    EXPECT_THAT(
        lines("OPOLGWSTNVIERIX", 2),
        ElementsAre("Change in London",
                    "⚠ Change of airport: land at London Gatwick (LGW), leave from London Stansted (STN)",
                    "Change in Vienna (VIE)"));
    EXPECT_THAT(lines("OPOMADVIERIX", 1), ElementsAre()) << "a link that does not fit is not guessed at";
}

PlaceList warsaw()
{
    return LocationKey{LocationKey::Kind::City, "WAW"};
}

TEST_F(RecordedReplies, OfTravelpayouts)
{
    const auto read = std::bind_front(recordedLines, Source::Travelpayouts);
    const auto byDate = read("prices_for_dates_WAW_BCN_2026-12", warsaw(), "BCN");
    ASSERT_EQ(byDate.size(), 4);
    EXPECT_EQ(byDate[0],
              "WMI 2026-12-13T06:20+01:00 BCN 2026-12-13T09:25+01:00 185min 2400EUR changes=0 FR4083");
    EXPECT_EQ(byDate[1], "WAW 2026-12-10T05:35+01:00 BCN 2026-12-13T00:10+01:00 3995min 4700EUR changes=1 ");
    EXPECT_THAT(read("prices_for_dates_empty", "WAW", "BCN"), ElementsAre());
    EXPECT_THAT(read("graphql_prices_one_way_MOW_any", "MOW", "BGW"),
                ElementsAre("VKO 2026-10-15T11:10+03:00 BGW 2026-10-16T02:15+03:00 905min 1999100RUB "
                            "changes=1 DP995, VF131"));
}

TEST_F(RecordedReplies, OfTravelpayoutsHaveLayovers)
{
    const auto faresIn = [](const char *name, const PlaceList &from, const PlaceList &to) {
        return readTravelpayoutsReply(anyDay(Source::Travelpayouts, from, to), recorded(name), {}).fares;
    };
    EXPECT_THAT(
        layoverLines(faresIn("travelpayouts/graphql_prices_one_way_MOW_any", "MOW", "BGW").at(0)),
        ElementsAre("Change in Istanbul: 7 h 15 min",
                    "⚠ Change of airport: land at Istanbul (IST), leave from Istanbul Sabiha Gökçen (SAW)",
                    "⚠ Another airline: you may need to check in again"));
    EXPECT_THAT(
        layoverLines(faresIn("travelpayouts/prices_for_dates_WAW_BCN_2026-12", warsaw(), "BCN").at(1)),
        ElementsAre("Change in Sofia (SOF)"));
}

} // namespace
} // namespace wayfare::test
