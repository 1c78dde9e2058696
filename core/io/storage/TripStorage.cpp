#include "TripStorage.h"

#include "FileError.h"
#include "PlaceRecords.h"
#include "TextFile.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QLockFile>

namespace wayfare {
namespace {

constexpr int largestTripMegabytes = 100;

TripFile opened(const QByteArray &text, const QString &path, QStringList &warnings)
{
    TripFile trip = parseTripFile(text.toStdString(), path, warnings);
    locatePlaces(trip);
    return trip;
}

/// Beside the file itself, so that all links to it share one.
QString lockPathOf(const QString &path)
{
    const QFileInfo file(QFileInfo::exists(path) ? QFileInfo(path).canonicalFilePath() : path);
    return file.dir().filePath(u'.' + file.fileName() + QStringLiteral(".lock"));
}

} // namespace

TripFile loadTripFile(const QString &path, QStringList &warnings)
{
    return opened(TextFile::read(path, largestTripMegabytes, warnings), path, warnings);
}

std::optional<TripFile> tripStoredAt(const QString &path)
{
    QStringList ignored;
    const QFileInfo file(path);
    return file.isFile() && file.size() > 0 ? std::optional(loadTripFile(path, ignored)) : std::nullopt;
}

TripFile saveTripFile(const QString &path, TripFile trip)
{
    recordPlaces(trip);
    const QByteArray text = toJsonText(trip, path);
    try {
        QStringList ignored;
        if (text.size() > largestTripMegabytes * qsizetype{1'000'000})
            throw FileError(QCoreApplication::translate("TripStorage", "larger than the limit of %1 MB")
                                .arg(largestTripMegabytes));
        trip = opened(text, path, ignored);
    } catch (const FileError &error) {
        throw FileError(QCoreApplication::translate("TripStorage",
                                                    "%1: not saved, since it could not be opened again: %2")
                            .arg(path, error.message().remove(path + QStringLiteral(": "))));
    }
    TextFile::write(path, text, TextFile::Readers::OwnerAlone);
    return trip;
}

std::optional<StoredTrip> replaceTripFile(const QString &path, const QByteArray &seenDigest, TripFile trip)
{
    using namespace std::chrono_literals;
    QLockFile lock(lockPathOf(path));
    // Only for a lock whose owner was killed before it wrote its name. A living owner's is never taken.
    lock.setStaleLockTime(2s);
    // Where no lock can be made, the save fails too, and names the cause.
    if (!lock.tryLock(20s) && lock.error() == QLockFile::LockFailedError)
        throw FileError(QCoreApplication::translate("TripStorage",
                                                    "%1: cannot be saved: another Wayfare is still saving it")
                            .arg(path));
    if (digestOfFile(path) != seenDigest)
        return std::nullopt;
    return StoredTrip{saveTripFile(path, std::move(trip)), digestOfFile(path)};
}

bool isTripFile(const QString &path)
{
    if (path.endsWith(u".wayfare", Qt::CaseInsensitive))
        return true;
    try {
        QStringList ignored;
        const QByteArray text =
            QFileInfo(path).isFile() ? TextFile::read(path, largestTripMegabytes, ignored) : "";
        return text.trimmed().startsWith('{') &&
               text.toLower().contains('"' + QByteArray(tripFormatName) + '"');
    } catch (const FileError &) {
        return false;
    }
}

QByteArray digestOfFile(const QString &path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly)
               ? QCryptographicHash::hash(file.readAll(), QCryptographicHash::Sha256).toHex()
               : QByteArray();
}

} // namespace wayfare
