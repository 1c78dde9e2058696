#include "advice/DateGrid.h"
#include "TestFiles.h"

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

TEST(DateGrid, HasWhatPlanningEachCellAloneGives)
{
    const PlanJob job = jobFor(parseRequest(
        R"("from": "Auckland", "start": {"earliest": "2027-06-01", "latest": "2027-06-04"}, "currency": "EUR", "objective": "fastest",
        "stops": [{"place": "Honolulu", "nights": {"min": 1, "max": 2}}, {"place": "Tokyo", "nights": {"min": 2, "max": 3}}])"));
    const Plan plan = Planner::plan(job);
    const DateGrid grid = findDateGrid(plan, {});
    EXPECT_TRUE(grid.isComplete);
    EXPECT_GE(grid.trips.size(), 3);
    ResolvedTrip cell = *plan.request;
    cell.objective = Objective::Cheapest;
    for (int nights = 0; nights < 14; ++nights) {
        for (Date date = plan.request->start.first; date <= plan.request->start.last; ++date) {
            cell.start = {date, date};
            cell.totalNights = {nights, nights};
            const std::optional<Itinerary> alone = solve(cell, *plan.fares).best;
            ASSERT_EQ(grid.trips.contains(nights) && grid.trips.at(nights).contains(date), alone.has_value());
            EXPECT_TRUE(!alone || grid.trips.at(nights).at(date).price == alone->price);
        }
    }
    EXPECT_FALSE(findDateGrid(plan, Deadline().within(Seconds(0))).isComplete);
}

} // namespace
} // namespace wayfare::test
