#include "Suggestions.h"

#include "Trials.h"
#include "advice/Tips.h"

#include <utility>

namespace wayfare {

Suggestions::Suggestions()
{
    // Someone who is stepping through values needs the cores for the next plan.
    m_pause.setSingleShot(true);
    m_pause.setInterval(200);
    m_pause.callOnTimeout(this, &Suggestions::seekTips);
}

void Suggestions::follow(const PlanJob &job, const SearchState &search, const LiveState &live)
{
    if (std::exchange(m_plan, search.plan) != search.plan) {
        m_pause.stop();
        m_tipWork.cancel();
        m_balancedWork.cancel();
        m_gridWork.cancel();
        m_state = {};
        m_job.reset();
        m_hasBegunGrid = false;
    }
    if (search.isBusy() || live.isBusy() || !search.solution().best)
        return;
    if (!m_job) {
        m_job = job;
        m_state.isSeekingTips = true;
        m_pause.start();
        if (search.needsBalancedSearch())
            seekBalanced(search.rulesFor(Objective::Balanced));
    }
    if (m_wantsGrid && !std::exchange(m_hasBegunGrid, true))
        fillGrid(job.timeLimit);
}

void Suggestions::seekTips()
{
    const auto show = [this](const Tips &tips, bool isLast) {
        m_state.tips = std::make_shared<const Tips>(tips);
        m_state.isSeekingTips = !isLast;
        emit changed();
    };
    m_tipWork.start(
        [show, job = m_job.value(), plan = m_plan](const std::stop_token &stop,
                                                   const BackgroundWork::Post &post) {
            const auto report = [&](const Tips &tips) { post([show, tips] { show(tips, false); }); };
            post([show, tips = findTips(job, *plan, Deadline(stop).within(job.timeLimit), report)] {
                show(tips, true);
            });
        },
        [this, show](const QString & /*cause*/) { show(Tips{m_state.tips->list}, true); });
}

void Suggestions::seekBalanced(const TripRules &rules)
{
    m_state.isSeekingBalanced = true;
    TripSpec request = m_plan->request->spec;
    static_cast<TripRules &>(request) = rules;
    const auto show = [this](const Solution &solution) {
        m_state.balanced = std::make_shared<const Solution>(solution);
        m_state.isSeekingBalanced = false;
        emit changed();
    };
    m_balancedWork.start(
        [show, request, job = m_job.value()](const std::stop_token &stop, const BackgroundWork::Post &post) {
            post([show, found = tryRequest(job, request, Deadline(stop).within(job.timeLimit),
                                           {job.search})] { show(found); });
        },
        [show](const QString & /*cause*/) { show({}); });
}

void Suggestions::fillGrid(Seconds timeLimit)
{
    m_state.isFillingGrid = true;
    const auto show = [this](const std::shared_ptr<const DateGrid> &grid, bool isLast) {
        m_state.grid = grid;
        m_state.isFillingGrid = !isLast;
        emit changed();
    };
    m_gridWork.start(
        [show, timeLimit, plan = m_plan](const std::stop_token &stop, const BackgroundWork::Post &post) {
            const auto report = [&](const DateGrid &grid, bool isLast) {
                post([show, isLast, shared = std::make_shared<const DateGrid>(grid)] {
                    show(shared, isLast);
                });
            };
            report(findDateGrid(*plan, Deadline(stop).within(timeLimit),
                                [&](const DateGrid &grid) { report(grid, false); }),
                   true);
        },
        [this, show](const QString & /*cause*/) { show(std::shared_ptr(m_state.grid), true); });
}

} // namespace wayfare
