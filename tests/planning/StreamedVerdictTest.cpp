#include "../live/LiveFixture.h"

namespace wayfare::test {
namespace {

using StreamedVerdict = LiveFixture;

/// The solver makes these while it holds its locks. On one thread they are the same each time.
std::size_t reportsUpToProof(const Plan &plan)
{
    std::size_t unproven = 0;
    const auto count = [&](const Solution &partial) {
        unproven += partial.status == Status::Optimal ? 0 : 1;
    };
    solve(*plan.request, *plan.fares, {}, {.search = {.threads = 1}, .onProgress = count});
    return unproven + 1;
}

TEST_F(StreamedVerdict, ComesAfterTheSolversReportOfTheProofAndBeforeTheExtras)
{
    download();
    std::vector<Plan> reports;
    const auto record = [&](const Plan &partial) {
        if (partial.fares)
            reports.push_back(partial);
    };
    PlanJob job = jobFor(request, nullptr, {.alternatives = true, .frontier = true}, setup());
    job.search.threads = 1;
    const Plan plan = Planner::plan(job, {}, record);
    const std::size_t count = reportsUpToProof(plan);

    const Plan &proof = reports.at(count - 1);
    EXPECT_EQ(proof.solution.best, plan.solution.best);
    EXPECT_EQ(proof.solution.status, Status::Feasible);
    EXPECT_EQ(proof.coverage->completeness, Completeness::Open);

    const Plan &verdict = reports.at(count);
    EXPECT_EQ(verdict.solution.status, Status::Optimal);
    EXPECT_NE(verdict.coverage->completeness, Completeness::Open);
    EXPECT_EQ(verdict.coverage, plan.coverage);
    EXPECT_TRUE(verdict.solution.frontier.empty() && verdict.solution.alternatives.empty());
    EXPECT_FALSE(plan.solution.frontier.empty() || plan.solution.alternatives.empty());
}

} // namespace
} // namespace wayfare::test
