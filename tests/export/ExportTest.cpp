#include "CalendarExport.h"
#include "CsvExport.h"
#include "TestFiles.h"
#include "TripStorage.h"

#include <QRegularExpression>

#include <gmock/gmock.h>
#include <libical/ical.h>

#include <set>

namespace wayfare::test {
namespace {

class Export : public testing::Test
{
protected:
    /// Each event as libical reads it.
    std::vector<std::string> events() const
    {
        const QByteArray text = toCalendar(trip, currentInstant());
        for (const QByteArray &line : text.split('\n'))
            EXPECT_TRUE(line.isEmpty() || (line.endsWith('\r') && line.size() <= 76 && line.isValidUtf8()))
                << line.toStdString();
        const std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> calendar(
            icalparser_parse_string(text.constData()), icalcomponent_free);
        EXPECT_TRUE(icalrestriction_check(calendar.get()));
        EXPECT_EQ(icalcomponent_count_errors(calendar.get()), 0);
        std::vector<std::string> lines;
        std::set<std::string> identifiers;
        for (icalcomponent *event = icalcomponent_get_first_component(calendar.get(), ICAL_VEVENT_COMPONENT);
             event; event = icalcomponent_get_next_component(calendar.get(), ICAL_VEVENT_COMPONENT)) {
            lines.push_back(std::string(icaltime_as_ical_string(icalcomponent_get_dtstart(event))) + ' ' +
                            icaltime_as_ical_string(icalcomponent_get_dtend(event)) + ' ' +
                            icalcomponent_get_summary(event));
            EXPECT_TRUE(identifiers.insert(icalcomponent_get_uid(event)).second);
        }
        return lines;
    }

    std::shared_ptr<const FareTable> fares =
        parseFares("from,to,depart,arrive,price,url\n"
                   "AKL,HNL,2027-03-02T10:00,2027-03-01T19:45,400.5,https://example.org/a?b=c;d\n"
                   "HNL,AKL,2027-03-04,,300,javascript:alert(1)");
    Itinerary trip = flownWith(*fares, {"Honolulu", 3, Money(9000, Currency())});
};

TEST_F(Export, ACalendarHasTrueInstantsAndAllTheNights)
{
    EXPECT_THAT(events(),
                testing::ElementsAre("20270301T210000Z 20270302T054500Z Auckland (AKL) → Honolulu (HNL)",
                                     "20270301 20270304 3 nights in Honolulu",
                                     "20270304 20270305 Honolulu (HNL) → Auckland (AKL)"));
    EXPECT_FALSE(toCalendar(trip, currentInstant()).contains("javascript"));
}

TEST_F(Export, GivesTheDatesOfTheBedAndTheTimesAtTheDoors)
{
    Leg &leg = trip.legs.front();
    leg.arrive = *Timestamp::parse("2027-03-02T00:45-10:00");
    leg.after = Transfer{.place = "Honolulu",
                         .airport = leg.to.key,
                         .price = Money(300, Currency()),
                         .duration = Minutes(40),
                         .isEstimate = true,
                         .isPriceEstimate = true,
                         .atAirport = Minutes(25),
                         .mode = Mode::Coach,
                         .url = "https://example.org/way"};
    trip.stays.front().isEstimate = true;
    EXPECT_EQ(events()[1], "20270301 20270304 3 nights in Honolulu");
    const std::string calendar = toCalendar(trip, currentInstant()).replace("\r\n ", "").toStdString();
    for (const char *expected :
         {"Reach Honolulu ≈ 01:50 · by coach from HNL", "https://example.org/way", "≈ €90"})
        EXPECT_THAT(calendar, testing::HasSubstr(expected));
    EXPECT_THAT(
        toCsv(trip).toStdString(),
        testing::HasSubstr(",2027-03-02T01:50-10:00,true,25,HNL coach,,,2027-03-01,2027-03-04,true,\n"));
}

TEST_F(Export, ASpreadsheetReadsAsItsFaresWithoutTheEstimates)
{
    for (const char *rows : {"OPO,RIX,2027-06-01,40\nRIX,OPO,2027-06-04,30",
                             "OPO,RIX,2027-06-01T08:00,40\nRIX,OPO,2027-06-04T09:00,30"}) {
        fares = parseFares(std::string("from,to,depart,price\n") + rows);
        trip = flownWith(*fares, {"Riga", 3, Money(9000, Currency()), {}, true});
        for (Leg &leg : trip.legs)
            leg.before = Transfer{.place = "Town",
                                  .airport = leg.from.key,
                                  .price = Money(300, Currency()),
                                  .duration = Minutes(40),
                                  .isEstimate = true,
                                  .isPriceEstimate = true,
                                  .atAirport = Minutes(90),
                                  .mode = Mode::Coach};
        const Itinerary plain = flownWith(*fares, trip.stays.front());
        for (Ticket &ticket : trip.tickets) {
            ticket.bagFee = ticket.airportChange = Money(200, Currency());
            ticket.price += Money(400, Currency());
        }
        const Itinerary again = flownWith(*parseFares(toCsv(trip).toStdString()), trip.stays.front());
        EXPECT_EQ(again.legs, plain.legs) << rows;
        EXPECT_EQ(again.tickets, plain.tickets) << rows;
    }
}

TEST_F(Export, ARetimedFlightUpdatesItsEvent)
{
    const auto valuesOf = [&](const QString &property, Instant now) {
        return QString(toCalendar(trip, now))
            .split("\r\n")
            .filter(QRegularExpression('^' + property + ':'))
            .replaceInStrings(property + ':', QString());
    };
    const Instant now = currentInstant();
    const QStringList before = valuesOf("UID", now);
    Leg &leg = trip.legs.front();
    leg.depart = *Timestamp::parse("2027-03-02T16:00+13:00");
    leg.arrive = *Timestamp::parse("2027-03-02T01:45-10:00");
    EXPECT_EQ(valuesOf("UID", now), before);
    EXPECT_GT(valuesOf("SEQUENCE", now + Minutes(1)).front().toInt(),
              valuesOf("SEQUENCE", now).front().toInt());
    leg.depart = *Timestamp::parse("2027-04-02T16:00+13:00");
    EXPECT_NE(valuesOf("UID", now).front(), before.front());
}

TEST_F(Export, CarriesReferences)
{
    trip.tickets.front().commitment = Commitment::Booked;
    trip.tickets.front().reference = "K7Q2ZP";
    EXPECT_TRUE(toCalendar(trip, currentInstant()).replace("\r\n ", "").contains("reference K7Q2ZP"));
    EXPECT_TRUE(toCsv(trip).contains("K7Q2ZP"));
}

TEST_F(Export, TextInACalendarStaysText)
{
    const std::string accents = QString(70, u'é').toStdString();
    trip.stays.front().place = "A;B,C\\n\r\nEND:VEVENT " + accents;
    trip.fareKind = FareKind::Sample;
    ASSERT_EQ(events().size(), 3);
    EXPECT_EQ(events()[1], "20270301 20270304 3 nights in A;B,C\\n END:VEVENT " + accents +
                               " (sample prices, not bookable)");
}

TEST_F(Export, TextInASpreadsheetIsNeverAFormula)
{
    trip.legs.front().airline = "=HYPERLINK(\"x\")";
    trip.legs.front().flight = "\t@SUM(A1)";
    trip.legs.back().airline = "a;=1";
    trip.stays.front().place = "-2+3";
    trip.fareKind = FareKind::Sample;
    EXPECT_EQ(toCsv(trip).toStdString(),
              "from,to,depart,arrive,price,currency,stops,airline,flight,url,minutes,source,stay,nights,"
              "stayCost,note,priceFor,via,segments,airportChange,estimate,fromName,toName,transferPrice,"
              "transferMinutes,transfers,booked,reference,children,infants,cabin,bedFrom,ticket,saving,parts,"
              "risk,returnFrom,returnTo,returnDepart,returnArrive,returnMinutes,returnStops,returnAirline,"
              "returnFlight,returnVia,selfTransfer,mode,leave,reach,timesEstimate,transferAirportMinutes,"
              "transferModes,bagFee,airportChangePrice,checkIn,checkOut,stayEstimate,group\n"
              "AKL,HNL,2027-03-02T10:00+13:00,2027-03-01T19:45-10:00,400.50,EUR,,\"'=HYPERLINK(\"\"x\"\")\","
              "\"'\t@SUM(A1)\","
              "\"https://example.org/a?b=c;d\",525,,'-2+3,3,90,\"sample prices, not "
              "bookable\",1,,,,,Auckland,Honolulu,,,,,,0,0,economy,,1,,,,,,,,,,,,,,"
              "flight,2027-03-02T10:00+13:00,2027-03-01T19:45-10:00,,0,,,,2027-03-01,2027-03-04,,\n"
              "HNL,AKL,2027-03-04,2027-03-04,300,EUR,,\"a;=1\",,javascript:alert(1),,,,,,\"sample prices, "
              "not bookable\",1,,,,,Honolulu,Auckland,,,,,,0,0,economy,,2,,,,,,,,,,,,,,flight,,,,0,,,,,,,\n");
}

TEST_F(Export, ATripFileKeepsSourcesAndFindsItsTablesAfterAMove)
{
    const Scratch scratch;
    trip.tickets.front().provenance = Provenance{"kiwi", currentInstant()};
    trip.tickets.front().bags = {1, 2};
    trip.tickets.front().conversion = Conversion{Money(900, *Currency::fromCode("JPY")), Date() + 20'000};
    TripFile file{
        parseRequest(
            R"("from": "AKL", "start": "2027-03-02", "currency": "EUR", "checkedBags": 2, "cabinBags": 1)"),
        trip};
    file.tables = {{scratch.path("fares/a.csv"),
                    {Currency(),
                     DateOrder::MonthFirst,
                     DecimalMark::Comma,
                     "windows-1250",
                     {{FareField::Price, "Total"}, {FareField::Url, ""}}}}};
    saveTripFile(scratch.path("trip.wayfare"), file);
    QStringList warnings;
    EXPECT_EQ(loadTripFile(scratch.path("trip.wayfare"), warnings), file);

    const Scratch elsewhere;
    EXPECT_EQ(
        loadTripFile(elsewhere.write("trip.wayfare", contentsOf(scratch.path("trip.wayfare"))), warnings)
            .tables.at(0)
            .path,
        elsewhere.path("fares/a.csv"));
    EXPECT_EQ(warnings, QStringList());
}

} // namespace
} // namespace wayfare::test
