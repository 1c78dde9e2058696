#include "Recovery.h"

#include "FileError.h"
#include "TextFile.h"
#include "TripStorage.h"
#include "UserFiles.h"
#include "cache/PrivateFiles.h"

#include <QDir>
#include <QUuid>

namespace wayfare {
namespace {

constexpr auto copySuffix = ".wayfare";
/// Holds the path of the file that the copy belongs to, and on a second line the digest with which the window
/// knew that file.
constexpr auto originSuffix = ".origin";
constexpr auto lockSuffix = ".lock";

QDir recoveryFolder()
{
    return dataFolder() + QStringLiteral("/recovery");
}

void removeCopy(const QString &stem)
{
    QFile::remove(stem + copySuffix);
    QFile::remove(stem + originSuffix);
}

} // namespace

Recovery::Recovery(Workspace &workspace, QObject *parent)
    : QObject(parent)
    , m_workspace(workspace)
    , m_stem(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128)))
    , m_lock(m_stem + lockSuffix)
{
    // An earlier release left its copies readable.
    if (recoveryFolder().exists())
        makePrivateFolder(recoveryFolder().path());
    m_delay.setSingleShot(true);
    m_delay.setInterval(1000);
    m_delay.callOnTimeout(this, &Recovery::update);
    connect(&workspace, &Workspace::published, this,
            [this](const WindowState &state, const WindowState &before) {
                const bool isEdited = state.document.contents != before.document.contents;
                const bool hasNews = state.hasNewPlanOrTrip(before) ||
                                     state.document.digest != before.document.digest ||
                                     state.document.history != before.document.history ||
                                     state.document.isModified != before.document.isModified;
                if (isEdited || (hasNews && !m_delay.isActive()))
                    m_delay.start();
            });
}

Recovery::~Recovery()
{
    removeCopy(m_stem);
}

void Recovery::update()
{
    const DocumentState &document = m_workspace.state().document;
    if (!document.isModified) {
        removeCopy(m_stem);
        return;
    }
    makePrivateFolder(recoveryFolder().path());
    if (!m_lock.isLocked() && !m_lock.tryLock(0))
        return;
    try {
        TextFile::write(m_stem + originSuffix, document.path.toUtf8() + '\n' + document.digest,
                        TextFile::Readers::OwnerAlone);
        saveTripFile(m_stem + copySuffix, m_workspace.tripToSave());
    } catch (const FileError &error) {
        qWarning("%s", error.what());
    }
}

bool Recovery::restore(const QString &tripPath)
{
    for (const QFileInfo &copy :
         recoveryFolder().entryInfoList({QStringLiteral("*") + copySuffix}, QDir::Files, QDir::Time)) {
        const QString stem = copy.dir().filePath(copy.completeBaseName());
        QLockFile lock(stem + lockSuffix);
        // However old the lock is, only the end of its process frees it.
        lock.setStaleLockTime(0);
        try {
            QStringList warnings;
            const QByteArrayList lines = TextFile::read(stem + originSuffix, 1, warnings).split('\n');
            const QString origin = QString::fromUtf8(lines.value(0));
            if ((!tripPath.isEmpty() && QFileInfo(tripPath).absoluteFilePath() != origin) || !lock.tryLock(0))
                continue;
            // Saving must not overwrite what was saved there since, which may bear an earlier time if it was
            // moved there.
            const QByteArray digest = digestOfFile(origin);
            const bool isOvertaken = QFileInfo(origin).lastModified() > copy.lastModified() ||
                                     (!digest.isEmpty() && digest != lines.value(1, digest));
            if (isOvertaken && !tripPath.isEmpty())
                continue;
            const std::optional<TripFile> stored = isOvertaken ? std::nullopt : tripStoredAt(origin);
            m_workspace.open({.contents = loadTripFile(copy.filePath(), warnings),
                              .path = isOvertaken ? QString() : origin,
                              .name = tr("Recovered trip"),
                              .stored = stored.value_or(TripFile()),
                              .digest = isOvertaken ? QByteArray() : digest,
                              .isModified = true});
        } catch (const FileError &) {
            continue;
        }
        update();
        if (QFileInfo::exists(m_stem + copySuffix))
            removeCopy(stem);
        return true;
    }
    return false;
}

} // namespace wayfare
