#pragma once

#include "document/Workspace.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace wayfare {

class NoticeBar;

/// Notices when another window or a command changes the open trip's file. It takes the change in, or asks if
/// the window has changes of its own. Price histories are always merged.
class FileWatch : public QObject
{
    Q_OBJECT

public:
    FileWatch(Workspace &workspace, NoticeBar *notices);

    enum class Answer { KeepMine, UseTheirs, SaveCopy, Cancel };
    /// Asks what to do about a file that now holds `stored`, and carries out the first two.
    Answer ask(const TripFile &stored);

signals:
    void copyWanted();

private:
    void watch();
    void look();
    void takeIn(const TripFile &stored);

    Workspace &m_workspace;
    NoticeBar *m_notices;
    QFileSystemWatcher m_watcher;
    /// Lets a program finish that writes in several steps.
    QTimer m_delay;
};

} // namespace wayfare
