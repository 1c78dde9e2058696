#include "Imported.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

constexpr auto toRigaAndBack = "OPO,RIX,2027-06-14,,5,EUR,,,,,RIX,OPO,2027-06-20,,,,\n";

TEST(ReturnColumns, TheOwnFormReadsBackAsItWasWritten)
{
    const std::string rows =
        "YYZ,LIM,2027-06-01T08:00-04:00,2027-06-01T18:00-05:00,700,EUR,1,One Air,OA1,https://a.example/1,BOG,"
        "CUZ,YUL,2027-06-09T06:00-05:00,2027-06-09T23:00-04:00,2,Two Air,TA2,LIM MIA\n"
        "LIM,CUZ,2027-06-04,,50,EUR,,,,,,,,,,,,,\n"
        "LIM,CUZ,2027-06-04,,80,EUR,,,,,,CUZ,LIM,2027-06-06,,,,,\n";
    const Imported table(
        QByteArray("from,to,depart,arrive,price,currency,stops,airline,flight,url,via,returnFrom,returnTo,"
                   "returnDepart,returnArrive,returnStops,returnAirline,returnFlight,returnVia\n") +
        rows.c_str());
    EXPECT_EQ(table.rows, rows);
    EXPECT_EQ(table.messages, "");
}

TEST(ReturnColumns, TheWayBackDefaultsToTheRowsPlacesAndAirline)
{
    EXPECT_EQ(Imported("from,to,depart,price,airline,returnDepart,returnMinutes\nOPO,RIX,2027-06-14,€5,One "
                       "Air,2027-06-20T10:00,240")
                  .rows,
              "OPO,RIX,2027-06-14,,5,EUR,,One "
              "Air,,,RIX,OPO,2027-06-20T10:00+03:00,2027-06-20T12:00+01:00,,One Air,\n");
}

TEST(ReturnColumns, AreRecognisedByOtherPeoplesHeaders)
{
    for (const char *table :
         {"from,to,date,return date,price\nOPO,RIX,2027-06-14,2027-06-20,€5",
          "origin,destination,outbound_date,inbound_date,total_price\nOPO,RIX,14/06/2027,20/06/2027,€5",
          "Von;Nach;Hinflug;Rückflug;Preis\nOPO;RIX;14.06.2027;20.06.2027;5 €",
          "Origen,Destino,Fecha ida,Fecha vuelta,Precio\nOPO,RIX,14/06/2027,20/06/2027,€5",
          "Van,Naar,Heen,Terug,Prijs\nOPO,RIX,14/06/2027,20/06/2027,€5",
          "Skąd,Dokąd,Data wylotu,Data powrotu,Cena\nOPO,RIX,14/06/2027,20/06/2027,€5",
          "from,to,往路,復路,料金\nOPO,RIX,2027/06/14,2027/06/20,€5",
          "Origin,Dest,Price,start_date,end_date\nOPO,RIX,€5,2027-06-14,2027-06-20",
          "from,to,date,return,Round trip price\nOPO,RIX,2027-06-14,20 Jun,€5",
          "from,to,date,price,return date,return price,total price\nOPO,RIX,20270614,€2,20270620,€3,€5"})
        EXPECT_EQ(Imported(table).rows, toRigaAndBack) << table;

    const Imported timed("From,To,Departure Date,Departure Time,Duration,Stops,Return Date,Return Departure "
                         "Time,Return Duration,Return Stops,Price\n"
                         "OPO,RIX,2027-06-14,6:00 AM,4h,non-stop,2027-06-20,9:30 PM,7h 30m,1 stop,€5");
    EXPECT_EQ(timed.rows, "OPO,RIX,2027-06-14T06:00+01:00,2027-06-14T12:00+03:00,5,EUR,0,,,,RIX,OPO,2027-06-"
                          "20T21:30+03:00,2027-06-21T03:00+01:00,1,,\n");
    EXPECT_EQ(timed.messages, "");
}

TEST(ReturnColumns, AreFoundBelowManyOneWayRows)
{
    const Imported table("Origin,Dest,Date,Return date,Price\n" +
                         QByteArray("OPO,RIX,2027-06-14,,€3\n").repeated(300) +
                         "OPO,RIX,2027-06-14,2027-06-20,€5");
    EXPECT_THAT(table.rows, testing::EndsWith(toRigaAndBack));
}

TEST(ReturnColumns, AReturnWithoutItsWayBackIsLeftOut)
{
    for (const char *rest :
         {"Type\nOPO,RIX,2027-06-14,€5,Round trip\nOPO,RIX,2027-06-15,€3,One way",
          "trip_type\nOPO,RIX,2027-06-14,€5,RT\nOPO,RIX,2027-06-15,€3,OW",
          "return_airline\nOPO,RIX,2027-06-14,€5,One Air\nOPO,RIX,2027-06-15,€3,N/A",
          "return_duration\nOPO,RIX,2027-06-14,€5,4h 10m\nOPO,RIX,2027-06-15,€3,0h 0m",
          "is_round_trip\nOPO,RIX,2027-06-14,€5,true\nOPO,RIX,2027-06-15,€3,false",
          "one way\nOPO,RIX,2027-06-14,€5,no\nOPO,RIX,2027-06-15,€3,yes",
          "Type,return date\nOPO,RIX,2027-06-14,€5,Return,\nOPO,RIX,2027-06-15,€3,One-way,2027-06-15"}) {
        const Imported table(QByteArray("from,to,date,price,") + rest);
        EXPECT_EQ(table.rows, "OPO,RIX,2027-06-15,,3,EUR,,,,\n") << rest;
        EXPECT_THAT(table.messages, HasSubstr("skipped line 2: it is a return ticket")) << rest;
    }
    EXPECT_THAT(Imported("from,to,depart,price,returnDepart,returnArrive\nOPO,RIX,2027-06-14,€5,,2027-06-20"),
                isRefusedNaming("the date of the way back is not given"));
    EXPECT_THAT(Imported("from,to,depart,price,returnDepart\nOPO,RIX,2027-06-14,€5,open"),
                isRefusedNaming("the way back, \"open\", is not a date"));
    const char *stays = "from,to,date,nights,price\nOPO,RIX,2027-06-14,6,€5";
    EXPECT_THAT(Imported(stays), asksFor("--column nights=nights"));
    EXPECT_EQ(Imported(stays, {.columns = {{FareField::Nights, "nights"}}}).rows, toRigaAndBack);
    const char *allReturns = "from,to,date,return fare\nOPO,RIX,2027-06-14,€5";
    EXPECT_THAT(Imported(allReturns), asksFor("--set returnDepart="));
    EXPECT_EQ(Imported(allReturns, {.columns = {{FareField::TripType, ""}}}).rows,
              "OPO,RIX,2027-06-14,,5,EUR,,,,\n");
}

TEST(ReturnColumns, RowsThatEachPriceOneJourneyStayOneWay)
{
    EXPECT_EQ(
        Imported("from,to,date,price,kind\nOPO,RIX,2027-06-14,€5,Outbound\nRIX,OPO,2027-06-20,€3,Return")
            .rows,
        "OPO,RIX,2027-06-14,,5,EUR,,,,\nRIX,OPO,2027-06-20,,3,EUR,,,,\n");
    const Imported both("from,to,date,price,return date,return price\nOPO,RIX,2027-06-14,€5,2027-06-20,€3");
    EXPECT_EQ(both.rows, "OPO,RIX,2027-06-14,,5,EUR,,,,\n");
    EXPECT_THAT(both.messages, HasSubstr("not used, though they look like dates or times: \"return date\""));
}

TEST(ReturnColumns, AWayBackBeforeTheLandingIsLeftOut)
{
    EXPECT_THAT(Imported("from,to,depart,price,returnDepart\nOPO,RIX,2027-06-14,€5,2027-06-12"),
                isRefusedNaming("leaves before the way out has landed"));
}

} // namespace
} // namespace wayfare::test
