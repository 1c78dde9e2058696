#include "Recovery.h"

#include "FileError.h"
#include "TextFile.h"
#include "TripStorage.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace wayfare {
namespace {

constexpr auto copySuffix = ".wayfare";
/// Holds the path of the file that the copy belongs to.
constexpr auto originSuffix = ".origin";
constexpr auto lockSuffix = ".lock";

QDir recoveryFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           QStringLiteral("/wayfare/recovery");
}

/// Also hides the copies that an earlier release left readable.
bool makePrivateFolder()
{
    const bool exists = recoveryFolder().mkpath(QStringLiteral("."));
    QFile::setPermissions(recoveryFolder().path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    return exists;
}

/// Whether its file is as the document knows it. Only then may a recovered copy take that file's place.
bool isInStep(const TripDocument &document)
{
    try {
        return tripStoredAt(document.path()).value_or(document.stored()) == document.stored();
    } catch (const FileError &) {
        return false;
    }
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
    if (recoveryFolder().exists())
        makePrivateFolder();
    m_delay.setSingleShot(true);
    m_delay.setInterval(1000);
    m_delay.callOnTimeout(this, &Recovery::update);
    connect(&workspace.document.undoStack(), &QUndoStack::indexChanged, &m_delay,
            qOverload<>(&QTimer::start));
    connect(&workspace.document, &TripDocument::stateChanged, &m_delay, qOverload<>(&QTimer::start));
    connect(&workspace.selection, &Selection::changed, this, [this] {
        if (!m_delay.isActive())
            m_delay.start();
    });
}

Recovery::~Recovery()
{
    removeCopy(m_stem);
}

void Recovery::update()
{
    const TripDocument &document = m_workspace.document;
    if (!document.isModified()) {
        removeCopy(m_stem);
        return;
    }
    if (!makePrivateFolder() || (!m_lock.isLocked() && !m_lock.tryLock(0)))
        return;
    try {
        TextFile::write(m_stem + originSuffix, isInStep(document) ? document.path().toUtf8() : QByteArray(),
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
            const QString origin = QString::fromUtf8(TextFile::read(stem + originSuffix, 1, warnings));
            if ((!tripPath.isEmpty() && QFileInfo(tripPath).absoluteFilePath() != origin) || !lock.tryLock(0))
                continue;
            // Saving must not overwrite what was saved there since.
            const bool isOvertaken = QFileInfo(origin).lastModified() > copy.lastModified();
            if (isOvertaken && !tripPath.isEmpty())
                continue;
            const std::optional<TripFile> stored = isOvertaken ? std::nullopt : tripStoredAt(origin);
            m_workspace.document.replace(loadTripFile(copy.filePath(), warnings),
                                         isOvertaken ? QString() : origin, tr("Recovered trip"));
            m_workspace.document.setStored(stored.value_or(TripFile()));
        } catch (const FileError &) {
            continue;
        }
        m_workspace.document.markModified();
        update();
        if (QFileInfo::exists(m_stem + copySuffix))
            removeCopy(stem);
        return true;
    }
    return false;
}

} // namespace wayfare
