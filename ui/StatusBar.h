#pragma once

#include "document/Workspace.h"

#include <QStatusBar>

class QProgressBar;

class QToolButton;

namespace wayfare {

class Note;

/// Where the fares come from, any warnings, and what is under way.
class StatusBar : public QStatusBar
{
    Q_OBJECT

public:
    explicit StatusBar(Workspace &workspace, QWidget *parent = nullptr);

private:
    void draw(const WindowState &state);
    static QString describeFares(const WindowState &state);
    static QString describeActivity(const WindowState &state);

    Note *m_fares;
    Note *m_restraints;
    QProgressBar *m_progress;
    QToolButton *m_warnings;
    Note *m_activity;
    QToolButton *m_stop;
};

} // namespace wayfare
