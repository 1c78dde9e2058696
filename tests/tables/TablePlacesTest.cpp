#include "FareEnds.h"
#include "Imported.h"
#include "Patterns.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST(TablePlaces, AirportsAreKnownByForeignNamesAndIcaoCodes)
{
    EXPECT_THAT(importedCase("chinese-airports.csv", {.currency = Currency::fromCode("CNY")}).rows,
                matchesPattern("PEK,CAN,2027-05-04T07:10.*\nPKX,CAN,.*"));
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

TEST(TablePlaces, KeepTheClocksOfTheirTimetables)
{
    const std::string towns = importedCase("towns-across-zones.csv").rows;
    EXPECT_THAT(towns, HasSubstr(",Dover,2027-09-14T10:00+02:00,2027-09-14T11:00+01:00"));
    EXPECT_THAT(towns, HasSubstr("Calais,Ashford,2027-09-15T09:30+02:00,2027-09-15T09:15+01:00"));
    const std::string airports = importedCase("airport-data.csv").rows;
    EXPECT_THAT(airports, HasSubstr("PEK,URC,2027-09-14T08:00+08:00,2027-09-14T12:10+08:00"));
    EXPECT_THAT(airports, HasSubstr("JFK,DJT,2027-09-14T08:00-04:00,2027-09-14T11:05-04:00"));
}

TEST(TablePlaces, AWellKnownTownCountsBeforeAnAirstrip)
{
    EXPECT_THAT(Imported("From,To,Date,Price\nLondon,York,2027-06-01,€5"), startsWithRow("LON,York,"));
    EXPECT_THAT(Imported("From,To,Date,Price\nOsaka,Nara,2027-06-01,€5"), startsWithRow("OSA,Nara,"));
    EXPECT_THAT(Imported("From,To,Date,Price\nMadrid,Toledo,2027-06-01,€5").messages,
                HasSubstr("\"Toledo\" was taken for Toledo, Spain"));
    EXPECT_THAT(Imported("From,To,Date,Price\nBan,Delhi,2027-06-01,€5"),
                isRefusedNaming("may be a name that was cut off"));
}

TEST(TablePlaces, AColumnOfCountriesTellsNamesakesApart)
{
    EXPECT_EQ(
        Imported("date,price,departure_city,departure_country,arrival_city,arrival_country\n"
                 "2027-06-01,€5,New York,USA,London,Canada\n2027-06-01,€6,San Jose,Costa Rica,London,UK")
            .rows,
        "NYC,YXU,2027-06-01,,5,EUR,,,,\nSJO,LON,2027-06-01,,6,EUR,,,,\n");
}

TEST(TablePlaces, JudgesANamesakeByTheOtherEndsOfItsFlights)
{
    const QByteArray header = "Origin,Dest,Date,Price\n";
    EXPECT_THAT(Imported(header + "Madrid,Valencia,2027-06-14,€5\nMadrid,Bogotá,2027-06-14,€5").rows,
                StartsWith("MAD,VLC"));
    EXPECT_THAT(Imported(header + "Oslo,Valencia,2027-06-14,€5").messages,
                HasSubstr("was taken for Valencia, Spain"));
    // Stored tables keep their meaning.
    const Imported own("from,to,depart,price,currency\nMadrid,Valencia,2027-06-14,5,EUR\nNice,Monaco,2027-06-"
                       "14,5,EUR\nIST,Van,2027-06-14,5,EUR\nOSA,Kyoto,2027-06-14,5,EUR");
    EXPECT_THAT(own.rows, containsPattern("^MAD,VLN,.*NCE,Monaco,.*IST,VAN,.*OSA,Kyoto,"));
    EXPECT_THAT(own.messages, HasSubstr("was taken for Valencia, Venezuela"));
    EXPECT_EQ(Imported(header + "Caracas,Valencia,2027-06-14,€5\nSídney,CDMX,2027-06-14,€5").messages, "");
}

TEST(TablePlaces, SaysWhichPlacesItGuessedOrDoesNotKnow)
{
    const Imported read(
        "Origin,Dest,Date,Price\nMadrid,Valencia,2027-06-14,€5\nBarcelnona,Mordor,2027-06-14,€5");
    EXPECT_EQ(read.rows, "MAD,VLC,2027-06-14,,5,EUR,,,,\nBCN,Mordor,2027-06-14,,5,EUR,,,,\n");
    for (const char *text :
         {"\"Valencia\" was taken for Valencia, Spain", "\"Barcelnona\" was taken for Barcelona",
          "no city or airport is known as Mordor"})
        EXPECT_THAT(read.messages, HasSubstr(text));
    EXPECT_THAT(Imported("Origin,Dest,Date,Price\nToronto,London,2027-06-14,€5").rows, StartsWith("YTO,LON"));
}

TEST(TablePlaces, ACodeCountsBesideWordsThatAreNotKnown)
{
    EXPECT_THAT(Imported("Route,Date,Price\n김포 GMP → 간사이 KIX,2027-06-14,€5"), startsWithRow("GMP,KIX,"));
}

TEST(TablePlaces, KnowsLargeCitiesInOtherScripts)
{
    EXPECT_THAT(Imported("from,to,day,price\nМосква,北京,2027-06-14,€5").rows,
                testing::StartsWith("MOW,BJS,"));
}

TEST(TablePlaces, KnowsPlacesByOlderAndLongerNames)
{
    std::string codes;
    for (const char *name : {"Bangalore", "BOMBAY", "Trivandrum", "London Gatwick", "Tenerife (South)",
                             "New York (JFK)", "Paris Bercy bus station"})
        codes +=
            Imported(QByteArray("from,to,depart,price\n") + name + ",RIX,2027-06-14,€5").rows.substr(0, 4);
    EXPECT_EQ(codes, "BLR,BOM,TRV,LGW,TFS,JFK,Pari");
}

} // namespace
} // namespace wayfare::test
