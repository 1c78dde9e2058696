#include "Frontier.h"

#include "BandLayout.h"
#include "Threads.h"
#include "Tuning.h"
#include "exact/ExactSearch.h"

#include <deque>
#include <mutex>

namespace wayfare {
namespace {

/// Takes the best trip of a lattice into the frontier.
class BestOfMix final : public Goal
{
public:
    BestOfMix(const TripGraph &graph, FrontierPoints &frontier, const Weights &weights, Cost ceiling)
        : m_graph(graph)
        , m_frontier(frontier)
        , m_weights(weights)
        , m_ceiling(ceiling)
    {
    }

    /// Null while the frontier is empty.
    const FrontierPoints::Point *best() const
    {
        const auto &points = m_frontier.points();
        return points.empty()
                   ? nullptr
                   : &*std::ranges::min_element(points, {}, [&](const auto &point) { return costOf(point); });
    }

    Cost costOf(const FrontierPoints::Point &point) const
    {
        return m_weights.of(point.price, point.duration);
    }
    Cost limit() const override { return knownCost().value_or(m_ceiling) - costStep; }
    std::optional<Cost> knownCost() const override
    {
        return best() ? std::optional(costOf(*best())) : std::nullopt;
    }

    bool collect(const Lattice &trips, Cost /*missedBound*/, std::size_t /*room*/,
                 const Deadline & /*deadline*/) override
    {
        TripGraph::ArcPath arcPath = m_graph.arcPath(trips.cheapestPath(), m_weights);
        const Itinerary trip = m_graph.itinerary(arcPath);
        m_frontier.insert({trip.price, trip.duration.value(), std::move(arcPath)});
        return true;
    }

private:
    const TripGraph &m_graph;
    FrontierPoints &m_frontier;
    Weights m_weights;
    Cost m_ceiling;
};

class FrontierSearch
{
public:
    FrontierSearch(const TripGraph &graph, FrontierPoints &frontier, std::size_t memoryLimit,
                   const Deadline &deadline, const std::function<void()> &onGrowth)
        : m_graph(graph)
        , m_frontier(frontier)
        , m_layout(frontier, graph.ceilings())
        , m_memoryLimit(memoryLimit)
        , m_deadline(deadline)
        , m_onGrowth(onGrowth)
    {
    }

    void scoutAll(int widthOfQuickEnd)
    {
        const TripCeilings &ceilings = m_graph.ceilings();
        addEnd(Weights(ceilings.duration.count() + 1, 1, ceilings), widthOfQuickEnd);
        if (m_frontier.points().empty())
            return;
        addEnd(Weights(1, ceilings.price.minorUnits() + 1, ceilings), tuning::scoutingWidth);
        addBands();
    }

    bool run(int threadCount)
    {
        scoutAll(tuning::scoutingWidth);
        if (m_frontier.points().empty())
            return m_hasNoTrip;
        while (advanceEach(threadCount)) {
            m_onGrowth();
            renewDeepBands();
        }
        return isComplete();
    }

private:
    struct Task
    {
        Weights weights;
        ExactSearch search;
        /// Empty for the search of an end.
        std::optional<PriceBand> prices = {};
    };

    /// Once the frontier has a point.
    std::unique_ptr<Goal> goalOf(const Task &task, FrontierPoints &frontier) const
    {
        if (task.prices)
            return std::make_unique<FrontierBand>(m_graph, frontier, task.weights, *task.prices);
        return std::make_unique<BestOfMix>(m_graph, frontier, task.weights, 0);
    }

    bool isOpen(const Task &task) const { return task.search.canAdvance(*goalOf(task, m_frontier)); }

    /// Looks briefly for the best trip of a mix; for as long as it takes, if none is known.
    ExactSearch scout(const Weights &weights, int width)
    {
        const Problem problem = m_graph.problem(weights, m_deadline);
        BestOfMix goal(m_graph, m_frontier, weights, problem.costCeiling());
        ExactSearch search(coveringScopes(problem), m_memoryLimit);
        while (search.canAdvance(goal) && (search.width() <= width || !goal.best()))
            search.advance(problem, goal, m_deadline);
        search.releaseTables();
        m_hasNoTrip = search.hasProved(goal) && !goal.best();
        m_onGrowth();
        return search;
    }

    void addEnd(const Weights &weights, int width) { m_tasks.push_back({weights, scout(weights, width)}); }

    Task scoutBand(const BandLayout::Band &band, int width)
    {
        return {band.weights, scout(band.weights, width).restarted(), band.prices};
    }

    /// Halves the range of prices at the best trips of its chords, until each part is nearly straight. The
    /// outer bands stay open, because the ends may yet improve.
    void addBands()
    {
        for (std::deque<PriceBand> bands(1); !bands.empty(); bands.pop_front()) {
            const PriceBand prices = bands.front();
            Task task = scoutBand({prices, m_layout.chordOf(prices)}, tuning::scoutingWidth);
            if (const std::optional<Money> bend = m_layout.bendOf(prices))
                bands.insert(bands.end(), {{prices.cheapest, bend}, {bend, prices.dearest}});
            else
                m_tasks.push_back(std::move(task));
        }
    }

    /// A band was laid out along trips that may since have been beaten, and no longer show its slope.
    void renewDeepBands()
    {
        std::vector<BandLayout::Band> renewed;
        std::erase_if(m_tasks, [&](const Task &task) {
            if (!task.prices || task.search.width() < tuning::renewingWidth || !isOpen(task))
                return false;
            m_deadline.check();
            const std::vector<BandLayout::Band> parts = m_layout.shallowParts(*task.prices);
            const double allowed = m_layout.depthOf({*task.prices, task.weights}) - tuning::leastGainInDepth;
            if (std::ranges::any_of(parts,
                                    [&](const auto &part) { return m_layout.depthOf(part) >= allowed; }))
                return false;
            renewed.insert(renewed.end(), parts.begin(), parts.end());
            return true;
        });
        for (const BandLayout::Band &band : renewed)
            m_tasks.push_back(scoutBand(band, tuning::rescoutingWidth));
    }

    /// Gives a round to each task that can go on. Returns whether there was any.
    bool advanceEach(int threadCount)
    {
        std::vector<Task *> open;
        for (Task &task : m_tasks) {
            if (isOpen(task))
                open.push_back(&task);
        }
        std::atomic<std::size_t> taken = 0;
        runOnThreads(threadCount, false, m_deadline, [&](int /*thread*/, const Deadline &shared) {
            for (std::size_t next = taken++; next < open.size(); next = taken++)
                advance(*open[next], shared);
        });
        m_deadline.check();
        return !open.empty();
    }

    /// Works on a copy of the frontier. The points that it then lacks only make its limit higher than need
    /// be.
    void advance(Task &task, const Deadline &deadline)
    {
        std::unique_lock lock(m_mutex);
        FrontierPoints own = m_frontier;
        lock.unlock();
        untilInterrupted([&] {
            const Problem problem = m_graph.problem(task.weights, deadline);
            task.search.advance(problem, *goalOf(task, own), deadline);
        });
        task.search.releaseTables();
        lock.lock();
        for (const auto &point : own.points())
            m_frontier.insert(point);
    }

    bool isComplete() const
    {
        return std::ranges::all_of(
            m_tasks, [&](const Task &task) { return task.search.hasProved(*goalOf(task, m_frontier)); });
    }

    const TripGraph &m_graph;
    FrontierPoints &m_frontier;
    BandLayout m_layout;
    std::size_t m_memoryLimit;
    const Deadline &m_deadline;
    const std::function<void()> &m_onGrowth;
    std::vector<Task> m_tasks;
    bool m_hasNoTrip = false;
    /// Guards the frontier while tasks advance.
    std::mutex m_mutex;
};

} // namespace

void scoutFrontier(const TripGraph &graph, FrontierPoints &frontier, std::size_t memoryLimit,
                   const Deadline &deadline, const std::function<void()> &onGrowth)
{
    untilInterrupted([&] {
        FrontierSearch(graph, frontier, memoryLimit, deadline, onGrowth).scoutAll(tuning::sketchingWidth);
    });
}

bool searchFrontier(const TripGraph &graph, FrontierPoints &frontier, int threadCount,
                    std::size_t memoryLimit, const Deadline &deadline, const std::function<void()> &onGrowth)
{
    bool isComplete = false;
    untilInterrupted([&] {
        isComplete =
            FrontierSearch(graph, frontier, memoryLimit / threadCount, deadline, onGrowth).run(threadCount);
    });
    return isComplete;
}

} // namespace wayfare
