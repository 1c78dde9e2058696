#include "TripDates.h"

#include "Timetable.h"

#include <array>
#include <gtest/gtest.h>
#include <set>

namespace wayfare::test {

TEST(TripDates, OfAStayAreThoseThatSomeAllowedStayHas)
{
    const std::array<std::optional<DateRange>, 4> ranges{std::nullopt, DateRange{june(5), june(12)},
                                                         DateRange{june(8), june(9)},
                                                         DateRange{june(11), june(11)}};
    for (const auto &window : ranges) {
        for (const auto &beThere : ranges) {
            Stop visit = stop("AAA", 2, 4);
            if (window)
                visit.window = {window->first, window->last};
            visit.beThere = beThere;
            const DateRange month{june(1), june(30)};
            std::set<Date> landings;
            std::set<Date> departures;
            for (Date lands = month.first; lands <= month.last; ++lands) {
                for (Date leaves = lands + 2; leaves <= std::min(lands + 4, month.last); ++leaves) {
                    if (window.value_or(month).contains(lands) && window.value_or(month).contains(leaves) &&
                        (!beThere || (lands <= beThere->first && leaves >= beThere->last))) {
                        landings.insert(lands);
                        departures.insert(leaves);
                    }
                }
            }
            if (landings.empty())
                continue;
            const StayDates allowed = allowedDates(visit, visit.nights, {month, month});
            EXPECT_EQ(allowed.landing, (DateRange{*landings.begin(), *landings.rbegin()}));
            EXPECT_EQ(allowed.leaving, (DateRange{*departures.begin(), *departures.rbegin()}));
        }
    }
}

TEST(TripDates, AreNoneForAStayThatDoesNotFitItsWindow)
{
    Stop visit = stop("AAA", 2, 4);
    visit.window = {june(8), june(9)};
    EXPECT_TRUE(allowedDates(visit, visit.nights).landing.isEmpty());
}

} // namespace wayfare::test
