#include "Imported.h"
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
        EXPECT_THAT(importedCase(name, {.sheet = "notes"}), asksFor("--column price"));
        EXPECT_THAT(importedCase(name, {.sheet = "Prices"}), isRefusedNaming("the file has: Notes, Fares"));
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

TEST(Workbooks, GiveAMergedCellToEachOfItsRowsUnlessItIsAPrice)
{
    for (const char *name : {"merged-openpyxl.xlsx", "merged-libreoffice.ods"}) {
        const Imported table = importedCase(name);
        EXPECT_EQ(table.rows, "OPO,LIS,2027-06-01T06:20+01:00,2027-06-01T07:25+01:00,40,EUR,,,,\n"
                              "OPO,LIS,2027-06-01T23:20+01:00,2027-06-02T00:25+01:00,30,EUR,,,,\n")
            << name;
        EXPECT_THAT(table.messages, HasSubstr("(line 6, 7): one price spans several rows")) << name;
    }
}

TEST(Workbooks, MayCountFrom1904AndJoinRunsOfText)
{
    const QByteArray sheet =
        "<x><row><c "
        "t='inlineStr'><is><r><t>O</t></r><r><rPr><b/></rPr><t>PO</t></r><rPh><t>no</t></rPh></is></c>"
        "<c t='s'><v>0</v></c><c s='1'><v>45077.25</v></c><c t='str'><f>A9</f><v>EUR 5</v></c></row></x>";
    EXPECT_THAT(
        Imported(xlsxAround(sheet, {"RIX"}, "date1904='1'"), {.columns = {{FareField::From, "#1"}}}).rows,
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
        isRefusedNaming("limit of 500"));
    // The unpacked size in the first entry of the central directory.
    QByteArray huge = whole;
    huge.replace(huge.indexOf("PK\x01\x02") + 24, 4, "\x7f\x7f\x7f\x7f");
    EXPECT_THAT(Imported(huge), isRefusedNaming("limit of 1000 MB"));
}

QByteArray rowOf(const QByteArray &attributes, const QByteArray &moreCells)
{
    return "<row " + attributes + "><c t='s'><v>0</v></c><c t='s'><v>1</v></c>" + moreCells + "</row>";
}

TEST(Workbooks, LeaveOutHiddenRowsAndCountThem)
{
    const auto row = [](const QByteArray &attributes, const QByteArray &price) {
        return rowOf(attributes, "<c t='str'><v>€" + price + "</v></c>");
    };
    const Imported xlsx(xlsxAround("<x>" + row("hidden='1'", "5") + row("hidden='false'", "6") +
                                       row("hidden='true'", "7") + "</x>",
                                   {"OPO-RIX", "2027-06-01"}));
    const auto odsRow = [](const QByteArray &visibility, const QByteArray &price) {
        return "<table-row visibility='" + visibility + "'><c>OPO-RIX</c><c>2027-06-01</c><c>€" + price +
               "</c></table-row>";
    };
    const Imported ods(
        zipOf({{"content.xml", "<a><table>" + odsRow("collapse", "5") + odsRow("visible", "6") +
                                   odsRow("filter", "7") + "</table></a>"}}));
    for (const Imported &table : {xlsx, ods}) {
        EXPECT_EQ(table.rows, "OPO,RIX,2027-06-01,,6,EUR,,,,\n");
        EXPECT_THAT(table.messages, HasSubstr("skipped 2 rows (line 1, 3): hidden"));
    }
}

TEST(Workbooks, RoundStrictTimesAndKnowEastAsianDates)
{
    const auto read = [](const QByteArray &date, const QByteArray &time) {
        const QByteArray header =
            "<row><c t='s'><v>2</v></c><c t='s'><v>3</v></c><c t='s'><v>4</v></c><c t='s'><v>5</v></c></row>";
        return Imported(xlsxAround("<x>" + header + rowOf({}, date + time) + "</x>",
                                   {"OPO-RIX", "€5", "Route", "Price", "Date", "Departs"}));
    };
    EXPECT_THAT(read("<c s='2'><v>46539</v></c>", "<c s='3' t='d'><v>06:19:59.99999999999360</v></c>"),
                startsWithRow("OPO,RIX,2027-06-01T06:20"));
    EXPECT_THAT(read("<c s='1' t='d'><v>2027-05-31T23:59:59.9999</v></c>", "<c s='3'><v>0.25</v></c>"),
                startsWithRow("OPO,RIX,2027-06-01T06:00"));
}

TEST(Workbooks, HaveTheirPartsWhereTheirRelationsSay)
{
    const auto relation = [](const QByteArray &type, const QByteArray &target) {
        return "<Relationships><Relationship Id='r' "
               "Type='http://purl.oclc.org/ooxml/officeDocument/relationships/" +
               type + "' Target='" + target + "'/></Relationships>";
    };
    EXPECT_THAT(
        Imported(zipOf({{"_rels/.rels", relation("officeDocument", "/book/main.xml")},
                        {"book/main.xml", "<workbook><sheet name='A' id='r'/></workbook>"},
                        {"book/_rels/main.xml.rels", relation("worksheet", "../one.xml")},
                        {"one.xml", "<x><row><c t='str'><v>OPO-RIX</v></c><c t='d'><v>2027-06-01</v></c><c "
                                    "t='str'><v>€5</v></c></row></x>"}})),
        startsWithRow("OPO,RIX,2027-06-01,,5,EUR"));
}

TEST(FileKinds, ThatAreNoTablesAreNamed)
{
    EXPECT_THAT(Imported("%PDF-1.7\n1 0 obj"), isRefusedNaming("this is a PDF"));
    EXPECT_THAT(Imported("BEGIN:VCALENDAR\r\nVERSION:2.0\r\n"), isRefusedNaming("this is a calendar"));
    EXPECT_THAT(Imported("Received: by mx.example\r\n\tfor you\r\nFrom: Tagus Air "
                         "<a@tagus.example>\r\n\r\nfrom,to,date,price"),
                isRefusedNaming("this is an e-mail"));
    EXPECT_THAT(Imported("<!DOCTYPE html><table>"), isRefusedNaming("this is a web page"));
    EXPECT_THAT(Imported("From:,To:,Date:,Price:\nOPO,RIX,2027-06-01,€5"), startsWithRow("OPO,RIX,"));
}

TEST(FileKinds, AllGiveWhatTheSameCellsGiveAsCsv)
{
    const QByteArrayList places{"OPO", "Riga", "São Paulo", "LHR", "東京"};
    const QByteArrayList airlines{"", "A & B|C", "\"Q\", Air", "=1+1", "Ünï;Air"};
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
        for (const QByteArray &file :
             {xlsxOf(rows), odsOf(rows), jsonOf(rows, false), jsonOf(rows, true), markdownOf(rows)})
            ASSERT_EQ(Imported(file).rows, expected) << seed << Imported(file).messages;
    }
}

} // namespace
} // namespace wayfare::test
