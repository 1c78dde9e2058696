#include "UsableLegs.h"
#include "BruteForce.h"
#include "RandomTrip.h"
#include "Timetable.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

std::string listLegs(const ResolvedTrip &trip, DayShifts shifts = {})
{
    std::string text;
    for (const UsableLeg &leg : usableLegs(trip, shifts))
        text += leg.from->label + '-' + leg.to->label + '@' + std::to_string(leg.dates.first - june(0)) +
                ".." + std::to_string(leg.dates.last - june(0)) + ' ';
    return text;
}

TEST(UsableLegs, FollowFromNightsOrderAndDates)
{
    ResolvedTrip trip = request({june(1), june(3)}, {stop("AAA", 2, 4), stop("BBB", 1, 1)});
    EXPECT_EQ(listLegs(trip),
              "HOM-AAA@1..3 HOM-BBB@1..3 AAA-BBB@3..7 AAA-HOM@4..8 BBB-AAA@2..4 BBB-HOM@4..8 ");
    trip.returnBy = june(5);
    EXPECT_EQ(listLegs(trip),
              "HOM-AAA@1..2 HOM-BBB@1..2 AAA-BBB@3..4 AAA-HOM@4..5 BBB-AAA@2..3 BBB-HOM@4..5 ");
    trip.returnBy.reset();
    trip.stops.back().position = Position::First;
    EXPECT_EQ(listLegs(trip, {0, 1}), "HOM-BBB@1..3 AAA-HOM@4..10 BBB-AAA@2..5 ");
}

TEST(UsableLegs, HoldEveryLegOfEveryValidTrip)
{
    int legsSeen = 0;
    for (unsigned seed = 0; seed < 250; ++seed) {
        const TripCase random = randomSmallTrip(seed);
        const std::vector<UsableLeg> usable = usableLegs(random.request, random.fares.shifts());
        forEachValidTrip(random.request, random.fares, [&](const Itinerary &trip) {
            for (const Leg &leg : trip.legs) {
                ++legsSeen;
                ASSERT_TRUE(std::ranges::any_of(usable,
                                                [&](const UsableLeg &candidate) {
                                                    return leg.leaves(*candidate.from) &&
                                                           leg.reaches(*candidate.to) &&
                                                           candidate.dates.contains(leg.depart.date());
                                                }))
                    << "seed " << seed << ": " << describe(trip);
            }
        });
    }
    EXPECT_GT(legsSeen, 1000);
}

} // namespace
} // namespace wayfare::test
