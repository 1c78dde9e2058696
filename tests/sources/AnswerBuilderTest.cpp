#include "ReplyFixture.h"
#include "kiwi/KiwiReply.h"
#include "ryanair/RyanairReply.h"

namespace wayfare::test {
namespace {

using testing::ElementsAre;

QByteArray journeyJson(const char *from, const char *depart, const char *to, const char *arrive, int minutes,
                       const QByteArray &more = "\"stops\": 0")
{
    return QString(
               R"({"from": "%1", "departureTime": "2027-01-19T%2:00", "to": "%3", "arrivalTime": "2027-01-19T%4:00", "durationSeconds": %5, )")
               .arg(from, depart, to, arrive)
               .arg(60 * minutes)
               .toUtf8() +
           more + '}';
}

QuotedFare kiwiFare(const char *from, const char *to, const QByteArray &journey)
{
    return readKiwiReply(
               anyDay(Source::Kiwi, from, to),
               R"({"result": {"structuredContent": {"currency": "EUR", "itineraries": [{"price": 50, "outbound": )" +
                   journey + "}]}}}",
               {})
        .fares.at(0);
}

TEST(AnswerBuilder, KeepsAChangeOfAirportAndOfAirline)
{
    const QuotedFare fare =
        kiwiFare("BGY", "ORY",
                 journeyJson("BGY", "06:30", "ORY", "15:25", 535,
                             R"("stops": 1, "segments": [)" +
                                 journeyJson("BGY", "06:30", "STN", "07:35", 125,
                                             R"("carrier": "FR", "flightNumber": "FR1")") +
                                 ',' +
                                 journeyJson("LGW", "13:05", "ORY", "15:25", 80,
                                             R"("carrier": "VY", "flightNumber": "VY2")") +
                                 ']'));
    ASSERT_EQ(fare.segments.size(), 2);
    EXPECT_EQ(fare.segments[1], (Segment{"LGW", "ORY", Timestamp::parse("2027-01-19T13:05+00:00"),
                                         Timestamp::parse("2027-01-19T15:25+01:00"), "VY", "VY2"}));
    EXPECT_THAT(
        layoverLines(fare),
        ElementsAre("Change in London: 5 h 30 min",
                    "⚠ Change of airport: land at London Stansted (STN), leave from London Gatwick (LGW)",
                    "⚠ Another airline: you may need to check in again"));
    EXPECT_EQ(LayoverText::brief({{.segments = fare.segments}}), "⚠ via London (STN → LGW)");
}

TEST(AnswerBuilder, GivesADirectFlightItselfAsItsSegment)
{
    const QuotedFare fare =
        readRyanairReply(
            anyDay(Source::Ryanair, "RIX", "STN"),
            R"({"outbound": {"fares": [{"departureDate": "2027-01-19T10:00:00", "arrivalDate": "2027-01-19T10:45:00", "price": {"value": 20, "currencyCode": "EUR"}}]}})",
            {})
            .fares.at(0);
    EXPECT_THAT(fare.segments, ElementsAre(Segment{"RIX", "STN", fare.depart, fare.arrive, "Ryanair"}));
}

// These hold with zone data from before and after Morocco and British Columbia changed their clocks.
TEST(AnswerBuilder, TrustsAStatedDurationAboveTheZoneData)
{
    const auto times = [](const char *from, const char *depart, const char *to, const char *arrive,
                          int minutes) {
        const QuotedFare fare = kiwiFare(from, to, journeyJson(from, depart, to, arrive, minutes));
        return fare.depart.toIso().substr(11) + ' ' + fare.arrive.toIso().substr(11) + ' ' +
               std::to_string(fare.duration.count());
    };
    EXPECT_EQ(times("AGP", "10:00", "TNG", "09:50", 50), "10:00+01:00 09:50+00:00 50");
    EXPECT_EQ(times("TNG", "10:30", "AGP", "12:20", 50), "10:30+00:00 12:20+01:00 50");
    EXPECT_EQ(times("SEA", "10:00", "YVR", "12:00", 60), "10:00-08:00 12:00-07:00 60");
    EXPECT_EQ(times("YVR", "14:00", "SEA", "13:58", 58), "14:00-07:00 13:58-08:00 58");
}

TEST(AnswerBuilder, CorrectsAZoneThatNobodyKnewToHaveChanged)
{
    // As if Vienna had moved to +02:00.
    const QuotedFare fare = kiwiFare("OPO", "RIX",
                                     journeyJson("OPO", "06:00", "RIX", "15:00", 420,
                                                 R"("stops": 1, "segments": [)" +
                                                     journeyJson("OPO", "06:00", "VIE", "11:00", 180) + ',' +
                                                     journeyJson("VIE", "13:00", "RIX", "15:00", 120) + ']'));
    EXPECT_THAT(layoverLines(fare), ElementsAre("Change in Vienna (VIE): 2 h"));
    EXPECT_EQ(fare.segments.at(1).depart->toIso(), "2027-01-19T13:00+02:00");

    const QuotedFare absurd = kiwiFare("OPO", "RIX", journeyJson("OPO", "06:00", "RIX", "12:00", 600));
    EXPECT_EQ(absurd.duration, Minutes(240));
    EXPECT_EQ(absurd.arrive.toIso(), "2027-01-19T12:00+02:00");
}

} // namespace
} // namespace wayfare::test
