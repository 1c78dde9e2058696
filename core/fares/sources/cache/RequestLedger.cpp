#include "RequestLedger.h"

#include "JsonPart.h"

#include <QFileInfo>

#include <algorithm>
#include <cmath>

namespace wayfare {

namespace {

constexpr std::chrono::hours countedTime{24};
/// A service that has been content for so long starts again with the first pause.
constexpr std::chrono::days refusalsForgottenAfter{7};
/// Three weeks.
constexpr int mostDoublings = 9;

QByteArray selectAccount(const SqliteFile::Execute &execute, const QString &service)
{
    const SqliteFile::Rows rows = execute("SELECT account FROM accounts WHERE service = ?", {service});
    return rows.empty() ? QByteArray() : rows[0][0].toByteArray();
}

} // namespace

struct RequestLedger::Account
{
    /// Drops what is too old to count, and what was written under a clock that ran days ahead.
    Account(const QByteArray &packed, PreciseInstant now)
    {
        const JsonPart json(packed);
        const auto timeOf = [](const JsonPart &value) {
            return PreciseInstant(
                PacingClock::Duration(std::llround(std::clamp(value.number().value_or(0), 0.0, 1e15))));
        };
        for (const JsonPart &value : json["sent"].items()) {
            if (std::chrono::abs(timeOf(value) - now) < countedTime)
                sent.push_back(timeOf(value));
        }
        std::ranges::sort(sent);
        refusedAt = timeOf(json["refusedAt"]);
        refusals = json["refusals"].count(mostDoublings + 1).value_or(0);
        if (refusals > 0 && (refusedAt - now > countedTime || now - pauseEnd() > refusalsForgottenAfter))
            refusals = 0;
    }

    QByteArray packed() const
    {
        nlohmann::json json{{"refusedAt", refusedAt.time_since_epoch().count()}, {"refusals", refusals}};
        for (const PreciseInstant time : sent)
            json["sent"].push_back(time.time_since_epoch().count());
        return compactJson(json);
    }

    /// What could not be written to the file must not be forgotten on reading it.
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
        if (manners.mostInADay && result.requestsLeft <= manners.reserved)
            result.renewsAt = sent[sent.size() - (*manners.mostInADay - manners.reserved)] + countedTime;
        return result;
    }

    /// The earliest first.
    std::vector<PreciseInstant> sent;
    PreciseInstant refusedAt;
    int refusals = 0;
};

RequestLedger::RequestLedger(const QString &cachePath)
    : m_file(QFileInfo(cachePath).path() + QStringLiteral("/requests.sqlite"),
             {1, "accounts (service TEXT PRIMARY KEY, account BLOB NOT NULL)",
              tr("The count of requests could not be read (%1), so it was started anew."),
              tr("The count of requests in %1 cannot be used (%2), so it is kept only until Wayfare ends.")})
{
    if (!m_file.exists())
        adoptAccountsOfFirstCache(cachePath);
}

// Version 1 of the cache held the accounts, in their present form.
void RequestLedger::adoptAccountsOfFirstCache(const QString &cachePath)
{
    for (const QVariantList &row : SqliteFile::peek(
             cachePath,
             "SELECT replace(subject, ' requests', ''), body FROM entries WHERE subject LIKE '% requests'"))
        m_accounts[row[0].toString()] = row[1].toByteArray();
    for (const auto &entry : m_accounts)
        change(entry.first, PacingClock().now(), [](const Account &) { return true; });
}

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
        return hasChanged;
    };
    const bool isWritten = m_file.write([&](const SqliteFile::Execute &execute) {
        if (apply(selectAccount(execute, service)))
            execute("INSERT OR REPLACE INTO accounts VALUES (?, ?)", {service, m_accounts[service]});
    });
    if (!isWritten)
        apply(storedAccount(service));
}

QByteArray RequestLedger::storedAccount(const QString &service)
{
    QByteArray account;
    m_file.read([&](const SqliteFile::Execute &execute) { account = selectAccount(execute, service); });
    return account;
}

RequestLedger::Standing RequestLedger::standing(const QString &service, Manners manners, PreciseInstant now)
{
    const std::scoped_lock lock(m_mutex);
    Account account(storedAccount(service), now);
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
        // Read anew, since the file may have been locked for a while.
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
    return m_file.warnings();
}

} // namespace wayfare
