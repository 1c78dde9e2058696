#include "GroundTables.h"
#include "GroundTableCheck.h"
#include "TestFiles.h"

#include <QDir>

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

using testing::HasSubstr;

std::string mistakesIn(const QString &table, const QString &text)
{
    GroundTableCheck check;
    check.read(table, text);
    return check.mistakes().join(u'\n').toStdString();
}

TEST(GroundTables, HaveNoMistakes)
{
    const QDir folder(":/data/ground");
    const QStringList tables = folder.entryList(QDir::Files) + corridorTables();
    ASSERT_GT(corridorTables().size(), 1);
    GroundTableCheck check;
    for (const QString &table : tables)
        check.read(table, QString::fromUtf8(contentsOf(folder.filePath(table))));
    EXPECT_TRUE(check.mistakes().isEmpty()) << check.mistakes().join(u'\n').toStdString();
}

TEST(GroundTables, ABadWayIsNamedWithItsFileAndLine)
{
    const QString good = "# A comment\nParis, FR\tLyon, FR\ttrain\t120\t60\n";
    EXPECT_EQ(mistakesIn("corridors/a.tsv", good), "");
    for (const auto &[row, mistake] : std::vector<std::pair<QString, std::string>>{
             {"Paris, FR\tXqzzy, FR\ttrain\t120\t60", "unknown place \"Xqzzy, FR\""},
             {"Paris, FR\tNice, FR\tcoach\t120\t60", "impossible speed"},
             {"Paris, FR\tReims, FR\ttrain\t4600\t28", "impossible speed"},
             {"Lyon, FR\tParis, FR\ttrain\t130\t50", "repeats corridors/a.tsv:2"},
             {"Paris, FR\tNice, FR\ttrain 340 60", "expected 5 cells"},
             {"Paris, FR\tNice, FR\tplane\t340\t60", "expected train, coach or ferry"},
             {"Paris, FR\tNice, FR\ttrain\t5h40\t60", "expected minutes"},
             {"Paris, FR\tNice, FR\ttrain\t340\t-6", "expected euros"},
             {"Paris, FR\tNice, FR\ttrain\t740\t60\tsleeper", "expected \"night\""},
             {"Paris, FR\tParis, FR\ttrain\t10\t2", "both ends"}})
        EXPECT_THAT(mistakesIn("corridors/a.tsv", good + row), HasSubstr("corridors/a.tsv:3: " + mistake));
}

TEST(GroundTables, TheOtherTablesAreCheckedToo)
{
    EXPECT_THAT(mistakesIn("transfers.tsv", "Paris, FR\tLyon, FR\ttrain\t120\t60"),
                HasSubstr("airport's code"));
    EXPECT_THAT(mistakesIn("countries.tsv", "FR\t700\t9\t8\t0"), HasSubstr("expected km/h"));
    EXPECT_THAT(mistakesIn("borders.tsv", "FR\tQQ"), HasSubstr("unknown country"));
    EXPECT_THAT(mistakesIn("roadless.tsv", "QQQ\t5"), HasSubstr("unknown place"));
    EXPECT_THAT(mistakesIn("slow.tsv", "Cusco, PE\t100\t0.5"), HasSubstr("expected a factor"));
}

} // namespace

} // namespace wayfare::test
