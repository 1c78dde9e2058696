#include "Imported.h"
#include "Patterns.h"

#include <QDate>

namespace wayfare::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST(TableDates, AMissingYearCanBeSet)
{
    const char *table = "from,to,date,price\nOPO,RIX,14 Jun,€5";
    EXPECT_THAT(Imported(table), asksFor("--set year=VALUE"));
    EXPECT_THAT(Imported(table, {.values = {{FareField::Year, "2027"}}}),
                startsWithRow("OPO,RIX,2027-06-14,"));
}

TEST(TableDates, YearDayMonthIsAskedAboutWhereNoDateRulesItOut)
{
    const QByteArray start = "from,to,depart,price\nOPO,RIX,2027-05-04,€5\nOPO,RIX,2027-25-04,€6\n";
    EXPECT_THAT(Imported(start), asksFor("--date-order ydm"));
    EXPECT_THAT(Imported(start, {.dateOrder = DateOrder::YearDayMonth}).rows,
                matchesPattern("OPO,RIX,2027-04-05,.*\nOPO,RIX,2027-04-25,.*"));
    EXPECT_THAT(Imported("from,to,date,return date,price\nLIS,MAD,2027-05-06,2027-19-06,€5"),
                asksFor("--date-order ydm"));
    for (const Imported &usual :
         {Imported(start + "OPO,RIX,2027-05-26,€7"), Imported(start, {.dateOrder = DateOrder::YearFirst})}) {
        EXPECT_THAT(usual, startsWithRow("OPO,RIX,2027-05-04,"));
        EXPECT_THAT(usual.messages, HasSubstr("skipped line 3"));
    }
}

TEST(TableDates, ASearchMayHoldTheDateOfItsFlights)
{
    EXPECT_THAT(
        Imported(
            R"({"search": {"origin": "OPO", "destination": "LIS", "journey_date": "2027-06-01"}, "results": [{"departure_time": "06:20", "price": "€5"}]})"),
        startsWithRow("OPO,LIS,2027-06-01T06:20"));
}

TEST(TableDates, FindsTheDayOfTheFlight)
{
    for (const auto &[headers, cells] : {std::pair("Data da coleta,Embarque", "14/12/2026,14/06/2027"),
                                         {"Date added,Date", "2026-12-01,2027-06-14"},
                                         {"date,fly_date", "2026-12-01,2027-06-14"},
                                         {"date", "2027-06-14T00:00:00.000Z"},
                                         {"date", "1812931200000"},
                                         {"YEAR,MONTH,DAY,DAY_OF_WEEK", "2027,6,14,1"},
                                         {"Day,Month,Year", "14,June,2027"}})
        EXPECT_EQ(Imported(QByteArray("Origin,Dest,Price,") + headers + "\nJFK,LAX,€5," + cells).rows,
                  "JFK,LAX,2027-06-14,,5,EUR,,,,\n")
            << headers;
    const QByteArray shortYears = "from,to,day,price\nJFK,LAX,27-06-14,€5\nJFK,LAX,27-06-15,€5";
    EXPECT_THAT(Imported(shortYears), asksFor("--date-order ymd"));
    EXPECT_THAT(Imported(shortYears, {.dateOrder = DateOrder::YearFirst}),
                startsWithRow("JFK,LAX,2027-06-14"));
    EXPECT_THAT(Imported("from,to,depart,price\nJFK,LAX,2027-06-14T00:00,€5").rows,
                HasSubstr("T00:00-04:00"));
    EXPECT_THAT(withColumns("When;Price", "2027-07-01;€5"), asksFor("--column depart=When"));
}

TEST(TableDates, TrustsTheDurationAboveALandingWithoutAYear)
{
    const Imported read = withColumns("Dep;Arr;Duration;Price", "22:30;04:40 12 Jun;4h 10m;€5");
    EXPECT_THAT(read.rows, HasSubstr(",2027-06-15T04:40+03:00,"));
    EXPECT_THAT(read.messages, HasSubstr("does not fit the duration"));
    EXPECT_THAT(
        Imported("from,to,depart,arrive,minutes,price\nNowhere,DEL,2027-06-14 22:20,2027-06-12 01:10,170,€5"),
        isRefusedNaming("lands no later than it leaves"));
}

TEST(TableDates, FindsAMissingYear)
{
    const Imported bySearch(
        "from,to,flight date,price,searched\nOPO,RIX,3 Jan,€5,2026-12-01\nOPO,RIX,1 Dec,€5,2026-12-01");
    EXPECT_EQ(bySearch.rows, "OPO,RIX,2027-01-03,,5,EUR,,,,\nOPO,RIX,2026-12-01,,5,EUR,,,,\n");
    EXPECT_THAT(withColumns("Departure;Price", "6:00 AM on Sat, Jul 3;€5").rows,
                HasSubstr(",2027-07-03T06:00"));

    EXPECT_THAT(withColumns("Departure;Price", "6:00 AM on Mon, Jun 7;€5"), isRefusedNaming("has no year"));
    EXPECT_THAT(Imported("from,to,flight date,dep time,price\nOPO,RIX,2027-06-14,6:00 3 Jul,€5").rows,
                HasSubstr(",2027-06-14T06:00"));
    EXPECT_THAT(Imported("from,to,Day,When,price\nOPO,RIX,14 Jun,2027-06-14,€5").rows,
                HasSubstr(",2027-06-14,"));
    EXPECT_THAT(Imported("from,to,date,check-in,price\nOPO,RIX,14 Jun,2027-06-25,€5"),
                asksFor("--set year="));

    for (const int daysFromNow : {-700, 0, 300}) {
        const QDate date = QDate::currentDate().addDays(daysFromNow);
        const Imported byWeekday("from;to;departure;price\nOPO;RIX;3:50 PM on " +
                                 QLocale::c().toString(date, "ddd, MMM d").toLatin1() + ";€5");
        EXPECT_THAT(byWeekday.rows, HasSubstr(date.toString(Qt::ISODate).toStdString() + "T15:50"));
        EXPECT_THAT(byWeekday.messages, HasSubstr("its weekday decided"));
    }
    EXPECT_THAT(Imported("from,to,date,price\nOPO,RIX,3 Jan,€5"), asksFor("--set year="));
}

TEST(TableDates, DecidesTheDateOrderFromTheWholeColumn)
{
    const auto table = [](const QByteArray &last) {
        return "from,to,date,price\n" + QByteArray("OPO,RIX,03/04/2027,€5\n").repeated(300) + "OPO,RIX," +
               last + ",€5";
    };
    EXPECT_THAT(Imported(table("13/04/2027")).rows, testing::StartsWith("OPO,RIX,2027-04-03,"));
    EXPECT_THAT(Imported(table("04/13/2027")).rows, testing::StartsWith("OPO,RIX,2027-03-04,"));
    EXPECT_THAT(Imported(table("05/04/2027")), asksFor("--date-order"));
    EXPECT_THAT(Imported(table("13/04/2027,€5\nOPO,RIX,04/13/2027")), asksFor("--date-order"));
    EXPECT_THAT(Imported(table("05/04/2027"), {.dateOrder = DateOrder::MonthFirst}).rows,
                testing::StartsWith("OPO,RIX,2027-03-04,"));
}

} // namespace
} // namespace wayfare::test
