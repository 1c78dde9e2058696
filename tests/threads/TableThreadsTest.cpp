#include "FareTableReader.h"
#include "FareTableWriter.h"

#include <gtest/gtest.h>

#include <array>

namespace wayfare::test {

TEST(LongTables, ArePrintedOnTwoThreadsInTheirOrder)
{
    constexpr int rowCount = 60'000;
    constexpr std::array cities{"Lisbon", "RIX", "Athens", "Atlantis"};
    std::string text = "from,to,depart,minutes,price,airline\n";
    for (int row = 0; row < rowCount; ++row) {
        const std::string price = row % 10'000 == 5 ? "sold out" : std::to_string(row + 1);
        text += std::string(cities[row % 4]) + ',' + cities[(row + 1) % 4] + ",2027-06-" +
                std::to_string(10 + row % 20) + "T08:00,120," + price +
                ",The airline whose long name is number " + std::to_string(row % 50) + '\n';
    }

    FareTable table;
    double progress = 0;
    const QStringList warnings = parseFareTable(
        text, "long", {.tripCurrency = Currency(), .onProgress = [&](double part) { progress = part; }},
        table);
    EXPECT_GT(progress, 0);
    EXPECT_TRUE(warnings.join(' ').contains("sold out"));
    ASSERT_EQ(table.fares().count(), rowCount - 6);
    EXPECT_TRUE(std::ranges::is_sorted(table.fares(), {}, &Fare::price));

    std::string printed;
    writeFareTable(table, [&](std::string_view piece) { printed += piece; });
    FareTable again;
    parseFareTable(printed, "printed", {}, again);
    EXPECT_TRUE(std::ranges::equal(table.fares(), again.fares(), {}, &Fare::price, &Fare::price));
}

} // namespace wayfare::test
