#include "Imported.h"

#include <QDate>

// Tables that a plain reading would get wrong without a word.

namespace wayfare::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

/// A row from Porto to Riga on 14 June 2027, with more columns.
Imported withColumns(const QByteArray &headers, const QByteArray &cells, const TableSettings &settings = {})
{
    return Imported("Origin;Destination;Date;" + headers + "\nOPO;RIX;2027-06-14;" + cells, settings);
}

TEST(ImportDoubts, TakesWhatOneAdultPays)
{
    for (const auto &[headers, cells] : {std::pair("Fare;Taxes;Total;Currency", "40;25;65;EUR"),
                                         {"Airfare;Taxes and fees;Grand total", "€40;€25;€65"},
                                         {"Flugpreis;Steuern;Gesamt", "40 €;25 €;65 €"},
                                         {"Fare;Total fare incl. tax", "€40;€65"},
                                         {"Prix HT;Prix TTC", "40 €;65 €"},
                                         {"Price (tax included);Bag fee", "€65;€35"},
                                         {"Price;Price incl. bags", "€65;€90"},
                                         {"Regular price;Discounted price", "€90;€65"},
                                         {"Price per person;Total price", "€65;€130"},
                                         {"price;priceFor", "€130;2"},
                                         {"price_cents;currency", "6500;EUR"},
                                         {"Lowest price;Total CO2;Total stops", "€65;300;1"},
                                         {"Price", "ab 65 €*"},
                                         {"Target price;Price", "€50;€65"},
                                         {"faresLeft;flightPrice;currency", "4;65;EUR"},
                                         {"Premium economy fare;Seat selection cost", "€65;€30"},
                                         {"airline;price_eur", "FR;65"}})
        EXPECT_THAT(withColumns(headers, cells).rows, HasSubstr(",65,EUR,")) << headers;
    EXPECT_THAT(withColumns("Price (EUR)", "65", {Currency::fromCode("USD")}).rows, HasSubstr(",65,EUR,"));
    EXPECT_THAT(withColumns("Price (000 IDR)", "850").rows, HasSubstr(",850000,IDR,"));
    EXPECT_THAT(withColumns("Valor (R$)", "989").rows, HasSubstr(",989,BRL,"));
    EXPECT_THAT(withColumns("Preço", "R$ 1.234").rows, HasSubstr(",1234,BRL,"));
    EXPECT_THAT(Imported("from,to,depart,price,currency\nSCL,LIM,2027-06-14,129.990,CLP").rows,
                HasSubstr(",129990,CLP,"));
    EXPECT_THAT(withColumns("Price;Currency", "$65;EUR"), isRefusedNaming("does not fit the currency"));
    EXPECT_THAT(withColumns("Cost in miles", "30000"), isRefusedNaming("--column price"));
}

TEST(ImportDoubts, FindsTheTimeOfLeaving)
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
                HasSubstr("\"Dep_hour\" holds no times"));
}

TEST(ImportDoubts, FindsTheDayOfTheFlight)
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
    EXPECT_THAT(Imported("from,to,day,price\nJFK,LAX,27-06-14,€5\nJFK,LAX,27-06-15,€5").rows,
                StartsWith("JFK,LAX,2027-06-14"));
    EXPECT_THAT(Imported("from,to,depart,price\nJFK,LAX,2027-06-14T00:00,€5").rows,
                HasSubstr("T00:00-04:00"));
    EXPECT_THAT(withColumns("When;Price", "2027-07-01;€5").messages, HasSubstr("\"When\" holds later dates"));
}

TEST(ImportDoubts, TrustsTheDurationAboveALandingWithoutAYear)
{
    const Imported read = withColumns("Dep;Arr;Duration;Price", "22:30;04:40 12 Jun;4h 10m;€5");
    EXPECT_THAT(read.rows, HasSubstr(",2027-06-15T04:40+03:00,"));
    EXPECT_THAT(read.messages, HasSubstr("does not fit the duration"));
    EXPECT_THAT(
        Imported("from,to,depart,arrive,minutes,price\nNowhere,DEL,2027-06-14 22:20,2027-06-12 01:10,170,€5"),
        isRefusedNaming("lands no later than it leaves"));
}

TEST(ImportDoubts, JoinsAmAndPmToTheirTimes)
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

TEST(ImportDoubts, FindsAMissingYear)
{
    const Imported bySearch(
        "from,to,flight date,price,searched\nOPO,RIX,3 Jan,€5,2026-12-01\nOPO,RIX,1 Dec,€5,2026-12-01");
    EXPECT_EQ(bySearch.rows, "OPO,RIX,2027-01-03,,5,EUR,,,,\nOPO,RIX,2026-12-01,,5,EUR,,,,\n");
    EXPECT_THAT(bySearch.messages, HasSubstr("the first such date after the search"));
    EXPECT_THAT(withColumns("Departure;Price", "6:00 AM on Sat, Jul 3;€5").rows,
                HasSubstr(",2027-07-03T06:00"));

    EXPECT_THAT(withColumns("Departure;Price", "6:00 AM on Mon, Jun 7;€5").rows,
                HasSubstr(",2027-06-14T06:00"));
    EXPECT_THAT(Imported("from,to,flight date,dep time,price\nOPO,RIX,2027-06-14,6:00 3 Jul,€5").rows,
                HasSubstr(",2027-06-14T06:00"));
    EXPECT_THAT(Imported("from,to,Day,When,price\nOPO,RIX,14 Jun,2027-06-14,€5").rows,
                HasSubstr(",2027-06-14,"));
    EXPECT_THAT(Imported("from,to,date,check-in,price\nOPO,RIX,14 Jun,2027-06-25,€5"),
                isRefusedNaming("has no year"));

    for (const int daysFromNow : {-700, 0, 300}) {
        const QDate date = QDate::currentDate().addDays(daysFromNow);
        const Imported byWeekday("from;to;departure;price\nOPO;RIX;3:50 PM on " +
                                 QLocale::c().toString(date, "ddd, MMM d").toLatin1() + ";€5");
        EXPECT_THAT(byWeekday.rows, HasSubstr(date.toString(Qt::ISODate).toStdString() + "T15:50"));
        EXPECT_THAT(byWeekday.messages, HasSubstr("its weekday decided"));
    }
    EXPECT_THAT(Imported("from,to,date,price\nOPO,RIX,3 Jan,€5"), isRefusedNaming("has no year; add it"));
}

TEST(ImportDoubts, MovesOnlyAnOvernightLandingThatRepeatsTheDate)
{
    const Imported read("origin,dest,departure,arrival,price\nOPO,RIX,2027-06-14T22:30,2027-06-14T04:40,€5\n"
                        "OPO,RIX,2027-06-14T10:00,2027-06-14T11:00,€5");
    EXPECT_EQ(read.rows, "OPO,RIX,2027-06-14T22:30+01:00,2027-06-15T04:40+03:00,5,EUR,,,,\n");
    EXPECT_THAT(read.messages, HasSubstr("line 2: \"2027-06-14T04:40\" is before the departure"));
    EXPECT_THAT(read.messages, HasSubstr("skipped line 3"));
}

TEST(ImportDoubts, SaysThatAHistoryHeldOldPrices)
{
    const QByteArray start = "checked,from,to,day,price\n2027-05-01 08:00,OPO,RIX,2027-06-14,€5\n";
    EXPECT_EQ(Imported(start + "2027-05-01 09:00,OPO,RIX,2027-06-15,€9").messages, "");
    EXPECT_THAT(Imported(start + "2027-05-08 08:00,OPO,RIX,2027-06-14,€9").messages,
                HasSubstr("1 older price set aside"));
}

TEST(ImportDoubts, TellsMinutesFromAMinimum)
{
    EXPECT_EQ(withColumns("Price;oneway_min", "€500;250").rows, "OPO,RIX,2027-06-14,,500,EUR,,,,\n");
    for (const auto &[header, cell] : {std::pair("Flight (min)", "250"),
                                       {"min", "250"},
                                       {"Trajet (min)", "250"},
                                       {"block_min", "250"},
                                       {"Durasi", "4j 10m"},
                                       {"Duration", "4h 10m (1 stop)"}})
        EXPECT_THAT(withColumns(QByteArray("Time;Price;") + header, QByteArray("06:00;€5;") + cell).rows,
                    HasSubstr("2027-06-14T12:10+03:00"))
            << header;
}

TEST(ImportDoubts, PrefersTheFilledColumnAndTheOffersOwnLink)
{
    EXPECT_THAT(Imported("from,to,day,price,operating airline,selling airline,page_url,link\n"
                         "OPO,RIX,2027-06-14,€5,A,B,https://a.example,https://b.example\n"
                         "OPO,RIX,2027-06-15,€5,,B,https://a.example,https://b.example")
                    .rows,
                StartsWith("OPO,RIX,2027-06-14,,5,EUR,,B,,https://b.example\n"));
}

TEST(ImportDoubts, AsksBetweenTwoFaresEvenIfOneIsOftenSoldOut)
{
    EXPECT_THAT(
        Imported("from,to,day,Saver fare,Flex fare\nOPO,RIX,2027-06-14,€40,€155\nOPO,RIX,2027-06-15,,€155"),
        isRefusedNaming("--column price"));
}

TEST(ImportDoubts, TakesAPointForThousandsBesidePricesInTheHundreds)
{
    const Imported read("Origem,Destino,Data,Preço (R$)\nCGH,REC,2027-06-14,1.942\nCGH,REC,2027-06-15,881");
    EXPECT_THAT(read.rows, HasSubstr(",1942,BRL,"));
    EXPECT_THAT(read.messages, HasSubstr("was taken to mark thousands"));
    EXPECT_THAT(Imported("Origin,Dest,Date,Fare\nJFK,LAX,2027-06-14,€145.375\nJFK,LAX,2027-06-15,€320"),
                isRefusedNaming("--decimal-mark"));
}

TEST(ImportDoubts, JudgesANamesakeByTheOtherEndsOfItsFlights)
{
    const QByteArray header = "Origin,Dest,Date,Price\n";
    EXPECT_THAT(Imported(header + "Madrid,Valencia,2027-06-14,€5\nMadrid,Bogotá,2027-06-14,€5").rows,
                StartsWith("MAD,VLC"));
    EXPECT_THAT(Imported(header + "Oslo,Valencia,2027-06-14,€5").messages,
                HasSubstr("was taken for Valencia, Spain"));
    // Stored tables keep their meaning.
    const Imported own("from,to,depart,price,currency\nMadrid,Valencia,2027-06-14,5,EUR\nNice,Monaco,2027-06-"
                       "14,5,EUR\nIST,Van,2027-06-14,5,EUR\nOSA,Kyoto,2027-06-14,5,EUR");
    EXPECT_THAT(own.rows, testing::ContainsRegex("^MAD,VLN,.*NCE,Monaco,.*IST,VAN,.*OSA,Kyoto,"));
    EXPECT_THAT(own.messages, HasSubstr("was taken for Valencia, Venezuela"));
    EXPECT_EQ(Imported(header + "Caracas,Valencia,2027-06-14,€5\nSídney,CDMX,2027-06-14,€5").messages, "");
}

TEST(ImportDoubts, CountsOnlyStopsAsStops)
{
    EXPECT_THAT(withColumns("Layover;Change;Price", "55m;12;€5").rows, HasSubstr(",5,EUR,,"));
    EXPECT_THAT(withColumns("Stops;Price", "10h 45m in Dubai (DXB);€5").rows, HasSubstr(",5,EUR,1,"));
    EXPECT_THAT(withColumns("Stops;Price", "3h in Istanbul • 50m in Frankfurt;€5").rows,
                HasSubstr(",5,EUR,2,"));
    EXPECT_THAT(withColumns("Stops;Price", "2 stops in Asia;€5").rows, HasSubstr(",5,EUR,2,"));
}

TEST(ImportDoubts, InventsNoTimesFromCountsOrPartsOfTheDay)
{
    for (const auto &[headers, cells] : {std::pair("Days Before Departure", "23"),
                                         {"Departure;Arrival", "6 AM - 12 PM;12 PM - 6 PM"},
                                         {"Departure;Arrival", "06:00 - 12:00;12:00 - 18:00"},
                                         {"Departure;Arrival", "After 6 PM;Before 6 AM"}})
        EXPECT_EQ(withColumns(headers + QByteArray(";Price"), cells + QByteArray(";€5")).rows,
                  "OPO,RIX,2027-06-14,,5,EUR,,,,\n")
            << cells;
}

TEST(ImportDoubts, TellsNamesAndKeysFromFlightNumbers)
{
    EXPECT_THAT(withColumns("flight_id;Flight_Name;Price", "9f2c41d07b;Tagus Air;€5").rows,
                HasSubstr(",5,EUR,,Tagus Air,,"));
}

TEST(ImportDoubts, SaysWhichPlacesItGuessedOrDoesNotKnow)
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

} // namespace
} // namespace wayfare::test
