#include "Imported.h"
#include "Patterns.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

const std::string portoToRiga = "OPO,RIX,2027-06-14T22:30+01:00,2027-06-15T04:40+03:00,1064.50,EUR,,,,\n";

TEST(Suggester, WhatIsMissingCanBeSet)
{
    EXPECT_THAT(importedCase("no-route.csv"),
                testing::AllOf(asksFor("--set from=VALUE"), asksFor("--set to=VALUE")));
    EXPECT_THAT(importedCase("no-route.csv", withValues({{FareField::From, "CGK"}, {FareField::To, "DPS"}})),
                startsWithRow("CGK,DPS,2027-05-04T09:05+07:00,2027-05-04T11:55+08:00,1150000,IDR"));
}

TEST(Suggester, AValueThatIsSetWinsButOneThatATripStoredYieldsToAHeader)
{
    const QByteArray table = "from,to,date,price\nSUB,DPS,2027-05-04,€5";
    EXPECT_THAT(Imported(table, withValues({{FareField::From, "CGK"}})), startsWithRow("CGK,DPS,"));
    EXPECT_THAT(Imported(table, {.values = {{FareField::From, "CGK"}}}), startsWithRow("SUB,DPS,"));
}

TEST(Suggester, NeverGivesAColumnAMeaningThatItsHeaderContradicts)
{
    const TableSettings start = withValues({{FareField::From, "OPO"}, {FareField::Depart, "2027-09-14"}});
    EXPECT_THAT(importedCase("layover-as-place.csv", start), asksFor("--set to=VALUE"));
    const TableSettings route = withValues({{FareField::To, "RIX"}}, start);
    EXPECT_THAT(importedCase("layover-as-place.csv", route).rows,
                matchesPattern("OPO,RIX,[^\n]*,210,EUR,1,[^\n]*FRA\nOPO,RIX,[^\n]*,1,[^\n]*MUC\nOPO,RIX,[^\n]"
                               "*,2,[^\n]*MAD WAW\n"));
    EXPECT_THAT(importedCase("layover-named-twice.csv", route),
                startsWithRow("OPO,RIX,2027-09-14T07:10+01:00,2027-09-14T15:20+03:00,210,EUR,1,,,,FRA\n"));
    EXPECT_THAT(importedCase("trip-length.csv"),
                startsWithRow("OPO,STN,2027-09-14T07:00+01:00,2027-09-14T09:20+01:00,30,EUR,,,,\n"));
    EXPECT_EQ(importedCase("return-price-pt.csv",
                           withValues({{FareField::From, "LIS"}, {FareField::To, "REC"}}, {Currency()}))
                  .rows,
              "LIS,REC,2027-09-14,,450,EUR,,TP,TP412,,REC,LIS,2027-09-28,,,TP,\n"
              "LIS,REC,2027-09-15,,470,EUR,,TP,TP412,,REC,LIS,2027-09-29,,,TP,\n");
    EXPECT_THAT(Imported("Source,Destination,Date,Price\nFlightfinder,RIX,2027-06-01,€5"),
                asksFor("--set from="));
    EXPECT_THAT(withColumns("Total flights;Price", "12;€5").rows, HasSubstr(",5,EUR"));
}

TEST(Suggester, AsksWhichWayARowThatIsMarkedAsTheWayBackGoes)
{
    const Imported open = importedCase("direction.csv");
    ASSERT_THAT(open, asksFor("--column direction=direction"));
    EXPECT_EQ(importedCase("direction.csv", open.questions.at(0).answers.at(0).settings).rows,
              "OPO,FCO,2027-09-14,,60,EUR,,,,\nFCO,OPO,2027-09-20,,55,EUR,,,,\n");
    EXPECT_THAT(importedCase("direction.csv", open.questions.at(0).answers.at(1).settings).rows,
                HasSubstr("\nOPO,FCO,2027-09-20"));
}

TEST(Suggester, AsksAboutLaterDatesThatNoHeaderExplains)
{
    EXPECT_THAT(Imported("OPO-LIS,2027-06-01,2027-06-04,€5", {.columns = {{FareField::Depart, "#2"}}}),
                asksFor("--column returnDepart=#3"));
    EXPECT_THAT(withColumns("Paluu;Price", "2027-06-20;€5"), asksFor("--column returnDepart=Paluu"));
}

TEST(Suggester, QuotesAHeaderInAFlagSoThatItStaysText)
{
    EXPECT_THAT(withColumns("Price $(ls) it's;Price `$ls`", "€5;€7"),
                testing::AllOf(asksFor(R"(--column 'price=Price $(ls) it'\''s')"),
                               asksFor("--column 'price=Price `$ls`'")));
}

TEST(Suggester, PrefersTheSellerAndTheOffersOwnLink)
{
    EXPECT_THAT(Imported("from,to,day,price,operating airline,selling airline,page_url,link\n"
                         "OPO,RIX,2027-06-14,€5,A,B,https://a.example,https://b.example\n"
                         "OPO,RIX,2027-06-15,€5,,B,https://a.example,https://b.example")
                    .rows,
                StartsWith("OPO,RIX,2027-06-14,,5,EUR,,B,,https://b.example\n"));
}

TEST(Suggester, RecognisesColumnsInManyStyles)
{
    for (const char *table : {
             "Origin,Destination,Departure Date,Departure Time,Arrival Time,Total "
             "Price\nOPO,RIX,14/06/2027,10:30 PM,4:40 AM,\"€1,064.50\"",
             "scraped_at,price_eur,arr_airport,dep_airport,flight_date,dep,arr\n2027-05-01 "
             "10:00,1064.5,RIX,OPO,2027-06-14,22:30,04:40+1",
             "Meine Flüge\n\nVon;Nach;Datum;Abflug;Ankunft;Preis\nPorto;Riga;14.06.2027;22:30;04:40;1.064,50 "
             "€",
             "Origen\tDestino\tFecha\tHora de salida\tDuración\tPrecio\tMoneda\nOporto\tRiga\t14 de junio de "
             "2027\t22:30\t4h 10min\t1064,5\teur",
             "SEARCHDATE,FLIGHTDATE,SRC,DST,DEPTIME,ARRTIME,BASEFARE,TAX,TOTALFARE,CCY\n2027-05-01,20270614,"
             "opo,rix,2230,440,1000,64.5,1064.5,EUR",
             "Route,Date,Time,Fare\nOPO → RIX,\"Mon, Jun 14, 2027\",22:30 – 04:40,EUR 1064.50",
             "From,To,Day,Depart,Flight time,Cost (€)\nPorto (OPO),RIX - Riga,14-Jun-27,22:30,4:10,1 064.50",
             "flyFrom,flyTo,local_departure,local_arrival,price,currency,return_price\nOPO,RIX,2027-06-14T22:"
             "30:00,2027-06-15T04:40:00,1064.5,€,2000",
             "Source,Destination,Date_of_Journey,Dep_Time,Arrival_Time,Duration,Price\nPorto,Riga,14/06/"
             "2027,22:30,04:40 15 Jun,4h 10m,€1064.5",
             "from_city,from_iata,to_city,to_iata,departure_ts,duration_seconds,amount,currency\nOporto?,OPO,"
             "Riga?,RIX,1813008600,15000,1064.50,EUR",
             "sep=;\nDépart;Arrivée;Date;Heure de départ;Durée;Prix\nPorto;Riga;lundi 14 juin "
             "2027;22h30;4h10;1 064,50 €",
             "from,to,date,dep time,arr time,next day,price\nOPO,RIX,46552,22:30:00,04:40:00,Yes,€1064.50",
             "抓取时间,航线,出发日期,出发时间,飞行时长,价格_EUR\n2027-05-01 "
             "10:00,OPO→RIX,2027年6月14日,22:30,4小时10分,1064.5",
             "Asal,Tujuan,Tanggal,Waktu Datang,Waktu Berangkat,Harga\nOPO,RIX,14 Juni 2027,4:40 AM,10:30 "
             "PM,€1064.50",
             "Nereden;Nereye;Tarih;Varış Saati;Kalkış Saati;Fiyat\nOPO;RIX;14 Haziran "
             "2027;04:40;22:30;1064,50 €",
             "Откуда;Куда;Дата;Время вылета;В пути;Цена\nOPO;RIX;14 июня 2027 г.;22:30;4 ч 10 мин;1064,50 €",
             "Origem;Destino;Ida - Chegada;Ida - Partida;Preço\nOPO;RIX;15/06/2027 04:40;14/06/2027 "
             "22:30;1064,50 €",
         }) {
        const Imported read(table);
        EXPECT_EQ(read.rows, portoToRiga) << table;
        EXPECT_THAT(read.messages, testing::Not(testing::HasSubstr("skipped"))) << table;
    }
}

TEST(Suggester, AsksWhereOnlyValuesSpeakUnlessOneReadingAloneIsPossible)
{
    const QByteArray row = "OPO;RIX;2027-06-14;1064,50 €";
    EXPECT_THAT(Imported(row), asksFor("--column from=#1"));
    EXPECT_EQ(Imported(row, {.columns = {{FareField::From, "#1"}}}).rows,
              "OPO,RIX,2027-06-14,,1064.50,EUR,,,,\n");
    EXPECT_THAT(Imported("lahto;kohde;pvm;hinta\n" + row), asksFor("--column to=kohde"));
    EXPECT_THAT(Imported("Route,Zistené,Price\nOPO-RIX,2027-06-14,€5"), asksFor("depart=Zistené"));
    EXPECT_EQ(Imported("OPO-RIX;2027-06-14;1064,50 €").rows, "OPO,RIX,2027-06-14,,1064.50,EUR,,,,\n");
}

TEST(Suggester, AsksWhichOfTwoColumnsIsMeant)
{
    const QByteArray table = "from,to,date,Price A,Price B,\nOPO,RIX,2027-06-14,€5,€6,€7";
    EXPECT_THAT(Imported(table), asksFor("--column \"price=Price B\""));
    EXPECT_THAT(Imported(table, {.columns = {{FareField::Price, "price b"}}}).rows,
                testing::HasSubstr(",6,EUR"));
    EXPECT_THAT(Imported(table, {.columns = {{FareField::Price, "#6"}}}).rows, testing::HasSubstr(",7,EUR"));
    EXPECT_THAT(Imported(table, {.columns = {{FareField::Price, "Cost"}}}),
                isRefusedNaming("no column is called \"Cost\""));
    EXPECT_THAT(Imported("from,to,search date,price\nOPO,RIX,2027-06-14,€5"),
                asksFor("--column \"depart=search date\""));
}

} // namespace
} // namespace wayfare::test
