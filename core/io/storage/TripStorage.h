#pragma once

#include "TripFile.h"

namespace wayfare {

struct StoredTrip
{
    TripFile trip;
    QByteArray digest;
};

// Loading and saving throw FileError.

/// With its places located.
TripFile loadTripFile(const QString &path, QStringList &warnings);
/// What a save to this path would replace; nothing if there is no file, or an empty one.
std::optional<TripFile> tripStoredAt(const QString &path);
/// Returns the trip as it will open, and writes none that would not. A failure leaves the earlier file as it
/// was. A new file is for its owner alone, since it may hold booking references.
TripFile saveTripFile(const QString &path, TripFile trip);
/// Saves only if the file still has the digest that it was seen with. No other window or command can save
/// there between that check and the write.
std::optional<StoredTrip> replaceTripFile(const QString &path, const QByteArray &seenDigest, TripFile trip);

/// By its name or its contents, even if it is damaged or from a newer Wayfare.
bool isTripFile(const QString &path);
/// Tells whether a file has changed. Empty if there is none.
QByteArray digestOfFile(const QString &path);

} // namespace wayfare
