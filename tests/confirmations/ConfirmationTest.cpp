#include "Extractor.h"
#include "TestFiles.h"
#include "TextClues.h"

#include <QFile>

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

Confirmation eventOf(const QByteArray &lines, const QByteArray &zones = {})
{
    return Confirmation::read("BEGIN:VCALENDAR\nVERSION:2.0\n" + zones + "BEGIN:VEVENT\nUID:1\n" + lines +
                              "\nEND:VEVENT\nEND:VCALENDAR\n");
}

TEST(Clues, AreDatesAsPeopleWriteThem)
{
    for (const char *text : {"2027-06-13T10:00", "Sun, 13 Jun 2027", "June 13th, 2027", "13. Juni 2027",
                             "13JUN27", "13 de junho de 2027", "13/06/2027", "06/13/2027", "13.06.27"})
        EXPECT_THAT(cluesIn(text).dates, testing::ElementsAre(Date::parse("2027-06-13"))) << text;
    EXPECT_EQ(cluesIn("02/06/2027").dates.size(), 2U);
}

TEST(Clues, AreNotJustAnyWordInCapitals)
{
    const TextClues clues =
        cluesIn("BOOKING CONFIRMATION FOR YOU AND THE CAT. 9:05 AM 12 June: U2 8567, LGW-BCN, 1:20 PM. "
                "Buchungsnummer: QWERTZ");
    EXPECT_EQ(clues.flights, QStringList{"U28567"});
    EXPECT_EQ(clues.airports, (QStringList{"LGW", "BCN"}));
    EXPECT_EQ(clues.times, (QStringList{"09:05", "13:20"}));
    EXPECT_EQ(clues.reference, "QWERTZ");
}

TEST(Confirmations, AreToldFromTablesOfFares)
{
    for (const char *name : {"flight.eml", "home.ics", "pasted.txt", "return.json", "train-and-hotel.html"})
        EXPECT_TRUE(Confirmation::isOneAt(fixture("corpus/Confirmation/") + name)) << name;
    for (const char *rows :
         {"from\tto\tflight\nOPO\tFCO\tTP842", "| to | flight |\n|---|---|\n| FCO | TP842 |",
          R"([{"to": "FCO", "flight": "TP842"}])", ""})
        EXPECT_FALSE(Confirmation::isOne(rows)) << rows;
}

TEST(Confirmations, InACalendarKeepTheirInstantsAndTheirEnds)
{
    const QByteArray zone =
        "BEGIN:VTIMEZONE\nTZID:Own Time\nBEGIN:STANDARD\nDTSTART:19700101T000000\nTZOFFSETFROM:+0300\n"
        "TZOFFSETTO:+0300\nEND:STANDARD\nEND:VTIMEZONE\n";
    for (const auto &[start, instant] :
         {std::pair("DTSTART;TZID=Own Time:20270604T100000", "2027-06-04T10:00+03:00"),
          {"DTSTART;TZID=W. Europe Standard Time:20270604T100000", "2027-06-04T10:00+02:00"},
          {"DTSTART:20270604T100000", "2027-06-04T10:00"},
          {"DTSTART;VALUE=DATE:20270604", "2027-06-04"}}) {
        const ConfirmedJourney ferry =
            eventOf(QByteArray("SUMMARY:Ferry: Split → Hvar\n") + start, zone).journeys.at(0);
        EXPECT_EQ(ferry.depart.toIso(), instant);
        EXPECT_EQ(ferry.mode, Mode::Ferry);
        EXPECT_EQ(ferry.from.names + ferry.to.names, (QStringList{"Split", "Hvar"}));
    }
    const ConfirmedJourney flight =
        eventOf("SUMMARY:Flight to FCO\nLOCATION:OPO\nDTSTART:20270604T100000Z").journeys.at(0);
    EXPECT_EQ(flight.from.names + flight.to.names, (QStringList{"OPO", "FCO"}));
}

TEST(Confirmations, AreFoundInAForwardedEmailAndInAnAttachment)
{
    const auto carrying = [](const QByteArray &headers, const QByteArray &body) {
        return "From: a@example.org\nContent-Type: multipart/mixed; boundary=outer\n\n--outer\n" + headers +
               "\n\n" + body + "\n--outer--\n";
    };
    const QByteArray mail = contentsOf(fixture("corpus/Confirmation/flight.eml"));
    EXPECT_EQ(Confirmation::read(carrying("Content-Type: message/rfc822", mail)).journeys.at(0).reference,
              "K7Q2ZP");
    const QByteArray calendar = contentsOf(fixture("corpus/Confirmation/home.ics")).toBase64();
    EXPECT_EQ(
        Confirmation::read(
            carrying("Content-Type: application/octet-stream\nContent-Transfer-Encoding: base64", calendar))
            .journeys.at(0)
            .reference,
        "ZX81QL");
}

#ifdef Q_OS_UNIX
TEST(Extractor, IsStoppedAtItsTimeLimit)
{
    const Scratch scratch;
    const QString program = scratch.write("slow", "#!/bin/sh\nexec sleep 600");
    QFile::setPermissions(program, QFile::ReadOwner | QFile::ExeOwner);
    EXPECT_THAT(
        Extractor::read(program, "", {}, std::chrono::milliseconds(10)).warnings.join(u' ').toStdString(),
        testing::HasSubstr("took too long"));
}
#endif

TEST(Extractor, ReadsWhatWayfareCannot)
{
    qunsetenv("WAYFARE_EXTRACTOR");
    const QString program = Extractor::program();
    qputenv("WAYFARE_EXTRACTOR", "none");
    if (program.isEmpty())
        GTEST_SKIP() << "kitinerary-extractor is not installed";
    const QByteArray microdata =
        R"(<!DOCTYPE html><html><body><div itemscope itemtype="http://schema.org/FlightReservation">
        <meta itemprop="reservationNumber" content="K7Q2ZP"/>
        <div itemprop="reservationFor" itemscope itemtype="http://schema.org/Flight">
        <meta itemprop="flightNumber" content="842"/><meta itemprop="departureTime" content="2027-06-01T15:00:00+01:00"/>
        <meta itemprop="arrivalTime" content="2027-06-01T18:50:00+02:00"/>
        <div itemprop="airline" itemscope itemtype="http://schema.org/Airline"><meta itemprop="iataCode" content="TP"/></div>
        <div itemprop="departureAirport" itemscope itemtype="http://schema.org/Airport"><meta itemprop="iataCode" content="OPO"/></div>
        <div itemprop="arrivalAirport" itemscope itemtype="http://schema.org/Airport"><meta itemprop="iataCode" content="FCO"/></div>
        </div></div></body></html>)";
    const ConfirmedJourney flight = Extractor::read(program, microdata, {}).journeys.at(0);
    EXPECT_EQ(flight.flight, "TP842");
    EXPECT_EQ(flight.reference, "K7Q2ZP");
    EXPECT_EQ(flight.depart.toIso(), "2027-06-01T15:00+01:00");
}

} // namespace
} // namespace wayfare::test
