#include "RandomTrip.h"
#include "RequestCheck.h"
#include "Solver.h"
#include "Timetable.h"
#include "graph/LegOptions.h"

#include <gtest/gtest.h>

#include <cmath>

namespace wayfare::test {
namespace {

/// With more nights and dates. Stops that were alike no longer are.
ResolvedTrip roomier(ResolvedTrip request)
{
    request.start = {request.start.first - 1, request.start.last + 1};
    if (request.returnBy)
        request.returnBy = *request.returnBy + 2;
    if (request.totalNights)
        request.totalNights =
            NightRange{std::max(0, request.totalNights->min - 1), request.totalNights->max + 1};
    for (int more = 1; Stop & stop : request.stops)
        stop.nights = {std::max(0, stop.nights.min - 1), stop.nights.max + more++};
    return request;
}

std::optional<double> scoreOf(const ResolvedTrip &request, const Solution &solution)
{
    return solution.best ? score(request, *solution.best) : std::nullopt;
}

TEST(RelatedRequests, MayShareTheLegOptionsOfARoomierOne)
{
    int narrowed = 0;
    for (unsigned seed = 0; seed < 600; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        const TripCase given = randomSmallTrip(seed);
        const ResolvedTrip roomy = roomier(given.request);
        if (!roomy.fixedLegs.empty() || !findMistakes(roomy).empty())
            continue;
        const Solution alone = solve(given.request, given.fares);
        const Solution shared =
            solve(given.request, given.fares, {},
                  {.legOptions = std::make_shared<LegOptions>(roomy, given.fares, Deadline())});
        EXPECT_EQ(shared.status, alone.status);
        EXPECT_EQ(scoreOf(given.request, shared), scoreOf(given.request, alone));
        narrowed += scoreOf(roomy, solve(roomy, given.fares)) != scoreOf(given.request, alone) ? 1 : 0;
    }
    EXPECT_GT(narrowed, 100);
}

TEST(RelatedRequests, ALooserOneHasNoWorseATripFromItsVeryFirst)
{
    int helped = 0;
    for (unsigned seed = 0; seed < 12; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        TripCase given = randomPlainTrip(seed, 14);
        const Itinerary stricter = solve(given.request, given.fares).best.value();
        given.request.stops.front().nights.max += 1;
        given.request.stops.back().nights.min -= 1;
        const Solution warm =
            solve(given.request, given.fares, {}, {.lastTrip = &stricter, .anyTripWillDo = true});
        EXPECT_LE(warm.best.value().price, stricter.price);
        helped +=
            solve(given.request, given.fares, {}, {.anyTripWillDo = true}).best.value().price > stricter.price
                ? 1
                : 0;
    }
    EXPECT_GT(helped, 6);
}

TEST(RelatedRequests, TheLastTripOfAnyOtherDoesNoHarm)
{
    std::optional<Itinerary> last;
    for (unsigned seed = 0; seed < 400; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        const TripCase given = randomSmallTrip(seed);
        const Solution cold = solve(given.request, given.fares);
        const Solution warm = solve(given.request, given.fares, {}, {.lastTrip = last ? &*last : nullptr});
        EXPECT_EQ(warm.status, cold.status);
        EXPECT_EQ(scoreOf(given.request, warm), scoreOf(given.request, cold));
        last = cold.best ? cold.best : last;
    }
}

} // namespace
} // namespace wayfare::test
