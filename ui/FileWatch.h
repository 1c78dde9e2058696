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
    /// What the file with this digest holds; null if that cannot be read. Each version is parsed once.
    std::shared_ptr<const TripFile> read(const QByteArray &digest);
    void look();
    void takeIn(const TripFile &stored);

    Workspace &m_workspace;
    NoticeBar *m_notices;
    QFileSystemWatcher m_watcher;
    /// Lets a program finish that writes in several steps.
    QTimer m_delay;
    /// A path and a digest.
    std::pair<QString, QByteArray> m_readVersion;
    std::shared_ptr<const TripFile> m_read;
};

} // namespace wayfare
