#include "FileWatch.h"

#include "FileError.h"
#include "TripStorage.h"
#include "widgets/NoticeBar.h"

#include <QApplication>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace wayfare {
namespace {

constexpr auto changedFileTopic = "changedFile";

/// One that cannot be read is most likely being edited. Saving asks before it replaces that.
std::optional<TripFile> readableTripAt(const QString &path)
{
    try {
        return tripStoredAt(path);
    } catch (const FileError &) {
        return std::nullopt;
    }
}

} // namespace

FileWatch::FileWatch(Workspace &workspace, NoticeBar *notices)
    : m_workspace(workspace)
    , m_notices(notices)
{
    m_delay.setSingleShot(true);
    m_delay.setInterval(200);
    m_delay.callOnTimeout(this, &FileWatch::look);
    const auto lookSoon = [this] {
        if (!m_delay.isActive())
            m_delay.start();
    };
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, lookSoon);
    // A file that was gone for a moment has dropped out of the watch.
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this, lookSoon] {
        if (m_watcher.files().isEmpty())
            lookSoon();
    });
    connect(&workspace, &Workspace::published, this,
            [lookSoon](const WindowState &state, const WindowState &before) {
                if (state.document.stored != before.document.stored ||
                    state.document.isModified != before.document.isModified)
                    lookSoon();
            });
    // Network drives report no changes.
    connect(qApp, &QGuiApplication::applicationStateChanged, this, lookSoon);
}

void FileWatch::watch()
{
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    if (const QString &path = m_workspace.state().document.path; !path.isEmpty())
        m_watcher.addPaths({path, QFileInfo(path).path()});
}

void FileWatch::look()
{
    watch();
    const DocumentState &document = m_workspace.state().document;
    const QByteArray digest = digestOfFile(document.path);
    if (digest == document.digest) {
        m_notices->withdraw(changedFileTopic);
        return;
    }
    // What is under way belongs to the trip as it is.
    if (QApplication::activeModalWidget() || QApplication::activePopupWidget() ||
        m_workspace.state().live.isBusy()) {
        m_delay.start();
        return;
    }
    const std::optional<TripFile> stored = readableTripAt(document.path);
    if (!stored)
        return;
    m_workspace.noteFile(*stored, digest);
    if (*stored == *document.stored) {
        m_notices->withdraw(changedFileTopic);
    } else if (!document.isModified) {
        takeIn(*stored);
    } else {
        m_notices->post(
            changedFileTopic,
            {tr("%1 has been changed outside this window, which has changes of its own.").arg(document.name),
             true, tr("Choose…"), [this] {
                 const std::optional<TripFile> latest = readableTripAt(m_workspace.state().document.path);
                 if (latest && ask(*latest) == Answer::SaveCopy)
                     emit copyWanted();
             }});
    }
}

void FileWatch::takeIn(const TripFile &stored)
{
    const DocumentState &document = m_workspace.state().document;
    TripFile contents = stored;
    contents.history = document.history;
    m_workspace.open(
        {.contents = contents, .path = document.path, .stored = stored, .isModified = contents != stored});
    m_notices->post(QStringLiteral("reloadedFile"),
                    {tr("%1 was changed outside this window. This is its new version.").arg(document.name)});
}

FileWatch::Answer FileWatch::ask(const TripFile &stored)
{
    m_workspace.noteFile(stored);
    QMessageBox question(QMessageBox::Warning, tr("The File Has Changed"),
                         tr("%1 has been changed outside this window. Which version do you want?")
                             .arg(m_workspace.state().document.name),
                         QMessageBox::Cancel, m_notices->window());
    question.setTextFormat(Qt::PlainText);
    question.setInformativeText(
        tr("If you keep yours, it gains the bookings, pins and past prices that were added to "
           "the file. Using the file's drops your unsaved changes."));
    const QPushButton *mine = question.addButton(tr("&Keep Mine"), QMessageBox::AcceptRole);
    const QPushButton *theirs = question.addButton(tr("&Use the File's"), QMessageBox::DestructiveRole);
    QPushButton *copy = question.addButton(tr("&Save Mine as a Copy…"), QMessageBox::ActionRole);
    question.setDefaultButton(copy);
    question.exec();
    if (question.clickedButton() == mine) {
        m_workspace.overrule(stored);
        m_notices->withdraw(changedFileTopic);
        return Answer::KeepMine;
    }
    if (question.clickedButton() == theirs) {
        takeIn(stored);
        return Answer::UseTheirs;
    }
    m_delay.start();
    return question.clickedButton() == copy ? Answer::SaveCopy : Answer::Cancel;
}

} // namespace wayfare
