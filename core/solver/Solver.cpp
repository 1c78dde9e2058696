#include "Solver.h"

#include "Exhaustion.h"
#include "Findings.h"
#include "InputCheck.h"
#include "RequestCheck.h"
#include "Threads.h"
#include "TripDates.h"
#include "Tuning.h"
#include "extras/Alternatives.h"
#include "extras/BestOfEach.h"
#include "extras/FrontierProgress.h"
#include "search/exact/ExactSearch.h"

namespace wayfare {
namespace {

/// However low the limit, a small trip is planned.
GraphMeans meansOf(const SolveOptions &options)
{
    return {options.search.threads, std::max(options.search.memoryLimit, tuning::leastMemoryForGraph)};
}

/// Runs work until it ends or is interrupted. Lack of memory is a failure only while there is no trip.
template <class Work>
void keepingTrip(const Solution &solution, Work work)
{
    if (untilExhausted(work) == Ending::OutOfMemory && !solution.best)
        throw TooLarge(TooLarge::Cause::Memory);
}

/// One call of solve(): the best trip first, then the extras, each in a stage of its own.
class Solver
{
public:
    Solver(const ResolvedTrip &request, const FareTable &fares, Deadline deadline,
           const SolveOptions &options, Solution &solution)
        : m_request(request)
        , m_deadline(std::move(deadline))
        , m_options(options)
        , m_solution(solution)
        , m_graph(request,
                  options.legOptions
                      ? options.legOptions
                      : std::make_shared<LegOptions>(request, fares, m_deadline, meansOf(options)),
                  m_deadline, meansOf(options))
        , m_weights(request, m_graph.ceilings())
        , m_problem(m_graph.problem(m_weights, m_deadline, meansOf(options).roomBeside(m_graph.bytes())))
        , m_findings(m_graph, m_weights, m_problem, options, solution)
    {
        m_search.memoryLimit -= std::min(m_search.memoryLimit - 1, m_graph.bytes());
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
        const double shareOfBest =
            std::max(longShare / (1 + longExtras), 1 - m_options.timeForExtras / m_deadline.remaining());
        keepingTrip(m_solution, [&] { multipliers = findBest(frontier, m_deadline.share(shareOfBest)); });
        endStage();
        m_deadline = m_deadline.within(m_options.timeForExtras);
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

    /// A stage that runs out of time or memory leaves what it has published, and the next goes on.
    template <class Work>
    void runStage(bool isWanted, Work stage)
    {
        if (!isWanted)
            return;
        untilExhausted(stage);
        endStage();
    }

    void endStage() const
    {
        if (m_options.afterStage)
            m_options.afterStage(m_solution);
    }

    /// For another problem beside the first.
    std::size_t memoryBeside(std::size_t share) const
    {
        return std::max(share - std::min(share, m_problem.bytes()), tuning::leastMemoryForGraph);
    }

    /// Finds the best dates and flights for the order of a trip.
    void startFrom(const Itinerary &trip, const Deadline &deadline)
    {
        const std::optional<Scope> scope = m_graph.scopeAlong(trip, m_problem);
        std::optional<Path> path;
        if (scope)
            untilExhausted(
                [&] { path = bestPathIn(m_problem, {*scope}, deadline.share(tuning::timeShareOfLastTrip)); });
        if (path)
            m_findings.incumbent().offer(*path);
    }

    std::optional<Path> best() { return m_findings.incumbent().knowledge().best; }
    bool mayUseThreads() const { return m_search.threads != 1; }
    int threadsWithin(std::size_t memory) const
    {
        return mayUseThreads() && 8 * m_problem.bytes() < memory ? 2 : 1;
    }

    /// While this takes long, observers get a sketch of the frontier from another thread.
    Multipliers findBest(FrontierProgress &frontier, const Deadline &deadline)
    {
        if (const std::optional<Itinerary> preview = m_solution.best)
            startFrom(*preview, deadline);
        if (m_options.lastTrip && canProve(m_search.algorithm))
            startFrom(*m_options.lastTrip, deadline);
        Multipliers multipliers;
        const auto search = [&] {
            multipliers = searchBestPath(m_problem, m_findings.incumbent(), m_search, deadline);
        };
        // So early on, the search for the best trip needs little of its memory.
        const std::size_t memoryForSketch = m_search.memoryLimit / 4;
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
                isBest ? known : bestPathIn(m_problem, {scopeInOrder(m_problem, listed)}, deadline)) {
            const Itinerary trip = m_findings.adopt({*path}, m_weights).front();
            m_findings.publish([&](Solution &solution) { solution.listedOrder = trip; });
        }
    }

    void findOtherOrders(const Multipliers &multipliers)
    {
        std::vector<Path> paths{best().value()};
        FoundPaths found = findAlternatives(m_problem, paths.front(), multipliers, mostAlternatives,
                                            m_search.memoryLimit, m_deadline);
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
        const int threads = extras.byStartDate && extras.frontier ? threadsWithin(m_search.memoryLimit) : 1;
        const std::size_t memory = m_search.memoryLimit / threads;
        runOnThreads(threads, false, deadline, [&](int thread, const Deadline &shared) {
            if (extras.byStartDate && thread == threads - 1)
                untilExhausted([&] {
                    findStartDates(multipliers, memory,
                                   shared.share(extras.frontier && threads == 1 ? 0.5 : 1));
                });
            if (extras.frontier && thread == 0)
                untilExhausted([&] { findFrontier(frontier, memory, shared); });
        });
    }

    bool wantsCheapest() const { return m_request.objective == Objective::Cheapest; }
    Weights cheapestWeights() const { return Weights::cheapest(m_graph.ceilings()); }

    void findStartDates(const Multipliers &multipliers, std::size_t memory, const Deadline &deadline)
    {
        const Weights weights = cheapestWeights();
        const FoundPaths found =
            wantsCheapest() ? searchEachStartDate(m_problem, multipliers, memory, deadline)
                            : searchEachStartDate(m_graph.problem(weights, deadline, memoryBeside(memory)),
                                                  {}, memory, deadline);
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
            const std::size_t ofGraph = &graph == &m_graph ? 0 : graph.bytes();
            const std::size_t memory =
                memoryBeside(m_search.memoryLimit - std::min(m_search.memoryLimit, ofGraph));
            const Weights weights = Weights::cheapest(graph.ceilings());
            const FoundPaths found = searchEachStopCount(graph.problem(weights, deadline, memory),
                                                         mayUseThreads(), memory, deadline);
            std::vector<ArcPath> arcPaths;
            arcPaths.reserve(found.paths.size());
            for (const Path &path : found.paths)
                arcPaths.push_back(graph.arcPath(path, weights));
            const std::vector<Itinerary> trips =
                &graph == &m_graph ? m_findings.adopt(arcPaths) : graph.checkedItineraries(arcPaths);
            m_findings.publish([&](Solution &solution) {
                for (const Itinerary &trip : trips)
                    solution.byStopCount.emplace(optionalStopsIn(m_request, trip), trip);
                solution.areStopCountsComplete = found.isComplete;
            });
        };
        const ResolvedTrip open = withAnyStopCount(m_request);
        if (open.optionalCounts() == m_request.optionalCounts()) {
            search(m_graph);
            return;
        }
        try {
            search(TripGraph(open, m_graph.fares(), deadline,
                             {m_search.threads, memoryBeside(m_search.memoryLimit)}));
        } catch (const TooLarge &) {
            return; // The request itself is within the limits, so only this list goes missing.
        }
    }

    /// The cheapest of all trips, whether its duration is known or not.
    Incumbent::Knowledge findCheapest(std::size_t memory, const Deadline &deadline)
    {
        if (wantsCheapest() && canProve(m_search.algorithm))
            return m_findings.incumbent().knowledge();
        const Problem problem = m_graph.problem(cheapestWeights(), deadline, memoryBeside(memory));
        Incumbent cheapest(problem);
        searchBestPath(problem, cheapest, {Algorithm::Auto, m_search.threads, m_search.seed, memory},
                       deadline);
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
    /// It comes nearer once the extras begin.
    Deadline m_deadline;
    const SolveOptions &m_options;
    /// With the memory that the graph leaves.
    SearchOptions m_search = m_options.search;
    const Solution &m_solution;
    TripGraph m_graph;
    Weights m_weights;
    Problem m_problem;
    Findings m_findings;
};

/// Where the graph will take a while: a stricter request with a much smaller one, whose trip can be shown
/// meanwhile.
std::optional<ResolvedTrip> quickerPart(const ResolvedTrip &request, const FareTable &fares)
{
    if (fares.fares().count() < (request.connections ? tuning::manyFares : tuning::hugeTable))
        return std::nullopt;
    ResolvedTrip part = request;
    part.connections.reset();
    if (request.connections)
        return part;
    part.start.last = part.start.first;
    const bool isMuchSmaller = tuning::leastShrinkageOfPreview * plannedDays(part) <= plannedDays(request);
    return isMuchSmaller && findMistakes(part).empty() ? std::optional(part) : std::nullopt;
}

Solution previewOf(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline,
                   const SolveOptions &options)
{
    const bool isAwaited = canProve(options.search.algorithm) && !options.legOptions;
    const std::optional<ResolvedTrip> stricter = isAwaited ? quickerPart(request, fares) : std::nullopt;
    if (!stricter)
        return {};
    const SolveOptions quickly{.search = options.search, .anyTripWillDo = true};
    Solution preview{.best = solve(*stricter, fares, deadline.within(tuning::timeForPreview), quickly).best};
    preview.status = preview.best ? Status::Feasible : Status::Unknown;
    if (preview.best && options.onProgress)
        options.onProgress(preview);
    return preview;
}

} // namespace

Solution solve(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline,
               const SolveOptions &options)
{
    checkSearchOptions(options.search);
    Solution solution = previewOf(request, fares, deadline, options);
    if (!solution.best || !options.anyTripWillDo)
        keepingTrip(solution, [&] { Solver(request, fares, deadline, options, solution).run(); });
    return solution;
}

} // namespace wayfare
