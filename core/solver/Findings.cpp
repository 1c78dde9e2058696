#include "Findings.h"

#include "extras/ParetoSet.h"

#include <utility>

namespace wayfare {
namespace {

Status statusOf(const Incumbent::Knowledge &known)
{
    if (known.best)
        return known.isProven ? Status::Optimal : Status::Feasible;
    return known.isProven ? Status::Infeasible : Status::Unknown;
}

/// An unknown duration counts as the longest.
void addToFrontier(std::vector<Itinerary> &frontier, const Itinerary &trip)
{
    frontier.push_back(trip);
    ParetoSet<Itinerary *> undominated;
    for (Itinerary &each : frontier)
        undominated.insert({each.price, each.duration.value_or(Minutes::max()), &each});
    std::vector<Itinerary> kept;
    kept.reserve(undominated.points().size());
    for (const auto &point : undominated.points())
        kept.push_back(std::move(*point.item));
    frontier = std::move(kept);
}

} // namespace

Findings::Findings(const TripGraph &graph, const Weights &weights, const Problem &problem,
                   const SolveOptions &options, Solution &solution)
    : m_graph(graph)
    , m_weights(weights)
    , m_options(options)
    , m_solution(solution)
    , m_incumbent(problem, [this](const Incumbent::Knowledge &known) { record(known); })
{
}

std::vector<Itinerary> Findings::adopt(const std::vector<ArcPath> &arcPaths)
{
    for (const ArcPath &arcPath : arcPaths)
        m_incumbent.offer(m_graph.path(arcPath, m_weights));
    return m_graph.checkedItineraries(arcPaths);
}

std::vector<Itinerary> Findings::adopt(const std::vector<Path> &paths, const Weights &weights)
{
    std::vector<ArcPath> arcPaths(paths.size());
    std::ranges::transform(paths, arcPaths.begin(),
                           [&](const Path &path) { return m_graph.arcPath(path, weights); });
    return adopt(arcPaths);
}

void Findings::publish(const std::function<void(Solution &)> &change)
{
    const std::scoped_lock lock(m_mutex);
    change(m_solution);
    // The best trip may have overtaken an unfinished frontier.
    if (m_solution.best && !m_solution.frontier.empty())
        addToFrontier(m_solution.frontier, *m_solution.best);
    if (m_options.onProgress)
        m_options.onProgress(m_solution);
}

void Findings::record(const Incumbent::Knowledge &known)
{
    publish([&](Solution &solution) {
        if (known.best && std::exchange(m_recordedCost, known.best->cost) != known.best->cost)
            solution.best = m_graph.checkedItineraries({m_graph.arcPath(*known.best, m_weights)}).front();
        // A preview may stand until the search has a trip of its own.
        solution.status = solution.best && !known.best ? Status::Feasible : statusOf(known);
        if (known.isProven)
            solution.lowerBound = solution.best ? score(m_graph.request(), *solution.best) : std::nullopt;
        else
            solution.lowerBound = m_weights.leastScore(known.lowerBound);
    });
    if (m_options.anyTripWillDo && known.best)
        throw Interrupted();
}

} // namespace wayfare
