#pragma once

#include "FareCache.h"
#include "http/Http.h"

#include <map>
#include <mutex>

namespace wayfare {

/// Remembers what has been sent to each service, and when one refused access. Its file outlasts the program
/// and any rebuilding of the cache, and running copies share it; without one it is kept in memory.
/// Thread-safe.
class RequestLedger
{
    Q_DECLARE_TR_FUNCTIONS(RequestLedger)

public:
    static constexpr std::chrono::hours firstPause{1};

    /// Where a service stands.
    struct Standing
    {
        /// It refused access, and is left alone until then.
        std::optional<PreciseInstant> pausedUntil = {};
        /// Of Manners::mostInADay, if it has that limit.
        std::optional<int> requestsLeft = {};
        /// Once none is left beyond those reserved: when the next is.
        std::optional<PreciseInstant> renewsAt = {};

        bool isOpen() const { return !pausedUntil && !renewsAt; }
    };

    struct Admission
    {
        Standing standing = {};
        /// Another copy has just sent one, so ask again then.
        std::optional<PreciseInstant> notBefore = {};

        bool isGranted() const { return standing.isOpen() && !notBefore; }
    };

    /// Its file lies beside the cache. It must be made before the cache is used, which may drop old accounts.
    explicit RequestLedger(const QString &cachePath = FareCache::usualPath());

    Standing standing(const QString &service, Manners manners, PreciseInstant now);
    /// Counts a request if it may be sent now. `pause` is the least time since the one before.
    Admission admit(const QString &service, Manners manners, PacingClock::Duration pause,
                    const PacingClock &clock);
    /// Starts a pause, twice as long as the last if that ended within a week. Returns its end.
    PreciseInstant noteRefusal(const QString &service, PreciseInstant now);

    /// About its file.
    QStringList warnings();

private:
    struct Account;

    void adoptAccountsOfFirstCache(const QString &cachePath);
    void change(const QString &service, PreciseInstant now, const std::function<bool(Account &)> &changes);
    QByteArray storedAccount(const QString &service);

    std::mutex m_mutex;
    SqliteFile m_file;
    /// As last read or written.
    std::map<QString, QByteArray> m_accounts;
};

} // namespace wayfare
