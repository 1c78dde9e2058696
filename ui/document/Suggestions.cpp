#include "Suggestions.h"

#include "advice/Tips.h"

namespace wayfare {

Suggestions::Suggestions(const PlanSession &session, const LivePrices &live, QObject *parent)
    : QObject(parent)
    , m_session(session)
    , m_live(live)
{
    // Someone who is stepping through values needs the cores for the next plan.
    m_pause.setSingleShot(true);
    m_pause.setInterval(200);
    m_pause.callOnTimeout(this, &Suggestions::seekTips);
    connect(&session, &PlanSession::changed, this, &Suggestions::followPlan);
}

bool Suggestions::isPlanSettled() const
{
    return m_session.phase() == PlanSession::Phase::Finished && !m_live.isBusy() && m_session.solution().best;
}

void Suggestions::followPlan()
{
    m_pause.stop();
    m_tipWork.cancel();
    m_gridWork.cancel();
    m_tips = {};
    m_grid.reset();
    m_isFillingGrid = false;
    m_isSeekingTips = isPlanSettled();
    if (m_isSeekingTips)
        m_pause.start();
    fillGrid();
    emit tipsChanged();
    emit gridChanged();
}

void Suggestions::seekTips()
{
    const auto show = [this](const Tips &tips, bool isLast) {
        m_tips = tips;
        m_isSeekingTips = !isLast;
        emit tipsChanged();
    };
    m_tipWork.start(
        [show, job = m_session.job(), plan = m_session.plan()](const std::stop_token &stop,
                                                               const BackgroundWork::Post &post) {
            const auto report = [&](const Tips &tips) { post([show, tips] { show(tips, false); }); };
            post([show, tips = findTips(job, plan, Deadline(stop).within(job.timeLimit), report)] {
                show(tips, true);
            });
        },
        [this, show](const QString & /*cause*/) { show(Tips{m_tips.list}, true); });
}

void Suggestions::wantGrid(bool isWanted)
{
    m_wantsGrid = isWanted;
    fillGrid();
}

void Suggestions::fillGrid()
{
    if (!m_wantsGrid || m_grid || m_isFillingGrid || !isPlanSettled())
        return;
    m_isFillingGrid = true;
    const auto show = [this](const std::shared_ptr<const DateGrid> &grid, bool isLast) {
        m_grid = grid;
        m_isFillingGrid = !isLast;
        emit gridChanged();
    };
    m_gridWork.start(
        [show, time = m_session.job().timeLimit, plan = m_session.plan()](const std::stop_token &stop,
                                                                          const BackgroundWork::Post &post) {
            const auto report = [&](const DateGrid &grid, bool isLast) {
                post([show, isLast, shared = std::make_shared<const DateGrid>(grid)] {
                    show(shared, isLast);
                });
            };
            report(findDateGrid(plan, Deadline(stop).within(time),
                                [&](const DateGrid &grid) { report(grid, false); }),
                   true);
        },
        [this, show](const QString & /*cause*/) { show(std::shared_ptr(m_grid), true); });
}

} // namespace wayfare
