#pragma once

#include "Http.h"
#include "cache/RequestLedger.h"

#include <QCoreApplication>
#include <QTimer>

#include <algorithm>
#include <climits>
#include <functional>
#include <list>

class QNetworkAccessManager;
class QNetworkReply;

namespace wayfare {

/// Counts every request that is sent, repeated ones too.
struct RequestBudget
{
    static constexpr int usual = 300;

    int limit = usual;
    int spent = 0;

    bool isSpent() const { return spent >= limit; }
};

/// Talks politely to one service: a few requests at a time, at its rate, backing off when it is busy, and not
/// at all once it has refused or fallen silent. Destroying it aborts what is under way, without callbacks.
class ServiceClient
{
    Q_DECLARE_TR_FUNCTIONS(ServiceClient)

public:
    using Duration = HttpLimits::Duration;

    /// What all the clients of one run share. It must outlive them.
    struct Context
    {
        QNetworkAccessManager &network;
        RequestBudget &budget;
        RequestLedger &ledger;
        HttpLimits limits;
    };

    /// `service` is its name in the ledger.
    ServiceClient(const Context &context, QString service, Manners manners = {});
    ~ServiceClient();
    Q_DISABLE_COPY_MOVE(ServiceClient)

    /// Calls back exactly once, from the event loop.
    void send(HttpRequest request, HttpCallback done, Duration delay = {});

    bool isIdle() const { return m_jobs.empty(); }
    /// Of the run's budget, and of this service's part of it.
    int requestsLeft() const
    {
        return std::min(m_budget.limit - m_budget.spent, m_manners.mostInARun.value_or(INT_MAX) - m_sent);
    }
    bool isSpent() const { return requestsLeft() <= 0; }
    /// The requests that succeeded, which is what a service charges for.
    int answered() const { return m_answered; }
    /// A request given to it now would have to wait for those that it has.
    bool isBusy() const;
    /// Why it has stopped for good; empty until then.
    const QString &stopCause() const { return m_stopCause; }
    /// If it stopped to protect the user's access: when the service may be asked again.
    std::optional<PreciseInstant> resumesAt() const { return m_resumesAt; }
    /// Sends nothing more. The first cause is kept.
    void stop(const QString &cause);

    /// Why a service must not be asked now; empty if it may.
    static QString describe(const RequestLedger::Standing &standing, Manners manners);

private:
    using Clock = std::chrono::steady_clock;

    struct Job
    {
        HttpRequest request;
        HttpCallback done;
        Clock::time_point notBefore;
        int attempts = 0;
        /// Of the last attempt.
        HttpOutcome outcome = {};
        QNetworkReply *reply = nullptr;
        bool hasAnswer = false;
        enum class Abort { No, TimedOut, TooLarge } abort = Abort::No;
    };
    using JobHandle = std::list<Job>::iterator;

    void dispatch();
    /// Starts the job if the pace and the ledger allow. Returns how long to wait if it must be tried again.
    std::optional<Duration> tryToStart(JobHandle job);
    void stopFor(const RequestLedger::Standing &standing);
    void start(JobHandle job);
    void conclude(JobHandle job);
    static std::optional<Fault> particularFault(const Job &job);
    /// These two set the job's outcome, and return whether another attempt could succeed.
    bool judgeStatus(Job &job, const QNetworkReply &reply);
    bool judgeTransport(Job &job, const QNetworkReply &reply);
    void finish(JobHandle job);

    QNetworkAccessManager &m_network;
    RequestBudget &m_budget;
    RequestLedger &m_ledger;
    HttpLimits m_limits;
    QString m_service;
    Manners m_manners;
    std::list<Job> m_jobs;
    QTimer m_wake;
    PreciseInstant m_nextSend;
    Clock::time_point m_pausedUntil;
    int m_sent = 0;
    int m_answered = 0;
    int m_silencesInARow = 0;
    int m_exhaustedInARow = 0;
    QString m_stopCause;
    std::optional<PreciseInstant> m_resumesAt;
};

} // namespace wayfare
