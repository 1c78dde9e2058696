#include "Imported.h"
#include "Workbooks.h"

// How people lay out the tables that they keep by hand.

namespace wayfare::test {
namespace {

using testing::HasSubstr;

TEST(SheetHabits, AHeaderMayHaveTwoRows)
{
    const QByteArray fare = "\nOPO,LIS,2027-06-01,23:20,2027-06-02,00:25,€5";
    for (const char *header : {"From,To,Departure,,Arrival,,Price\n,,Date,Time,Date,Time,",
                               "From,To,Departure,,Arrival,,Price\nFrom,To,Date,Time,Date,Time,Price",
                               "Fares of June\n,,Departure,,Arrival\nFrom,To,Date,Time,Date,Time,Price",
                               "Flughafen,,Abflug,,Ankunft,,\nVon,Nach,Datum,Zeit,Datum,Zeit,Preis"}) {
        const Imported table(header + fare);
        EXPECT_EQ(table.rows, "OPO,LIS,2027-06-01T23:20+01:00,2027-06-02T00:25+01:00,5,EUR,,,,\n") << header;
        EXPECT_EQ(table.messages, "") << header;
    }
    EXPECT_THAT(Imported(",,Outbound,Return,\nFrom,To,Date,Date,Price\nOPO,LIS,2027-06-01,2027-06-09,€5"),
                startsWithRow("OPO,LIS,2027-06-01,,5,EUR,,,,,LIS,OPO,2027-06-09"));
}

TEST(SheetHabits, TheSecondRowOfAHeaderMayHaveAnyWords)
{
    EXPECT_EQ(Imported("Departure,,Arrival,,Date,Adults,Total\nCity,Country,City,Country\nLondon,Canada,"
                       "Paris,France,2027-06-01,2,€80 pp")
                  .rows,
              "YXU,PAR,2027-06-01,,80,EUR,,,,\n");
}

TEST(SheetHabits, ANoteAboveTheHeaderIsNoPartOfIt)
{
    EXPECT_THAT(Imported("Return,fares\nFrom,To,Date,Price,Note,Note\nOPO,LIS,2027-06-01,€5,a,b"),
                startsWithRow("OPO,LIS,2027-06-01,,5,EUR"));
}

TEST(SheetHabits, ASavedTripMayNameAColumnByOneRowOfItsHeader)
{
    const QByteArray table =
        ",,Departure,Arrival,Flex,\nFrom,To,Date,Date,Fare,Price\nOPO,LIS,2027-06-01,2027-06-01,€9,€5";
    for (const char *name : {"Fare", "Flex Fare"})
        EXPECT_THAT(Imported(table, {.columns = {{FareField::Price, name}}}).rows, HasSubstr(",9,EUR"))
            << name;
}

TEST(SheetHabits, TwoDatesMayShareACell)
{
    for (const char *range :
         {"4 May 2027 – 6 May 2027", "2027-05-04 - 2027-05-06", "2027-05-04 to 2027-05-06"}) {
        const Imported table(QByteArray("from,to,dates,price\nOPO,LIS,") + range +
                             ",€5\nOPO,LIS,2027-05-05,€3");
        EXPECT_EQ(
            table.rows,
            "OPO,LIS,2027-05-04,,5,EUR,,,,,LIS,OPO,2027-05-06,,,,\nOPO,LIS,2027-05-05,,3,EUR,,,,,,,,,,,\n")
            << range;
        EXPECT_THAT(table.messages, HasSubstr("\"dates\" were taken for those of a return ticket"));
    }
    EXPECT_THAT(Imported("from,to,when,price\nOPO,LIS,2027-05-04 23:20 → 2027-05-05 00:25,€5"),
                startsWithRow("OPO,LIS,2027-05-04T23:20+01:00,2027-05-05T00:25+01:00,5,EUR,,,,\n"));
    EXPECT_THAT(Imported("from,to,when,price\nLIS,SYD,2027-05-04 22:00 - 2027-05-06 09:00,€5"),
                startsWithRow("LIS,SYD,2027-05-04T22:00+01:00,2027-05-06T09:00+10:00,5,EUR,,,,\n"));
    EXPECT_THAT(Imported("from,to,travel period,price\nOPO,LIS,2027-05-04 - 2027-06-30,€5"),
                isRefusedNaming("no column was recognised as depart"));
    EXPECT_THAT(Imported("from,to,date,sale,price\nOPO,LIS,2027-05-04,2027-01-01 - 2027-01-31,€5"),
                startsWithRow("OPO,LIS,2027-05-04,,5,EUR,,,,\n"));
}

TEST(SheetHabits, ASelfTransferIsNoCountOfChanges)
{
    for (const char *header : {"selfTransfer", "is_self_transfer", "Virtual interlining"})
        EXPECT_EQ(Imported(QByteArray("from,to,date,price,") + header +
                           "\nOPO,RIX,2027-06-01,€5,1\nOPO,RIX,2027-06-01,€7,0")
                      .rows,
                  "OPO,RIX,2027-06-01,,5,EUR,,,,,true\nOPO,RIX,2027-06-01,,7,EUR,,,,,\n")
            << header;
}

TEST(SheetHabits, EitherEndOfARangeMayLeaveItsMonthOrYearToTheOther)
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

TEST(SheetHabits, TheLastDayOfARangeIsNoYear)
{
    for (const char *range : {"May 14 - May 18", "14 May - 18 May", "May 14-18", "14-18 May"}) {
        const QByteArray table = QByteArray("from,to,dates,price\nOPO,LIS,") + range + ",€5";
        EXPECT_THAT(Imported(table), isRefusedNaming("has no year")) << range;
        EXPECT_EQ(Imported(table, {.values = {{FareField::Year, "2027"}}}).rows,
                  "OPO,LIS,2027-05-14,,5,EUR,,,,,LIS,OPO,2027-05-18,,,,\n")
            << range;
    }
    EXPECT_THAT(Imported("from,to,dates,price\nOPO,LIS,Mar 14 - Mar 18,€5"), isRefusedNaming("has no year"));
    for (const char *date : {"18-May-27", "May-18-27", "mar. 18 mai 2027", "18 May 27"})
        EXPECT_THAT(Imported(QByteArray("from,to,date,price\nOPO,LIS,") + date + ",€5"),
                    startsWithRow("OPO,LIS,2027-05-18,,5,EUR,,,,\n"))
            << date;
}

TEST(SheetHabits, AColumnOfWaysBackMayMostlyHoldWords)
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

TEST(SheetHabits, ASelfTransferMayBeMarkedInManyWays)
{
    for (const char *cells : {"1,✓", "1,1.0", "1,Self transfer", "1 stop · Self-transfer,"})
        EXPECT_THAT(
            Imported(QByteArray("from,to,date,price,stops,self transfer\nOPO,RIX,2027-06-01,€5,") + cells)
                .rows,
            testing::EndsWith(",true\n"))
            << cells;
    EXPECT_THAT(Imported("from,to,date,price,self transfer\nOPO,RIX,2027-06-01,€5,maybe").messages,
                HasSubstr("\"maybe\" is neither yes nor no"));
}

TEST(SheetHabits, TheAirportsOfChangesMayStandAmongWords)
{
    const auto via = [](const char *cells) {
        const Imported table(QByteArray("from;to;date;price;stops;layover\nOPO;RIX;2027-06-01;€5;") + cells);
        EXPECT_EQ(table.messages, "") << cells;
        return table.rows.substr(table.rows.rfind(',') + 1);
    };
    EXPECT_EQ(via("2 stops FRA, WAW;"), "FRA WAW\n");
    EXPECT_EQ(via("1 stop STN-LGW;"), "STN LGW\n");
    EXPECT_EQ(via("1;2h 10m FRA"), "FRA\n");
    EXPECT_EQ(via("ONE STOP;"), "\n");
}

TEST(SheetHabits, APartysPriceIsDividedOrQuestioned)
{
    for (const char *rest :
         {"Passengers,Total price\nOPO,LIS,2027-06-01,4,€280",
          "Adults,Children,Total\nOPO,LIS,2027-06-01,2,2,€280", "Price for 4\nOPO,LIS,2027-06-01,€280",
          "Price (3 adults + 1 child)\nOPO,LIS,2027-06-01,€280"}) {
        const QByteArray table = QByteArray("From,To,Date,") + rest;
        EXPECT_THAT(Imported(table), startsWithRow("OPO,LIS,2027-06-01,,70,EUR")) << rest;
        EXPECT_THAT(Imported(table).messages, HasSubstr("divided among the travellers")) << rest;
        EXPECT_THAT(Imported(table, {.values = {{FareField::PriceFor, "1"}}}).rows, HasSubstr(",280,EUR"))
            << rest;
    }
    const Imported open("From,To,Date,Pax,Price\nOPO,LIS,2027-06-01,4,€280");
    EXPECT_THAT(open.rows, HasSubstr(",280,EUR"));
    EXPECT_THAT(open.messages, HasSubstr("--column priceFor=HEADER"));
    EXPECT_THAT(
        Imported("Von,Nach,Datum,Personen,Gesamtpreis,Preis p.P.\nOPO,LIS,2027-06-01,4,€280,€70").rows,
        HasSubstr(",70,EUR"));
    EXPECT_EQ(Imported("From,To,Date,Adults,Total price\nOPO,LIS,2027-06-01,1,€70").messages, "");
}

TEST(SheetHabits, APriceMaySayWhatItIsFor)
{
    for (const char *price : {"€80 pp", "€80/person", "80 € p.P.", "€80 one way"})
        EXPECT_THAT(Imported(QByteArray("from,to,date,price\nOPO,LIS,2027-06-01,") + price).rows,
                    HasSubstr(",80,EUR"))
            << price;
    EXPECT_THAT(Imported("from,to,date,price\nOPO,LIS,2027-06-01,€80 return"),
                isRefusedNaming("way back is not given"));
    EXPECT_THAT(Imported("from,to,date,return date,price\nOPO,LIS,2027-06-01,2027-06-04,€80 round trip"),
                startsWithRow("OPO,LIS,2027-06-01,,80,EUR,,,,,LIS,OPO,2027-06-04"));
}

TEST(SheetHabits, TimesWithAPointMayHaveLostTheirZeros)
{
    EXPECT_THAT(Imported("from,to,date,departure time,arrival "
                         "time,price\nOPO,LIS,2027-06-01,9,10.3,€5\nOPO,LIS,2027-06-01,17.45,18.55,€5"),
                startsWithRow("OPO,LIS,2027-06-01T09:00+01:00,2027-06-01T10:30+01:00"));
    EXPECT_THAT(
        Imported("from,to,date,departure time,price\nOPO,LIS,2027-06-01,9,€5\nOPO,LIS,2027-06-01,1745,€5"),
        startsWithRow("OPO,LIS,2027-06-01T00:09+01:00"));
}

TEST(SheetHabits, AMergedNumberThatIsNoPriceCountsForEachRow)
{
    const auto row = [](const QByteArrayList &cells) {
        return "<row><c t='str'><v>" + cells.join("</v></c><c t='str'><v>") + "</v></c></row>";
    };
    const QByteArray rows = row({"from", "to", "date", "stops", "price"}) +
                            row({"OPO", "LIS", "2027-06-01", "1", "€5"}) +
                            row({"OPO", "LIS", "2027-06-02", "", "€7"});
    EXPECT_THAT(Imported(xlsxAround("<x>" + rows + "<mergeCell ref='D2:D3'/></x>")).rows,
                HasSubstr(",7,EUR,1,"));
}

TEST(SheetHabits, AWellKnownTownCountsBeforeAnAirstrip)
{
    EXPECT_THAT(Imported("From,To,Date,Price\nLondon,York,2027-06-01,€5"), startsWithRow("LON,York,"));
    EXPECT_THAT(Imported("From,To,Date,Price\nOsaka,Nara,2027-06-01,€5"), startsWithRow("OSA,Nara,"));
    EXPECT_THAT(Imported("From,To,Date,Price\nMadrid,Toledo,2027-06-01,€5").messages,
                HasSubstr("\"Toledo\" was taken for Toledo, United States"));
}

TEST(SheetHabits, AColumnOfCountriesTellsNamesakesApart)
{
    EXPECT_EQ(
        Imported("date,price,departure_city,departure_country,arrival_city,arrival_country\n"
                 "2027-06-01,€5,New York,USA,London,Canada\n2027-06-01,€6,San Jose,Costa Rica,London,UK")
            .rows,
        "NYC,YXU,2027-06-01,,5,EUR,,,,\nSJO,LON,2027-06-01,,6,EUR,,,,\n");
}

TEST(SheetHabits, WhatMayChangeTheMeaningOfARowIsNamed)
{
    const TableSettings route{.values = {{FareField::From, "OPO"}, {FareField::To, "LIS"}}};
    EXPECT_THAT(Imported("Direction,Date,Price\nout,2027-06-01,€5\nback,2027-06-04,€5", route).messages,
                HasSubstr("gives several directions"));
    EXPECT_THAT(
        Imported("OPO-LIS,2027-06-01,2027-06-04,€5", {.columns = {{FareField::Depart, "#2"}}}).messages,
        HasSubstr("--column returnDepart=HEADER"));
    EXPECT_THAT(Imported("from,to,departure date,price\nOPO,LIS,early_in_june,€5",
                         {.values = {{FareField::Depart, "2027-06-03"}}})
                    .messages,
                HasSubstr("or prices: departure date"));
    EXPECT_THAT(Imported("From,To,Date,Price\nBan,Delhi,2027-06-01,€5").messages,
                HasSubstr("\"Ban\" was taken for"));
}

TEST(SheetHabits, ADoubleArrowIsAReturn)
{
    EXPECT_THAT(Imported("route,date,return date,price\nOPO ↔ LIS,2027-06-01,2027-06-04,€5"),
                startsWithRow("OPO,LIS,2027-06-01,,5,EUR,,,,,LIS,OPO,2027-06-04"));
    EXPECT_THAT(Imported("route,date,price\nOPO ↔ LIS,2027-06-01,€5"),
                isRefusedNaming("way back is not given"));
}

TEST(SheetHabits, ASearchMayHoldTheDateOfItsFlights)
{
    EXPECT_THAT(
        Imported(
            R"({"search": {"origin": "OPO", "destination": "LIS", "journey_date": "2027-06-01"}, "results": [{"departure_time": "06:20", "price": "€5"}]})"),
        startsWithRow("OPO,LIS,2027-06-01T06:20"));
}

TEST(SheetHabits, TheFlightsOfARouteAreNoFaresOfTheirOwn)
{
    EXPECT_THAT(
        Imported(
            R"({"data": [{"flyFrom": "BCN", "flyTo": "ORY", "cityCodeTo": "PAR", "local_departure": "2027-06-01T18:35", "price": "€43", "route": [
        {"flyFrom": "BCN", "flyTo": "ORY", "local_departure": "2027-06-01T18:35", "fare_basis": "DOW", "return": 0},
        {"flyFrom": "BVA", "flyTo": "BCN", "local_departure": "2027-06-09T22:10", "fare_basis": "DOW", "return": 1}]}]})")
            .rows,
        testing::MatchesRegex(
            "BCN,ORY,2027-06-01T18:35[^\n]*,43,EUR[^\n]*,BVA,BCN,2027-06-09T22:10[^\n]*\n"));
}

TEST(SheetHabits, ASummaryPricesBothWays)
{
    EXPECT_THAT(Imported(R"([{"outbound": {"from": "OPO", "to": "LIS", "date": "2027-06-01", "price": "€5"},
        "inbound": {"from": "LIS", "to": "OPO", "date": "2027-06-04", "price": "€7"}, "summary": {"price": "€12"}}])"),
                startsWithRow("OPO,LIS,2027-06-01,,12,EUR,,,,,LIS,OPO,2027-06-04"));
}

} // namespace
} // namespace wayfare::test
