#include "Cli.h"
#include "TestFiles.h"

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
    const QJsonValue expected = QJsonDocument::fromJson(contentsOf(outsideData("trips/expected.json")))[name];
    const Scratch scratch;
    const Cli run({"plan", outsideData("trips/" + name + ".wayfare"), "--fares",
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
    // The tables without times have the one trip of unknown duration, and world18 has no known prices by
    // date.
    EXPECT_EQ(frontier, expected["frontier"].toArray(QJsonArray()
                                                     << QJsonArray{expected["cheapest"], QJsonValue::Null}));
    EXPECT_EQ(byStartDate, expected["byStartDate"].toObject(byStartDate));
}

INSTANTIATE_TEST_SUITE_P(Outside, RealFares,
                         testing::Values("world9", "world18", "india", "india-rules", "india-one-way",
                                         "india-return"));

} // namespace
} // namespace wayfare::test
