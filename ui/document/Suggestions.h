#pragma once

#include "PlanSession.h"
#include "advice/DateGrid.h"

namespace wayfare {

/// What nearby requests would cost: the tips, and the grid of dates while it is wanted. Both are searched for
/// only once a plan is finished, and are dropped when it changes.
class Suggestions : public QObject
{
    Q_OBJECT

public:
    Suggestions(const PlanSession &session, const LivePrices &live, QObject *parent = nullptr);

    const Tips &tips() const { return m_tips; }
    bool isSeekingTips() const { return m_isSeekingTips; }

    void wantGrid(bool isWanted);
    /// Null until its search has begun.
    const std::shared_ptr<const DateGrid> &grid() const { return m_grid; }
    bool isFillingGrid() const { return m_isFillingGrid; }

signals:
    void tipsChanged();
    void gridChanged();

private:
    bool isPlanSettled() const;
    void followPlan();
    void seekTips();
    void fillGrid();

    const PlanSession &m_session;
    const LivePrices &m_live;
    Tips m_tips;
    bool m_isSeekingTips = false;
    std::shared_ptr<const DateGrid> m_grid;
    bool m_wantsGrid = false;
    bool m_isFillingGrid = false;
    QTimer m_pause;
    BackgroundWork m_tipWork;
    BackgroundWork m_gridWork;
};

} // namespace wayfare
