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
                   scratch.unpacked(expected["fares"].toString()), "--json"});
    EXPECT_EQ(run.errors, "");
    EXPECT_EQ(run["status"].toString(), "optimal");
    EXPECT_EQ(run["best"]["price"].toDouble(), expected["cheapest"].toDouble(-1));
}

INSTANTIATE_TEST_SUITE_P(Outside, RealFares,
                         testing::Values("world9", "world18", "india", "india-rules", "india-one-way",
                                         "india-return"));

} // namespace
} // namespace wayfare::test
