#include "CalendarExport.h"
#include "Patterns.h"
#include "TestFiles.h"

#include <QStringList>

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

class CalendarExport : public testing::Test
{
protected:
    QByteArray written() const { return toCalendar(trip, Instant(Minutes(30'000'000))); }
    QString unfolded() const { return QString(written()).remove("\r\n "); }

    std::shared_ptr<const FareTable> fares = parseFares("from,to,depart,arrive,price\n"
                                                        "OPO,RIX,2027-06-01T08:00,2027-06-01T14:00,40\n"
                                                        "RIX,OPO,2027-06-04,,30");
    Itinerary trip = flownWith(*fares, {"Riga", 3, Money(0, Currency())});
};

TEST_F(CalendarExport, MarksOnlyEventsWithABookingReferenceAsPrivate)
{
    trip.tickets.front().commitment = trip.tickets.back().commitment = Commitment::Booked;
    trip.tickets.back().reference = "K7Q2ZP";
    EXPECT_THAT(
        unfolded().split("BEGIN:VEVENT").filter("\r\nCLASS:PRIVATE\r\n"),
        testing::ElementsAre(testing::Truly([](const QString &event) { return event.contains("K7Q2ZP"); })));
}

// Calendars hold the events of earlier exports under these.
TEST_F(CalendarExport, KeepsItsIdentifiers)
{
    const QStringList lines = unfolded().split("\r\n");
    EXPECT_THAT(lines.filter("UID:"),
                testing::ElementsAre("UID:e00cb462a87fd9f95aa57fc915e113c1e369e404@wayfare",
                                     "UID:07c5cc7cc29bf7aa868734811c1c7b2fce88e0d7@wayfare",
                                     "UID:9913441307c313666a083c841abbdd8193f69151@wayfare"));
    EXPECT_EQ(lines.count("SEQUENCE:30000000"), 3);
    EXPECT_EQ(lines.count("DTSTAMP:20270115T080000Z"), 3);
}

TEST_F(CalendarExport, FoldsALineOfAnyLengthIntoWholeLines)
{
    for (std::size_t length = 1; length < 160; ++length) {
        trip.tickets.front().url = "https://example.org/" + std::string(length, 'a');
        EXPECT_TRUE(
            unfolded().contains("\r\nURL:" + QString::fromStdString(trip.tickets.front().url) + "\r\n"));
        for (const QString &line : QString(written()).chopped(2).split("\r\n"))
            ASSERT_THAT(line.toStdString(), matchesPattern("[^\r\n]{2,75}")) << length;
    }
}

} // namespace
} // namespace wayfare::test
