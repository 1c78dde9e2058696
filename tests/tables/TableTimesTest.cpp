#include "Imported.h"
#include "Patterns.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST(TableTimes, TimesThatCannotBeReadAreNamed)
{
    EXPECT_THAT(withColumns("Price;Departure time", "€5;around 7:15 or so").messages,
                testing::EndsWith("or times: \"Departure time\""));
    EXPECT_THAT(withColumns("Price;Klo", "€5;07:15").messages, testing::EndsWith("or times: \"Klo\""));
}

TEST(TableTimes, TimesAreReadAsEachLanguageWritesThem)
{
    for (const char *range : {"19:15~21:40", "19h15 à 21h40", "19:15 bis 21:40", "下午7:15 - 下午9:40",
                              "午後7:15〜午後9:40", "오후 7:15 ~ 오후 9:40", "7:15 p. m. - 9:40 p. m."})
        EXPECT_THAT(Imported(QByteArray("route,date,price,time\nOPO‐LIS,2027-06-01,€5,") + range),
                    startsWithRow("OPO,LIS,2027-06-01T19:15+01:00,2027-06-01T21:40+01:00"))
            << range;
    EXPECT_THAT(Imported("from,to,date,price,departure\nOPO,LIS,2027-06-01,€5,午前0:15"),
                startsWithRow("OPO,LIS,2027-06-01T00:15"));
}

TEST(TableTimes, RangesOfWholeHoursAreTimesUnlessTheyDivideTheDay)
{
    const auto withTimes = [](const QByteArrayList &ranges) {
        return Imported("from,to,date,price,time\nOPO,LIS,2027-06-01,€5," +
                        ranges.join("\nOPO,LIS,2027-06-01,€5,"));
    };
    EXPECT_THAT(withTimes({"7am - 9am"}),
                startsWithRow("OPO,LIS,2027-06-01T07:00+01:00,2027-06-01T09:00+01:00"));
    EXPECT_THAT(withTimes({"1:00 - 2:15 PM", "11 - 12:15pm", "7 - 9am"}).rows,
                matchesPattern(".*T13:00.*T14:15.*T11:00.*T12:15.*T07:00.*T09:00.*"));
    EXPECT_THAT(withTimes({"4am - 8am", "8am - 12pm", "12pm - 4pm"}), startsWithRow("OPO,LIS,2027-06-01,"));
}

TEST(TableTimes, APlaceAndATimeMayShareACell)
{
    for (const char *table : {"Date,Departure,Arrival,Price\n2027-06-01,IST 06:20,New York (JFK) 10:15,€5",
                              "Date,From,To,Price\n2027-06-01,6:20 AM IST,10:15 AM - JFK,€5",
                              "To,From,Price\nJFK 1 Jun 2027 10:15,\"IST, 1 Jun 2027 06:20\",€5"})
        EXPECT_THAT(Imported(table).rows,
                    testing::StartsWith("IST,JFK,2027-06-01T06:20+03:00,2027-06-01T10:15-04:00,5,EUR"))
            << table << Imported(table).messages;
    EXPECT_THAT(Imported("from,to,date,departure,price\nOPO,RIX,2027-06-05,SAT 06:20,€5").rows,
                testing::StartsWith("OPO,RIX,2027-06-05T06:20"));
}

TEST(TableTimes, TimesMayHaveAPoint)
{
    EXPECT_THAT(
        Imported(
            "from,to,date,dep,arr,price\nLIS,OPO,2027-06-14,7.30,8.25,€5\nLIS,OPO,2027-06-15,18.05,19.00,€6")
            .rows,
        matchesPattern(".*T07:30.*T08:25.*T18:05.*T19:00.*"));
}

TEST(TableTimes, TimesWithAPointMayHaveLostTheirZeros)
{
    EXPECT_THAT(Imported("from,to,date,departure time,arrival "
                         "time,price\nOPO,LIS,2027-06-01,9,10.3,€5\nOPO,LIS,2027-06-01,17.45,18.55,€5"),
                startsWithRow("OPO,LIS,2027-06-01T09:00+01:00,2027-06-01T10:30+01:00"));
    EXPECT_THAT(
        Imported("from,to,date,departure time,price\nOPO,LIS,2027-06-01,9,€5\nOPO,LIS,2027-06-01,1745,€5"),
        startsWithRow("OPO,LIS,2027-06-01T00:09+01:00"));
}

TEST(TableTimes, FindsTheTimeOfLeaving)
{
    for (const auto &[header, cell] : {std::pair("Abflugzeit", "06:00"),
                                       {"Time (24 hrs)", "06:00"},
                                       {"Départ", "6h"},
                                       {"Departure time", "0.25"},
                                       {"Dep_Time", "1900-01-01 06:00:00"},
                                       {"Departure time", "1899-12-30 06:00:00"},
                                       {"Departure", "6:00 AM WEST"},
                                       {"departure", "6:00 AM on Mon, Jun 14"},
                                       {"departure_utc", "2027-06-14 05:00"},
                                       {"local_departure", "2027-06-14T06:00:00.000Z"}})
        EXPECT_THAT(withColumns(header + QByteArray(";Price"), cell + QByteArray(";€5")).rows,
                    StartsWith("OPO,RIX,2027-06-14T06:00+01:00,"))
            << header;
    EXPECT_THAT(withColumns("Dep_hour;Dep_min;Price", "6;20;€5").messages,
                HasSubstr("or times: \"Dep_hour\""));
}

TEST(TableTimes, JoinsAmAndPmToTheirTimes)
{
    const auto times = [](const QByteArray &cells) {
        return withColumns("dep_time;dep_meridiem;arr_time;arr_meridiem;Price", cells + ";€5").rows;
    };
    EXPECT_THAT(times("8:55;pm;3:10;am"),
                StartsWith("OPO,RIX,2027-06-14T20:55+01:00,2027-06-15T03:10+03:00,"));
    EXPECT_THAT(times("12:05;AM;12:30;PM"),
                StartsWith("OPO,RIX,2027-06-14T00:05+01:00,2027-06-14T12:30+03:00,"));
    EXPECT_THAT(times("13:00;pm;19:15;pm"),
                StartsWith("OPO,RIX,2027-06-14T13:00+01:00,2027-06-14T19:15+03:00,"));
    EXPECT_THAT(withColumns("Marketing;Time;Price", "AM;12:30;€5").rows, HasSubstr("T12:30"));
}

TEST(TableTimes, MovesOnlyAnOvernightLandingThatRepeatsTheDate)
{
    const Imported read("origin,dest,departure,arrival,price\nOPO,RIX,2027-06-14T22:30,2027-06-14T04:40,€5\n"
                        "OPO,RIX,2027-06-14T10:00,2027-06-14T11:00,€5");
    EXPECT_EQ(read.rows, "OPO,RIX,2027-06-14T22:30+01:00,2027-06-15T04:40+03:00,5,EUR,,,,\n");
    EXPECT_THAT(read.messages, HasSubstr("line 2: \"2027-06-14T04:40\" is before the departure"));
    EXPECT_THAT(read.messages, HasSubstr("skipped line 3"));
}

TEST(TableTimes, TellsMinutesFromAMinimum)
{
    EXPECT_EQ(withColumns("Price;oneway_min", "€500;250").rows, "OPO,RIX,2027-06-14,,500,EUR,,,,\n");
    for (const auto &[header, cell] : {std::pair("Flight (min)", "250"),
                                       {"Trajet (min)", "250"},
                                       {"block_min", "250"},
                                       {"Durasi", "4j 10m"},
                                       {"Duration", "4h 10m (1 stop)"}})
        EXPECT_THAT(withColumns(QByteArray("Time;Price;") + header, QByteArray("06:00;€5;") + cell).rows,
                    HasSubstr("2027-06-14T12:10+03:00"))
            << header;
}

TEST(TableTimes, AFlightTimeMayBeEither)
{
    EXPECT_THAT(withColumns("Flight time;Price", "4:10;€5"), asksFor("minutes=Flight time"));
}

TEST(TableTimes, ARangeIsNoOffset)
{
    EXPECT_THAT(withColumns("Time;Price", "22:30-04:40;€5"),
                startsWithRow("OPO,RIX,2027-06-14T22:30+01:00,2027-06-15T04:40+03:00"));
}

TEST(TableTimes, InventsNoTimesFromCountsOrPartsOfTheDay)
{
    for (const auto &[headers, cells] : {std::pair("Days Before Departure", "23"),
                                         {"Departure;Arrival", "6 AM - 12 PM;12 PM - 6 PM"},
                                         {"Departure;Arrival", "06:00 - 12:00;12:00 - 18:00"},
                                         {"Departure;Arrival", "After 6 PM;Before 6 AM"}})
        EXPECT_EQ(withColumns(headers + QByteArray(";Price"), cells + QByteArray(";€5")).rows,
                  "OPO,RIX,2027-06-14,,5,EUR,,,,\n")
            << cells;
}

TEST(TableTimes, FindsTheLandingDay)
{
    const auto landing = [](const QByteArray &cells) {
        return Imported("from,to,date,price,dep,arr,duration,day after\nDEL,BOM,2027-06-14,₹5," + cells)
            .rows.substr(31, 16);
    };
    EXPECT_EQ(landing("10:00,12:00,,"), "2027-06-14T12:00");
    EXPECT_EQ(landing("18:25,08:15,,"), "2027-06-15T08:15");
    EXPECT_EQ(landing("10:00,12:00,,True"), "2027-06-15T12:00");
    EXPECT_EQ(landing("10:00,12:00,26h,False"), "2027-06-15T12:00");
    EXPECT_EQ(landing("10:00,12:00,50h,True"), "2027-06-16T12:00");
    EXPECT_EQ(landing("10:00,12:00 (+2),,"), "2027-06-16T12:00");
    EXPECT_EQ(landing("10:00,12:00 pm +1 day,,"), "2027-06-15T12:00");
}

} // namespace
} // namespace wayfare::test
