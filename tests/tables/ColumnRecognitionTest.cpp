#include "Imported.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

const std::string portoToRiga = "OPO,RIX,2027-06-14T22:30+01:00,2027-06-15T04:40+03:00,1064.50,EUR,,,,\n";

TEST(ColumnRecognition, ThoseNotUsedAreNamed)
{
    EXPECT_THAT(Imported("from,to,departure date,base fare,total fare,valid "
                         "until,seat\nOPO,RIX,2027-06-01,€3,€5,2027-01-01,12")
                    .messages,
                testing::EndsWith("look like dates, times or prices: base fare, valid until"));
}

TEST(ColumnRecognition, WhatIsMissingCanBeSet)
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

TEST(ColumnRecognition, WhatMayChangeTheMeaningOfARowIsNamed)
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

TEST(ColumnRecognition, PrefersTheFilledColumnAndTheOffersOwnLink)
{
    EXPECT_THAT(Imported("from,to,day,price,operating airline,selling airline,page_url,link\n"
                         "OPO,RIX,2027-06-14,€5,A,B,https://a.example,https://b.example\n"
                         "OPO,RIX,2027-06-15,€5,,B,https://a.example,https://b.example")
                    .rows,
                StartsWith("OPO,RIX,2027-06-14,,5,EUR,,B,,https://b.example\n"));
}

TEST(ColumnRecognition, RecognisesColumnsInManyStyles)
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

TEST(ColumnRecognition, GoesByValuesWhereHeadersSayNothingAndSaysSo)
{
    for (const QByteArray header : {"", "lähtö;kohde;pvm;klo;perillä;hinta\n"}) {
        const Imported read(header + "OPO;RIX;2027-06-14;22:30;04:40;1064,50 €");
        EXPECT_EQ(read.rows, portoToRiga);
        EXPECT_THAT(
            read.messages,
            testing::HasSubstr(
                "was taken for from, for want of a better column; settle it with --column from=HEADER"));
    }
}

TEST(ColumnRecognition, AsksWhichOfTwoColumnsIsMeant)
{
    const QByteArray table = "from,to,date,Price A,Price B,\nOPO,RIX,2027-06-14,€5,€6,€7";
    EXPECT_THAT(Imported(table), isRefusedNaming("both \"Price A\" and \"Price B\" could be the column for "
                                                 "price; settle it with --column price=HEADER"));
    EXPECT_THAT(Imported(table, {.columns = {{FareField::Price, "price b"}}}).rows,
                testing::HasSubstr(",6,EUR"));
    EXPECT_THAT(Imported(table, {.columns = {{FareField::Price, "#6"}}}).rows, testing::HasSubstr(",7,EUR"));
    EXPECT_THAT(Imported(table, {.columns = {{FareField::Price, "Cost"}}}),
                isRefusedNaming("no column is called \"Cost\""));
    EXPECT_THAT(Imported("from,to,search date,price\nOPO,RIX,2027-06-14,€5"),
                isRefusedNaming("--column depart=HEADER"));
}

} // namespace
} // namespace wayfare::test
