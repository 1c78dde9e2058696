#include "ServiceClient.h"

#include "Formatting.h"
#include "Reply.h"

#include <QDateTime>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QRandomGenerator>

#include <algorithm>

namespace wayfare {
namespace {

constexpr int mostAttempts = 4;
/// Waiting out a time-out is slow, so it is repeated only once.
constexpr int mostAttemptsAfterTimeOut = 2;
/// Attempts without any reply, and requests that used all their attempts, before the service is given up.
constexpr int mostSilencesInARow = 3;
constexpr int mostExhaustedInARow = 3;
/// A stream that has answered may end by itself, which keeps its connection for the next request.
constexpr std::chrono::milliseconds timeToEndStream{250};

/// Retry-After holds seconds or a date. Some services send X-Rate-Limit-Reset instead.
std::optional<std::chrono::seconds> requestedPause(const QNetworkReply &reply, int status)
{
    QByteArray value = reply.rawHeader("Retry-After").trimmed();
    if (value.isEmpty() && status == 429)
        value = reply.rawHeader("X-Rate-Limit-Reset").trimmed();
    bool isNumber = false;
    double seconds = value.toDouble(&isNumber);
    if (!isNumber) {
        const QDateTime until =
            QDateTime::fromString(QString::fromLatin1(value.replace("GMT", "+0000")), Qt::RFC2822Date);
        if (!until.isValid())
            return std::nullopt;
        seconds = static_cast<double>(QDateTime::currentDateTimeUtc().msecsTo(until)) / 1000;
    }
    constexpr double aYear = 365.0 * 24 * 3600;
    return std::chrono::seconds(seconds > 0 ? std::lround(std::ceil(std::min(seconds, aYear))) : 0);
}

} // namespace

ServiceClient::ServiceClient(const Context &context, QString service, Manners manners)
    : m_network(context.network)
    , m_budget(context.budget)
    , m_ledger(context.ledger)
    , m_limits(context.limits)
    , m_service(std::move(service))
    , m_manners(manners)
{
    m_limits.timeOut *= manners.slowness;
    m_wake.setSingleShot(true);
    m_wake.setTimerType(Qt::PreciseTimer);
    m_wake.callOnTimeout([this] { dispatch(); });
}

ServiceClient::~ServiceClient()
{
    for (const Job &job : m_jobs) {
        if (job.reply) {
            job.reply->disconnect(&m_wake);
            job.reply->abort();
            delete job.reply;
        }
    }
}

void ServiceClient::send(HttpRequest request, HttpCallback done, Duration delay)
{
    m_jobs.push_back({std::move(request), std::move(done), Clock::now() + delay});
    m_wake.start(0);
}

bool ServiceClient::isBusy() const
{
    const Clock::time_point now = Clock::now();
    const auto isActive = [&](const Job &job) {
        return job.reply || job.attempts > 0 || job.notBefore <= now;
    };
    const auto active = std::ranges::count_if(m_jobs, isActive);
    const auto underWay = std::ranges::count_if(m_jobs, &Job::reply);
    return active >= m_manners.mostAtOnce || active > underWay ||
           (active > 0 && (now < m_pausedUntil || m_limits.clock->now() < m_nextSend));
}

void ServiceClient::stop(const QString &cause)
{
    if (m_stopCause.isEmpty())
        m_stopCause = cause;
    m_wake.start(0);
}

QString ServiceClient::describe(const RequestLedger::Standing &standing, Manners manners)
{
    if (standing.pausedUntil)
        return tr("it refused access (HTTP 403), so Wayfare leaves it alone until %1")
            .arg(Format::moment(*standing.pausedUntil));
    if (standing.renewsAt && standing.requestsLeft > 0)
        return tr("the rest of its %1 requests in 24 hours is kept for refreshing a trip's prices, and it "
                  "can be asked for more from %2")
            .arg(*manners.mostInADay)
            .arg(Format::moment(*standing.renewsAt));
    if (standing.renewsAt)
        return tr("it has had the %1 requests that Wayfare sends it in 24 hours, and can be asked again from "
                  "%2")
            .arg(*manners.mostInADay)
            .arg(Format::moment(*standing.renewsAt));
    return {};
}

void ServiceClient::stopFor(const RequestLedger::Standing &standing)
{
    m_resumesAt = standing.pausedUntil ? standing.pausedUntil : standing.renewsAt;
    m_stopCause = describe(standing, m_manners);
    m_wake.start(0);
}

void ServiceClient::dispatch()
{
    std::optional<Duration> soonest;
    for (auto next = m_jobs.begin(); next != m_jobs.end();) {
        const auto job = next++;
        if (job->reply)
            continue;
        if (!m_stopCause.isEmpty() || isSpent())
            finish(job);
        else if (const std::optional<Duration> wait = tryToStart(job))
            soonest = std::min(soonest.value_or(*wait), *wait);
    }
    if (soonest && !m_wake.isActive())
        m_wake.start(*soonest);
}

std::optional<ServiceClient::Duration> ServiceClient::tryToStart(JobHandle job)
{
    if (const auto left = std::max(job->notBefore, m_pausedUntil) - Clock::now(); left > Duration(0))
        return std::chrono::ceil<Duration>(left);
    if (std::ranges::count_if(m_jobs, &Job::reply) >= m_manners.mostAtOnce)
        return std::nullopt;
    if (const Duration left = m_limits.clock->waitFor(m_nextSend); left > Duration(0))
        return left;

    const RequestLedger::Admission admission =
        m_ledger.admit(m_service, m_manners, job->request.pause, *m_limits.clock);
    if (!admission.standing.isOpen()) {
        stopFor(admission.standing);
    } else if (admission.notBefore) {
        m_nextSend = *admission.notBefore;
        return Duration(0);
    } else {
        start(job);
    }
    return std::nullopt;
}

void ServiceClient::start(JobHandle job)
{
    QNetworkRequest request(job->request.url);
    request.setHeader(QNetworkRequest::UserAgentHeader, userAgent());
    // Headers may hold a token, which must not follow a redirection to another host.
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::SameOriginRedirectPolicy);
    request.setMaximumRedirectsAllowed(3);
    for (const auto &[name, value] : std::as_const(job->request.headers))
        request.setRawHeader(name, value);
    if (!job->request.body.isEmpty())
        request.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");

    ++m_budget.spent;
    ++m_sent;
    ++job->attempts;

    job->outcome = {HttpOutcome::Kind::Failed};
    job->hasAnswer = false;
    job->abort = Job::Abort::No;
    QNetworkReply *reply =
        job->request.body.isEmpty() ? m_network.get(request) : m_network.post(request, job->request.body);
    job->reply = reply;
    // The clock rounds down, so a millisecond more makes the pause whole.
    m_nextSend = m_limits.clock->now() + job->request.pause + std::min(job->request.pause, Duration(1));

    const auto abort = [job, reply](Job::Abort cause) {
        job->abort = cause;
        reply->abort();
    };
    auto *timeOut = new QTimer(reply);
    timeOut->setSingleShot(true);
    timeOut->callOnTimeout([abort] { abort(Job::Abort::TimedOut); });
    timeOut->start(m_limits.timeOut);
    QObject::connect(reply, &QNetworkReply::readyRead, &m_wake, [this, job, reply, abort, timeOut] {
        job->outcome.body += reply->read(m_limits.largestReply + 1);
        const HttpRequest &asked = job->request;
        if (job->outcome.body.size() > m_limits.largestReply) {
            abort(Job::Abort::TooLarge);
        } else if (!job->hasAnswer && asked.isAnsweredBy && asked.isAnsweredBy(job->outcome.body)) {
            job->hasAnswer = true;
            timeOut->start(timeToEndStream);
        }
    });
    QObject::connect(reply, &QNetworkReply::finished, &m_wake, [this, job, timeOut] {
        timeOut->stop();
        conclude(job);
    });
}

void ServiceClient::conclude(JobHandle job)
{
    QNetworkReply *reply = std::exchange(job->reply, nullptr);
    reply->disconnect(&m_wake);
    reply->deleteLater();
    job->outcome.status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    for (const auto &[name, value] : reply->rawHeaderPairs())
        job->outcome.headers[name.toLower()] = value;
    if (job->hasAnswer || (job->outcome.status != 0 && job->abort != Job::Abort::TimedOut))
        m_silencesInARow = 0;

    m_answered += job->outcome.status == 200 ? 1 : 0;

    bool mayRecover = false;
    if (const std::optional<Fault> fault = particularFault(*job)) {
        job->outcome.cause = fault->cause;
        mayRecover = fault->reach == Fault::Reach::Passing;
        if (fault->reach == Fault::Reach::Service)
            stop(fault->cause);
    } else {
        mayRecover = job->outcome.status >= 300 ? judgeStatus(*job, *reply) : judgeTransport(*job, *reply);
    }
    const int allowed = job->abort == Job::Abort::TimedOut ? mostAttemptsAfterTimeOut : mostAttempts;
    if (mayRecover && job->attempts < allowed) {
        // The jitter keeps the requests that failed together from returning together.
        const double factor = (1 << (job->attempts - 1)) * (1 + QRandomGenerator::global()->bounded(0.25));
        job->notBefore = Clock::now() + std::chrono::ceil<Duration>(m_limits.firstBackOff * factor);
    } else {
        m_exhaustedInARow = mayRecover ? m_exhaustedInARow + 1 : 0;
        if (m_exhaustedInARow >= mostExhaustedInARow && m_stopCause.isEmpty())
            m_stopCause = job->outcome.cause;
        finish(job);
    }
    m_wake.start(0);
}

std::optional<Fault> ServiceClient::particularFault(const Job &job)
{
    constexpr int networkAuthenticationRequired = 511;
    const HttpOutcome &outcome = job.outcome;
    if (outcome.status == networkAuthenticationRequired || Reply::isSignInPage(outcome.body))
        return Fault{Fault::Reach::Service, tr("your network shows its sign-in page instead, as a hotel's "
                                               "does; sign in through a browser, and try again")};
    return outcome.status >= 400 && job.request.faultIn ? job.request.faultIn(outcome) : std::nullopt;
}

bool ServiceClient::judgeStatus(Job &job, const QNetworkReply &reply)
{
    const int status = job.outcome.status;
    QString &cause = job.outcome.cause;
    if (status == 401) {
        cause = tr("it refused the credentials (HTTP 401)");
        stop(cause);
        return false;
    }
    if (status == 403) {
        stopFor({.pausedUntil = m_ledger.noteRefusal(m_service, m_limits.clock->now())});
        cause = m_stopCause;
        return false;
    }
    if (status < 400) {
        cause =
            tr("the request was sent on to another address (HTTP %1), perhaps to your network's sign-in page")
                .arg(status);
        return false;
    }
    if (status != 408 && status != 429 && status < 500) {
        cause = tr("it rejected the request (HTTP %1)").arg(status);
        return false;
    }
    cause = status == 429 ? tr("it has had too many requests (HTTP 429)")
                          : tr("it is out of order (HTTP %1)").arg(status);
    const std::optional<std::chrono::seconds> pause = requestedPause(reply, status);
    if (pause > m_limits.longestPause) {
        cause = tr("%1, and asks to wait %2 min")
                    .arg(cause, QString::number(std::chrono::ceil<std::chrono::minutes>(*pause).count()));
        stop(cause);
        return false;
    }
    // These concern the whole service, not just this request.
    if (pause || status == 429)
        m_pausedUntil = std::max(m_pausedUntil, Clock::now() + (pause ? *pause : m_limits.firstBackOff));
    return true;
}

bool ServiceClient::judgeTransport(Job &job, const QNetworkReply &reply)
{
    QString &cause = job.outcome.cause;
    if (job.abort == Job::Abort::TooLarge) {
        cause = tr("its reply is larger than the limit of %1 MB")
                    .arg(static_cast<double>(m_limits.largestReply) / 1e6);
        return false;
    }
    if (job.hasAnswer || reply.error() == QNetworkReply::NoError) {
        if (job.request.hasPassingFault && job.request.hasPassingFault(job.outcome.body)) {
            cause = tr("it reported an internal error");
            return true;
        }
        job.outcome.kind = HttpOutcome::Kind::Answered;
        return false;
    }
    if (job.abort == Job::Abort::TimedOut) {
        cause = tr("it timed out after %1 s").arg(std::chrono::duration<double>(m_limits.timeOut).count());
    } else if (job.outcome.status != 0 || reply.error() == QNetworkReply::RemoteHostClosedError) {
        cause = tr("its reply was cut off");
        return true;
    } else if (reply.error() == QNetworkReply::SslHandshakeFailedError) {
        cause =
            tr("it cannot be reached securely (%1), perhaps because your network wants you to sign in first")
                .arg(reply.errorString());
    } else {
        cause = tr("it cannot be reached (%1)").arg(reply.errorString());
    }
    if (++m_silencesInARow >= mostSilencesInARow && m_stopCause.isEmpty())
        m_stopCause = cause;
    return true;
}

void ServiceClient::finish(JobHandle job)
{
    const Job finished = std::move(*job);
    m_jobs.erase(job);
    finished.done(finished.outcome);
}

} // namespace wayfare
