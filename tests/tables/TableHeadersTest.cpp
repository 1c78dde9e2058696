#include "Imported.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

TEST(TableHeaders, AHeaderWordIsNotFoundAcrossTwoOthers)
{
    EXPECT_THAT(importedCase("start-end-columns.csv").rows,
                testing::AllOf(HasSubstr(",2027-05-14T09:35+07:00,"), HasSubstr(",2027-05-15T00:50+07:00,")));
    EXPECT_THAT(Imported("from,to,date,start_time,end_time,price\nOPO,RIX,2027-06-01,06:20,12:25,€5").rows,
                HasSubstr("T12:25"));
}

TEST(TableHeaders, AHeaderMayHaveTwoRows)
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

TEST(TableHeaders, TheSecondRowOfAHeaderMayHaveAnyWords)
{
    EXPECT_EQ(Imported("Departure,,Arrival,,Date,Adults,Total\nCity,Country,City,Country\nLondon,Canada,"
                       "Paris,France,2027-06-01,2,€80 pp")
                  .rows,
              "YXU,PAR,2027-06-01,,80,EUR,,,,\n");
}

TEST(TableHeaders, ANoteAboveTheHeaderIsNoPartOfIt)
{
    EXPECT_THAT(Imported("Return,fares\nFrom,To,Date,Price,Note,Note\nOPO,LIS,2027-06-01,€5,a,b"),
                startsWithRow("OPO,LIS,2027-06-01,,5,EUR"));
}

TEST(TableHeaders, ASavedTripMayNameAColumnByOneRowOfItsHeader)
{
    const QByteArray table =
        ",,Departure,Arrival,Flex,\nFrom,To,Date,Date,Fare,Price\nOPO,LIS,2027-06-01,2027-06-01,€9,€5";
    for (const char *name : {"Fare", "Flex Fare"})
        EXPECT_THAT(Imported(table, {.columns = {{FareField::Price, name}}}).rows, HasSubstr(",9,EUR"))
            << name;
}

} // namespace
} // namespace wayfare::test
