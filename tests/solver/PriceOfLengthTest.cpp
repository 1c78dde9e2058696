#include "Posed.h"
#include "Timetable.h"
#include "Toolkit.h"
#include "search/Incumbent.h"
#include "search/exact/ExactSearch.h"

#include <gtest/gtest.h>

// Beams ignore the limit on length, and put a price in its place. These trips are too long for brute force,
// so the reference is a search of each start day by itself, which needs neither.

namespace wayfare::test {
namespace {

/// Beds draw it below the least length, or nothing draws it anywhere.
TripCase tripOfLimitedLength(unsigned seed)
{
    constexpr int stopCount = 9;
    TripCase given = randomPlainTrip(seed, stopCount, {12, {1, 5}, true, seed % 4 == 0 ? 60 : 100});
    const int least = stopCount + static_cast<int>(seed * 7 % (4 * stopCount));
    given.request.totalNights = NightRange{least, least + static_cast<int>(seed % 3)};
    for (int rank = 0; Stop & stop : given.request.stops)
        stop.nightlyCost = euros(seed % 2 == 0 ? 0 : 20 + 15 * (rank++ % 4));
    return given;
}

TEST(PriceOfLength, LeadsToTheOptimumAndNoBoundPassesIt)
{
    int priced = 0;
    for (unsigned seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        const Posed posed(tripOfLimitedLength(seed));
        const Problem &problem = posed.problem;
        const Scope whole = coveringScopes(problem).at(0);
        ASSERT_TRUE(whole.length);
        std::vector<Scope> byDay;
        for (Day day = whole.start.first; day <= whole.start.last; ++day)
            byDay.push_back(whole.startingOn({day, day}));
        const Cost optimum = bestPathIn(problem, byDay, {}).value().cost;

        for (const Schedule schedule : {Schedule(), siftingAtOnce}) {
            Incumbent incumbent(
                problem, [&](const Incumbent::Knowledge &known) { EXPECT_LE(known.lowerBound, optimum); });
            ExactSearch search({whole}, 1'000'000'000, {}, schedule);
            search.runToEnd(problem, incumbent, {});
            EXPECT_TRUE(incumbent.isProven());
            EXPECT_EQ(incumbent.knownCost(), optimum);
            priced += search.multipliers().perDay != 0 ? 1 : 0;
        }
    }
    EXPECT_GT(priced, 40);
}

TEST(PriceOfLength, MakesUpForBedsThatAShorterTripWouldSave)
{
    TripCase given = tripOfLimitedLength(1);
    given.request.totalNights = NightRange{36, 36};
    const Posed posed(given);
    const Scope whole = coveringScopes(posed.problem).at(0);
    const Cost optimum = bestPathIn(posed.problem, {whole}, {}).value().cost;
    const auto space = toolkitFor(posed.problem).makeSpace(posed.problem, whole, {}, {});
    const Multipliers unpriced = initialMultipliers(posed.problem, {});
    VolumeAlgorithm ascent(unpriced);
    ascent.improve(*space, 0, std::nullopt, unreachable, {});
    EXPECT_LT(space->relax(unpriced, {}).bound, optimum * 3 / 4);
    EXPECT_GT(ascent.bound(), optimum * 4 / 5);
    EXPECT_LT(ascent.best().perDay, 0);
}

} // namespace
} // namespace wayfare::test
