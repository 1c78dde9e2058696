#include "Alternatives.h"

#include "Random.h"
#include "exact/Beam.h"
#include "exact/ExactSearch.h"

#include <algorithm>
#include <queue>
#include <set>

namespace wayfare {
namespace {

constexpr int alternativesWidth = 600;
constexpr int alternativesSteps = 15;
constexpr std::size_t alternativesBytes = 200'000'000;
/// In a longer trip than this, a stop moves only a few positions.
constexpr int longestFreeTrip = 20;
constexpr int furthestMove = 5;

/// Lists a lattice's trips from the cheapest on, passing over those whose order has come before.
class OrderEnumerator
{
public:
    OrderEnumerator(const Problem &problem, const Lattice &trips)
        : m_problem(problem)
        , m_trips(trips)
    {
        m_queue.emplace(0, 0, m_tails.add({{trips.destination(), 0, 0, 0}, {}, 0, 0}));
    }

    std::optional<Path> next(const Deadline &deadline)
    {
        while (!m_queue.empty()) {
            deadline.check();
            const TailIndex index = std::get<TailIndex>(m_queue.top());
            m_queue.pop();
            const Tail tail = m_tails[index];
            const Lattice::Point &point = tail.way.from;
            // At the origin the day no longer matters, so each order comes once.
            if (!m_seen.emplace(tail.orderHash, point.position == 0 ? 0 : point.key()).second)
                continue;
            if (point.position == 0)
                return path(index);
            m_trips.forEachWayInto(point, [&](const Lattice::Way &way) {
                const std::uint64_t hash =
                    Random::scatter(tail.orderHash + m_problem.sites()[way.from.site].stop.value() + 2);
                const Cost cost = tail.cost + way.cost;
                m_queue.emplace(way.before + cost, way.from.position, m_tails.add({way, index, cost, hash}));
            });
        }
        return std::nullopt;
    }

private:
    using TailIndex = Index<struct TailTag>;

    /// The end of a trip, from the start of a way on.
    struct Tail
    {
        Lattice::Way way;
        TailIndex rest;
        Cost cost;
        std::uint64_t orderHash;
    };

    /// The cost of the best trip with this tail; among equals, the longer tail comes first.
    using Entry = std::tuple<Cost, int, TailIndex>;

    Path path(TailIndex index) const
    {
        std::vector<Lattice::Way> ways;
        for (; m_tails[index].rest.isValid(); index = m_tails[index].rest)
            ways.push_back(m_tails[index].way);
        return Lattice::pathAlong(ways);
    }

    const Problem &m_problem;
    const Lattice &m_trips;
    IndexedVector<TailIndex, Tail> m_tails;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> m_queue;
    std::set<std::pair<std::uint64_t, std::uint64_t>> m_seen;
};

} // namespace

std::vector<Path> findAlternatives(const Problem &problem, const Path &best, const StopCosts &multipliers,
                                   int count, const Deadline &deadline)
{
    const IndexedVector<StopIndex, int> bestOrder = problem.positionsIn(best);
    const auto isNear = [&](int position, StopIndex stop) {
        return bestOrder.count() <= longestFreeTrip || std::abs(position - bestOrder[stop]) <= furthestMove;
    };
    std::vector<Path> found;
    const auto limit = [&] {
        return std::ssize(found) < count ? problem.costCeiling() : found.back().cost - costStep;
    };
    const auto consider = [&](Path path) {
        const IndexedVector<StopIndex, int> order = problem.positionsIn(path);
        const auto same = std::ranges::find_if(
            found, [&](const Path &other) { return problem.positionsIn(other) == order; });
        if (same != found.end() && path.cost < same->cost)
            *same = std::move(path);
        else if (same == found.end() && order != bestOrder)
            found.push_back(std::move(path));
        std::ranges::stable_sort(found, {}, &Path::cost);
        found.resize(std::min<std::size_t>(found.size(), count));
    };

    untilInterrupted([&] {
        for (const Scope &scope : coveringScopes(problem, isNear)) {
            const std::unique_ptr<SearchSpace> space = makeSearchSpace(problem, scope, deadline);
            Multipliers tuned(multipliers);
            tuned.improve(*space, alternativesSteps, best.cost, limit(), deadline);
            if (tuned.bound() > limit())
                continue;
            const BeamOutcome outcome =
                runBeam(problem, *space, {alternativesWidth, limit(), alternativesBytes}, deadline);
            if (!outcome.trips)
                continue;
            OrderEnumerator orders(problem, *outcome.trips);
            for (auto path = orders.next(deadline); path && path->cost <= limit();
                 path = orders.next(deadline))
                consider(std::move(*path));
        }
    });
    return found;
}

} // namespace wayfare
