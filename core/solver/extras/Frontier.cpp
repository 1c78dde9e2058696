#include "Frontier.h"

#include "BandLayout.h"
#include "Exhaustion.h"
#include "Threads.h"
#include "Tuning.h"
#include "search/beam/TripList.h"
#include "search/exact/ExactSearch.h"

#include <condition_variable>
#include <list>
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

    Cost limit() const override { return knownCost().value_or(m_ceiling) - costStep; }
    std::optional<Cost> knownCost() const override { return leastCostIn(m_frontier, m_weights); }

    bool collect(const Lattice &trips, Cost /*missedBound*/, std::size_t room,
                 const Deadline &deadline) override
    {
        TripList list(trips, room);
        const std::optional<Path> best = list.next(limit(), deadline);
        if (!best)
            return !list.isOutOfMemory();
        TripGraph::ArcPath arcPath = m_graph.arcPath(*best, m_weights);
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

    void sketch()
    {
        scoutEnds(tuning::sketchingWidth);
        m_isSketch = true;
        work(true, m_deadline);
    }

    bool run(int threadCount)
    {
        scoutEnds(tuning::scoutingWidth);
        if (m_frontier.points().empty())
            return m_hasNoTrip;
        runOnThreads(threadCount, false, m_deadline,
                     [&](int thread, const Deadline &shared) { work(thread == 0, shared); });
        m_deadline.check();
        return std::ranges::all_of(m_tasks, [&](const Task &task) {
            return task.search && task.search->hasProved(*goalOf(task, m_frontier));
        });
    }

private:
    struct Task
    {
        /// Empty for an end.
        std::optional<PriceBand> prices;
        /// A band that has none takes its chord's, and may be halved.
        std::optional<Weights> weights = {};
        /// Empty until it has been scouted.
        std::optional<ExactSearch> search = {};
    };

    Problem problemFor(const Weights &weights, const Deadline &deadline) const
    {
        return m_graph.problem(weights, deadline, std::max(m_memoryLimit, tuning::leastMemoryForGraph));
    }

    /// Once the frontier has a point.
    std::unique_ptr<Goal> goalOf(const Task &task, FrontierPoints &frontier) const
    {
        if (task.prices)
            return std::make_unique<FrontierBand>(m_graph, frontier, task.weights.value(), *task.prices);
        return std::make_unique<BestOfMix>(m_graph, frontier, task.weights.value(), 0);
    }

    bool isOpen(const Task &task) const
    {
        return !task.search || (!m_isSketch && task.search->canAdvance(*goalOf(task, m_frontier)));
    }

    /// Looks briefly for the best trip of a mix; for as long as it takes, if none is known.
    ExactSearch scout(const Weights &weights, int width, FrontierPoints &frontier, const Deadline &deadline)
    {
        const Problem problem = problemFor(weights, deadline);
        BestOfMix goal(m_graph, frontier, weights, problem.costCeiling());
        ExactSearch search(coveringScopes(problem), m_memoryLimit);
        while (search.canAdvance(goal) && (search.width() <= width || !goal.knownCost()))
            search.advance(problem, goal, deadline);
        search.releaseTables();
        if (!goal.knownCost())
            m_hasNoTrip = search.hasProved(goal);
        return search;
    }

    /// Between them lies one band, which stays open at both sides, because the ends may yet improve.
    void scoutEnds(int widthOfQuickEnd)
    {
        const TripCeilings &ceilings = m_graph.ceilings();
        for (const auto &[weights, width] :
             {std::pair(Weights(ceilings.duration.count() + 1, 1, ceilings), widthOfQuickEnd),
              {Weights(1, ceilings.price.minorUnits() + 1, ceilings), tuning::scoutingWidth}}) {
            ExactSearch search = scout(weights, width, m_frontier, m_deadline);
            if (m_frontier.points().empty())
                return;
            m_tasks.push_back({std::nullopt, weights, std::move(search)});
            m_onGrowth();
        }
        m_tasks.push_front({PriceBand()});
    }

    /// Gives the tasks their turns, until none can go on.
    void work(bool reportsGrowth, const Deadline &deadline)
    {
        while (std::optional<Task> task = takeTask(deadline)) {
            takeTurn(std::move(*task), deadline);
            if (const std::scoped_lock lock(m_mutex); reportsGrowth)
                m_onGrowth();
        }
    }

    /// Waits while another thread's turn may still give it one.
    std::optional<Task> takeTask(const Deadline &deadline)
    {
        std::unique_lock lock(m_mutex);
        for (;;) {
            deadline.check();
            const auto open = std::ranges::find_if(m_tasks, [&](const Task &task) { return isOpen(task); });
            if (open != m_tasks.end()) {
                Task task = std::move(*open);
                m_tasks.erase(open);
                if (renew(task))
                    continue;
                ++m_turnsUnderWay;
                return task;
            }
            if (m_turnsUnderWay == 0)
                return std::nullopt;
            // A turn that fails gives no notice.
            m_turnEnded.wait_for(lock, std::chrono::milliseconds(5));
        }
    }

    /// A band was laid out along trips that may since have been beaten, and no longer show its slope. Returns
    /// whether shallower bands have taken its place.
    bool renew(const Task &task)
    {
        if (!task.prices || !task.search || task.search->width() < tuning::renewingWidth)
            return false;
        const std::vector<BandLayout::Band> parts = m_layout.shallowParts(*task.prices);
        const double allowed =
            m_layout.depthOf({*task.prices, task.weights.value()}) - tuning::leastGainInDepth;
        if (std::ranges::any_of(parts, [&](const auto &part) { return m_layout.depthOf(part) >= allowed; }))
            return false;
        for (const BandLayout::Band &part : parts)
            m_tasks.push_front({part.prices, part.weights});
        return true;
    }

    /// Scouts a task or gives it a round, on a copy of the frontier. The points that this lacks only make its
    /// limit higher than need be.
    void takeTurn(Task task, const Deadline &deadline)
    {
        std::unique_lock lock(m_mutex);
        FrontierPoints own = m_frontier;
        const bool followsChord = !task.weights;
        const Weights weights = task.weights ? *task.weights : m_layout.chordOf(task.prices.value());
        task.weights = weights;
        lock.unlock();
        untilInterrupted([&] {
            if (task.search) {
                const Problem problem = problemFor(weights, deadline);
                task.search->advance(problem, *goalOf(task, own), deadline);
            } else {
                task.search = scout(weights, followsChord ? tuning::scoutingWidth : tuning::rescoutingWidth,
                                    own, deadline)
                                  .restarted();
            }
        });
        if (task.search)
            task.search->releaseTables();
        lock.lock();
        for (const auto &point : own.points())
            m_frontier.insert(point);
        if (!followsChord || !halve(task.prices.value()))
            m_tasks.push_back(std::move(task));
        --m_turnsUnderWay;
        m_turnEnded.notify_all();
    }

    /// At the best trip of its chord, unless the band is nearly straight.
    bool halve(PriceBand prices)
    {
        const std::optional<Money> bend = m_layout.bendOf(prices);
        if (bend) {
            m_tasks.push_front({PriceBand{bend, prices.dearest}});
            m_tasks.push_front({PriceBand{prices.cheapest, bend}});
        }
        return bend.has_value();
    }

    const TripGraph &m_graph;
    FrontierPoints &m_frontier;
    BandLayout m_layout;
    std::size_t m_memoryLimit;
    const Deadline &m_deadline;
    const std::function<void()> &m_onGrowth;
    /// Its tasks are only scouted.
    bool m_isSketch = false;
    bool m_hasNoTrip = false;
    /// Those that wait for a turn, in order, and those that need no more.
    std::list<Task> m_tasks;
    int m_turnsUnderWay = 0;
    /// Guards those two and the frontier.
    std::mutex m_mutex;
    std::condition_variable m_turnEnded;
};

} // namespace

void scoutFrontier(const TripGraph &graph, FrontierPoints &frontier, std::size_t memoryLimit,
                   const Deadline &deadline, const std::function<void()> &onGrowth)
{
    untilExhausted([&] { FrontierSearch(graph, frontier, memoryLimit, deadline, onGrowth).sketch(); });
}

bool searchFrontier(const TripGraph &graph, FrontierPoints &frontier, int threadCount,
                    std::size_t memoryLimit, const Deadline &deadline, const std::function<void()> &onGrowth)
{
    bool isComplete = false;
    untilExhausted([&] {
        isComplete =
            FrontierSearch(graph, frontier, memoryLimit / threadCount, deadline, onGrowth).run(threadCount);
    });
    return isComplete;
}

} // namespace wayfare
