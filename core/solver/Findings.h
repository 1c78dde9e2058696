#pragma once

#include "Solver.h"
#include "graph/TripGraph.h"
#include "search/Incumbent.h"

#include <mutex>

namespace wayfare {

/// Turns what the searches of one solve() find into its Solution: checks each trip, keeps the parts in
/// agreement, and tells the observer. Threads may share it.
class Findings
{
public:
    using ArcPath = TripGraph::ArcPath;

    /// `problem` is the graph's under `weights`. All the arguments must outlive it.
    Findings(const TripGraph &graph, const Weights &weights, const Problem &problem,
             const SolveOptions &options, Solution &solution);

    /// Its changes reach the solution by themselves.
    Incumbent &incumbent() { return m_incumbent; }
    /// The checked trips of some paths. One that is better than an unproven best takes its place.
    std::vector<Itinerary> adopt(const std::vector<ArcPath> &arcPaths);
    std::vector<Itinerary> adopt(const std::vector<Path> &paths, const Weights &weights);
    /// `change` must not call this object.
    void publish(const std::function<void(Solution &)> &change);

private:
    void record(const Incumbent::Knowledge &known);

    const TripGraph &m_graph;
    const Weights &m_weights;
    const SolveOptions &m_options;
    std::mutex m_mutex;
    Solution &m_solution;
    Cost m_recordedCost = unreachable;
    Incumbent m_incumbent;
};

} // namespace wayfare
