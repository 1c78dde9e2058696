#include "Imported.h"
#include "Patterns.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

TEST(TableChanges, ChangesMayBeCountedInWords)
{
    for (const char *text : {"una escala", "Ein Stopp", "une escale", "转1次", "经停1次"})
        EXPECT_THAT(Imported(QByteArray("from,to,depart,price,stops\nOPO,RIX,2027-06-01,€5,") + text).rows,
                    HasSubstr("EUR,1,"))
            << text;
}

TEST(TableChanges, DirectFlightsAreKnownInEachLanguage)
{
    EXPECT_THAT(importedCase("nonstop-words.csv").rows,
                matchesPattern("([^\n]*MXN,0,[^\n]*\n){3}[^\n]*MXN,1,.*"));
    for (const char *text : {"Direktflug", "Volo diretto", "Senza scali", "Rechtstreekse vlucht",
                             "Lot bezpośredni", "Bez przesiadek", "Прямой рейс", "Без пересадок",
                             "Aktarmasız", "Penerbangan langsung", "直飞航班", "直行便", "乗り継ぎなし"})
        EXPECT_THAT(Imported(QByteArray("from,to,depart,price,stops\nOPO,RIX,2027-06-01,€5,") + text).rows,
                    HasSubstr("EUR,0,"))
            << text;
}

TEST(TableChanges, ThatAreNotKnownAreNoDirectFlights)
{
    EXPECT_EQ(importedCase("unknown-stops.csv").rows, "LIS,SYD,2027-09-14,,910,EUR,,,,\nLIS,SYD,2027-09-15,,"
                                                      "940,EUR,,,,\nLIS,SYD,2027-09-16,,890,EUR,2,,,\n");
}

TEST(TableChanges, ASelfTransferIsNoCountOfChanges)
{
    for (const char *header : {"selfTransfer", "is_self_transfer", "Virtual interlining"})
        EXPECT_EQ(Imported(QByteArray("from,to,date,price,") + header +
                           "\nOPO,RIX,2027-06-01,€5,1\nOPO,RIX,2027-06-01,€7,0")
                      .rows,
                  "OPO,RIX,2027-06-01,,5,EUR,,,,,true\nOPO,RIX,2027-06-01,,7,EUR,,,,,\n")
            << header;
}

TEST(TableChanges, ASelfTransferMayBeMarkedInManyWays)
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

TEST(TableChanges, TheAirportsOfChangesMayStandAmongWords)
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

TEST(TableChanges, TheFlightsOfARouteAreNoFaresOfTheirOwn)
{
    EXPECT_THAT(
        Imported(
            R"({"data": [{"flyFrom": "BCN", "flyTo": "ORY", "cityCodeTo": "PAR", "local_departure": "2027-06-01T18:35", "price": "€43", "route": [
        {"flyFrom": "BCN", "flyTo": "ORY", "local_departure": "2027-06-01T18:35", "fare_basis": "DOW", "return": 0},
        {"flyFrom": "BVA", "flyTo": "BCN", "local_departure": "2027-06-09T22:10", "fare_basis": "DOW", "return": 1}]}]})")
            .rows,
        matchesPattern("BCN,ORY,2027-06-01T18:35[^\n]*,43,EUR[^\n]*,BVA,BCN,2027-06-09T22:10[^\n]*\n"));
}

TEST(TableChanges, CountsOnlyStopsAsStops)
{
    EXPECT_THAT(withColumns("Layover;Change;Price", "55m;12;€5").rows, HasSubstr(",5,EUR,,"));
    EXPECT_THAT(withColumns("Stops;Price", "10h 45m in Dubai (DXB);€5").rows, HasSubstr(",5,EUR,1,"));
    EXPECT_THAT(withColumns("Stops;Price", "3h in Istanbul • 50m in Frankfurt;€5").rows,
                HasSubstr(",5,EUR,2,"));
    EXPECT_THAT(withColumns("Stops;Price", "2 stops in Asia;€5").rows, HasSubstr(",5,EUR,2,"));
}

TEST(TableChanges, TellsNamesAndKeysFromFlightNumbers)
{
    EXPECT_THAT(withColumns("flight_id;Flight_Name;Price", "9f2c41d07b;Tagus Air;€5").rows,
                HasSubstr(",5,EUR,,Tagus Air,,"));
}

TEST(TableChanges, ReadsJourneysGivenBySegment)
{
    EXPECT_EQ(Imported("fromCodes,toCodes,departureTimes,arrivalTimes,airlines,isNonStop,fare\n"
                       "OPO||FRA,FRA||RIX,2027-06-14T06:00+01:00||2027-06-14T11:00+02:00,2027-06-14T09:40+02:"
                       "00||2027-06-14T14:10+03:00,A||A,FALSE,€90")
                  .rows,
              "OPO,RIX,2027-06-14T06:00+01:00,2027-06-14T14:10+03:00,90,EUR,1,A,,\n");
}

} // namespace
} // namespace wayfare::test
