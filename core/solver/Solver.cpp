#include "Solver.h"

#include "Findings.h"
#include "InputCheck.h"
#include "Threads.h"
#include "Tuning.h"
#include "extras/Alternatives.h"
#include "extras/BestOfEach.h"
#include "extras/FrontierProgress.h"
#include "search/exact/ExactSearch.h"

namespace wayfare {
namespace {

/// One call of solve(): the best trip first, then the extras, each in a stage of its own.
class Solver
{
public:
    Solver(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline,
           const SolveOptions &options, Solution &solution)
        : m_request(request)
        , m_deadline(deadline)
        , m_options(options)
        , m_solution(solution)
        , m_graph(request, fares, deadline)
        , m_weights(request, m_graph.ceilings())
        , m_problem(m_graph.problem(m_weights, deadline))
        , m_findings(m_graph, m_weights, m_problem, options, solution)
    {
    }

    void run()
    {
        const Extras &extras = m_options.extras;
        // The quick extras need a small share, the long ones as much as the best trip.
        const int longExtras =
            (extras.frontier ? 1 : 0) + (extras.byStartDate ? 1 : 0) + (extras.byStopCount ? 1 : 0);
        const double listedShare = extras.listedOrder ? tuning::timeShareOfListedOrder : 0;
        const double alternativesShare = extras.alternatives ? tuning::timeShareOfAlternatives : 0;
        const double longShare = 1 - (listedShare + alternativesShare);

        FrontierProgress frontier(m_graph, m_findings);
        Multipliers multipliers;
        runStage(true,
                 [&] { multipliers = findBest(frontier, m_deadline.share(longShare / (1 + longExtras))); });
        const bool isImpossible = !best() && m_findings.incumbent().isProven();
        // Another number of stops may have a trip where the request has none.
        runStage(extras.byStopCount,
                 [&] { findStopCounts(m_deadline.share(isImpossible ? 1 : longShare / longExtras)); });
        if (isImpossible) {
            m_findings.publish([&](Solution &solution) {
                solution.areAlternativesComplete = extras.alternatives;
                solution.isFrontierComplete = extras.frontier;
                solution.areStartDatesComplete = extras.byStartDate;
            });
            return;
        }
        runStage(extras.listedOrder, [&] { findListedOrder(); });
        runStage(extras.byStartDate || extras.frontier,
                 [&] { findLongExtras(multipliers, frontier, m_deadline.share(1 - alternativesShare)); });
        runStage(extras.alternatives && best(), [&] { findOtherOrders(multipliers); });
    }

private:
    using ArcPath = TripGraph::ArcPath;

    /// A stage that runs out of time leaves what it has published, and the next goes on.
    template <class Work>
    void runStage(bool isWanted, Work stage)
    {
        if (!isWanted)
            return;
        untilInterrupted(stage);
        if (m_options.afterStage)
            m_options.afterStage(m_solution);
    }

    std::optional<Path> best() { return m_findings.incumbent().knowledge().best; }
    bool mayUseThreads() const { return m_options.search.threads != 1; }
    int threadsWithin(std::size_t memory) const
    {
        return mayUseThreads() && 8 * m_problem.bytes() < memory ? 2 : 1;
    }

    /// While this takes long, observers get a sketch of the frontier from another thread.
    Multipliers findBest(FrontierProgress &frontier, const Deadline &deadline)
    {
        Multipliers multipliers;
        const auto search = [&] {
            multipliers = searchBestPath(m_problem, m_findings.incumbent(), m_options.search, deadline);
        };
        // So early on, the search for the best trip needs little of its memory.
        const std::size_t memoryForSketch = m_options.search.memoryLimit / 4;
        // The sketch copies the problem, and the copy's search space is as large again.
        if (m_options.extras.frontier && m_options.onProgress && mayUseThreads() &&
            2 * m_problem.bytes() < memoryForSketch)
            frontier.sketchDuring(search, memoryForSketch, deadline);
        else
            search();
        return multipliers;
    }

    /// Of the optional stops, it has those of the best trip.
    void findListedOrder()
    {
        const std::optional<Path> known = best();
        const IndexedVector<StopIndex, int> positions = m_problem.positionsIn(known.value_or(Path()));
        std::vector<StopIndex> listed;
        for (const StopIndex stop : m_request.stops.indices()) {
            if (!m_request.stops[stop].isOptional || positions[stop] > 0)
                listed.push_back(stop);
        }
        if (m_request.keepOrder || listed.size() < 2 || (!known && m_request.hasOptionalStops()))
            return;
        const bool isBest =
            known && m_findings.incumbent().isProven() &&
            std::ranges::is_sorted(listed, {}, [&](StopIndex stop) { return positions[stop]; });
        // With marks, fixing the order leaves a hard problem.
        const Deadline deadline = m_problem.choices().markCount > 0
                                      ? m_deadline.share(tuning::timeShareOfAlternatives)
                                      : m_deadline;
        if (const std::optional<Path> path =
                isBest ? known : bestPathIn(m_problem, scopesInOrder(m_problem, listed), deadline)) {
            const Itinerary trip = m_findings.adopt({*path}, m_weights).front();
            m_findings.publish([&](Solution &solution) { solution.listedOrder = trip; });
        }
    }

    void findOtherOrders(const Multipliers &multipliers)
    {
        std::vector<Path> paths{best().value()};
        FoundPaths found = findAlternatives(m_problem, paths.front(), multipliers, mostAlternatives,
                                            m_options.search.memoryLimit, m_deadline);
        std::ranges::move(found.paths, std::back_inserter(paths));
        std::ranges::stable_sort(paths, {}, &Path::cost);
        const std::vector<Itinerary> trips = m_findings.adopt(paths, m_weights);
        m_findings.publish([&](Solution &solution) {
            solution.alternatives.assign(trips.begin() + 1, trips.end());
            solution.areAlternativesComplete = found.isComplete;
        });
    }

    /// The start dates and the frontier; side by side where threads and memory allow.
    void findLongExtras(const Multipliers &multipliers, FrontierProgress &frontier, const Deadline &deadline)
    {
        const Extras &extras = m_options.extras;
        const int threads =
            extras.byStartDate && extras.frontier ? threadsWithin(m_options.search.memoryLimit) : 1;
        const std::size_t memory = m_options.search.memoryLimit / threads;
        runOnThreads(threads, false, deadline, [&](int thread, const Deadline &shared) {
            if (extras.byStartDate && thread == threads - 1)
                untilInterrupted([&] {
                    findStartDates(multipliers, memory,
                                   shared.share(extras.frontier && threads == 1 ? 0.5 : 1));
                });
            if (extras.frontier && thread == 0)
                findFrontier(frontier, memory, shared);
        });
    }

    bool wantsCheapest() const { return m_request.objective == Objective::Cheapest; }
    Weights cheapestWeights() const { return Weights::cheapest(m_graph.ceilings()); }

    void findStartDates(const Multipliers &multipliers, std::size_t memory, const Deadline &deadline)
    {
        const Weights weights = cheapestWeights();
        const FoundPaths found =
            wantsCheapest() ? searchEachStartDate(m_problem, multipliers, memory, deadline)
                            : searchEachStartDate(m_graph.problem(weights, deadline), {}, memory, deadline);
        std::vector<Itinerary> trips = m_findings.adopt(found.paths, weights);
        // A fixed first leg may count for the date at the door and for its own.
        std::ranges::stable_sort(
            trips, {}, [](const Itinerary &trip) { return std::pair(trip.dates().first, trip.price); });
        trips.erase(
            std::ranges::unique(trips, {}, [](const Itinerary &trip) { return trip.dates().first; }).begin(),
            trips.end());
        m_findings.publish([&](Solution &solution) {
            solution.byStartDate = std::move(trips);
            solution.areStartDatesComplete = found.isComplete;
        });
    }

    void findStopCounts(const Deadline &deadline)
    {
        const auto search = [&](const TripGraph &graph) {
            const Weights weights = Weights::cheapest(graph.ceilings());
            const FoundPaths found = searchEachStopCount(graph.problem(weights, deadline), mayUseThreads(),
                                                         m_options.search.memoryLimit, deadline);
            std::vector<ArcPath> arcPaths;
            arcPaths.reserve(found.paths.size());
            for (const Path &path : found.paths)
                arcPaths.push_back(graph.arcPath(path, weights));
            const std::vector<Itinerary> trips =
                &graph == &m_graph ? m_findings.adopt(arcPaths) : graph.checkedItineraries(arcPaths);
            m_findings.publish([&](Solution &solution) {
                for (const Itinerary &trip : trips)
                    solution.byStopCount.emplace(optionalStopsIn(m_request, trip), trip);
                solution.areStopCountsComplete = found.isComplete && graph.isWhole();
            });
        };
        const ResolvedTrip open = withAnyStopCount(m_request);
        if (open.optionalCounts() == m_request.optionalCounts()) {
            search(m_graph);
            return;
        }
        try {
            search(TripGraph(open, m_graph.fares(), deadline));
        } catch (const TooLarge &) {
            return; // The request itself is within the limits, so only this list goes missing.
        }
    }

    /// The cheapest of all trips, whether its duration is known or not.
    Incumbent::Knowledge findCheapest(std::size_t memory, const Deadline &deadline)
    {
        if (wantsCheapest() && canProve(m_options.search.algorithm))
            return m_findings.incumbent().knowledge();
        const Problem problem = m_graph.problem(cheapestWeights(), deadline);
        Incumbent cheapest(problem);
        searchBestPath(problem, cheapest,
                       {Algorithm::Auto, m_options.search.threads, m_options.search.seed, memory}, deadline);
        return cheapest.knowledge();
    }

    void findFrontier(FrontierProgress &frontier, std::size_t memory, const Deadline &deadline)
    {
        bool isCheapestProven = true;
        if (const std::optional<Path> path = best())
            frontier.seed(m_graph.arcPath(*path, m_weights));
        if (m_graph.ceilings().unknownDurations > 0) {
            const Incumbent::Knowledge cheapest =
                findCheapest(memory, deadline.share(tuning::timeShareOfCheapestEnd));
            if (cheapest.best)
                frontier.seed(m_graph.arcPath(*cheapest.best, cheapestWeights()));
            isCheapestProven = cheapest.isProven;
        }
        const bool isComplete =
            frontier.search(threadsWithin(memory), memory, m_options.onProgress != nullptr, deadline);
        frontier.publish(isComplete && isCheapestProven);
    }

    const ResolvedTrip &m_request;
    const Deadline &m_deadline;
    const SolveOptions &m_options;
    const Solution &m_solution;
    TripGraph m_graph;
    Weights m_weights;
    Problem m_problem;
    Findings m_findings;
};

} // namespace

Solution solve(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline,
               const SolveOptions &options)
{
    checkSearchOptions(options.search);
    Solution solution;
    untilInterrupted([&] { Solver(request, fares, deadline, options, solution).run(); });
    return solution;
}

} // namespace wayfare
