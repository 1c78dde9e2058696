#include "FrontierProgress.h"

#include "Tuning.h"

#include <future>

namespace wayfare {

void FrontierProgress::sketchDuring(const std::function<void()> &work, std::size_t memory,
                                    const Deadline &deadline)
{
    std::atomic<bool> isOver = false;
    std::packaged_task<void()> task(work);
    const std::shared_future<void> result = task.get_future();
    std::future<void> sketch = std::async(std::launch::async, [&, result] {
        if (result.wait_for(tuning::timeBeforeSketch) == std::future_status::timeout)
            scoutFrontier(m_graph, m_points, memory, deadline.orWhen(isOver), [&] { publish(false); });
    });
    task();
    isOver = true;
    result.get();
    sketch.get();
}

void FrontierProgress::seed(TripGraph::ArcPath arcPath)
{
    const Itinerary trip = m_graph.itinerary(arcPath);
    if (trip.duration)
        m_points.insert({trip.price, *trip.duration, std::move(arcPath)});
    else if (!m_untimed || trip.price < m_untimed->first)
        m_untimed = {trip.price, std::move(arcPath)};
}

bool FrontierProgress::search(int threadCount, std::size_t memory, bool isWatched, const Deadline &deadline)
{
    // Checking hundreds of trips takes a while, so observers hear of the growth some times a second.
    auto nextReport = Deadline::Clock::now();
    return searchFrontier(m_graph, m_points, threadCount, memory, deadline, [&] {
        if (isWatched && Deadline::Clock::now() >= nextReport) {
            publish(false);
            nextReport = Deadline::Clock::now() + std::chrono::milliseconds(100);
        }
    });
}

void FrontierProgress::publish(bool isComplete)
{
    const auto &points = m_points.points();
    std::vector<TripGraph::ArcPath> arcPaths;
    if (m_untimed && (points.empty() || m_untimed->first < points.front().price))
        arcPaths.push_back(m_untimed->second);
    for (const auto &point : points)
        arcPaths.push_back(point.item);
    std::vector<Itinerary> trips = m_findings.adopt(arcPaths);
    m_findings.publish([&](Solution &solution) {
        solution.frontier = std::move(trips);
        solution.isFrontierComplete = isComplete;
    });
}

} // namespace wayfare
