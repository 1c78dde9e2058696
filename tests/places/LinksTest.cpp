#include "PlaceHelpers.h"

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

int estimateCount(const QByteArray &more)
{
    const ResolvedTrip request = resolvedRequest(
        R"("from": "Vienna", "stops": [{"place": "Budapest", "nights": 2}, {"place": "Lisbon", "nights": 2}])" +
        more);
    return static_cast<int>(std::ranges::count_if(request.links, [](const Link &link) {
        return link.kind == Link::Kind::Estimate && link.mode == Mode::Train;
    }));
}

std::vector<int> hoursOf(const Link &link)
{
    std::vector<int> hours;
    for (const std::optional<TimeOfDay> time : link.timetable())
        hours.push_back(time.value().sinceMidnight.count() / 60);
    return hours;
}

TEST(Links, AreEstimatedBetweenNearPlacesUnlessTheUserHasSpoken)
{
    const QByteArray on = R"(, "overland": {"maxKm": 400})";
    EXPECT_EQ(estimateCount(""), 0);
    EXPECT_EQ(estimateCount(on), 2);
    EXPECT_EQ(estimateCount(R"(, "overland": {"maxKm": 200})"), 0);
    EXPECT_EQ(estimateCount(R"(, "overland": {"maxMinutes": 240})"), 2);
    EXPECT_EQ(estimateCount(R"(, "overland": {"maxMinutes": 100})"), 0);
    EXPECT_EQ(estimateCount(R"(, "overland": {"maxMinutes": 240, "maxKm": 200})"), 0);
    EXPECT_EQ(estimateCount(on + R"(, "links": [{"from": "BUD", "to": "Vienna", "price": 9}])"), 0);
    EXPECT_EQ(estimateCount(on + R"(, "links": [{"from": "Vienna", "to": "Budapest", "never": true}])"), 0);
    EXPECT_EQ(estimateCount(on + R"(, "links": [{"from": "Vienna", "to": "Lisbon", "never": true}])"), 2);
}

TEST(Links, ByNightMayTakeHalfAsLongAgain)
{
    const ResolvedTrip request =
        resolvedRequest(R"("from": "Bangkok", "to": "Chiang Mai", "overland": {"maxMinutes": 570})");
    EXPECT_TRUE(
        std::ranges::any_of(request.links, [](const Link &link) { return link.duration > Minutes(570); }));
    for (const Link &link : request.links)
        EXPECT_LE(link.duration, Minutes(link.isOvernight ? 855 : 570));
}

TEST(Links, RunOnTheClocksOfTheirTwoEnds)
{
    const ResolvedTrip request = resolvedRequest(R"("from": "London", "to": "Paris", "links": [
        {"from": "Paris", "to": "London", "price": 50, "currency": "GBP", "minutes": 140, "depart": "08:30", "bothWays": true}])");
    ASSERT_EQ(request.links.count(), 2);
    const Link &back = request.links.back();
    const Timestamp leaves = back.departure(request.start.first, back.timetable().at(0));
    EXPECT_EQ(leaves.timeOfDay(), Minutes(8 * 60 + 30));
    EXPECT_EQ(back.arrival(leaves).timeOfDay(), Minutes(11 * 60 + 50));
    EXPECT_EQ(back.conversion.value().original.currency().code(), "GBP");
    EXPECT_NEAR(back.price.toMajor(), 58, 6);
}

TEST(Links, FollowAChangeOfTheClocks)
{
    TripSpec spec = resolvedRequest(R"("from": "Vienna", "to": "Venice", "links": [
        {"from": "Vienna", "to": "Venice", "price": 50, "minutes": 660, "depart": "21:30"}])")
                        .spec;
    const Date lastOfWinter = Date::fromParts(2027, 3, 27).value();
    spec.start = {lastOfWinter, lastOfWinter};
    const Link link = resolve(spec).links.front();
    EXPECT_EQ(link.arrival(link.departure(lastOfWinter, link.departs)).toIso(), "2027-03-28T09:30+02:00");
}

TEST(Links, WithoutATimetableLeaveByDayOrInTheEvening)
{
    Link link{.duration = Minutes(300)};
    EXPECT_THAT(hoursOf(link),
                testing::UnorderedElementsAre(7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21));
    link.kind = Link::Kind::Estimate;
    EXPECT_EQ(std::ranges::max(hoursOf(link)), 18) << "an estimate arrives before midnight";
    link.isOvernight = true;
    link.duration = Minutes(9 * 60);
    EXPECT_THAT(hoursOf(link), testing::ElementsAre(23, 22, 21, 20));
}

} // namespace

} // namespace wayfare::test
