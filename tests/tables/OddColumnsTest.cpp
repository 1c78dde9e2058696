#include "FareEnds.h"
#include "Imported.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

TEST(OddColumns, AHeaderWordIsNotFoundAcrossTwoOthers)
{
    EXPECT_THAT(importedCase("start-end-columns.csv").rows,
                testing::AllOf(HasSubstr(",2027-05-14T09:35+07:00,"), HasSubstr(",2027-05-15T00:50+07:00,")));
    EXPECT_THAT(Imported("from,to,date,start_time,end_time,price\nOPO,RIX,2027-06-01,06:20,12:25,€5").rows,
                HasSubstr("T12:25"));
}

TEST(OddColumns, ThoseNotUsedAreNamed)
{
    EXPECT_THAT(Imported("from,to,departure date,base fare,total fare,valid "
                         "until,seat\nOPO,RIX,2027-06-01,€3,€5,2027-01-01,12")
                    .messages,
                testing::EndsWith("look like dates, times or prices: base fare, valid until"));
}

TEST(OddColumns, TimesThatCannotBeReadAreNamed)
{
    EXPECT_THAT(Imported("from,to,date,price,when\nOPO,RIX,2027-06-01,€5,around 7:15 or so").messages,
                testing::EndsWith("or prices: when"));
    EXPECT_THAT(Imported("from,to,date,price,arrival\nOPO,RIX,2027-06-01,€5,9.5").messages,
                testing::EndsWith("or prices: arrival"));
}

TEST(OddColumns, TimesAreReadAsEachLanguageWritesThem)
{
    for (const char *range : {"19:15~21:40", "19h15 à 21h40", "19:15 bis 21:40", "下午7:15 - 下午9:40",
                              "午後7:15〜午後9:40", "오후 7:15 ~ 오후 9:40", "7:15 p. m. - 9:40 p. m."})
        EXPECT_THAT(Imported(QByteArray("route,date,price,time\nOPO‐LIS,2027-06-01,€5,") + range),
                    startsWithRow("OPO,LIS,2027-06-01T19:15+01:00,2027-06-01T21:40+01:00"))
            << range;
    EXPECT_THAT(Imported("from,to,date,price,departure\nOPO,LIS,2027-06-01,€5,午前0:15"),
                startsWithRow("OPO,LIS,2027-06-01T00:15"));
}

TEST(OddColumns, ChangesMayBeCountedInWords)
{
    for (const char *text : {"una escala", "Ein Stopp", "une escale", "转1次", "经停1次"})
        EXPECT_THAT(Imported(QByteArray("from,to,depart,price,stops\nOPO,RIX,2027-06-01,€5,") + text).rows,
                    HasSubstr("EUR,1,"))
            << text;
}

TEST(OddColumns, AMissingYearCanBeSet)
{
    const char *table = "from,to,date,price\nOPO,RIX,14 Jun,€5";
    EXPECT_THAT(Imported(table), isRefusedNaming("--set year=VALUE"));
    EXPECT_THAT(Imported(table, {.values = {{FareField::Year, "2027"}}}),
                startsWithRow("OPO,RIX,2027-06-14,"));
}

TEST(OddColumns, WhatIsMissingCanBeSet)
{
    EXPECT_THAT(importedCase("no-route.csv"), isRefusedNaming("--set from=VALUE --set to=VALUE"));
    const TableSettings route{.values = {{FareField::From, "CGK"}, {FareField::To, "DPS"}}};
    EXPECT_THAT(importedCase("no-route.csv", route),
                startsWithRow("CGK,DPS,2027-05-04T09:05+07:00,2027-05-04T11:55+08:00,1150000,IDR"));
    const Imported withColumn("from,date,price\nSUB,2027-05-04,€5\nSUB,2027-05-05,€6,7", route);
    EXPECT_THAT(withColumn, startsWithRow("SUB,DPS,2027-05-04,"));
    EXPECT_THAT(withColumn.messages, testing::AllOf(HasSubstr("the value given for that was not used"),
                                                    HasSubstr("more cells than the header")));
}

TEST(OddColumns, DirectFlightsAreKnownInEachLanguage)
{
    EXPECT_THAT(importedCase("nonstop-words.csv").rows,
                testing::MatchesRegex("([^\n]*MXN,0,[^\n]*\n){3}[^\n]*MXN,1,.*"));
    for (const char *text : {"Direktflug", "Volo diretto", "Senza scali", "Rechtstreekse vlucht",
                             "Lot bezpośredni", "Bez przesiadek", "Прямой рейс", "Без пересадок",
                             "Aktarmasız", "Penerbangan langsung", "直飞航班", "直行便", "乗り継ぎなし"})
        EXPECT_THAT(Imported(QByteArray("from,to,depart,price,stops\nOPO,RIX,2027-06-01,€5,") + text).rows,
                    HasSubstr("EUR,0,"))
            << text;
}

TEST(OddColumns, AirportsAreKnownByForeignNamesAndIcaoCodes)
{
    EXPECT_THAT(importedCase("chinese-airports.csv", {.currency = Currency::fromCode("CNY")}).rows,
                testing::MatchesRegex("PEK,CAN,2027-05-04T07:10.*\nPKX,CAN,.*"));
    for (const auto &[name, code] : {std::pair("LPPT", "LIS"),
                                     {"KJFK", "JFK"},
                                     {"LIMA", "LIM"},
                                     {"上海浦东国际机场T2", "PVG"},
                                     {"白云机场", "CAN"},
                                     {"厦门机场", "XMN"},
                                     {"羽田空港", "HND"},
                                     {"Москва Шереметьево", "SVO"},
                                     {"аэропорт Пулково", "LED"},
                                     {"Aéroport de Paris-Orly", "ORY"},
                                     {"Aeroporto di Milano Linate", "LIN"},
                                     {"Luchthaven Schiphol", "AMS"},
                                     {"Lotnisko Chopina", "WAW"},
                                     {"Antalya Havalimanı", "AYT"},
                                     {"Bandara Soekarno-Hatta", "CGK"}})
        EXPECT_EQ(locate(QString::fromUtf8(name)).key.id, code) << name;
    EXPECT_EQ(locate("广州浦东").key.kind, LocationKey::Kind::Other);
}

TEST(OddColumns, NumbersMayBeWideOrSpaced)
{
    EXPECT_THAT(
        Imported("from,to,depart,price,currency\nＯＰＯ,RIX,２０２７－０６－０１,１，２７１．７３,ＥＵＲ"),
        startsWithRow("OPO,RIX,2027-06-01,,1271.73,EUR"));
    EXPECT_THAT(importedCase("spaced-price.csv").rows, HasSubstr("2027-05-05,,53.60,GBP"));
}

TEST(OddColumns, YearDayMonthIsDecidedFromTheWholeColumn)
{
    const QByteArray start = "from,to,depart,price\nOPO,RIX,2027-05-04,€5\nOPO,RIX,2027-25-04,€6\n";
    const Imported swapped(start);
    EXPECT_THAT(swapped.rows, testing::MatchesRegex("OPO,RIX,2027-04-05,.*\nOPO,RIX,2027-04-25,.*"));
    EXPECT_THAT(swapped.messages, HasSubstr("year, day and month"));
    EXPECT_THAT(Imported("from,to,date,return date,price\nLIS,MAD,2027-05-06,2027-19-06,€5").rows,
                testing::MatchesRegex("LIS,MAD,2027-06-05.*2027-06-19.*"));
    for (const Imported &usual :
         {Imported(start + "OPO,RIX,2027-05-26,€7"), Imported(start, {.dateOrder = DateOrder::YearFirst})}) {
        EXPECT_THAT(usual, startsWithRow("OPO,RIX,2027-05-04,"));
        EXPECT_THAT(usual.messages, HasSubstr("skipped line 3"));
    }
}

TEST(OddColumns, RangesOfWholeHoursAreTimesUnlessTheyDivideTheDay)
{
    const auto withTimes = [](const QByteArrayList &ranges) {
        return Imported("from,to,date,price,time\nOPO,LIS,2027-06-01,€5," +
                        ranges.join("\nOPO,LIS,2027-06-01,€5,"));
    };
    EXPECT_THAT(withTimes({"7am - 9am"}),
                startsWithRow("OPO,LIS,2027-06-01T07:00+01:00,2027-06-01T09:00+01:00"));
    EXPECT_THAT(withTimes({"1:00 - 2:15 PM", "11 - 12:15pm", "7 - 9am"}).rows,
                testing::MatchesRegex(".*T13:00.*T14:15.*T11:00.*T12:15.*T07:00.*T09:00.*"));
    EXPECT_THAT(withTimes({"4am - 8am", "8am - 12pm", "12pm - 4pm"}), startsWithRow("OPO,LIS,2027-06-01,"));
    EXPECT_THAT(withTimes({"4am - 8am", "8am - 12pm", "12pm - 4pm"}).messages, HasSubstr("or prices: time"));
}

TEST(OddColumns, APlaceAndATimeMayShareACell)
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

TEST(OddColumns, TimesMayHaveAPoint)
{
    EXPECT_THAT(
        Imported(
            "from,to,date,dep,arr,price\nLIS,OPO,2027-06-14,7.30,8.25,€5\nLIS,OPO,2027-06-15,18.05,19.00,€6")
            .rows,
        testing::MatchesRegex(".*T07:30.*T08:25.*T18:05.*T19:00.*"));
}

TEST(OddColumns, NumberedColumnsAreTheFlightsOfAJourneyOrOfAReturn)
{
    const QByteArray header =
        "price,leg1_from,leg1_to,leg1_departure,leg1_arrival,leg1_duration,leg2_from,leg2_to,leg2_departure,"
        "leg2_arrival,leg2_duration\n€5,OPO,FRA,2027-06-01 06:00,2027-06-01 09:40,160,";
    const Imported journey(header + "FRA,RIX,2027-06-01 11:00,2027-06-01 14:10,130");
    EXPECT_THAT(journey.rows, testing::MatchesRegex(
                                  "OPO,RIX,2027-06-01T06:00.01:00,2027-06-01T14:10.03:00,5,EUR,1,.*FRA\n"))
        << journey.messages;
    const QByteArray mixed = header + "FRA,RIX,2027-06-01 11:00,2027-06-01 14:10,130\n" +
                             header.split('\n').back() + "MUC,OPO,2027-06-08 11:00,2027-06-08 12:50,170";
    EXPECT_THAT(Imported(mixed).rows, testing::MatchesRegex("OPO,RIX,[^\n]*\nOPO,FRA,.*MUC.*"))
        << Imported(mixed).messages;
    EXPECT_THAT(Imported("from,to,date,price,seg1 dep,seg1 arr,seg2 dep,seg2 "
                         "arr\nOPO,RIX,2027-06-01,€5,06:00,09:40,11:00,14:10")
                    .rows,
                HasSubstr("T06:00+01:00,2027-06-01T14:10"));
    EXPECT_THAT(Imported(header + "FRA,OPO,2027-06-08 11:00,2027-06-08 12:50,170").rows,
                testing::MatchesRegex("OPO,FRA,2027-06-01T06:00.*,5,EUR,.*2027-06-08T11:00.*"));
}

TEST(OddColumns, TheFirstOfNumberedColumnsMayLackItsNumber)
{
    for (const char *second : {"from2,to2,departure2", "from.1,to.1,departure.1"})
        EXPECT_THAT(Imported(QByteArray("price,from,to,departure,") + second +
                             "\n€5,OPO,FRA,2027-06-01 06:00,FRA,RIX,2027-06-01 11:00"),
                    startsWithRow("OPO,RIX,2027-06-01T06:00+01:00,,5,EUR,1,"))
            << second;
    EXPECT_THAT(Imported("From,From.1,To,To.1,date,price\nPorto,OPO,Riga,RIX,2027-06-01,€5"),
                startsWithRow("OPO,RIX,2027-06-01,,5,EUR,,"));
}

TEST(OddColumns, AStayBetweenNumberedFlightsStartsTheWayBack)
{
    EXPECT_EQ(
        Imported("price,from1,to1,date1,from2,to2,date2\n€5,LIS,RIX,2027-05-04,RIX,OPO,2027-05-10").rows,
        "LIS,RIX,2027-05-04,,5,EUR,,,,,RIX,OPO,2027-05-10,,,,\n");
    EXPECT_EQ(Imported("price,from1,to1,date1,from2,to2,date2,from3,to3,date3,from4,to4,date4\n"
                       "€5,LIS,FRA,2027-05-04,FRA,RIX,2027-05-04,RIX,MUC,2027-05-10,MUC,LIS,2027-05-10")
                  .rows,
              "LIS,RIX,2027-05-04,,5,EUR,1,,,,FRA,RIX,LIS,2027-05-10,,1,,,MUC\n");
}

} // namespace
} // namespace wayfare::test
