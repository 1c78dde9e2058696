#include "RequestCheck.h"
#include "Timetable.h"

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

using Kind = Diagnostic::Kind;

class RequestCheck : public testing::Test
{
protected:
    void expectOnly(Kind kind, Field field) const
    {
        const Diagnostics mistakes = findMistakes(trip);
        ASSERT_EQ(mistakes.size(), 1U);
        EXPECT_EQ(mistakes[0].kind, kind);
        EXPECT_EQ(mistakes[0].field, field);
    }

    ResolvedTrip trip = request({june(1), june(5)}, {stop("AAA", 2, 3), stop("BBB", 2, 3)});
    StopIndex second{1};
};

TEST_F(RequestCheck, AcceptsASoundRequest)
{
    EXPECT_TRUE(findMistakes(trip).empty());
}

TEST_F(RequestCheck, Nights)
{
    trip.stops[second].nights = {4, 2};
    expectOnly(Kind::Reversed, {&key::nights, second});
    trip.stops[second].nights = {-1, 2};
    expectOnly(Kind::OutOfRange, {&key::nights, second});
}

TEST_F(RequestCheck, AcceptsTheSamePlaceTwiceAndHomeAsAStop)
{
    trip.stops.add(stop("HOM", 0, 1));
    trip.stops.add(stop("AAA", 1, 1));
    EXPECT_TRUE(findMistakes(trip).empty());
}

TEST_F(RequestCheck, TheParty)
{
    trip.party = {1, 2, 2};
    expectOnly(Kind::MoreInfantsThanAdults, {&key::infants});
    trip.party = {1, -1};
    expectOnly(Kind::OutOfRange, {&key::children});
}

TEST_F(RequestCheck, TheLeastTimeAtAStop)
{
    trip.stops[second].leastStay = Minutes(179);
    expectOnly(Kind::OutOfRange, {&key::minHours, second});
}

TEST_F(RequestCheck, NoWeekdayAtAll)
{
    trip.lastLeg.weekdays = Weekdays();
    expectOnly(Kind::NoWeekday, {&key::lastLeg});
}

TEST_F(RequestCheck, TheNumberOfOptionalStops)
{
    trip.stops[second].isOptional = true;
    trip.optionalStops = {1, 5};
    EXPECT_TRUE(findMistakes(trip).empty());
    trip.optionalStops = {2, 2};
    expectOnly(Kind::MoreThanAreOptional, {&key::optionalStops});
    trip.optionalStops = {1, 0};
    expectOnly(Kind::Reversed, {&key::optionalStops});
}

TEST_F(RequestCheck, OptionalStopsMayShareAPosition)
{
    for (Stop &each : trip.stops) {
        each.isOptional = true;
        each.position = Position::First;
    }
    trip.keepOrder = true;
    EXPECT_TRUE(findMistakes(trip).empty());
}

TEST_F(RequestCheck, FixedLegs)
{
    const auto at = [](const FieldKey *key, int index) {
        return Field{.key = key, .fixedLeg = FixedLegIndex(index)};
    };
    const PricedLeg flight{{{location("HOM"), location("AAA"), Timestamp(june(2)), Timestamp(june(2))}},
                           {euros(50)}};
    trip.fixedLegs = {{flight}, {flight}};
    expectOnly(Kind::Repeated, at(&key::depart, 1));
    trip.fixedLegs = {{flight, 2}};
    expectOnly(Kind::OtherParty, at(&key::price, 0));
    trip.fixedLegs = {{flight}};
    trip.fixedLegs.front().leg.duration = Minutes(-30);
    expectOnly(Kind::ImpossibleTimes, at(&key::arrive, 0));
    trip.fixedLegs = {{flight}};
    trip.stops.erase(trip.stops.begin());
    expectOnly(Kind::LegOffTrip, at(&key::legTo, 0));
}

TEST_F(RequestCheck, NoStopsNeedAnotherEnd)
{
    trip.stops.clear();
    expectOnly(Kind::GoesNowhere, {&key::stops});
    trip.to = place({"AAA"});
    EXPECT_TRUE(findMistakes(trip).empty());
}

TEST_F(RequestCheck, Positions)
{
    trip.stops[second].position = Position::First;
    trip.keepOrder = true;
    expectOnly(Kind::PositionAgainstOrder, {&key::position, second});
    trip.stops.front().position = Position::First;
    expectOnly(Kind::PositionTaken, {&key::position, second});
    trip.stops.front().isOptional = true;
    EXPECT_TRUE(findMistakes(trip).empty());
}

TEST_F(RequestCheck, BalancedNeedsAnHourValue)
{
    trip.objective = Objective::Balanced;
    expectOnly(Kind::Missing, {&key::hourValue});
    trip.hourValue = euros(-1);
    expectOnly(Kind::OutOfRange, {&key::hourValue});
}

TEST_F(RequestCheck, ReversedDates)
{
    trip.start = {june(5), june(1)};
    expectOnly(Kind::Reversed, {&key::start});
}

TEST_F(RequestCheck, ALinkInAnotherCurrency)
{
    const LinkIndex link =
        trip.links.add({place({"AAA"}), place({"BBB"}), Money(5, *Currency::fromCode("GBP"))});
    expectOnly(Kind::OtherCurrency, {&key::price, {}, link});
}

TEST_F(RequestCheck, TooManyStops)
{
    while (trip.stops.count() < limits::stops)
        trip.stops.add(stop(std::to_string(trip.stops.size()), 1, 1));
    EXPECT_TRUE(findMistakes(trip).empty());
    trip.stops.add(stop("ZZZ", 1, 1));
    expectOnly(Kind::TooManyStops, {&key::stops});
}

} // namespace
} // namespace wayfare::test
