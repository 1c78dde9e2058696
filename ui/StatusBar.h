#pragma once

#include "document/Workspace.h"

#include <QStatusBar>

class QProgressBar;
class QPushButton;
class QToolButton;

namespace wayfare {

class Note;

/// Where the fares come from, the way to live prices, any warnings, and what is under way.
class StatusBar : public QStatusBar
{
    Q_OBJECT

public:
    explicit StatusBar(Workspace &workspace, QWidget *parent = nullptr);

private:
    void follow();
    QString describeFares() const;
    QString describeDownload() const;
    QString describeActivity() const;

    Workspace &m_workspace;
    Note *m_fares;
    QPushButton *m_download;
    Note *m_requests;
    QProgressBar *m_progress;
    QToolButton *m_warnings;
    Note *m_activity;
    QToolButton *m_stop;
};

} // namespace wayfare
