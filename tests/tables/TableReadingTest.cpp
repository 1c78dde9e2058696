#include "Imported.h"

#include <QFile>

namespace wayfare::test {
namespace {

TEST(TableReading, RefusesBeyondItsLimits)
{
    const QByteArray header = "from,to,depart,price\n";
    EXPECT_THAT(Imported(header + QByteArray(1'000'100, 'x')),
                isRefusedNaming("line 2 is beyond the limit of 1 MB"));
    EXPECT_THAT(Imported(header + QByteArray("x,").repeated(600)),
                isRefusedNaming("line 2: more columns than the limit"));
    const Scratch scratch;
    QFile huge(scratch.write("huge.csv", header));
    ASSERT_TRUE(huge.resize(1'000'000'001));
    FareTable table;
    EXPECT_THAT([&] { readFareTable(huge.fileName(), {}, table); },
                testing::ThrowsMessage<FileError>(testing::HasSubstr("limit of 1000 MB")));
}

TEST(TableReading, CountsTheLinesOfALongTable)
{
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

TEST(TableReading, ReadsItsOwnOutputAlike)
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

} // namespace
} // namespace wayfare::test
