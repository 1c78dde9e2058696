#include "CellValues.h"
#include "Imported.h"
#include "Moment.h"

#include <QFile>

namespace wayfare::test {
namespace {

const std::string portoToRiga = "OPO,RIX,2027-06-14T22:30+01:00,2027-06-15T04:40+03:00,1064.50,EUR,,,,\n";

TEST(Import, RecognisesColumnsInManyStyles)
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

TEST(Import, GoesByValuesWhereHeadersSayNothingAndSaysSo)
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

TEST(Import, TakesTheOnlyNumbersOfATableWithoutAHeaderForPrices)
{
    EXPECT_EQ(Imported("OPO-RIX,2027-06-14,1,406", {Currency()}).rows, "OPO,RIX,2027-06-14,,406,EUR,,,,\n");
    EXPECT_THAT(Imported("OPO-RIX,2027-06-14,406,250", {Currency()}), isRefusedNaming("--column price"));
}

TEST(Import, KnowsLargeCitiesInOtherScripts)
{
    EXPECT_THAT(Imported("from,to,day,price\nМосква,北京,2027-06-14,€5").rows,
                testing::StartsWith("MOW,BJS,"));
}

TEST(Import, ReadsJourneysGivenBySegment)
{
    EXPECT_EQ(Imported("fromCodes,toCodes,departureTimes,arrivalTimes,airlines,isNonStop,fare\n"
                       "OPO||FRA,FRA||RIX,2027-06-14T06:00+01:00||2027-06-14T11:00+02:00,2027-06-14T09:40+02:"
                       "00||2027-06-14T14:10+03:00,A||A,FALSE,€90")
                  .rows,
              "OPO,RIX,2027-06-14T06:00+01:00,2027-06-14T14:10+03:00,90,EUR,1,A,,\n");
}

TEST(Import, DecidesTheDateOrderFromTheWholeColumn)
{
    const auto table = [](const QByteArray &last) {
        return "from,to,date,price\n" + QByteArray("OPO,RIX,03/04/2027,€5\n").repeated(300) + "OPO,RIX," +
               last + ",€5";
    };
    EXPECT_THAT(Imported(table("13/04/2027")).rows, testing::StartsWith("OPO,RIX,2027-04-03,"));
    EXPECT_THAT(Imported(table("04/13/2027")).rows, testing::StartsWith("OPO,RIX,2027-03-04,"));
    EXPECT_THAT(Imported(table("05/04/2027")), isRefusedNaming("--date-order"));
    EXPECT_THAT(Imported(table("13/04/2027,€5\nOPO,RIX,04/13/2027")),
                isRefusedNaming("has the day first, but \"04/13/2027\" in line 303"));
    EXPECT_THAT(Imported(table("05/04/2027"), {.dateOrder = DateOrder::MonthFirst}).rows,
                testing::StartsWith("OPO,RIX,2027-03-04,"));
}

TEST(Import, NeverGuessesACurrencySilently)
{
    const auto priced = [](const QByteArray &price, const char *flag = "") {
        return Imported("origin,dest,date,fare\nOPO,RIX,2027-06-14," + price, {Currency::fromCode(flag)});
    };
    EXPECT_THAT(priced("120"), isRefusedNaming("name no currency; settle it with --currency"));
    EXPECT_THAT(priced("120 kr"), isRefusedNaming("--currency"));
    EXPECT_THAT(priced("120 kr", "NOK").rows, testing::HasSubstr(",120,NOK,"));
    EXPECT_THAT(priced("$120").messages, testing::HasSubstr("\"$\" was taken for USD"));
    EXPECT_THAT(priced("$120", "CAD").rows, testing::HasSubstr(",120,CAD,"));
    EXPECT_THAT(priced("$120 AUD").rows, testing::HasSubstr(",120,AUD,"));
    EXPECT_THAT(priced("£120", "EUR").rows, testing::HasSubstr(",120,GBP,"));
    EXPECT_THAT(priced("\"Rs. 1,23,456/-\"").rows, testing::HasSubstr(",123456,INR,"));
    EXPECT_THAT(priced("¥12.800").rows, testing::HasSubstr(",12800,JPY,"));
    EXPECT_THAT(priced("€1.234"), isRefusedNaming("--decimal-mark"));
    EXPECT_THAT(priced("€5\nOPO,RIX,2027-06-14,-€7\nOPO,RIX,2027-06-14,9k\nOPO,RIX,2027-06-14,€6").messages,
                testing::HasSubstr("skipped 2 rows"));
}

TEST(Import, AsksWhichOfTwoColumnsIsMeant)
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

TEST(Import, FindsTheLandingDay)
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

TEST(Import, KnowsPlacesByOlderAndLongerNames)
{
    std::string codes;
    for (const char *name : {"Bangalore", "BOMBAY", "Trivandrum", "London Gatwick", "Tenerife (South)",
                             "New York (JFK)", "Paris Bercy bus station"})
        codes +=
            Imported(QByteArray("from,to,depart,price\n") + name + ",RIX,2027-06-14,€5").rows.substr(0, 4);
    EXPECT_EQ(codes, "BLR,BOM,TRV,LGW,TFS,JFK,Pari");
}

TEST(Import, TellsEastAsianCodePagesApart)
{
    for (const auto &[cells, route, airline] :
         {std::tuple("\xC9\xCF\xBA\xA3,\xB6\xAB\xBE\xA9,\xB6\xAB\xB7\xBD\xBA\xBD\xBF\xD5", "SHA,TYO",
                     "东方航空"),
          {"\x93\x8C\x8B\x9E,\x91\xE5\x8D\xE3,\x83\x73\x81\x5B\x83\x60\x8D\x71\x8B\xF3", "TYO,OSA",
           "ピーチ航空"},
          {"ICN,NRT,\xB4\xEB\xC7\xD1\xC7\xD7\xB0\xF8", "ICN,NRT", "대한항공"},
          {"\xA5\x78\xA5\x5F,\xAD\xBB\xB4\xE4,\xA4\xA4\xB5\xD8\xAF\xE8\xAA\xC5", "TPE,HKG", "中華航空"}})
        EXPECT_EQ(Imported(QByteArray("day,price,from,to,airline\n2027-06-14,5 EUR,") + cells).rows,
                  std::string(route) + ",2027-06-14,,5,EUR,," + airline + ",,\n");
}

TEST(Import, TellsWindowsCodePagesApart)
{
    const QByteArray header = "from;to;depart;price;currency;airline\n";
    const auto read = [&](const char *from, const char *airline, const QString &encoding = {}) {
        return Imported(header + from + ";RIX;2027-06-14;5;EUR;" + airline, {.encoding = encoding}).rows;
    };
    EXPECT_EQ(read("Z\xFCrich", "A\xE9r\xE9o"), "ZRH,RIX,2027-06-14,,5,EUR,,Aéréo,,\n");
    EXPECT_EQ(read("\xA3\xF3"
                   "d\x9F",
                   "Orze\xB3"),
              "LCJ,RIX,2027-06-14,,5,EUR,,Orzeł,,\n");
    EXPECT_EQ(read("OPO", "\xCF\xEE\xE1\xE5\xE4\xE0"), "OPO,RIX,2027-06-14,,5,EUR,,Победа,,\n");
    EXPECT_EQ(Imported(header + "KRK;WAW;2027-06-14;55 z\xB3;;\xAF\xF3\xB3\xE6").rows,
              "KRK,WAW,2027-06-14,,55,PLN,,Żółć,,\n");
    EXPECT_EQ(read("OPO", "\xC8SA", "windows-1250"), "OPO,RIX,2027-06-14,,5,EUR,,ČSA,,\n");
}

TEST(Import, RefusesBeyondItsLimits)
{
    const QByteArray header = "from,to,depart,price\n";
    EXPECT_THAT(Imported(header + QByteArray(1'000'100, 'x')),
                isRefusedNaming("line 2 is beyond the limit of 1 MB"));
    EXPECT_THAT(Imported(header + QByteArray(30'000, ',')), isRefusedNaming("20000 cells"));
    const Scratch scratch;
    QFile huge(scratch.write("huge.csv", header));
    ASSERT_TRUE(huge.resize(1'000'000'001));
    FareTable table;
    EXPECT_THAT([&] { readFareTable(huge.fileName(), {}, table); },
                testing::ThrowsMessage<FileError>(testing::HasSubstr("limit of 1000 MB")));
}

TEST(Import, ReadsALongTableInOrderWhereverItsMiddleFalls)
{
    // With line breaks in it, the middle of the table lies within a cell.
    for (const QByteArray &note :
         {QByteArray("x"), '"' + QByteArray("OPO,ATH,2027-06-14,1\n").repeated(40) + '"'}) {
        const int rowCount = note.size() == 1 ? 40'000 : 1500;
        QByteArray table = "from,to,depart,price,airline,notes\n";
        std::string expected;
        for (int row = 1; row <= rowCount; ++row) {
            const QByteArray start = (row > rowCount * 0.9 ? "MAD" : "OPO") + QByteArray(",RIX,2027-06-14,");
            const QByteArray number = QByteArray::number(row);
            const bool isBad = row == 2 || row == rowCount;
            table += start + (isBad ? "?" : "€" + number) + ",A" + number + ',' + note + '\n';
            expected +=
                isBad ? "" : QByteArray(start + ',' + number + ",EUR,,A" + number + ",,\n").toStdString();
        }
        const Imported read(table);
        EXPECT_TRUE(read.rows == expected);
        const qsizetype lastLine = 2 + (rowCount - 1) * (note.count('\n') + 1);
        EXPECT_THAT(read.messages, testing::HasSubstr(", " + std::to_string(lastLine) + "): price"));
    }
}

TEST(Import, ReadsItsOwnOutputAlike)
{
    const Imported first("from,to,date,time,duration,price,airline\nOPO,Sintra "
                         "station,2027-06-14,10:00,3h,€5,\"A, \"\"B\"\"\"\nOPO,RIX,2027-06-14,,4h,€6,");
    EXPECT_EQ(
        Imported(QByteArray::fromStdString(
                     "from,to,depart,arrive,price,currency,stops,airline,flight,url,minutes\n" + first.rows))
            .rows,
        first.rows);
    EXPECT_EQ(std::ranges::count(first.rows, '\n'), 2);
}

TEST(CellValues, Durations)
{
    for (const char *text :
         {"130", "2h 10m", "02h10", "2 hrs 10 mins", "2 hours, 10 minutes", "2:10", "02:10:00", "2:10 h",
          "PT2H10M", "0.02:10:00", "0 days 02:10:00", "130 min", "2 Std. 10 Min.", "2.1667h"})
        EXPECT_EQ(readDuration(text), Minutes(130)) << text;
    EXPECT_EQ(readDuration("P1DT2H"), Minutes(26 * 60));
    for (const char *text : {"1.03h m", "soon", "2:70", "10m 2h", "-5", "999 days"})
        EXPECT_FALSE(readDuration(text)) << text;
}

TEST(CellValues, DatesAndTimes)
{
    const auto read = [](const char *text) {
        const std::optional<Moment> moment = Moment::readDate(text);
        const std::optional<Date> date = moment ? moment->date(DateOrder::DayFirst) : std::nullopt;
        return date ? moment->on(*date).toIso() : "none";
    };
    for (const char *text : {"2027/3/4", "4.3.27", "04-03-2027", "4 March 2027", "March 4th, 2027",
                             "Thu 4 Mar 2027", "4. März 2027", "04MAR27", "2027-Mar-04"})
        EXPECT_EQ(read(text), "2027-03-04") << text;
    EXPECT_EQ(read("4/3/2027 12:05 a.m."), "2027-03-04T00:05");
    EXPECT_EQ(read("2027-03-04 6pm"), "2027-03-04T18:00");
    EXPECT_EQ(read("2027-03-04T06:20:00.000-0430"), "2027-03-04T06:20-04:30");
    EXPECT_EQ(read("2027-03-04 06:20 UTC+1"), "2027-03-04T06:20+01:00");
    for (const char *text :
         {"31/02/2027", "2027-13-01", "4 March", "12345", "2027-03-04 25:00", "2027-03-04 13:00 pm"})
        EXPECT_EQ(read(text), "none") << text;
}

} // namespace
} // namespace wayfare::test
