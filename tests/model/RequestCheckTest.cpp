#include "RequestCheck.h"
#include "Timetable.h"

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

using Key = Field::Key;
using Kind = Mistake::Kind;

class RequestCheck : public testing::Test
{
protected:
    void expectOnly(Kind kind, Field field) const
    {
        const std::vector<Mistake> mistakes = findMistakes(trip);
        ASSERT_EQ(mistakes.size(), 1U);
        EXPECT_EQ(mistakes[0].kind, kind);
        EXPECT_EQ(mistakes[0].field, field);
    }

    Request trip = request({june(1), june(5)}, {stop("AAA", 2, 3), stop("BBB", 2, 3)});
    StopIndex second{1};
};

TEST_F(RequestCheck, AcceptsASoundRequest)
{
    EXPECT_TRUE(findMistakes(trip).empty());
}

TEST_F(RequestCheck, Nights)
{
    trip.stops[second].nights = {4, 2};
    expectOnly(Kind::Reversed, {Key::Nights, second});
    trip.stops[second].nights = {0, 2};
    expectOnly(Kind::OutOfRange, {Key::Nights, second});
}

TEST_F(RequestCheck, TheSameCityTwice)
{
    trip.stops[second].options.push_back(place({"CCC", "AAA"}));
    expectOnly(Kind::SameAsOtherStop, {Key::Place, second});
}

TEST_F(RequestCheck, AStopThatIsAlsoAnEnd)
{
    trip.to = place({"BBB"});
    expectOnly(Kind::SameAsEnd, {Key::Place, second});
    trip.from = place({"BBB"});
    expectOnly(Kind::SameAsHome, {Key::Place, second});
}

TEST_F(RequestCheck, NoStopsNeedAnotherEnd)
{
    trip.stops.clear();
    expectOnly(Kind::GoesNowhere, {Key::Stops});
    trip.to = place({"AAA"});
    EXPECT_TRUE(findMistakes(trip).empty());
}

TEST_F(RequestCheck, Positions)
{
    trip.stops[second].position = Position::First;
    trip.keepOrder = true;
    expectOnly(Kind::PositionAgainstOrder, {Key::Position, second});
    trip.stops.front().position = Position::First;
    expectOnly(Kind::PositionTaken, {Key::Position, second});
}

TEST_F(RequestCheck, BalancedNeedsAnHourValue)
{
    trip.objective = Objective::Balanced;
    expectOnly(Kind::Missing, {Key::HourValue});
    trip.hourValue = euros(-1);
    expectOnly(Kind::OutOfRange, {Key::HourValue});
}

TEST_F(RequestCheck, ReversedDates)
{
    trip.start = {june(5), june(1)};
    expectOnly(Kind::Reversed, {Key::Start});
}

TEST_F(RequestCheck, ALinkInAnotherCurrency)
{
    const LinkIndex link =
        trip.links.add({place({"AAA"}), place({"BBB"}), Money(5, *Currency::fromCode("GBP"))});
    expectOnly(Kind::OtherCurrency, {Key::LinkPrice, {}, link});
}

TEST_F(RequestCheck, TooManyStops)
{
    while (trip.stops.count() < limits::stops)
        trip.stops.add(stop(std::to_string(trip.stops.size()), 1, 1));
    EXPECT_TRUE(findMistakes(trip).empty());
    trip.stops.add(stop("ZZZ", 1, 1));
    expectOnly(Kind::TooManyStops, {Key::Stops});
}

} // namespace
} // namespace wayfare::test
