#include "FareTableReader.h"
#include "FileError.h"
#include "TestFiles.h"

#include <QStringEncoder>

#include <gmock/gmock.h>

#include <sstream>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

/// What reading a file gave, as text.
struct Reading
{
    explicit Reading(const QByteArray &contents)
    {
        const Scratch scratch;
        try {
            messages =
                readFareTable(scratch.write("fares.csv", contents), {.tripCurrency = Currency()}, table)
                    .join('\n')
                    .toStdString();
        } catch (const FileError &error) {
            messages = std::string("refused: ") + error.what();
        }
    }

    const Fare &only() const { return table.fares().at(0); }

    std::string times() const
    {
        const std::optional<Minutes> duration = only().duration;
        return only().depart.toIso() + ' ' + only().arrive.toIso() + ' ' +
               (duration ? std::to_string(duration->count()) : "unknown");
    }

    std::string prices() const
    {
        std::ostringstream text;
        for (const Fare &fare : table.fares())
            text << fare.price.minorUnits() << fare.price.currency().code() << ' ';
        return text.str();
    }

    FareTable table;
    std::string messages;
};

Reading timed(const QByteArray &row)
{
    return Reading("price,from,to,depart,arrive,minutes\n1," + row);
}

int minutesOf(const QByteArray &row)
{
    return timed(row).only().duration.value().count();
}

TEST(FareTable, ReadsEveryColumn)
{
    const Reading read("from,to,depart,arrive,price,currency,stops,airline,flight,url\n"
                       "LIS,AMS,2027-06-01T06:20+01:00,2027-06-01T10:15+02:00,64.99,EUR,0,\"TAP, "
                       "\"\"Air\"\"\",TP668,https://a.example/b\n");
    EXPECT_EQ(read.messages, "");
    EXPECT_EQ(read.times(), "2027-06-01T06:20+01:00 2027-06-01T10:15+02:00 175");
    EXPECT_EQ(read.prices(), "6499EUR ");
    EXPECT_EQ(read.only().changes, 0);
    EXPECT_EQ(read.table.text(read.only().airline), "TAP, \"Air\"");
    EXPECT_EQ(read.table.text(read.only().flight), "TP668");
    EXPECT_EQ(read.table.text(read.only().url), "https://a.example/b");
}

TEST(FareTimes, AreLocalToTheirAirports)
{
    EXPECT_EQ(minutesOf("HND,EWR,2024-11-09T19:53,2024-11-09T18:59"), 786);
    EXPECT_EQ(minutesOf("MAA,DXB,2027-01-05T03:30,2027-01-05T06:20"), 260);
    EXPECT_EQ(timed("AKL,HNL,2027-03-02T10:00,2027-03-01T19:45").times(),
              "2027-03-02T10:00+13:00 2027-03-01T19:45-10:00 525");
}

TEST(FareTimes, AreTrueInEverySeasonAndOnClockChangeNights)
{
    EXPECT_EQ(minutesOf("IST,BGY,2027-01-14T10:00,2027-01-14T11:00"), 180);
    EXPECT_EQ(minutesOf("IST,BGY,2027-07-14T10:00,2027-07-14T12:00"), 180);
    EXPECT_EQ(minutesOf("SOF,BGY,2027-03-28T02:00,2027-03-28T03:05"), 65);
    EXPECT_EQ(minutesOf("SOF,BGY,2027-10-31T02:00,2027-10-31T03:05"), 185);
    // The landing is in the second of the two hours that read 02, since the first would be before the
    // departure.
    EXPECT_EQ(minutesOf("MUC,BGY,2027-10-31T02:40,2027-10-31T02:35"), 55);
}

TEST(FareTimes, AGivenOffsetFixesTheInstantAndTheDateStaysLocal)
{
    EXPECT_EQ(timed("AMS,LIS,2027-06-01T22:30Z,2027-06-02T01:30Z").times(),
              "2027-06-02T00:30+02:00 2027-06-02T02:30+01:00 180");
}

TEST(FareTimes, AnArrivalWithoutADateFollowsTheDeparture)
{
    EXPECT_EQ(timed("SOF,BGY,2026-12-14T23:20,00:25").times(),
              "2026-12-14T23:20+02:00 2026-12-15T00:25+01:00 125");
    EXPECT_EQ(minutesOf("AKL,HNL,2027-03-02T10:00,19:45"), 525);
    EXPECT_EQ(minutesOf("SOF,BGY,2026-12-14T23:20,00:25,1565"), 1565);
}

TEST(FareTimes, MinutesMayReplaceTheArrival)
{
    EXPECT_EQ(timed("SOF,BGY,2026-12-14T23:20,,125").times(),
              "2026-12-14T23:20+02:00 2026-12-15T00:25+01:00 125");
    EXPECT_EQ(timed("SOF,BGY,2026-12-14,,125").times(), "2026-12-14 2026-12-14 125");
}

TEST(FareTimes, ADateAloneLandsThatDayWithUnknownDuration)
{
    EXPECT_EQ(timed("SOF,BGY,2026-12-14").times(), "2026-12-14 2026-12-14 unknown");
}

TEST(FareTimes, APlaceWithoutAZoneIsReadByItsClockWithAWarning)
{
    const Reading read = timed("LIS,Sintra station,2027-06-01T10:00,2027-06-01T10:45");
    EXPECT_EQ(read.times(), "2027-06-01T10:00+01:00 2027-06-01T10:45 45");
    EXPECT_THAT(read.messages, HasSubstr("\"Sintra station\" has no time zone"));
}

TEST(FarePrices, PlaceholdersAreNoFares)
{
    const Reading read(
        "from,to,depart,price\nLIS,AMS,2027-06-01,\nLIS,AMS,2027-06-01,0\nLIS,AMS,2027-06-01,-5\n"
        "LIS,AMS,2027-06-01,2147483647\nLIS,AMS,2027-06-01,80\n");
    EXPECT_EQ(read.prices(), "8000EUR ");
    EXPECT_THAT(read.messages, HasSubstr("fares.csv: skipped 4 rows (line 2, 3, 4, …): no fare"));
}

TEST(FarePrices, KeepTheirOwnCurrencyAndDecimals)
{
    EXPECT_EQ(
        Reading("from,to,depart,price,currency\nA1,B1,2027-06-01,41.125,KWD\nA1,B1,2027-06-01,12800,jpy")
            .prices(),
        "41125KWD 12800JPY ");
}

TEST(FarePrices, TheColumnDecidesTheDecimalMark)
{
    const auto prices = [](const QByteArray &a, const QByteArray &b) {
        return Reading("from;to;depart;price\nLIS;AMS;2027-06-01;" + a + "\nLIS;AMS;2027-06-01;" + b);
    };
    EXPECT_EQ(prices("1.234", "64,99").prices(), "123400EUR 6499EUR ");
    EXPECT_EQ(prices("1,234", "64.99").prices(), "123400EUR 6499EUR ");
    EXPECT_EQ(prices("1,23,456", "1 234.50").prices(), "12345600EUR 123450EUR ");
    EXPECT_EQ(prices("4.899E+01", "1e3").prices(), "4899EUR 100000EUR ");
    EXPECT_THAT(prices("80", "1.234").messages, HasSubstr("How much is the price 1.234?"));
}

TEST(FareTable, NamesTheLineAndCauseOfEachSkippedRow)
{
    const Reading read("from,to,depart,arrive,price,currency\n"
                       "LIS,AMS,2027-06-01,,80,EUR\n"
                       "LIS,AMS,31/06/2027,,80,EUR\n"
                       "\"LIS\n\",AMS,2027-06-01,,cheap,EUR\n"
                       "LIS,AMS,2027-06-01T10:00,2027-06-01T09:00,80,EUR\n"
                       "LIS,AMS,2027-06-01,,80,EUROPE\n"
                       "\"LIS,AMS,2027-06-01,,80,EUR\n"
                       "LIS,AMS,2027-06-01,,64,99,EUR\n"
                       "LIS,\"AMS\",2027-06-01,,90,EUR\n");
    EXPECT_EQ(read.prices(), "8000EUR 9000EUR ");
    for (const char *message :
         {"line 3: depart \"31/06/2027\"", "line 4: price \"cheap\"", "line 6: it lands no later",
          "line 7: currency \"EUROPE\"", "line 8: a quote is not closed", "line 9: more cells"})
        EXPECT_THAT(read.messages, HasSubstr(message));
}

TEST(FareTable, RefusesWhatIsNoTable)
{
    EXPECT_THAT(Reading("").messages, HasSubstr("fares.csv: the file is empty"));
    EXPECT_THAT(Reading("from,to,depart\nLIS,AMS,2027-06-01").messages, HasSubstr("--column price=HEADER"));
    EXPECT_THAT(Reading("from,to,depart,price,price\nLIS,AMS,2027-06-01,5,6").messages,
                HasSubstr("--column price=#5"));
    EXPECT_THAT(Reading("from,to,depart,price\nLIS,AMS,soon,5").messages, HasSubstr("no usable fare"));
    EXPECT_THAT(Reading(qCompress(contentsOf(fixture("tables/history-pairs.json")))).messages,
                HasSubstr("not a text file"));
}

TEST(FareTable, ReadsWhatSpreadsheetsSave)
{
    const QString text = "Fares for June\r\n\r\n Price \t FROM\tTo\tDepart\r\n\t\t\t\r\n 64,99 \t Zürich\t "
                         "lis\t2027-06-01 06:20:00\r\n";
    const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) {
        return QByteArray(QStringEncoder(encoding, flags).encode(text));
    };
    constexpr auto marked = QStringConverter::Flag::WriteBom;
    for (const QByteArray &bytes :
         {encoded(QStringConverter::Utf8, marked), encoded(QStringConverter::Utf16BE, marked),
          encoded(QStringConverter::Utf16LE, {}), text.toLatin1(), text.toUtf8().replace("\r\n", "\r")}) {
        const Reading read(bytes);
        EXPECT_EQ(read.prices(), "6499EUR ") << read.messages;
        EXPECT_EQ(read.only().depart.toIso(), "2027-06-01T06:20+02:00");
        EXPECT_EQ(read.table.locations()[read.only().to].label, "LIS");
    }
}

} // namespace
} // namespace wayfare::test
