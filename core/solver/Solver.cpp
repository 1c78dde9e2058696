#include "Solver.h"

#include "ItineraryCheck.h"
#include "exact/ExactSearch.h"
#include "graph/TripGraph.h"
#include "views/Alternatives.h"
#include "views/Frontier.h"
#include "views/StartDates.h"

#include <future>
#include <stdexcept>

namespace wayfare {
namespace {

/// Most trips are proven sooner, and go straight on to the whole frontier.
constexpr std::chrono::milliseconds timeBeforeSketch{300};

Status statusOf(const Incumbent::Knowledge &known)
{
    if (known.best)
        return known.isProven ? Status::Optimal : Status::Feasible;
    return known.isProven ? Status::Infeasible : Status::Unknown;
}

/// One call of solve(): the best trip first, then the extras.
class Solver
{
public:
    Solver(const Request &request, const FareTable &fares, const Deadline &deadline,
           const SolveOptions &options, Solution &solution)
        : m_request(request)
        , m_fares(fares)
        , m_deadline(deadline)
        , m_options(options)
        , m_solution(solution)
        , m_graph(request, fares, deadline)
        , m_weights(request.objective, request.hourValue, m_graph.ceilings())
        , m_problem(m_graph.problem(m_weights, deadline))
        , m_incumbent(m_problem, [this](const Incumbent::Knowledge &known) { record(known); })
    {
    }

    void run()
    {
        const Extras &extras = m_options.extras;
        // The two quick extras need a small share, the two long ones as much as the best trip.
        const int longExtras = (extras.frontier ? 1 : 0) + (extras.byStartDate ? 1 : 0);
        const double quickShare = (extras.listedOrder ? 0.01 : 0) + (extras.alternatives ? 0.09 : 0);
        findBest(m_deadline.share((1 - quickShare) / (1 + longExtras)));
        if (m_solution.status == Status::Infeasible) {
            m_solution.isFrontierComplete = extras.frontier;
            m_solution.areStartDatesComplete = extras.byStartDate;
            return;
        }
        if (extras.listedOrder)
            untilInterrupted([&] { findListedOrder(); });
        if (extras.byStartDate)
            untilInterrupted([&] { findStartDates(m_deadline.share(0.9 / longExtras)); });
        if (extras.frontier)
            untilInterrupted([&] { findFrontier(m_deadline.share(extras.alternatives ? 0.8 : 1)); });
        if (extras.alternatives && m_solution.best)
            findOtherOrders();
    }

private:
    using Route = TripGraph::Route;

    std::vector<Itinerary> checkedTrips(const std::vector<Route> &routes) const
    {
        std::vector<Itinerary> trips;
        std::vector<std::string> findings;
        for (const Route &route : routes) {
            trips.push_back(m_graph.itinerary(route));
            std::ranges::move(findBrokenRules(m_request, trips.back()), std::back_inserter(findings));
        }
        std::ranges::move(findInventedLegs(m_request, m_fares, trips), std::back_inserter(findings));
        if (!findings.empty())
            throw std::logic_error("the search produced an invalid trip (" + findings.front() + ")");
        return trips;
    }

    /// An extra may come upon a better trip than an unproven best.
    std::vector<Itinerary> adopt(const std::vector<Route> &routes)
    {
        for (const Route &route : routes)
            m_incumbent.offer(m_graph.path(route, m_weights));
        return checkedTrips(routes);
    }

    std::vector<Route> routesOf(const std::vector<Path> &paths, const Weights &weights) const
    {
        std::vector<Route> routes(paths.size());
        std::ranges::transform(paths, routes.begin(),
                               [&](const Path &path) { return m_graph.route(path, weights); });
        return routes;
    }

    void report() const
    {
        if (m_options.onProgress)
            m_options.onProgress(m_solution);
    }

    void record(const Incumbent::Knowledge &known)
    {
        const std::scoped_lock lock(m_mutex);
        if (known.best && std::exchange(m_recordedCost, known.best->cost) != known.best->cost)
            m_solution.best = checkedTrips(routesOf({*known.best}, m_weights)).front();
        m_solution.status = statusOf(known);
        if (known.isProven)
            m_solution.lowerBound = m_solution.best ? score(m_request, *m_solution.best) : std::nullopt;
        else
            m_solution.lowerBound = m_weights.leastScore(known.lowerBound);
        report();
        if (m_options.anyTripWillDo && m_solution.best)
            throw Interrupted();
    }

    /// While this takes long, observers get a sketch of the frontier from another thread.
    void findBest(const Deadline &deadline)
    {
        const SearchOptions &search = m_options.search;
        std::atomic<bool> isOver = false;
        std::future<void> sketch;
        // Declared last, so that an exception breaks it and ends the sketch's wait.
        std::promise<void> end;
        // The sketch copies the problem, and the copy's search space is as large again.
        if (m_options.extras.frontier && m_options.onProgress && search.threads != 1 &&
            2 * m_problem.bytes() < memoryForSketch()) {
            sketch = std::async(std::launch::async, [&, ended = end.get_future()] {
                if (ended.wait_for(timeBeforeSketch) == std::future_status::timeout)
                    sketchFrontier(deadline.orWhen(isOver));
            });
        }
        m_multipliers = searchBestPath(m_problem, m_incumbent, search, deadline);
        isOver = true;
        end.set_value();
        if (sketch.valid())
            sketch.get();
    }

    /// The search for the best trip needs little of its own share so early on.
    std::size_t memoryForSketch() const { return m_options.search.memoryLimit / 4; }

    void sketchFrontier(const Deadline &deadline)
    {
        const auto publish = [&] {
            std::vector<Itinerary> trips = adopt(frontierRoutes());
            const std::scoped_lock lock(m_mutex);
            m_solution.frontier = std::move(trips);
            report();
        };
        scoutFrontier(m_graph, m_frontier, memoryForSketch(), deadline, publish);
    }

    /// By rising price.
    std::vector<Route> frontierRoutes() const
    {
        std::vector<Route> routes;
        for (const auto &point : m_frontier.points())
            routes.push_back(point.item);
        return routes;
    }

    void findListedOrder()
    {
        if (m_request.keepOrder || m_request.stops.size() < 2)
            return;
        const auto isListedThere = [](int position, StopIndex stop) { return position == stop.value() + 1; };
        if (const std::optional<Path> path =
                bestPathIn(m_problem, coveringScopes(m_problem, isListedThere), m_deadline)) {
            m_solution.listedOrder = adopt(routesOf({*path}, m_weights)).front();
            report();
        }
    }

    void findOtherOrders()
    {
        std::vector<Path> paths{m_incumbent.knowledge().best.value()};
        std::ranges::move(
            findAlternatives(m_problem, paths.front(), m_multipliers, mostAlternatives, m_deadline),
            std::back_inserter(paths));
        std::ranges::stable_sort(paths, {}, &Path::cost);
        m_solution.alternatives = adopt(routesOf(paths, m_weights));
        m_solution.alternatives.erase(m_solution.alternatives.begin());
        report();
    }

    bool wantsCheapest() const { return m_request.objective == Objective::Cheapest; }
    Weights cheapestWeights() const { return {Objective::Cheapest, std::nullopt, m_graph.ceilings()}; }

    void findStartDates(const Deadline &deadline)
    {
        const Weights weights = cheapestWeights();
        const std::size_t memory = m_options.search.memoryLimit;
        const StartDatePaths found =
            wantsCheapest() ? searchEachStartDate(m_problem, m_multipliers, memory, deadline)
                            : searchEachStartDate(m_graph.problem(weights, deadline), {}, memory, deadline);
        m_solution.byStartDate = adopt(routesOf(found.paths, weights));
        m_solution.areStartDatesComplete = found.isComplete;
        report();
    }

    /// The cheapest of all trips, whether its duration is known or not.
    Incumbent::Knowledge findCheapest(const Deadline &deadline) const
    {
        if (wantsCheapest() && canProve(m_options.search.algorithm))
            return m_incumbent.knowledge();
        const Problem problem = m_graph.problem(cheapestWeights(), deadline);
        Incumbent cheapest(problem);
        searchBestPath(
            problem, cheapest,
            {Algorithm::Auto, m_options.search.threads, m_options.search.seed, m_options.search.memoryLimit},
            deadline);
        return cheapest.knowledge();
    }

    void findFrontier(const Deadline &deadline)
    {
        std::optional<Route> untimed;
        Money untimedPrice;
        const auto seed = [&](Route route) {
            const Itinerary trip = m_graph.itinerary(route);
            if (trip.duration) {
                m_frontier.insert({trip.price, *trip.duration, std::move(route)});
            } else if (!untimed || trip.price < untimedPrice) {
                untimed = std::move(route);
                untimedPrice = trip.price;
            }
        };
        const auto publish = [&] {
            std::vector<Route> routes = frontierRoutes();
            if (untimed && (routes.empty() || untimedPrice < m_frontier.points().front().price))
                routes.insert(routes.begin(), *untimed);
            m_solution.frontier = adopt(routes);
        };

        bool isCheapestProven = true;
        if (const std::optional<Path> best = m_incumbent.knowledge().best)
            seed(m_graph.route(*best, m_weights));
        if (m_graph.ceilings().unknownDurations > 0) {
            const Incumbent::Knowledge cheapest = findCheapest(deadline.share(0.3));
            if (cheapest.best)
                seed(m_graph.route(*cheapest.best, cheapestWeights()));
            isCheapestProven = cheapest.isProven;
        }

        // Checking hundreds of trips takes a while, so observers hear of the growth some times a second.
        auto nextReport = Deadline::Clock::now();
        const auto onGrowth = [&] {
            if (m_options.onProgress && Deadline::Clock::now() >= nextReport) {
                publish();
                report();
                nextReport = Deadline::Clock::now() + std::chrono::milliseconds(100);
            }
        };
        const bool isComplete =
            searchFrontier(m_graph, m_frontier, m_options.search.memoryLimit, deadline, onGrowth);
        publish();
        m_solution.isFrontierComplete = isComplete && isCheapestProven;
        report();
    }

    const Request &m_request;
    const FareTable &m_fares;
    const Deadline &m_deadline;
    const SolveOptions &m_options;
    Solution &m_solution;
    TripGraph m_graph;
    Weights m_weights;
    Problem m_problem;
    Incumbent m_incumbent;
    StopCosts m_multipliers;
    Cost m_recordedCost = unreachable;
    FrontierPoints m_frontier;
    /// Guards the solution while the frontier is sketched.
    std::mutex m_mutex;
};

} // namespace

std::optional<double> score(const Request &request, const Itinerary &itinerary)
{
    if (request.objective == Objective::Cheapest)
        return itinerary.price.toMajor();
    if (!itinerary.duration)
        return std::nullopt;
    const double minutes = itinerary.duration->count();
    if (request.objective == Objective::Fastest)
        return minutes;
    return itinerary.price.toMajor() + request.hourValue.value().toMajor() * minutes / 60;
}

Solution solve(const Request &request, const FareTable &fares, const Deadline &deadline,
               const SolveOptions &options)
{
    Solution solution;
    untilInterrupted([&] { Solver(request, fares, deadline, options, solution).run(); });
    return solution;
}

} // namespace wayfare
