#include "Cli.h"
#include "TestFiles.h"

#include <cmath>
#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

class RealFares : public testing::TestWithParam<const char *>
{
};

TEST_P(RealFares, ReachTheKnownOptimum)
{
    if (!hasOutsideData())
        GTEST_SKIP() << "WAYFARE_TEST_DATA is not set";
    const QString name = GetParam();
    const QJsonValue expected =
        QJsonDocument::fromJson(contentsOf(outsideData("trips/expected-beds.json")))[name];
    const Scratch scratch;
    const Cli run({"plan", scratch.ticketsAlone(name), "--fares",
                   scratch.unpacked(expected["fares"].toString()), "--json", "--frontier",
                   "--by-start-date"});
    EXPECT_EQ(run.errors, "");
    EXPECT_EQ(run["status"].toString(), "optimal");
    EXPECT_EQ(run["best"]["price"].toDouble(), expected["cheapest"].toDouble(-1));
    EXPECT_EQ(run["frontierComplete"], true);

    QJsonArray frontier;
    for (const auto trip : run["frontier"].toArray())
        frontier.append(QJsonArray{trip.toObject().value("price"), trip.toObject().value("minutes")});
    QJsonObject byStartDate;
    for (const auto day : run["byStartDate"].toArray())
        byStartDate[day.toObject().value("date").toString()] = day.toObject().value("price");
    // A table without times has the one trip of unknown duration.
    const QJsonArray untimed = QJsonArray() << QJsonArray{expected["cheapest"], QJsonValue::Null};
    EXPECT_EQ(frontier, expected["frontier"].toArray(untimed));

    EXPECT_EQ(run["byStartDateComplete"], true);
    if (expected["byStartDate"].isObject()) {
        EXPECT_EQ(byStartDate, expected["byStartDate"].toObject());
        return;
    }
    // Where the prices by date are not known, the least of them still is.
    double least = HUGE_VAL;
    for (const auto price : byStartDate)
        least = std::min(least, price.toDouble());
    EXPECT_EQ(least, expected["cheapest"].toDouble(-1));
}

INSTANTIATE_TEST_SUITE_P(Outside, RealFares,
                         testing::Values("world9", "world18", "india", "india-rules", "india-one-way",
                                         "india-return"));

} // namespace
} // namespace wayfare::test
