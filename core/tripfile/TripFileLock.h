#pragma once

#include "TripFile.h"

#include <QCoreApplication>
#include <QLockFile>

namespace wayfare {

/// Keeps other windows and commands from saving to a file, from looking at what it holds until replacing it.
class TripFileLock
{
    Q_DECLARE_TR_FUNCTIONS(TripFileLock)

public:
    /// Waits for its turn. Throws FileError.
    explicit TripFileLock(const QString &path);

private:
    QLockFile m_lock;
};

/// What a save to this path would replace; nothing if there is no file, or an empty one. Throws FileError if
/// it is something else than a trip that can be read.
std::optional<TripFile> tripStoredAt(const QString &path);

} // namespace wayfare
