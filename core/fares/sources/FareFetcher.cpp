#include "FareFetcher.h"

#include "Formatting.h"

#include <QEventLoop>

#include <algorithm>

namespace wayfare {

FareFetcher::FareFetcher(FareStore &store, NetworkSettings settings, int mostRequests, Purpose purpose)
    : m_store(store)
    , m_settings(std::move(settings))
    , m_budget{mostRequests}
    , m_context{m_network, m_budget, store.ledger(), m_settings.httpLimits}
{
    const SourceQueue::Observers observers{[this] { m_hasNews = true; }, [this] { askRates(); }};
    for (const auto &[source, access] : m_settings.sources) {
        Manners manners = FareSource::of(source).traits().manners;
        manners.reserved = purpose == Purpose::Check ? 0 : manners.reserved;
        m_queues.try_emplace(source, source, access, m_context, manners, store, observers);
    }
}

void FareFetcher::askRates()
{
    if (m_rateClients.empty() && m_store.now() - m_store.rates().fetched >= RateService::freshFor)
        askRatesFrom(0, {});
}

void FareFetcher::askRatesFrom(std::size_t service, const QString &earlierCause)
{
    const std::vector<HttpRequest> requests = RateService::requests(m_settings);
    if (service == requests.size()) {
        m_ratesProblem = tr("The exchange rate service failed: %1.").arg(earlierCause);
        return;
    }
    ServiceClient &client = m_rateClients.emplace_back(m_context, QStringLiteral("rates %1").arg(service));
    client.send(requests[service], [this, &client, service, earlierCause](const HttpOutcome &outcome) {
        m_hasNews = true;
        try {
            m_store.setRates(outcome.answer());
        } catch (const ReplyError &error) {
            const QString cause = client.resumesAt() ? client.stopCause() : error.message();
            askRatesFrom(service + 1, earlierCause.isEmpty() ? cause : earlierCause);
        }
    });
}

bool FareFetcher::hasUnsentQueries() const
{
    return std::ranges::any_of(m_queues, [](const auto &entry) { return entry.second.hasUnsentQueries(); });
}

bool FareFetcher::isIdle() const
{
    return std::ranges::all_of(m_queues, [](const auto &entry) { return entry.second.client().isIdle(); }) &&
           std::ranges::all_of(m_rateClients, &ServiceClient::isIdle);
}

void FareFetcher::wait(const Deadline &deadline, const std::function<bool()> &isReady)
{
    // A deadline sends no event, so the loop is woken to look at it.
    QTimer tick;
    tick.start(20);
    QEventLoop loop;
    while (!m_hasNews && !isIdle() && !deadline.hasPassed() && !(isReady && isReady()))
        loop.processEvents(QEventLoop::WaitForMoreEvents);
    poll();
}

void FareFetcher::poll()
{
    QEventLoop().processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    m_hasNews = false;
}

QString FareFetcher::causeOfFailure(const Query &query) const
{
    const SourceQueue &asked = queue(query.route.source);
    const auto failure = std::ranges::find(asked.failures(), query, &Failure::query);
    return failure == asked.failures().end() ? asked.client().stopCause() : failure->cause;
}

void FareFetcher::waitForAll(const Deadline &deadline)
{
    while (!isIdle() && !deadline.hasPassed())
        wait(deadline);
}

QStringList FareFetcher::problems() const
{
    QStringList lines;
    for (const auto &[source, asked] : m_queues) {
        const QString brand = Format::source(source);
        const QString &stopped = asked.client().stopCause();
        if (asked.client().resumesAt())
            lines.append(tr("%1 is not being asked: %2. This keeps it from blocking you for long. The prices "
                            "already downloaded, the other sources and fare tables still work.")
                             .arg(brand, stopped));
        else if (!stopped.isEmpty())
            lines.append(tr("%1 failed, and was not asked further: %2.").arg(brand, stopped));

        std::map<QString, QStringList> routesByCause;
        for (const Failure &failure : asked.failures()) {
            const RouteKey &route = failure.query.route;
            if (stopped.isEmpty() || !failure.cause.startsWith(stopped))
                routesByCause[failure.cause].append(
                    QString::fromStdString(route.from.text() + " → " + route.to.text()));
        }
        for (auto &[cause, routes] : routesByCause) {
            routes.removeDuplicates();
            lines.append(tr("%1 failed for %2: %3.").arg(brand, Format::someOf(routes), cause));
        }
    }
    if (!m_ratesProblem.isEmpty())
        lines.append(m_ratesProblem);
    return lines;
}

QStringList FareFetcher::notes() const
{
    QStringList lines;
    for (const auto &[source, asked] : m_queues) {
        if (const int count = asked.client().answered(); count > 0)
            lines.append(FareSource::of(source).bill(count));
        QStringList arguments;
        for (const std::string &argument : asked.concessions().leftOut)
            arguments.append(QString::fromStdString(argument));
        if (!arguments.isEmpty())
            lines.append(
                tr("%1 did not take %2, so it was asked without. Your trip still keeps all your rules.")
                    .arg(Format::source(source), arguments.join(QStringLiteral(", "))));
    }
    lines.removeAll(QString());
    return lines;
}

} // namespace wayfare
