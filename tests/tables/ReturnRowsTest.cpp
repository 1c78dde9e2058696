#include "Imported.h"
#include "Patterns.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

TEST(ReturnRows, NumberedColumnsAreTheFlightsOfAJourneyOrOfAReturn)
{
    const QByteArray header =
        "price,leg1_from,leg1_to,leg1_departure,leg1_arrival,leg1_duration,leg2_from,leg2_to,leg2_departure,"
        "leg2_arrival,leg2_duration\n€5,OPO,FRA,2027-06-01 06:00,2027-06-01 09:40,160,";
    const Imported journey(header + "FRA,RIX,2027-06-01 11:00,2027-06-01 14:10,130");
    EXPECT_THAT(journey.rows,
                matchesPattern("OPO,RIX,2027-06-01T06:00.01:00,2027-06-01T14:10.03:00,5,EUR,1,.*FRA\n"))
        << journey.messages;
    const QByteArray mixed = header + "FRA,RIX,2027-06-01 11:00,2027-06-01 14:10,130\n" +
                             header.split('\n').back() + "MUC,OPO,2027-06-08 11:00,2027-06-08 12:50,170";
    EXPECT_THAT(Imported(mixed).rows, matchesPattern("OPO,RIX,[^\n]*\nOPO,FRA,.*MUC.*"))
        << Imported(mixed).messages;
    EXPECT_THAT(Imported("from,to,date,price,seg1 dep,seg1 arr,seg2 dep,seg2 "
                         "arr\nOPO,RIX,2027-06-01,€5,06:00,09:40,11:00,14:10")
                    .rows,
                HasSubstr("T06:00+01:00,2027-06-01T14:10"));
    EXPECT_THAT(Imported(header + "FRA,OPO,2027-06-08 11:00,2027-06-08 12:50,170").rows,
                matchesPattern("OPO,FRA,2027-06-01T06:00.*,5,EUR,.*2027-06-08T11:00.*"));
}

TEST(ReturnRows, TheFirstOfNumberedColumnsMayLackItsNumber)
{
    for (const char *second : {"from2,to2,departure2", "from.1,to.1,departure.1"})
        EXPECT_THAT(Imported(QByteArray("price,from,to,departure,") + second +
                             "\n€5,OPO,FRA,2027-06-01 06:00,FRA,RIX,2027-06-01 11:00"),
                    startsWithRow("OPO,RIX,2027-06-01T06:00+01:00,,5,EUR,1,"))
            << second;
    EXPECT_THAT(Imported("From,From.1,To,To.1,date,price\nPorto,OPO,Riga,RIX,2027-06-01,€5"),
                startsWithRow("OPO,RIX,2027-06-01,,5,EUR,,"));
}

TEST(ReturnRows, AStayBetweenNumberedFlightsStartsTheWayBack)
{
    EXPECT_EQ(
        Imported("price,from1,to1,date1,from2,to2,date2\n€5,LIS,RIX,2027-05-04,RIX,OPO,2027-05-10").rows,
        "LIS,RIX,2027-05-04,,5,EUR,,,,,RIX,OPO,2027-05-10,,,,\n");
    EXPECT_EQ(Imported("price,from1,to1,date1,from2,to2,date2,from3,to3,date3,from4,to4,date4\n"
                       "€5,LIS,FRA,2027-05-04,FRA,RIX,2027-05-04,RIX,MUC,2027-05-10,MUC,LIS,2027-05-10")
                  .rows,
              "LIS,RIX,2027-05-04,,5,EUR,1,,,,FRA,RIX,LIS,2027-05-10,,1,,,MUC\n");
}

TEST(ReturnRows, TwoDatesMayShareACell)
{
    for (const char *range :
         {"4 May 2027 – 6 May 2027", "2027-05-04 - 2027-05-06", "2027-05-04 to 2027-05-06"}) {
        const Imported table(QByteArray("from,to,dates,price\nOPO,LIS,") + range +
                             ",€5\nOPO,LIS,2027-05-05,€3");
        EXPECT_EQ(
            table.rows,
            "OPO,LIS,2027-05-04,,5,EUR,,,,,LIS,OPO,2027-05-06,,,,\nOPO,LIS,2027-05-05,,3,EUR,,,,,,,,,,,\n")
            << range;
    }
    EXPECT_THAT(Imported("from,to,when,price\nOPO,LIS,2027-05-04 23:20 → 2027-05-05 00:25,€5"),
                startsWithRow("OPO,LIS,2027-05-04T23:20+01:00,2027-05-05T00:25+01:00,5,EUR,,,,\n"));
    EXPECT_THAT(Imported("from,to,when,price\nLIS,SYD,2027-05-04 22:00 - 2027-05-06 09:00,€5"),
                startsWithRow("LIS,SYD,2027-05-04T22:00+01:00,2027-05-06T09:00+10:00,5,EUR,,,,\n"));
    EXPECT_THAT(Imported("from,to,travel period,price\nOPO,LIS,2027-05-04 - 2027-06-30,€5"),
                asksFor("--set depart="));
    EXPECT_THAT(Imported("from,to,date,sale,price\nOPO,LIS,2027-05-04,2027-01-01 - 2027-01-31,€5"),
                startsWithRow("OPO,LIS,2027-05-04,,5,EUR,,,,\n"));
}

TEST(ReturnRows, EitherEndOfARangeMayLeaveItsMonthOrYearToTheOther)
{
    for (const char *range :
         {"14-18 May 2027", "May 14 – 18, 2027", "May 14-18, 2027", "14.05.-18.05.2027", "14.–18.05.2027",
          "14 May - 18 May 2027", "May 14 - May 18, 2027", "14/05 - 18/05/2027", "2027-05-14\n2027-05-18",
          "2027-05-14 2027-05-18", "2027-05-14/2027-05-18"})
        EXPECT_EQ(Imported(QByteArray("from,to,dates,price\nOPO,LIS,\"") + range + "\",€5").rows,
                  "OPO,LIS,2027-05-14,,5,EUR,,,,,LIS,OPO,2027-05-18,,,,\n")
            << range;
    EXPECT_THAT(Imported("from,to,dates,price\nOPO,LIS,28 Dec - 3 Jan 2028,€5"),
                startsWithRow("OPO,LIS,2027-12-28,,5,EUR,,,,,LIS,OPO,2028-01-03"));
    EXPECT_THAT(Imported("from,to,dates,price\nOPO,LIS,2027-05-14 07:00 - 2027-05-18 21:00,€5"),
                startsWithRow("OPO,LIS,2027-05-14T07:00+01:00,,5,EUR,,,,,LIS,OPO,2027-05-18T21:00+01:00"));
}

TEST(ReturnRows, TheLastDayOfARangeIsNoYear)
{
    for (const char *range : {"May 14 - May 18", "14 May - 18 May", "May 14-18", "14-18 May"}) {
        const QByteArray table = QByteArray("from,to,dates,price\nOPO,LIS,") + range + ",€5";
        EXPECT_THAT(Imported(table), asksFor("--set year=")) << range;
        EXPECT_EQ(Imported(table, {.values = {{FareField::Year, "2027"}}}).rows,
                  "OPO,LIS,2027-05-14,,5,EUR,,,,,LIS,OPO,2027-05-18,,,,\n")
            << range;
    }
    EXPECT_THAT(Imported("from,to,dates,price\nOPO,LIS,Mar 14 - Mar 18,€5"), asksFor("--set year="));
    for (const char *date : {"18-May-27", "May-18-27", "mar. 18 mai 2027", "18 May 27"})
        EXPECT_THAT(Imported(QByteArray("from,to,date,price\nOPO,LIS,") + date + ",€5"),
                    startsWithRow("OPO,LIS,2027-05-18,,5,EUR,,,,\n"))
            << date;
}

TEST(ReturnRows, AColumnOfWaysBackMayMostlyHoldWords)
{
    const QByteArray start = "From,To,Depart,Return,Price\n";
    const QByteArray ticket = "OPO,LIS,2027-05-14,2027-05-18,€9";
    for (const int oneWays : {3, 300})
        EXPECT_THAT(
            Imported(start + QByteArray("OPO,LIS,2027-05-14,one way,€5\n").repeated(oneWays) + ticket).rows,
            testing::EndsWith(",5,EUR,,,,,,,,,,,\nOPO,LIS,2027-05-14,,9,EUR,,,,,LIS,OPO,2027-05-18,,,,\n"));
    const Imported open(start + QByteArray("OPO,LIS,2027-05-14,open,€5\n").repeated(3) + ticket);
    EXPECT_THAT(open, startsWithRow("OPO,LIS,2027-05-14,,9,EUR,,,,,LIS,OPO,2027-05-18"));
    EXPECT_THAT(open.messages, HasSubstr("the way back, \"open\""));
}

TEST(ReturnRows, ADoubleArrowIsAReturn)
{
    EXPECT_THAT(Imported("route,date,return date,price\nOPO ↔ LIS,2027-06-01,2027-06-04,€5"),
                startsWithRow("OPO,LIS,2027-06-01,,5,EUR,,,,,LIS,OPO,2027-06-04"));
    EXPECT_THAT(Imported("route,date,price\nOPO ↔ LIS,2027-06-01,€5"), asksFor("--set returnDepart="));
}

TEST(ReturnRows, ASummaryPricesBothWays)
{
    EXPECT_THAT(Imported(R"([{"outbound": {"from": "OPO", "to": "LIS", "date": "2027-06-01", "price": "€5"},
        "inbound": {"from": "LIS", "to": "OPO", "date": "2027-06-04", "price": "€7"}, "summary": {"price": "€12"}}])"),
                startsWithRow("OPO,LIS,2027-06-01,,12,EUR,,,,,LIS,OPO,2027-06-04"));
}

} // namespace
} // namespace wayfare::test
