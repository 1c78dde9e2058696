#include "Imported.h"
#include "Patterns.h"
#include "Random.h"
#include "Workbooks.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

TEST(Workbooks, OfLibreOfficeComeOutAsTheyAreShown)
{
    const Imported typed("from,to,depart,minutes,price,currency,airline\nOPO,RIX,2027-06-01T06:20,245,64.99,"
                         "EUR,\"Tagus, \"\"Air\"\"\"\nRIX,OPO,2027-06-04T22:05,1570,1234.50,EUR");
    for (const char *name : {"libreoffice.xlsx", "libreoffice.ods"}) {
        EXPECT_EQ(importedCase(name).rows, typed.rows) << importedCase(name).messages;
        EXPECT_THAT(importedCase(name, {.sheet = "notes"}), isRefusedNaming("no column was recognised"));
        EXPECT_THAT(importedCase(name, {.sheet = "Prices"}),
                    isRefusedNaming("the workbook has: Notes, Fares"));
    }
    EXPECT_THAT(importedCase("fares.xlsx").rows, testing::StartsWith("CEB,MNL,2027-05-04,,2400,PHP"));
}

TEST(Workbooks, OfOpenpyxlSayThatFormulasHaveNoValue)
{
    const Imported table = importedCase("openpyxl.xlsx");
    EXPECT_THAT(table.rows,
                testing::StartsWith("RIX,OPO,2027-06-04T22:05+03:00,2027-06-05T22:15+01:00,1234.50,EUR"));
    EXPECT_THAT(table.messages,
                testing::AllOf(HasSubstr("formulas without a stored value"), HasSubstr("skipped line 4")));
}

TEST(Workbooks, GiveAMergedCellToEachOfItsRowsUnlessItMayBeAPrice)
{
    for (const char *name : {"merged-openpyxl.xlsx", "merged-libreoffice.ods"}) {
        const Imported table = importedCase(name);
        EXPECT_EQ(table.rows, "OPO,LIS,2027-06-01T06:20+01:00,2027-06-01T07:25+01:00,40,EUR,,,,\n"
                              "OPO,LIS,2027-06-01T23:20+01:00,2027-06-02T00:25+01:00,30,EUR,,,,\n"
                              "OPO,FAO,2027-06-03T08:00+01:00,2027-06-03T09:10+01:00,90,EUR,,,,\n")
            << name;
        EXPECT_THAT(table.messages,
                    testing::AllOf(HasSubstr("skipped line 7"), HasSubstr("a price that is merged")))
            << name;
    }
}

TEST(Workbooks, MayCountFrom1904AndJoinRunsOfText)
{
    const QByteArray sheet =
        "<x><row><c "
        "t='inlineStr'><is><r><t>O</t></r><r><rPr><b/></rPr><t>PO</t></r><rPh><t>no</t></rPh></is></c>"
        "<c t='s'><v>0</v></c><c s='1'><v>45077.25</v></c><c t='str'><f>A9</f><v>EUR 5</v></c></row></x>";
    EXPECT_THAT(Imported(xlsxAround(sheet, {"RIX"}, "date1904='1'")).rows,
                testing::StartsWith("OPO,RIX,2027-06-01T06:00+01:00,,5,EUR"));
}

TEST(Workbooks, ThatAreBrokenOrSwellAreRefused)
{
    const QByteArray whole = xlsxOf({{"from", "to"}});
    EXPECT_THAT(Imported(whole.left(whole.size() / 2)), isRefusedNaming("damaged or cut off"));
    EXPECT_THAT(Imported(xlsxAround("<a><row></a>")), isRefusedNaming("damaged: xl/a.xml"));
    EXPECT_THAT(Imported(xlsxAround("<!DOCTYPE a [<!ENTITY b 'c'>]><a/>")), isRefusedNaming("document type"));
    EXPECT_THAT(Imported(zipOf({{"fares.csv", "from"}})), isRefusedNaming("unpack it first"));
    EXPECT_THAT(Imported("\xD0\xCF\x11\xE0"), isRefusedNaming("save it as XLSX"));
    EXPECT_THAT(
        Imported(zipOf({{"content.xml", "<a><table><table-row number-rows-repeated='9000000'><c "
                                        "number-columns-repeated='900'>x</c></table-row></table></a>"}})),
        isRefusedNaming("limit of 1000 MB"));
    // The unpacked size in the first entry of the central directory.
    QByteArray huge = whole;
    huge.replace(huge.indexOf("PK\x01\x02") + 24, 4, "\x7f\x7f\x7f\x7f");
    EXPECT_THAT(Imported(huge), isRefusedNaming("limit of 1000 MB"));
}

TEST(JsonTables, AreFoundInTheirUsualShapes)
{
    const std::string row = importedCase("fares.json").rows;
    EXPECT_THAT(row, testing::StartsWith("CEB,MNL,2027-05-04,,2400,PHP"));
    for (
        const char *json :
        {R"({"origin": "CEB", "destination": "MNL", "date": "2027-05-04", "price": 2400, "currency": "PHP"})",
         R"({"currency": "PHP", "query": {"from": "CEB"}, "tags": [{}, {}], "data": {"flights": [{"to": "MNL", "date": "2027-05-04", "price": {"total": "2400"}}]}})",
         R"({"data": {"MNL": {"from": "CEB", "to": "MNL", "departure": "2027-05-04", "price": "PHP 2400"}}})",
         R"({"from": {"0": "CEB"}, "to": {"0": "MNL"}, "date": {"0": 1809388800000}, "price_php": {"0": 2400}})",
         R"([{"from": "CEB", "to": "MNL", "date": "2027-05-04", "price": "PHP 2400", "airline": NaN}, null])",
         R"({"data": [{"segments": [{"from": "CEB", "to": "MNL", "date": "2027-05-04"}], "price": "PHP 2400", "travellers": [{"fareBasis": "Y", "travelClass": 2}]}]})",
         R"({"columns": ["from", "to", "date", "price"], "index": [0], "data": [["CEB", "MNL", "2027-05-04", "PHP 2400"]]})",
         R"([["from", "to", "date", "price"], ["CEB", "MNL", "2027-05-04", "PHP 2400"]])"})
        EXPECT_EQ(Imported(json).rows, row) << json << Imported(json).messages;
}

TEST(JsonTables, HaveTheFaresOfAllLikeLists)
{
    const Imported table(R"({"best": [{"from": "CDG", "to": "FCO", "date": "2027-06-14", "price": "€5"}],
        "trend": [{"date": "2027-01-01", "price": "€1"}],
        "other": [{"from": "CDG", "to": "FCO", "date": "2027-06-14", "price": "€7"}, {"from": "FCO", "to": "CDG", "date": "2027-06-15", "price": "€8"}]})");
    EXPECT_THAT(table.rows, matchesPattern("[^\n]*,5,EUR[^\n]*\n[^\n]*,7,EUR[^\n]*\n[^\n]*,8,EUR[^\n]*\n"));
    EXPECT_THAT(table.messages, HasSubstr("they list prices too: trend"));
}

TEST(JsonTables, NeverTakeEarlierPricesForFares)
{
    const QByteArray flight = R"("from": "OPO", "to": "RIX", "date": "2027-06-14")";
    const QByteArray earlier =
        R"([{"date": "2027-01-01", "price": "€1"}, {"date": "2027-02-01", "price": "€2"}])";
    const QByteArray fare = flight + R"(, "price": "€5")";
    for (const QByteArray &json :
         QByteArrayList{"[{" + fare + R"(, "history": )" + earlier + "}]",
                        R"({"flights": [{)" + fare + R"(}], "price_history": )" + earlier + '}',
                        R"({"graph": )" + earlier + R"(, "flights": [{)" + fare + "}]}"}) {
        EXPECT_EQ(Imported(json).rows, "OPO,RIX,2027-06-14,,5,EUR,,,,\n") << json.toStdString();
        EXPECT_THAT(Imported(json).messages, HasSubstr("they list prices too"));
    }
    EXPECT_EQ(Imported(R"({"flights": [{)" + flight + R"(, "price_history": )" + earlier + "}]}").rows,
              "OPO,RIX,2027-06-14,,2,EUR,,,,\n");
}

TEST(JsonTables, TurnTheRouteRoundForAListOfWaysBack)
{
    for (
        const char *json :
        {R"({"origin": "OPO", "destination": "RIX", "outbound": [{"date": "2027-06-14", "price": "€5"}],
              "inbound": [{"date": "2027-06-20", "price": "€3"}]})",
         R"({"search": {"from": "OPO", "to": "RIX", "departureDate": "2027-06-14", "returnDate": "2027-06-20"},
              "outboundFlights": [{"flightNo": "", "price": "€5"}], "returnFlights": [{"flightNo": "", "price": "€3"}]})"})
        EXPECT_EQ(Imported(json).rows, "OPO,RIX,2027-06-14,,5,EUR,,,,\nRIX,OPO,2027-06-20,,3,EUR,,,,\n")
            << json << Imported(json).messages;
}

TEST(JsonTables, HaveReturnTicketsWithBothJourneys)
{
    for (
        const char *json :
        {R"({"data": [{"price": {"currency": "EUR", "total": "5.00"}, "itineraries": [
              {"segments": [{"departure": {"iataCode": "OPO", "at": "2027-06-14T06:00"}, "arrival": {"iataCode": "FRA", "at": "2027-06-14T09:40"}},
                            {"departure": {"iataCode": "FRA", "at": "2027-06-14T11:00"}, "arrival": {"iataCode": "RIX", "at": "2027-06-14T14:10"}}]},
              {"segments": [{"departure": {"iataCode": "RIX", "at": "2027-06-20T10:00"}, "arrival": {"iataCode": "OPO", "at": "2027-06-20T12:00"}}]}]}]})",
         R"({"fares": [{"outbound": {"from": "OPO", "to": "RIX", "departureDate": "2027-06-14T06:00", "price": "€2"},
              "inbound": {"from": "RIX", "to": "OPO", "departureDate": "2027-06-20T10:00", "price": "€3"}, "totalPrice": "€5"}]})"})
        EXPECT_THAT(
            Imported(json).rows,
            matchesPattern("OPO,RIX,2027-06-14T06:00[^\n]*,5,EUR,[^\n]*RIX,OPO,2027-06-20T10:00[^\n]*\n"))
            << json << Imported(json).messages;
}

TEST(JsonTables, LoseOnlyALastLineThatIsCutOff)
{
    const Imported table(R"({"from": "OPO", "to": "RIX", "date": "2027-06-14", "price": "€5"})"
                         "\n{\"from\": \"OP");
    EXPECT_EQ(table.rows, "OPO,RIX,2027-06-14,,5,EUR,,,,\n");
    EXPECT_THAT(table.messages, HasSubstr("skipped line 2: it is cut off"));
}

TEST(JsonTables, JoinTheSegmentsOfAFare)
{
    const Imported table(contentsOf(fixture("corpus/FareTable/nested.jsonl")));
    EXPECT_THAT(
        table.rows,
        matchesPattern(
            "OPO,RIX,2027-06-01T06:00.01:00,,12.50,EUR,1,.*FRA\nOPO,RIX,2027-06-02T06:00.01:00,,9,EUR,0,.*"))
        << table.messages;
}

TEST(JsonTables, NameTheirFaults)
{
    EXPECT_THAT(Imported("[{\"from\": 1,]"), isRefusedNaming("not valid JSON: parse error at line 1"));
    EXPECT_THAT(Imported("{\"a\": 1}\n\n{oops}"), isRefusedNaming("line 3 is not valid JSON"));
    EXPECT_THAT(Imported("[]"), isRefusedNaming("no list of fares"));
    EXPECT_THAT(Imported(QByteArray(100'000, '[')), isRefusedNaming("nested more than"));
}

TEST(FileKinds, AllGiveWhatTheSameCellsGiveAsCsv)
{
    const QByteArrayList places{"OPO", "Riga", "São Paulo", "LHR", "東京"};
    const QByteArrayList airlines{"", "A & <B>", "\"Q\", Air", "=1+1", "Ünï;Air"};
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
        Random random(seed);
        Cells rows{{"from", "to", "depart", "minutes", "price", "currency", "airline"}};
        QByteArray csv = rows.front().join(',');
        for (int count = random.between(1, 30); count > 0; --count) {
            const int from = random.between(0, 4);
            QByteArrayList row{
                places[from],
                places[(from + random.between(1, 4)) % 5],
                QString::asprintf("2027-06-%02dT%02d:15", random.between(1, 28), random.between(0, 23))
                    .toUtf8(),
                QByteArray::number(random.between(60, 959)),
                QByteArray::number(random.between(1, 999'999) / 1000.0, 'f', 3),
                "KWD",
                airlines[random.between(0, 4)]};
            rows.append(row);
            row.back() = '"' + row.back().replace('"', "\"\"") + '"';
            csv += '\n' + row.join(',');
        }
        const std::string expected = Imported(csv).rows;
        ASSERT_EQ(std::ranges::count(expected, '\n'), rows.size() - 1);
        for (const QByteArray &file : {xlsxOf(rows), odsOf(rows), jsonOf(rows, false), jsonOf(rows, true)})
            ASSERT_EQ(Imported(file).rows, expected) << seed << Imported(file).messages;
    }
}

} // namespace
} // namespace wayfare::test
