#include "Posed.h"
#include "Timetable.h"
#include "Toolkit.h"
#include "bounds/network/NetworkBuilder.h"
#include "search/Incumbent.h"
#include "search/beam/TripList.h"
#include "search/exact/ExactSearch.h"

#include <gtest/gtest.h>

#include <climits>

// The reference is the search on the first relaxation alone, which other tests compare with brute force.

namespace wayfare::test {
namespace {

constexpr std::size_t ampleMemory = 1'000'000'000;

std::optional<Cost> optimumByFirstBound(const Problem &problem, const std::vector<Scope> &scopes)
{
    Incumbent incumbent(problem);
    ExactSearch search(scopes, ampleMemory, {}, {.siftingWidth = INT_MAX, .siftingWidthOfLongTrip = INT_MAX});
    search.runToEnd(problem, incumbent, {});
    EXPECT_TRUE(incumbent.isProven());
    return incumbent.knownCost();
}

/// Starts out knowing of a dearer trip, so that the very first round sifts, and has the best still to find.
class WatchedGoal final : public Goal
{
public:
    WatchedGoal(const Problem &problem, Cost optimum, Cost known)
        : m_problem(problem)
        , m_optimum(optimum)
        , m_known(known)
    {
    }

    Cost limit() const override { return m_known - costStep; }
    std::optional<Cost> knownCost() const override { return m_known; }
    void raiseBound(Cost bound) override { EXPECT_LE(std::min(bound, m_known), m_optimum); }
    bool collect(const Lattice &trips, Cost /*missedBound*/, std::size_t /*room*/,
                 const Deadline & /*deadline*/) override
    {
        if (const std::optional<Path> path = TripList(trips, ampleMemory).next(limit(), {})) {
            EXPECT_TRUE(m_problem.isTrip(*path));
            m_known = path->cost;
        }
        return true;
    }

private:
    const Problem &m_problem;
    Cost m_optimum;
    Cost m_known;
};

/// False if there is no trip.
bool checkSiftedSearch(const Problem &problem, const std::vector<Scope> &scopes)
{
    const std::optional<Cost> optimum = optimumByFirstBound(problem, scopes);
    if (!optimum)
        return false;
    for (const Cost excess : {costStep, roundUpToStep(*optimum / 5 + 1)}) {
        WatchedGoal goal(problem, *optimum, *optimum + excess);
        ExactSearch search(scopes, ampleMemory, {}, siftingAtOnce);
        search.runToEnd(problem, goal, {});
        EXPECT_TRUE(search.hasProved(goal));
        EXPECT_EQ(goal.knownCost(), optimum);
    }
    return true;
}

/// From 11 to 14 stops; the seed chooses the rules.
TripCase longerTrip(unsigned seed)
{
    constexpr std::array kinds{PlainRules(), rigidRules, timelessRules, PlainRules{4, {1, 3}, true, 60}};
    TripCase given = randomPlainTrip(seed, 11 + static_cast<int>(seed / 4 % 4), kinds[seed % 4]);
    ResolvedTrip &request = given.request;
    if (seed % 3 == 0) {
        for (const StopIndex stop : IndexRange<StopIndex>(6))
            request.stops[stop].isOptional = true;
        request.optionalStops = {3, 4};
    }
    if (seed % 5 == 0) {
        request.stops.front().options.push_back(request.stops.back().options.front());
        request.stops.back().nightlyCost = euros(15);
    }
    if (seed % 7 == 0)
        request.stops.back().window = Window{june(4), june(14)};
    if (seed % 8 == 4)
        request.totalNights = NightRange{25, 30};
    return given;
}

TEST(SecondBound, LeadsToTheOptimumUnderEveryRule)
{
    int feasible = 0;
    for (unsigned seed = 0; seed < 1500; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        const Posed posed(randomSmallTrip(seed));
        if (!posed.problem.lacksSites())
            feasible += checkSiftedSearch(posed.problem, coveringScopes(posed.problem)) ? 1 : 0;
    }
    EXPECT_GT(feasible, 400);
}

TEST(SecondBound, LeadsToTheOptimumOfLongerTrips)
{
    int feasible = 0;
    for (unsigned seed = 0; seed < 48; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        const Posed posed(longerTrip(seed));
        feasible += checkSiftedSearch(posed.problem, coveringScopes(posed.problem)) ? 1 : 0;
    }
    EXPECT_GT(feasible, 40);
}

TEST(SecondBound, HoldsWithMoreStopsThanAMemoryHasBits)
{
    const Posed posed(randomPlainTrip(1, 70, rigidRules));
    const auto isNear = [](int position, StopIndex stop) {
        return std::abs(position - 1 - stop.value()) <= 5;
    };
    EXPECT_TRUE(checkSiftedSearch(posed.problem, coveringScopes(posed.problem, isNear)));
}

/// Every trip of a scope within a limit.
std::vector<Path> tripsWithin(const Problem &problem, const Scope &scope, Cost limit)
{
    const std::unique_ptr<DenseSpace> space = toolkitFor(problem).makeSpace(problem, scope, {}, {});
    VolumeAlgorithm(initialMultipliers(problem, {})).improve(*space, 20, limit, unreachable, {});
    const BeamOutcome outcome = runBeam(problem, *space, {100'000, limit, ampleMemory}, {});
    EXPECT_EQ(outcome.missedBound, unreachable);

    std::vector<Path> trips;
    std::vector<Lattice::Transition> rest;
    const std::function<void(const Lattice::Point &, Cost)> walkBack = [&](const auto &point, Cost paid) {
        if (point.position == 0) {
            trips.push_back(outcome.trips->pathAlong(std::vector(rest.rbegin(), rest.rend())));
            return;
        }
        const std::span<const Lattice::Transition> found =
            outcome.trips->transitionsInto(point, limit - paid);
        for (const Lattice::Transition &transition : std::vector(found.begin(), found.end())) {
            rest.push_back(transition);
            walkBack(transition.from, paid + transition.cost);
            rest.pop_back();
        }
    };
    walkBack(outcome.trips.value().destination(), 0);
    return trips;
}

bool holds(const Network &network, const Path &trip)
{
    VertexIndex vertex = Network::source();
    const auto goesOn = [&](SiteIndex site, Day day) {
        const std::span<const Network::Arc> arcs = network.arcsFrom(vertex);
        const auto arc = std::ranges::find_if(arcs, [&](const Network::Arc &any) {
            return network.vertices()[any.head].site == site && network.vertices()[any.head].day == day;
        });
        vertex = arc == arcs.end() ? VertexIndex() : arc->head;
        return vertex.isValid();
    };
    return !network.isEmpty() && std::ranges::all_of(trip.visits, [&](const Visit &visit) {
        return (visit.site == originSite || goesOn(visit.site, visit.lands)) &&
               (visit.site == destinationSite || goesOn(visit.site, visit.leaves));
    });
}

TEST(SecondBound, DiscardsNoArcOfATripWithinTheLimit)
{
    std::size_t tripCount = 0;
    int built = 0;
    int left = 0;
    int raised = 0;
    for (unsigned seed = 0; seed < 48; ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        const Posed posed(longerTrip(seed));
        const Problem &problem = posed.problem;
        const Scope scope = coveringScopes(problem).at(0);
        const std::optional<Cost> optimum = optimumByFirstBound(problem, {scope});
        if (!optimum)
            continue;
        const Cost limit = *optimum + *optimum / 40;
        const std::vector<Path> trips = tripsWithin(problem, scope, limit);
        tripCount += trips.size();

        VolumeAlgorithm ascent(initialMultipliers(problem, {}));
        ascent.improve(*toolkitFor(problem).makeSpace(problem, scope, {}, {}), 100, optimum, limit, {});
        // With room for hardly any labels, most are merged.
        for (const std::size_t mostLabels : {1'000'000, 100}) {
            Network network = buildNetwork(problem, scope, {}, ascent.best(), limit, SIZE_MAX, {}).value();
            built += network.arcs().count();
            Sifting sifting(problem, scope, std::move(network), limit,
                            {ascent.best(), MemorySets(problem.memberCount())}, mostLabels);
            sifting.improve(10'000, *optimum, limit, {});
            const Network &sifted = sifting.relaxation().network();
            left += sifted.arcs().count();
            raised += sifting.bound() > ascent.bound() ? 1 : 0;
            EXPECT_LE(sifting.bound(), *optimum);
            EXPECT_TRUE(std::ranges::all_of(trips, [&](const Path &trip) { return holds(sifted, trip); }));
        }
    }
    // The cases must put it to work.
    EXPECT_GT(tripCount, 1000U);
    EXPECT_LT(left, built * 3 / 4);
    EXPECT_GT(raised, 30);
}

} // namespace
} // namespace wayfare::test
