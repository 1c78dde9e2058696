#include "RequestLedger.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace wayfare {

namespace {

constexpr std::chrono::hours countedTime{24};
/// A service that has been content for so long starts again with the first pause.
constexpr std::chrono::days refusalsForgottenAfter{7};
/// Three weeks. With the week after it, that still ends before the cache forgets.
constexpr int mostDoublings = 9;

QString ledgerSubject(const QString &service)
{
    return service + QStringLiteral(" requests");
}

} // namespace

struct RequestLedger::Account
{
    /// Drops what is too old to count, and what was written under a clock that ran days ahead.
    Account(const QByteArray &packed, PreciseInstant now)
    {
        const QJsonDocument json = QJsonDocument::fromJson(packed);
        const auto timeOf = [](const QJsonValue &value) {
            return PreciseInstant(PacingClock::Duration(std::max<qint64>(0, value.toInteger())));
        };
        for (const QJsonValue value : json["sent"].toArray()) {
            if (std::chrono::abs(timeOf(value) - now) < countedTime)
                sent.push_back(timeOf(value));
        }
        std::ranges::sort(sent);
        refusedAt = timeOf(json["refusedAt"]);
        refusals = std::clamp(json["refusals"].toInt(), 0, mostDoublings + 1);
        if (refusals > 0 && (refusedAt - now > countedTime || now - pauseEnd() > refusalsForgottenAfter))
            refusals = 0;
    }

    QByteArray packed() const
    {
        QJsonArray times;
        for (const PreciseInstant time : sent)
            times.append(qint64{time.time_since_epoch().count()});
        return QJsonDocument(QJsonObject{{"sent", times},
                                         {"refusedAt", qint64{refusedAt.time_since_epoch().count()}},
                                         {"refusals", refusals}})
            .toJson(QJsonDocument::Compact);
    }

    /// What could not be written to the cache must not be forgotten on reading it.
    void merge(const Account &other)
    {
        std::vector<PreciseInstant> both;
        std::ranges::set_union(sent, other.sent, std::back_inserter(both));
        sent = std::move(both);
        if (other.refusals > 0 && (refusals == 0 || other.pauseEnd() > pauseEnd())) {
            refusals = other.refusals;
            refusedAt = other.refusedAt;
        }
    }

    PreciseInstant pauseEnd() const { return refusedAt + firstPause * (1 << std::max(0, refusals - 1)); }

    Standing standing(Manners manners, PreciseInstant now) const
    {
        Standing result;
        if (refusals > 0 && now < pauseEnd())
            result.pausedUntil = pauseEnd();
        if (manners.mostInADay)
            result.requestsLeft = std::max(0, *manners.mostInADay - static_cast<int>(sent.size()));
        if (result.requestsLeft == 0)
            result.renewsAt = sent[sent.size() - *manners.mostInADay] + countedTime;
        return result;
    }

    /// The earliest first.
    std::vector<PreciseInstant> sent;
    PreciseInstant refusedAt;
    int refusals = 0;
};

void RequestLedger::change(const QString &service, PreciseInstant now,
                           const std::function<bool(Account &)> &changes)
{
    const std::scoped_lock lock(m_mutex);
    const QByteArray remembered = m_accounts[service];
    const auto apply = [&](const QByteArray &stored) {
        Account account(stored, now);
        account.merge({remembered, now});
        const bool hasChanged = changes(account);
        m_accounts[service] = account.packed();
        return hasChanged ? std::optional(m_accounts[service]) : std::nullopt;
    };
    if (!m_cache.update(ledgerSubject(service), std::chrono::floor<Minutes>(now), apply))
        apply(storedAccount(service, now));
}

QByteArray RequestLedger::storedAccount(const QString &service, PreciseInstant now)
{
    const std::vector<FareCache::Entry> stored =
        m_cache.read({ledgerSubject(service)}, std::chrono::floor<Minutes>(now));
    return stored.empty() ? QByteArray() : stored.front().body;
}

RequestLedger::Standing RequestLedger::standing(const QString &service, Manners manners, PreciseInstant now)
{
    const std::scoped_lock lock(m_mutex);
    Account account(storedAccount(service, now), now);
    account.merge({m_accounts[service], now});
    m_accounts[service] = account.packed();
    return account.standing(manners, now);
}

RequestLedger::Admission RequestLedger::admit(const QString &service, Manners manners,
                                              PacingClock::Duration pause, const PacingClock &clock)
{
    if (!manners.mostInADay)
        return {standing(service, manners, clock.now())};

    Admission admission;
    change(service, clock.now(), [&](Account &account) {
        // Read anew, since the cache may have been locked for a while.
        const PreciseInstant now = clock.now();
        admission = {account.standing(manners, now)};
        const auto isNear = [&](PreciseInstant time) { return std::chrono::abs(time - now) < pause; };
        if (const auto near = std::ranges::find_if(account.sent, isNear); near != account.sent.end())
            admission.notBefore = *near + pause;
        if (admission.isGranted())
            account.sent.push_back(now);
        return admission.isGranted();
    });
    return admission;
}

PreciseInstant RequestLedger::noteRefusal(const QString &service, PreciseInstant now)
{
    PreciseInstant end;
    change(service, now, [&](Account &account) {
        // Requests that were under way together count as one refusal.
        const bool isNew = !account.standing({}, now).pausedUntil;
        if (isNew) {
            account.refusals = std::min(account.refusals, mostDoublings) + 1;
            account.refusedAt = now;
        }
        end = account.pauseEnd();
        return isNew;
    });
    return end;
}

QStringList RequestLedger::warnings()
{
    const std::scoped_lock lock(m_mutex);
    return m_cache.warnings();
}

} // namespace wayfare
