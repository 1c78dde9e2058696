#include "Imported.h"
#include "Itinerary.h"

namespace wayfare::test {
namespace {

TEST(KeptByHand, ARoughPriceIsReadAndStaysMarked)
{
    const std::string rows = "OPO,FCO,2027-09-14,,85,EUR,,,,,true\nFCO,RIX,2027-09-18,,70,EUR,,,,,true\nRIX,"
                             "OPO,2027-09-21,,120,EUR,,,,,\n";
    EXPECT_EQ(importedCase("approximate-prices.md").rows, rows);
    const auto table =
        parseFares("from,to,depart,arrive,price,currency,stops,airline,flight,url,approximate\n" + rows);
    EXPECT_TRUE(legOf(*table, table->fares().front(), {}).purchase.isEstimate());
    EXPECT_FALSE(legOf(*table, table->fares().back(), {}).purchase.isEstimate());
    for (const char *price : {"ca. 85 €", "≈ €85", "€85?", "approx. EUR 85 pp"})
        EXPECT_EQ(withColumns("Price", price).rows, "OPO,RIX,2027-06-14,,85,EUR,,,,,true\n") << price;
    EXPECT_THAT(withColumns("Price", "€80-120"), isRefusedNaming("is not a number"));
}

TEST(KeptByHand, MarkdownGivesWhatItShows)
{
    EXPECT_EQ(
        Imported(
            "Some words, first.\n\nRoute | Date | Price | Book\n:--|--:|:-:|--\n"
            "`OPO` → _RIX_ | 14 Jun 2027 | ~~€90~~ **€70** | [here](https://a.example/1)\n\nAnd more | words")
            .rows,
        "OPO,RIX,2027-06-14,,70,EUR,,,,https://a.example/1\n");
}

TEST(KeptByHand, SeveralTablesOfADocumentAreNeverMerged)
{
    const TableSettings given = withValues({{FareField::To, "RIX"}, {FareField::Depart, "2027-09-14"}});
    EXPECT_THAT(importedCase("places-in-headings.md", given), asksFor("--sheet Riga"));
    EXPECT_EQ(importedCase("places-in-headings.md", given.with({.sheet = "Riga"})).rows,
              "OPO,RIX,2027-09-14T09:40+01:00,,140,EUR,,,,\n");
}

TEST(KeptByHand, AMatrixHasAFareInEachCell)
{
    EXPECT_EQ(
        importedCase("matrix.csv").rows,
        "OPO,FCO,2027-09-14,,85,EUR,,,,\nOPO,FCO,2027-09-15,,70,EUR,,,,\nOPO,FCO,2027-09-16,,92,EUR,,,,\n"
        "FCO,RIX,2027-09-14,,60,EUR,,,,\nFCO,RIX,2027-09-15,,64,EUR,,,,\nFCO,RIX,2027-09-16,,51,EUR,,,,\n");
    for (const char *table : {"Date\tOPO → FCO\tFCO → RIX\n2027-09-14\t€85\t\n2027-09-15\t-\t€64",
                              "From,To,14 Sep 2027,15 Sep 2027\nOPO,FCO,€85,\nFCO,RIX,,€64"}) {
        EXPECT_EQ(Imported(table).rows, "OPO,FCO,2027-09-14,,85,EUR,,,,\nFCO,RIX,2027-09-15,,64,EUR,,,,\n")
            << table;
        EXPECT_EQ(Imported(table).messages, "") << table;
    }
    EXPECT_THAT(Imported("Route,Departure,2027-09-20,2027-09-21\nOPO-FCO,2027-09-14,€85,€90"),
                asksFor("--column depart=Departure"));
}

} // namespace
} // namespace wayfare::test
