#include "Alternatives.h"

#include "Random.h"
#include "Toolkit.h"
#include "Tuning.h"
#include "search/beam/Beam.h"
#include "search/exact/OpeningBounds.h"

#include <algorithm>
#include <functional>
#include <queue>
#include <set>

namespace wayfare {
namespace {

/// What makes one trip an alternative to another.
enum class Difference { Order, Destinations };

/// Adds a site to the hash of those after it. Trips that do not differ get the same.
std::uint64_t hashWith(std::uint64_t rest, const Site &site, Difference difference)
{
    const int place = site.place.isValid() ? site.place.value() : site.stop.value();
    if (difference == Difference::Order)
        return Random::scatter(rest + place + 2);
    return site.isDestination ? rest + Random::scatter(place + 1) : rest;
}

std::uint64_t hashOf(const Problem &problem, const Path &path, Difference difference)
{
    std::uint64_t hash = 0;
    for (const Visit &visit : path.visits)
        hash = hashWith(hash, problem.sites()[visit.site], difference);
    return hash;
}

/// Lists a lattice's trips from the cheapest on, passing over those that do not differ from one before.
class OrderEnumerator
{
public:
    OrderEnumerator(const Problem &problem, const Lattice &trips, Difference difference, std::size_t room)
        : m_problem(problem)
        , m_trips(trips)
        , m_difference(difference)
        , m_room(room)
    {
        m_queue.emplace(0, 0, m_tails.add({{trips.destination(), 0, 0, 0}, {}, 0, 0}));
    }

    bool isOutOfMemory() const
    {
        // A node of the set holds four words beside its key.
        return m_tails.capacity() * sizeof(Tail) + m_queue.size() * sizeof(Entry) +
                   m_seen.size() * (2 * sizeof(std::uint64_t) + 4 * sizeof(void *)) >
               m_room;
    }

    std::optional<Path> next(const Deadline &deadline)
    {
        while (!m_queue.empty() && !isOutOfMemory()) {
            deadline.check();
            const TailIndex index = std::get<TailIndex>(m_queue.top());
            m_queue.pop();
            const Tail tail = m_tails[index];
            const Lattice::Point &point = tail.transition.from;
            // At the origin the day no longer matters, so each order comes once.
            if (!m_seen
                     .emplace(Random::scatter(tail.orderHash) + point.position,
                              point.position == 0 ? 0 : point.key())
                     .second)
                continue;
            if (point.position == 0)
                return path(index);
            m_trips.forEachTransitionInto(point, [&](const Lattice::Transition &transition) {
                const std::uint64_t hash =
                    hashWith(tail.orderHash, m_problem.sites()[transition.from.site], m_difference);
                const Cost cost = tail.cost + transition.cost;
                m_queue.emplace(transition.before + cost, transition.from.position,
                                m_tails.add({transition, index, cost, hash}));
            });
        }
        return std::nullopt;
    }

private:
    using TailIndex = Index<struct TailTag>;

    /// The end of a trip, from the start of a transition on.
    struct Tail
    {
        Lattice::Transition transition;
        TailIndex rest;
        Cost cost;
        std::uint64_t orderHash;
    };

    /// The cost of the best trip with this tail; among equals, the longer tail comes first.
    using Entry = std::tuple<Cost, int, TailIndex>;

    Path path(TailIndex index) const
    {
        std::vector<Lattice::Transition> transitions;
        for (; m_tails[index].rest.isValid(); index = m_tails[index].rest)
            transitions.push_back(m_tails[index].transition);
        return m_trips.pathAlong(transitions);
    }

    const Problem &m_problem;
    const Lattice &m_trips;
    Difference m_difference;
    std::size_t m_room;
    IndexedVector<TailIndex, Tail> m_tails;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> m_queue;
    std::set<std::pair<std::uint64_t, std::uint64_t>> m_seen;
};

/// Passes on the best trip of each order that one beam finds within the limit. Returns false if memory ran
/// short; a narrower beam then finds what it can.
bool listOrders(const Problem &problem, SearchSpace &space, Difference difference, std::size_t room,
                const std::function<Cost()> &limit, const std::function<void(Path)> &consider,
                const Deadline &deadline)
{
    // Half of the room is kept for the enumerator.
    BeamLimits limits{tuning::alternativesWidth, limit(), room / 2};
    BeamOutcome outcome = runBeam(problem, space, limits, deadline);
    while (outcome.ranOutOfMemory && limits.width > 1) {
        limits.width /= 2;
        outcome = runBeam(problem, space, limits, deadline);
    }
    const bool hadRoom = limits.width == tuning::alternativesWidth;
    if (!outcome.trips)
        return hadRoom;
    OrderEnumerator orders(problem, *outcome.trips, difference,
                           room - std::min(room, outcome.trips->bytes()));
    for (auto path = orders.next(deadline); path && path->cost <= limit(); path = orders.next(deadline))
        consider(std::move(*path));
    return hadRoom && !orders.isOutOfMemory();
}

/// Up to `count` trips that differ from one another and from those `known`, the first of which is the best.
FoundPaths findDiffering(const Problem &problem, const std::vector<Path> &known, Difference difference,
                         const Multipliers &multipliers, int count, std::size_t memoryLimit,
                         const Deadline &deadline)
{
    const Path &best = known.front();
    const IndexedVector<StopIndex, int> bestOrder = problem.positionsIn(best);
    const auto isNear = [&](int position, StopIndex stop) {
        return best.stopCount() <= tuning::longestFreeTrip || bestOrder[stop] == 0 ||
               std::abs(position - bestOrder[stop]) <= tuning::furthestMove;
    };
    const auto hash = [&](const Path &path) { return hashOf(problem, path, difference); };
    std::vector<Path> found;
    const auto limit = [&] {
        return std::ssize(found) < count ? problem.costCeiling() : found.back().cost - costStep;
    };
    const auto consider = [&](Path path) {
        const auto same = std::ranges::find(found, hash(path), hash);
        if (same != found.end() && path.cost < same->cost)
            *same = std::move(path);
        else if (same == found.end() && std::ranges::count(known, hash(path), hash) == 0)
            found.push_back(std::move(path));
        std::ranges::stable_sort(found, {}, &Path::cost);
        found.resize(std::min<std::size_t>(found.size(), count));
    };

    bool hadMemory = true;
    bool hasEnded = false;
    const auto search = [&](const Scope &scope, OpeningIndex opening, const Multipliers &start) {
        const auto space = toolkitFor(problem).makeSpace(problem, scope, opening, deadline);
        VolumeAlgorithm ascent(start);
        ascent.improve(*space, tuning::alternativesSteps, best.cost, limit(), deadline);
        if (ascent.bound() <= limit())
            hadMemory &= listOrders(problem, *space, difference, roomForBeam(memoryLimit, problem, *space),
                                    limit, consider, deadline);
    };
    untilInterrupted([&] {
        for (const Scope &scope : coveringScopes(problem, isNear)) {
            search(scope, {}, multipliers);
            OpeningBounds openings(problem, scope);
            openings.raise(problem, scope, multipliers, best.cost, limit(), deadline);
            std::multimap<Cost, OpeningIndex> byBound;
            for (const auto &[opening, bound] : openings.bounds())
                byBound.emplace(bound, opening);
            for (auto next = byBound.begin(); next != byBound.end() && next->first <= limit(); ++next)
                search(scope, next->second, openings.multipliers() ? *openings.multipliers() : multipliers);
        }
        hasEnded = true;
    });
    return {std::move(found), hasEnded && hadMemory};
}

} // namespace

FoundPaths findAlternatives(const Problem &problem, const Path &best, const Multipliers &multipliers,
                            int count, std::size_t memoryLimit, const Deadline &deadline)
{
    FoundPaths result{{best}, true};
    for (const Difference difference : {Difference::Destinations, Difference::Order}) {
        const int wanted = count + 1 - static_cast<int>(result.paths.size());
        if (wanted == 0 || (difference == Difference::Destinations &&
                            std::ranges::none_of(problem.sites(), &Site::isDestination)))
            continue;
        FoundPaths more =
            findDiffering(problem, result.paths, difference, multipliers, wanted, memoryLimit, deadline);
        std::ranges::move(more.paths, std::back_inserter(result.paths));
        result.isComplete = result.isComplete && more.isComplete;
    }
    result.paths.erase(result.paths.begin());
    std::ranges::stable_sort(result.paths, {}, &Path::cost);
    return result;
}

} // namespace wayfare
