#include "Imported.h"

namespace wayfare::test {
namespace {

using testing::EndsWith;
using testing::HasSubstr;

/// What is written after the usual columns of a row with more.
std::string termsOf(const QByteArray &headers, const QByteArray &cells, const TableSettings &settings = {})
{
    const std::string usual = "OPO,RIX,2027-06-14,,50,EUR,,,,";
    const Imported table = withColumns("Price EUR;" + headers, "50;" + cells, settings);
    EXPECT_THAT(table.rows, testing::StartsWith(usual)) << table.messages;
    return table.rows.substr(std::min(usual.size(), table.rows.size()));
}

TEST(TableTerms, BagsAreReadUnderTheHeadersThatPeopleUse)
{
    EXPECT_EQ(termsOf("checked bags;Cabin bags", "2;0"), ",0,2\n");
    EXPECT_EQ(termsOf("Hold luggage;Carry-on", "1 x 23kg;yes"), ",1,1\n");
    EXPECT_EQ(termsOf("Aufgabegepäck;Handgepäck", "nein;ja"), ",1,0\n");
    EXPECT_EQ(termsOf("Baggage", "20 kg"), ",,1\n");
    EXPECT_EQ(termsOf("hand_baggage", "not included"), ",0,\n");
}

TEST(TableTerms, NoColumnIsTakenByItsValuesAloneNorAFeeForACount)
{
    EXPECT_EQ(termsOf("Remark;Traveller;Rank", "train;business;1"), "\n");
    EXPECT_EQ(termsOf("Checked bag fee", "0"), "\n");
    EXPECT_EQ(termsOf("Checked bag", "35"), "\n");
    EXPECT_EQ(termsOf("Travel class;Transport", "Business;Bus"), ",coach,business\n");
    EXPECT_EQ(termsOf("Tier", "Business", {.columns = {{FareField::Cabin, "Tier"}}}), ",business\n");
    EXPECT_EQ(termsOf("Rank", "1", {.values = {{FareField::CheckedBags, "0"}}}), ",,0\n");
}

TEST(TableTerms, AFareIsAFlightBetweenAirportsAndElseATrain)
{
    const auto table =
        parseFares("from,to,depart,price,mode\nZurich,Geneva,2027-06-01,5,\nZurich,Zermatt,2027-06-01,5,\n"
                   "Zurich,Geneva,2027-06-01,5,Train\nAthens,Hydra,2027-06-01,5,ferry");
    std::vector<Mode> modes;
    table->forEachJourney([&](const Fare &fare) { modes.push_back(fare.mode); });
    EXPECT_THAT(modes, testing::ElementsAre(Mode::Flight, Mode::Train, Mode::Train, Mode::Ferry));
}

TEST(TableTerms, ACellThatIsNotUnderstoodIsNamedAndItsRowKept)
{
    const Imported table("from,to,depart,price,currency,mode,cabin,checkedBags\n"
                         "OPO,RIX,2027-06-01,5,EUR,ferry,first,1\nOPO,RIX,2027-06-01,6,EUR,tram,Q,lots");
    EXPECT_THAT(table.rows, EndsWith(",flight,,,\n"));
    for (const char *value : {"\"tram\"", "\"Q\"", "\"lots\""})
        EXPECT_THAT(table.messages, HasSubstr(value));
}

TEST(TableTerms, AHistoryKeepsAPriceForEachNumberOfBags)
{
    const Imported table(
        "from,to,depart,price,currency,checkedBags,seen\nOPO,RIX,2027-06-01,5,EUR,0,2027-05-01\n"
        "OPO,RIX,2027-06-01,6,EUR,1,2027-05-01\nOPO,RIX,2027-06-01,7,EUR,1,2027-05-02");
    EXPECT_EQ(table.rows, "OPO,RIX,2027-06-01,,5,EUR,,,,,,0\nOPO,RIX,2027-06-01,,7,EUR,,,,,,1\n");
}

TEST(TableTerms, PricesWithoutACurrencyKeepThatOfTheTripThatTheyWereReadFor)
{
    const Currency pounds = *Currency::fromCode("GBP");
    FareTable table;
    parseFareTable("from,to,depart,price\nOPO,RIX,2027-06-01,5", "t", {{.tripCurrency = pounds}, Currency()},
                   table);
    EXPECT_EQ(table.fares().front().price, Money(500, pounds));
}

} // namespace
} // namespace wayfare::test
