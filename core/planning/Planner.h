#pragma once

#include "BackgroundWork.h"
#include "LiveSetup.h"
#include "Plan.h"
#include "Solver.h"

#include <memory>

namespace wayfare {

struct PlanJob
{
    /// Resolved on these prices.
    SharedRequest request;
    /// Those of the fare tables. Without them or live sources, the sample fares are used.
    std::shared_ptr<const FareTable> fares;
    Seconds timeLimit{30};
    SearchOptions search = {};
    Extras extras = {};
    /// Planning uses what has been downloaded, and sends nothing.
    LiveSetup live = {};
    /// These two are as in SolveOptions. The tips get that time too.
    Seconds timeForExtras = Seconds::max();
    std::shared_ptr<const Itinerary> lastTrip = {};

    bool usesSamples() const { return !fares && !live.isOn(); }
};

/// Plans trips: checks the request, gathers fares, searches, and explains a failure.
class Planner : public QObject
{
    Q_OBJECT

public:
    using Observer = std::function<void(const Plan &)>;

    /// Plans on the calling thread. `onProgress` sees the plan once it has been checked, and then with each
    /// better trip or bound.
    static Plan plan(const PlanJob &job, const std::stop_token &stop = {}, const Observer &onProgress = {});

    using QObject::QObject;

    /// Plans on a worker thread, and returns at once. No signal of an earlier job arrives after this.
    void start(PlanJob job);
    /// Ends the search early; finished() then gives the best trip so far.
    void stop() { m_work.stop(); }
    /// Ends the search, and no more of its signals arrive.
    void cancel() { m_work.cancel(); }
    /// Blocks, and gives its signals meanwhile.
    void await(const std::function<bool()> &isDone, Seconds longest) { m_work.await(isDone, longest); }

signals:
    void progressed(const wayfare::Plan &plan);
    void finished(const wayfare::Plan &plan);

private:
    BackgroundWork m_work;
};

} // namespace wayfare
