#include "TripFileLock.h"

#include "FileError.h"

#include <QDir>
#include <QFileInfo>

namespace wayfare {
namespace {

/// Beside the file itself, so that all links to it share one.
QString lockPathOf(const QString &path)
{
    const QFileInfo file(QFileInfo::exists(path) ? QFileInfo(path).canonicalFilePath() : path);
    return file.dir().filePath(u'.' + file.fileName() + QStringLiteral(".lock"));
}

} // namespace

TripFileLock::TripFileLock(const QString &path)
    : m_lock(lockPathOf(path))
{
    using namespace std::chrono_literals;
    // Only for a lock whose owner was killed before it wrote its name. A living owner's is never taken.
    m_lock.setStaleLockTime(2s);
    // Where no lock can be made, the save fails too, and names the cause.
    if (!m_lock.tryLock(20s) && m_lock.error() == QLockFile::LockFailedError)
        throw FileError(tr("%1: cannot be saved: another Wayfare is still saving it").arg(path));
}

} // namespace wayfare
