#include "BruteForce.h"
#include "Clock.h"
#include "RandomTrip.h"
#include "RequestCheck.h"
#include "Solver.h"
#include "Timetable.h"

#include <gtest/gtest.h>

#include <array>
#include <map>
#include <set>

namespace wayfare::test {
namespace {

constexpr unsigned casesPerBatch = 250;
/// Those after them have companions and appointments.
constexpr unsigned plainBatches = 8;

using Rank = std::array<std::int64_t, 3>;

/// The documented order of trips under the request's objective: the lower the better.
Rank rank(const ResolvedTrip &request, const Itinerary &trip)
{
    std::int64_t unknown = 0;
    std::int64_t minutes = 0;
    std::int64_t avoided = 0;
    std::vector<Leg> legs;
    for (const Itinerary *group : trip.withCompanions())
        legs.insert(legs.end(), group->legs.begin(), group->legs.end());
    for (const Leg &leg : legs) {
        unknown += leg.duration ? 0 : 1;
        if (leg.duration)
            minutes += leg.wholeDuration()->count();
        avoided += leg.isFlight() ? request.flightValue.value_or(Money()).minorUnits() : 0;
        if (!leg.isPlaceholder())
            avoided +=
                oddHours(leg.leave(), leg.reach()) * request.oddHourValue.value_or(Money()).minorUnits();
    }
    const std::int64_t price = trip.price.minorUnits();
    // With companions, nothing is promised of the order among trips whose time is unknown, beyond the
    // cheapest.
    if (unknown > 0 && !trip.companions.empty())
        return request.objective == Objective::Cheapest ? Rank{price, 1, 0} : Rank{1, 0, 0};
    if (request.objective == Objective::Cheapest)
        return {price, unknown, minutes};
    if (request.objective == Objective::Fastest)
        return {unknown, minutes, price};
    return {unknown, 60 * (price + avoided) + request.hourValue->minorUnits() * minutes, 0};
}

std::optional<Itinerary> bestByBruteForce(const TripCase &given)
{
    std::optional<Itinerary> best;
    forEachValidTrip(given.request, given.fares, [&](const Itinerary &trip) {
        if (!best || rank(given.request, trip) < rank(given.request, *best))
            best = trip;
    });
    return best;
}

std::set<std::string> purchasesIn(const Itinerary &trip)
{
    std::set<std::string> kinds;
    for (std::size_t index = 0; index < trip.legs.size(); ++index) {
        const Leg &leg = trip.legs[index];
        const Ticket &ticket = trip.ticketOf(index);
        if (!ticket.isFixed() && leg.connection())
            kinds.insert("connection");
        if (!ticket.isFixed() && ticket.legs.front() != index)
            kinds.insert(ticket.legs.front() + 1 == index ? "in a row" : "first and last");
    }
    for (const Itinerary &companion : trip.companions) {
        if (companion.tickets.size() < companion.legs.size())
            kinds.insert("companion's return");
    }
    return kinds;
}

/// For each stay, its place if it may be anywhere, else the first place of its stop.
using Order = std::vector<std::pair<bool, std::string>>;

Order orderOf(const ResolvedTrip &request, const Itinerary &trip)
{
    Order order;
    for (const Stay &stay : trip.stays) {
        const Stop &stop = request.stops[stay.stop];
        order.emplace_back(stop.anywhere.has_value(),
                           stop.anywhere ? stay.place : stop.options.front().label);
    }
    return order;
}

Order destinationsOf(Order order)
{
    std::erase_if(order, [](const auto &visit) { return !visit.first; });
    std::ranges::sort(order);
    return order;
}

std::vector<StopIndex> stopsOf(const Itinerary &trip)
{
    std::vector<StopIndex> stops(trip.stays.size());
    std::ranges::transform(trip.stays, stops.begin(), &Stay::stop);
    return stops;
}

template <class Key, class Value>
void keepLeast(std::map<Key, Value> &least, const Key &key, const Value &value)
{
    Value &held = least.emplace(key, value).first->second;
    held = std::min(held, value);
}

/// What brute force says about all the valid trips of a case.
struct Census
{
    /// Price and minutes, with the most for an unknown duration.
    using Point = std::pair<std::int64_t, int>;

    static Point pointOf(const Itinerary &trip)
    {
        return {trip.price.minorUnits(), trip.duration.value_or(Minutes::max()).count()};
    }

    explicit Census(const TripCase &given)
    {
        forEachValidTrip(given.request, given.fares, [&](const Itinerary &trip) {
            points.insert(pointOf(trip));
            keepLeast(byStartDate, trip.dates().first, trip.price);
            keepLeast(byOrder, orderOf(given.request, trip), rank(given.request, trip));
            keepLeast(byStops, stopsOf(trip), rank(given.request, trip));
        });
    }

    std::vector<Point> frontier() const
    {
        std::vector<Point> undominated;
        for (const Point &point : points) {
            if (undominated.empty() || point.second < undominated.back().second)
                undominated.push_back(point);
        }
        return undominated;
    }

    /// The best trip to each other set of destinations, and then the best of the other orders.
    std::vector<Rank> alternatives() const
    {
        std::vector<std::pair<Rank, Order>> orders;
        orders.reserve(byOrder.size());
        for (const auto &[order, ranked] : byOrder)
            orders.emplace_back(ranked, order);
        std::ranges::sort(orders);
        std::set<Order> destinations;
        std::vector<Rank> ranks;
        std::vector<Rank> others;
        for (const auto &[ranked, order] : orders)
            (destinations.insert(destinationsOf(order)).second ? ranks : others).push_back(ranked);
        ranks.insert(ranks.end(), others.begin(), others.end());
        ranks.resize(std::min<std::size_t>(ranks.size(), mostAlternatives + 1));
        std::ranges::sort(ranks);
        return ranks.empty() ? ranks : std::vector(ranks.begin() + 1, ranks.end());
    }

    std::optional<Rank> listedOrder(const ResolvedTrip &request, const std::optional<Itinerary> &best) const
    {
        std::vector<StopIndex> stops = best ? stopsOf(*best) : std::vector<StopIndex>();
        std::ranges::sort(stops);
        const bool hasChoice = !request.keepOrder && stops.size() > 1;
        return hasChoice && byStops.contains(stops) ? std::optional(byStops.at(stops)) : std::nullopt;
    }

    std::set<Point> points;
    std::map<Date, Money> byStartDate;
    std::map<Order, Rank> byOrder;
    std::map<std::vector<StopIndex>, Rank> byStops;
};

class RandomRequests : public testing::TestWithParam<unsigned>
{
protected:
    static bool hasPeople() { return GetParam() >= plainBatches; }

    template <class Check>
    void forEachCase(Check check, unsigned stride = 1) const
    {
        for (unsigned seed = GetParam() * casesPerBatch; seed < (GetParam() + 1) * casesPerBatch;
             seed += stride) {
            SCOPED_TRACE("seed " + std::to_string(seed));
            const TripCase given = hasPeople() ? randomTripWithPeople(seed) : randomSmallTrip(seed);
            ASSERT_TRUE(findMistakes(given.request).empty());
            check(given);
        }
    }
};

TEST_P(RandomRequests, MatchBruteForce)
{
    unsigned feasible = 0;
    std::set<std::string> purchases;
    forEachCase([&](const TripCase &given) {
        const std::optional<Itinerary> expected = bestByBruteForce(given);
        const std::optional<double> optimum = expected ? score(given.request, *expected) : std::nullopt;
        const auto checkBound = [&](const Solution &partial) {
            EXPECT_TRUE(!optimum || partial.lowerBound.value_or(0) <= *optimum + 1e-9);
        };
        const Solution solution = solve(given.request, given.fares, {}, {.onProgress = checkBound});

        ASSERT_EQ(solution.status, expected ? Status::Optimal : Status::Infeasible) << describe(expected);
        if (expected) {
            ++feasible;
            purchases.merge(purchasesIn(*solution.best));
            EXPECT_EQ(rank(given.request, *solution.best), rank(given.request, *expected))
                << describe(solution.best) << " against " << describe(expected);
        }
    });
    // The cases must try both outcomes.
    EXPECT_GT(feasible, casesPerBatch / (hasPeople() ? 16 : 4));
    EXPECT_LT(feasible, casesPerBatch - 10);
    if (hasPeople())
        EXPECT_TRUE(purchases.contains("companion's return"));
    else
        EXPECT_EQ(purchases, (std::set<std::string>{"connection", "first and last", "in a row"}));
}

TEST_P(RandomRequests, FrontierStartDatesAndOrdersMatchBruteForce)
{
    std::size_t longestFrontier = 0;
    forEachCase([&](const TripCase &given) {
        const Census expected(given);
        const Solution solution = solve(given.request, given.fares, {}, {.extras = {true, true, true, true}});
        EXPECT_TRUE(solution.isFrontierComplete && solution.areStartDatesComplete);

        std::vector<Census::Point> frontier;
        std::ranges::transform(solution.frontier, std::back_inserter(frontier), Census::pointOf);
        EXPECT_EQ(frontier, expected.frontier());
        longestFrontier = std::max(longestFrontier, frontier.size());

        std::map<Date, Money> byStartDate;
        for (const Itinerary &trip : solution.byStartDate)
            byStartDate.emplace(trip.dates().first, trip.price);
        EXPECT_EQ(byStartDate, expected.byStartDate);

        std::vector<Rank> ranks;
        std::set<Order> orders;
        for (const Itinerary &trip : solution.alternatives) {
            ranks.push_back(rank(given.request, trip));
            EXPECT_NE(orderOf(given.request, trip), orderOf(given.request, *solution.best));
            EXPECT_TRUE(orders.insert(orderOf(given.request, trip)).second);
        }
        EXPECT_EQ(ranks, expected.alternatives());
        EXPECT_EQ(solution.listedOrder ? std::optional(rank(given.request, *solution.listedOrder))
                                       : std::nullopt,
                  expected.listedOrder(given.request, solution.best));
    });
    EXPECT_GT(longestFrontier, 3U);
}

TEST_P(RandomRequests, StopCountsMatchBruteForce)
{
    std::size_t mostCounts = 0;
    forEachCase([&](const TripCase &given) {
        if (!given.request.hasOptionalStops())
            return;
        std::map<int, Money> expected;
        forEachValidTrip(withAnyStopCount(given.request), given.fares, [&](const Itinerary &trip) {
            keepLeast(expected, optionalStopsIn(given.request, trip), trip.price);
        });
        const Solution solution = solve(given.request, given.fares, {}, {.extras = {.byStopCount = true}});
        std::map<int, Money> found;
        for (const auto &[count, trip] : solution.byStopCount)
            found.emplace(count, trip.price);
        EXPECT_TRUE(solution.areStopCountsComplete);
        EXPECT_EQ(found, expected);
        mostCounts = std::max(mostCounts, found.size());
    });
    EXPECT_GT(mostCounts, 1U);
}

TEST_P(RandomRequests, BaselinesFindValidToursAndClaimNoProof)
{
    for (const Algorithm algorithm : {Algorithm::Nearest, Algorithm::Annealing, Algorithm::AntColony}) {
        int feasible = 0;
        int optimal = 0;
        forEachCase(
            [&](TripCase given) {
                given.request.usesReturnTickets = given.request.stops.count() < 2;
                if (given.request.hasOptionalStops() || given.request.goesAnywhere())
                    return;
                // solve() throws if a trip breaks a rule.
                const Solution exact = solve(given.request, given.fares);
                const Solution found = solve(given.request, given.fares, {}, {.search = {algorithm, 1}});
                ASSERT_EQ(found.best.has_value(), exact.best.has_value());
                if (!found.best)
                    return;
                ++feasible;
                optimal += rank(given.request, *found.best) == rank(given.request, *exact.best) ? 1 : 0;
                EXPECT_GE(rank(given.request, *found.best), rank(given.request, *exact.best));
                EXPECT_TRUE(found.status == Status::Feasible || score(given.request, *found.best) == 0.0);
            },
            5);
        EXPECT_GE(optimal, algorithm == Algorithm::Nearest ? feasible / 2 : feasible * 9 / 10);
    }
}

INSTANTIATE_TEST_SUITE_P(Seeded, RandomRequests, testing::Range(0U, plainBatches + 4));

} // namespace
} // namespace wayfare::test
