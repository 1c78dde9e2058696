#include "Cli.h"
#include "TestFiles.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

TEST(SolveCommand, PrintsTheTripAndHowSureItIs)
{
    const Scratch scratch;
    const QString instance = scratch.write("return.txt", "HOM\nHOM AAA 0 10\nAAA HOM 1 5\n");
    const Cli exact({"solve", instance});
    EXPECT_EQ(exact.status, 0);
    EXPECT_EQ(exact.output, "15\nHOM AAA 0 10\nAAA HOM 1 5\n");
    EXPECT_EQ(exact.errors, "optimal\n");
    EXPECT_EQ(Cli({"solve", instance, "--algorithm", "nearest"}).errors, "lower bound 0\n");
    EXPECT_EQ(Cli({"solve", scratch.write("stranded.txt", "HOM\nHOM AAA 0 10\n")}).status, 1);
    EXPECT_EQ(Cli({"solve", scratch.write("broken.txt", "HOM\nHOM AAA\n")}).status, 2);
}

TEST(SolveCommand, ProvesThePublishedOptima)
{
    if (!hasOutsideData())
        GTEST_SKIP() << "WAYFARE_TEST_DATA is not set";
    for (const auto &[name, optimum] : {std::pair("contest/kiwi2017-10.txt", 5375),
                                        {"contest/kiwi2017-20.txt", 6053},
                                        {"contest/kiwi2018-1.txt", 1396},
                                        {"contest/kiwi2018-2.txt", 1498},
                                        {"contest/kiwi2018-3.txt", 7672},
                                        {"tsplib/br17.atsp", 39},
                                        {"tsplib/gr17.tsp", 2085},
                                        {"tsplib/ulysses22.tsp", 7013}}) {
        const Cli run({"solve", outsideData(name), "--time-limit", "300"});
        EXPECT_THAT(run.output, testing::StartsWith(std::to_string(optimum) + '\n')) << name;
        EXPECT_EQ(run.errors, "optimal\n") << name;
    }
}

} // namespace
} // namespace wayfare::test
