#pragma once

#include "BackgroundWork.h"
#include "WindowState.h"

#include <QTimer>

namespace wayfare {

/// Searches for the tips, for the balanced trip if the plan cannot tell it, and for the grid of dates while
/// it is wanted, once a plan is finished. All are dropped when it changes.
class Suggestions : public QObject
{
    Q_OBJECT

public:
    Suggestions();

    const AdviceState &state() const { return m_state; }
    void follow(const PlanJob &job, const SearchState &search, const LiveState &live);
    void wantGrid(bool isWanted) { m_wantsGrid = isWanted; }

signals:
    void changed();

private:
    void seekTips();
    void seekBalanced(const TripRules &rules);
    void fillGrid(Seconds timeLimit);

    AdviceState m_state;
    std::shared_ptr<const Plan> m_plan;
    /// The plan's, once it is finished.
    std::optional<PlanJob> m_job;
    bool m_wantsGrid = false;
    bool m_hasBegunGrid = false;
    QTimer m_pause;
    BackgroundWork m_tipWork;
    BackgroundWork m_balancedWork;
    BackgroundWork m_gridWork;
};

} // namespace wayfare
