#pragma once

#include "Findings.h"
#include "Frontier.h"

namespace wayfare {

/// The frontier of one solve(), from its sketch to its last point. It publishes them as they come.
class FrontierProgress
{
public:
    FrontierProgress(const TripGraph &graph, Findings &findings)
        : m_graph(graph)
        , m_findings(findings)
    {
    }

    /// Runs `work` on this thread. If that takes long, another sketches the frontier until it ends.
    void sketchDuring(const std::function<void()> &work, std::size_t memory, const Deadline &deadline);
    /// Adds a trip that another search has found, whether its duration is known or not.
    void seed(TripGraph::ArcPath arcPath);
    /// As searchFrontier(). It publishes only if `isWatched`.
    bool search(int threadCount, std::size_t memory, bool isWatched, const Deadline &deadline);
    void publish(bool isComplete);

private:
    const TripGraph &m_graph;
    Findings &m_findings;
    FrontierPoints m_points;
    /// The cheapest trip of unknown duration.
    std::optional<std::pair<Money, TripGraph::ArcPath>> m_untimed;
};

} // namespace wayfare
