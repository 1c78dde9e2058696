#include "../live/LiveFixture.h"

#include <algorithm>

namespace wayfare::test {
namespace {

using StreamedVerdict = LiveFixture;

// The solver reports that its bound has met the trip while it holds its locks, so that report has no verdict.
TEST_F(StreamedVerdict, ComesAfterTheReportOfTheProofAndBeforeTheExtras)
{
    download();
    std::vector<PlanReport> reports;
    const PlanReport last = Planner::plan({.request = request,
                                           .search = {.threads = 1},
                                           .extras = {.alternatives = true, .frontier = true},
                                           .live = setup()},
                                          {}, [&](const Plan &partial) { reports.push_back(partial.report); })
                                .report;

    const auto verdict = std::ranges::find(reports, Status::Optimal,
                                           [](const PlanReport &report) { return report.solution.status; });
    ASSERT_TRUE(verdict != reports.begin() && verdict != reports.end());
    const PlanReport &proof = *std::prev(verdict);
    EXPECT_EQ(proof.solution.lowerBound, last.solution.best->price.toMajor());
    EXPECT_EQ(proof.coverage->completeness, Completeness::Open);

    EXPECT_NE(verdict->coverage->completeness, Completeness::Open);
    EXPECT_EQ(verdict->coverage, last.coverage);
    EXPECT_TRUE(verdict->solution.frontier.empty() && verdict->solution.alternatives.empty());
    EXPECT_FALSE(last.solution.frontier.empty() || last.solution.alternatives.empty());
}

} // namespace
} // namespace wayfare::test
