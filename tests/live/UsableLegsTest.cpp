#include "UsableLegs.h"
#include "BruteForce.h"
#include "RandomTrip.h"
#include "Timetable.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

std::string listLegs(const ResolvedTrip &trip, const LegSpans &times)
{
    std::string text;
    for (const UsableLeg &leg : usableLegs(trip, [&](const Place &, const Place &) { return times; }))
        text += leg.from->label + '-' + leg.to->label + '@' + std::to_string(leg.dates.first - june(0)) +
                ".." + std::to_string(leg.dates.last - june(0)) + ' ';
    return text;
}

TEST(UsableLegs, FollowFromNightsOrderAndDates)
{
    using namespace std::chrono_literals;
    ResolvedTrip trip = request({june(1), june(3)}, {stop("AAA", 2, 4), stop("BBB", 1, 1)});
    // Between two stops, such a leg ends on the day of beds on which it began.
    const LegSpans threeHours{.flight = {3h, 3h}};
    EXPECT_EQ(listLegs(trip, threeHours),
              "HOM-AAA@1..3 HOM-BBB@1..3 AAA-BBB@2..8 AAA-HOM@3..9 BBB-AAA@1..5 BBB-HOM@3..9 ");
    trip.returnBy = june(5);
    EXPECT_EQ(listLegs(trip, threeHours),
              "HOM-AAA@1..3 HOM-BBB@1..3 AAA-BBB@2..5 AAA-HOM@3..5 BBB-AAA@1..4 BBB-HOM@3..5 ");
    trip.returnBy.reset();
    trip.stops.back().position = Position::First;
    const LegSpans withTransfers{{2h, 3h}, {2h, 14h}, {1h, 1h}};
    EXPECT_EQ(listLegs(trip, withTransfers), "HOM-BBB@1..4 AAA-HOM@4..11 BBB-AAA@2..6 ");
    trip.everyLeg.depart = Hours{.earliest = 8h};
    EXPECT_EQ(listLegs(trip, withTransfers), "HOM-BBB@1..3 AAA-HOM@4..10 BBB-AAA@2..5 ");
}

using PlacePair = std::pair<const Place *, const Place *>;

/// The legs on fares of a case's first valid trips, which brute force takes too long to list in full.
std::vector<std::pair<PlacePair, Leg>> legsFlown(const TripCase &random)
{
    struct Enough : std::exception
    {
    };
    const ResolvedTrip &asked = random.request;
    std::vector<std::pair<PlacePair, Leg>> legs;
    const auto take = [&](const Itinerary &trip) {
        const Place *from = &asked.from;
        for (std::size_t index = 0; index < trip.legs.size(); ++index) {
            const Place *to = index == trip.stays.size()
                                  ? &asked.end()
                                  : placeOfStay(asked.stops[trip.stays[index].stop], trip, index);
            if (!trip.legs[index].isLink() && !fixedLegOf(asked, trip, index).isValid())
                legs.emplace_back(PlacePair(std::exchange(from, to), to), trip.legs[index]);
            from = to;
        }
        if (legs.size() > 600)
            throw Enough();
    };
    try {
        forEachValidTrip(asked, random.fares, take);
    } catch (const Enough &) {
        return legs;
    }
    return legs;
}

/// A date alone counts as its noon.
LegSpans timesOf(const Leg &leg)
{
    const auto between = [](const Timestamp &earlier, const Timestamp &later) {
        const auto clock = [](const Timestamp &time) {
            return time.hasTime() ? time.clock() : WallClock(time.date().midnight()) + wholeDay / 2;
        };
        return TimeSpan{clock(later) - clock(earlier), clock(later) - clock(earlier)};
    };
    return {between(leg.leave(), leg.depart), between(leg.depart, leg.arrive),
            between(leg.arrive, leg.reach())};
}

TEST(UsableLegs, HoldEveryLegOfEveryValidTrip)
{
    std::size_t legsSeen = 0;
    for (unsigned seed = 0; seed < 250; ++seed) {
        const TripCase random = randomSmallTrip(seed);
        const std::vector<std::pair<PlacePair, Leg>> flown = legsFlown(random);
        // Just wide enough for these legs, so that a day too few shows.
        const auto timesBetween = [&](const Place &from, const Place &to) {
            std::optional<LegSpans> times;
            for (const auto &[places, leg] : flown) {
                if (places.first->label == from.label && places.second->label == to.label)
                    times = timesOf(leg).including(times.value_or(timesOf(leg)));
            }
            return times.value_or(LegSpans());
        };
        const std::vector<UsableLeg> usable = usableLegs(random.request, timesBetween);
        for (const auto &entry : flown) {
            const Leg &leg = entry.second;
            // A placeholder keeps no rule on hours, so it may leave when no flight could.
            ASSERT_TRUE(leg.isPlaceholder() ||
                        std::ranges::any_of(usable,
                                            [&](const UsableLeg &candidate) {
                                                return leg.leaves(*candidate.from) &&
                                                       leg.reaches(*candidate.to) &&
                                                       candidate.dates.contains(leg.depart.date());
                                            }))
                << "seed " << seed << ": " << leg.from.label << '-' << leg.to.label << ' '
                << leg.depart.toIso();
        }
        legsSeen += flown.size();
    }
    EXPECT_GT(legsSeen, 1000U);
}

} // namespace
} // namespace wayfare::test
