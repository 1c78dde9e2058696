#include "Imported.h"
#include "Workbooks.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

TEST(TablePrices, NumbersMayBeWideOrSpaced)
{
    EXPECT_THAT(
        Imported("from,to,depart,price,currency\nＯＰＯ,RIX,２０２７－０６－０１,１，２７１．７３,ＥＵＲ"),
        startsWithRow("OPO,RIX,2027-06-01,,1271.73,EUR"));
    EXPECT_THAT(importedCase("spaced-price.csv").rows, HasSubstr("2027-05-05,,53.60,GBP"));
}

TEST(TablePrices, APartysPriceIsDividedOrQuestioned)
{
    for (const char *rest :
         {"Passengers,Total price\nOPO,LIS,2027-06-01,4,€280",
          "Adults,Children,Total\nOPO,LIS,2027-06-01,2,2,€280", "Price for 4\nOPO,LIS,2027-06-01,€280",
          "Price (3 adults + 1 child)\nOPO,LIS,2027-06-01,€280"}) {
        const QByteArray table = QByteArray("From,To,Date,") + rest;
        EXPECT_THAT(Imported(table), startsWithRow("OPO,LIS,2027-06-01,,70,EUR")) << rest;
        EXPECT_THAT(Imported(table, withValues({{FareField::PriceFor, "1"}})).rows, HasSubstr(",280,EUR"))
            << rest;
    }
    EXPECT_THAT(Imported("From,To,Date,Pax,Price\nOPO,LIS,2027-06-01,4,€280"),
                asksFor("--column priceFor=Pax"));
    EXPECT_THAT(
        Imported("Von,Nach,Datum,Personen,Gesamtpreis,Preis p.P.\nOPO,LIS,2027-06-01,4,€280,€70").rows,
        HasSubstr(",70,EUR"));
    EXPECT_EQ(Imported("From,To,Date,Adults,Total price\nOPO,LIS,2027-06-01,1,€70").messages, "");
}

TEST(TablePrices, ATaxIsAddedToABaseFareAndOtherwiseAskedAbout)
{
    EXPECT_THAT(importedCase("fare-and-tax.csv", {Currency()}), asksFor("--column tax=Tax"));
    EXPECT_EQ(
        importedCase("fare-and-tax.csv", {.currency = Currency(), .columns = {{FareField::Tax, "Tax"}}}).rows,
        "OPO,FCO,2027-09-14,,85,EUR,,,,\nFCO,RIX,2027-09-18,,75,EUR,,,,\n");
    EXPECT_THAT(withColumns("Adult.Fare;Adult.Tax;Child.Tax", "€40;€20;€5"),
                asksFor("--column tax=Adult.Tax"));
    EXPECT_THAT(withColumns("Base fare;Taxes;Booking fee;Bag fee", "€40;€20;€5;€30").rows,
                HasSubstr(",65,EUR"));
}

TEST(TablePrices, APriceMaySayWhatItIsFor)
{
    for (const char *price : {"€80 pp", "€80/person", "80 € p.P.", "€80 one way"})
        EXPECT_THAT(Imported(QByteArray("from,to,date,price\nOPO,LIS,2027-06-01,") + price).rows,
                    HasSubstr(",80,EUR"))
            << price;
    EXPECT_THAT(Imported("from,to,date,price\nOPO,LIS,2027-06-01,€80 return"),
                isRefusedNaming("way back is not given"));
    EXPECT_THAT(Imported("from,to,date,return date,price\nOPO,LIS,2027-06-01,2027-06-04,€80 round trip"),
                startsWithRow("OPO,LIS,2027-06-01,,80,EUR,,,,,LIS,OPO,2027-06-04"));
}

TEST(TablePrices, AMergedNumberThatIsNoPriceCountsForEachRow)
{
    const auto row = [](const QByteArrayList &cells) {
        return "<row><c t='str'><v>" + cells.join("</v></c><c t='str'><v>") + "</v></c></row>";
    };
    const QByteArray rows = row({"from", "to", "date", "stops", "price"}) +
                            row({"OPO", "LIS", "2027-06-01", "1", "€5"}) +
                            row({"OPO", "LIS", "2027-06-02", "", "€7"});
    EXPECT_THAT(Imported(xlsxAround("<x>" + rows + "<mergeCell ref='D2:D3'/></x>")).rows,
                HasSubstr(",7,EUR,1,"));
}

TEST(TablePrices, TakesWhatOneAdultPays)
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
    EXPECT_THAT(withColumns("Preço", "R$ 1.234,00").rows, HasSubstr(",1234,BRL,"));
    EXPECT_THAT(Imported("from,to,depart,price,currency\nSCL,LIM,2027-06-14,129.990,CLP").rows,
                HasSubstr(",129990,CLP,"));
    EXPECT_THAT(withColumns("Price;Currency", "$65;EUR"), isRefusedNaming("does not fit the currency"));
    EXPECT_THAT(withColumns("Cost in miles", "30000"), asksFor("Which column holds the price"));
}

TEST(TablePrices, SaysThatAHistoryHeldOldPrices)
{
    const QByteArray start = "checked,from,to,day,price\n2027-05-01 08:00,OPO,RIX,2027-06-14,€5\n";
    EXPECT_EQ(Imported(start + "2027-05-01 09:00,OPO,RIX,2027-06-15,€9").messages, "");
    EXPECT_THAT(Imported(start + "2027-05-08 08:00,OPO,RIX,2027-06-14,€9").messages,
                HasSubstr("1 older price set aside"));
}

TEST(TablePrices, AsksBetweenTwoFaresEvenIfOneIsOftenSoldOut)
{
    EXPECT_THAT(
        Imported("from,to,day,Saver fare,Flex fare\nOPO,RIX,2027-06-14,€40,€155\nOPO,RIX,2027-06-15,,€155"),
        asksFor("price=Saver fare"));
}

TEST(TablePrices, TakesAPointForThousandsBesidePricesInTheHundreds)
{
    const Imported read("Origem,Destino,Data,Preço (R$)\nCGH,REC,2027-06-14,1.942\nCGH,REC,2027-06-15,881");
    EXPECT_THAT(read.rows, HasSubstr(",1942,BRL,"));
    EXPECT_THAT(Imported("Origin,Dest,Date,Fare\nJFK,LAX,2027-06-14,€145.375\nJFK,LAX,2027-06-15,€320"),
                asksFor("--decimal-mark"));
}

TEST(TablePrices, TakesTheOnlyNumbersOfATableWithoutAHeaderForPrices)
{
    EXPECT_EQ(Imported("OPO-RIX,2027-06-14,1,406", {Currency()}).rows, "OPO,RIX,2027-06-14,,406,EUR,,,,\n");
    EXPECT_THAT(Imported("OPO-RIX,2027-06-14,406,250", {Currency()}), asksFor("--column price"));
}

TEST(TablePrices, NeverGuessesACurrencySilently)
{
    const auto priced = [](const QByteArray &price, const char *flag = "") {
        return Imported("origin,dest,date,fare\nOPO,RIX,2027-06-14," + price, {Currency::fromCode(flag)});
    };
    EXPECT_THAT(priced("120"), asksFor("--currency"));
    EXPECT_THAT(priced("120 kr"), asksFor("--currency"));
    EXPECT_THAT(priced("120 kr", "NOK").rows, testing::HasSubstr(",120,NOK,"));
    EXPECT_THAT(priced("$120").messages, testing::HasSubstr("\"$\" was taken for USD"));
    EXPECT_THAT(priced("$120", "CAD").rows, testing::HasSubstr(",120,CAD,"));
    EXPECT_THAT(priced("$120 AUD").rows, testing::HasSubstr(",120,AUD,"));
    EXPECT_THAT(priced("£120", "EUR").rows, testing::HasSubstr(",120,GBP,"));
    EXPECT_THAT(priced("\"Rs. 1,23,456/-\"").rows, testing::HasSubstr(",123456,INR,"));
    EXPECT_THAT(priced("¥12.800").rows, testing::HasSubstr(",12800,JPY,"));
    EXPECT_THAT(priced("€1.234"), asksFor("--decimal-mark"));
    EXPECT_THAT(priced("€5\nOPO,RIX,2027-06-14,-€7\nOPO,RIX,2027-06-14,9k\nOPO,RIX,2027-06-14,€6").messages,
                testing::HasSubstr("skipped 2 rows"));
}

} // namespace
} // namespace wayfare::test
