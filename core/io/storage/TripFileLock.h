#pragma once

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

} // namespace wayfare
