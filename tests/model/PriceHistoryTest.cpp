#include "PriceHistory.h"
#include "Timetable.h"

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

TEST(PriceHistory, DoesNotCompareTicketsAloneWithTheWholeWay)
{
    const FareTable fares = timetable("HOM AAA 1 50");
    Itinerary trip;
    trip.setLegs({legOf(fares, fares.fares().front(), {})});
    PriceHistory history;
    addPrice(history, trip, Instant());
    addPrice(history, trip, Instant());
    trip.legs.front().after = Transfer{.place = "AAA", .price = euros(9), .mode = Mode::Coach};
    addPrice(history, trip, Instant());
    EXPECT_TRUE(history[0].isComparableWith(history[1]));
    EXPECT_FALSE(history[1].isComparableWith(history[2]));
}

} // namespace
} // namespace wayfare::test
