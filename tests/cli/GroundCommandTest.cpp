#include "Cli.h"

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

using testing::HasSubstr;

TEST(GroundCommand, ListsTheWaysQuickestFirst)
{
    const Cli run({"ground", "Madrid", "Barcelona", "--json"});
    EXPECT_EQ(run.status, 0);
    EXPECT_EQ(run.json[0]["mode"], "train");
    EXPECT_EQ(run.json[0]["currency"], "EUR");
    EXPECT_EQ(run.json[0]["overnight"], false);
    EXPECT_LT(run.json[0]["minutes"].toInt(), 210);
    EXPECT_EQ(run.json[1]["mode"], "coach");

    const Cli inYen({"ground", "Madrid", "Barcelona", "--json", "--currency", "JPY"});
    EXPECT_EQ(inYen.json[0]["currency"], "JPY");
    EXPECT_GT(inYen.json[0]["price"].toDouble(), 50 * run.json[0]["price"].toDouble());
}

TEST(GroundCommand, MarksEstimatesAndSaysWhereToLookThemUp)
{
    const Cli run({"ground", "BVA", "Paris"});
    EXPECT_THAT(run.output, HasSubstr("Coach  ≈ 1 h"));
    EXPECT_THAT(run.output, HasSubstr("Look them up: https://"));
}

TEST(GroundCommand, TellsNoWayFromBadInput)
{
    const Cli none({"ground", "Kathmandu", "Lukla", "--json"});
    EXPECT_EQ(none.status, 1);
    EXPECT_EQ(none.output, "[]\n");
    EXPECT_EQ(Cli({"ground", "Paris"}).status, 2);
    EXPECT_EQ(Cli({"ground", "Paris", "Paris"}).status, 2);
    EXPECT_EQ(Cli({"ground", "Paris", "Xqzzy"}).status, 2);
    EXPECT_EQ(Cli({"ground", "Paris", "Lyon", "--currency", "EURO"}).status, 2);
}

} // namespace

} // namespace wayfare::test
