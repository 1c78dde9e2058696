#pragma once

#include "document/PlanSession.h"

#include <QStatusBar>

class QToolButton;

namespace wayfare {

class Note;

/// Where the fares come from, any warnings, and what the search is doing.
class StatusBar : public QStatusBar
{
    Q_OBJECT

public:
    StatusBar(const PlanSession &session, QAction *chooseFares, QAction *stopSearch,
              QWidget *parent = nullptr);

private:
    void followSession();
    QString describeFares() const;
    QString describeActivity() const;

    const PlanSession &m_session;
    Note *m_fares;
    QToolButton *m_warnings;
    Note *m_activity;
    QToolButton *m_stop;
};

} // namespace wayfare
