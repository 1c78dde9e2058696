#include "FareFetcher.h"

#include "Formatting.h"
#include "replies/ReplyReading.h"
#include "sources/FareSource.h"

#include <QEventLoop>

#include <algorithm>

namespace wayfare {
namespace {

constexpr Minutes routesFreshFor = 7 * wholeDay;

/// Throws ReplyError unless it was answered.
const QByteArray &bodyOf(const ServiceClient::Outcome &outcome)
{
    if (outcome.kind == ServiceClient::Outcome::Kind::Answered)
        return outcome.body;
    const QString cause =
        outcome.cause.isEmpty() ? FareFetcher::tr("no request was left for it") : outcome.cause;
    const QString message = outcome.status >= 400 ? Reply::messageIn(outcome.body) : QString();
    throw ReplyError(message.isEmpty() ? cause : cause + QStringLiteral(": ") + message);
}

} // namespace

FareFetcher::FareFetcher(FareStore &store, NetworkSettings settings, int mostRequests)
    : m_store(store)
    , m_settings(std::move(settings))
    , m_budget{mostRequests}
{
    for (const SourceNames &names : sourceNames)
        m_clients.try_emplace(names.source, m_network, m_budget, m_settings.patience);
}

void FareFetcher::send(ServiceClient &client, HttpRequest request, ServiceClient::Callback done,
                       Patience::Duration delay)
{
    client.send(
        std::move(request),
        [this, done = std::move(done)](Outcome outcome) {
            // A service may echo the token in an error, which is shown and cached.
            if (const QByteArray &token = m_settings.travelpayoutsToken; token.size() >= 6)
                outcome.body.replace(token, "[token]");
            m_hasNews = true;
            done(outcome);
        },
        delay);
}

void FareFetcher::ask(const Query &query, bool expectsNone)
{
    m_unanswered.push_back(query);
    attempt(query, {expectsNone || !FareSource::of(query.lane.source).traits().isUnsureWhenEmpty,
                    m_eurosOnly.contains(query.lane.source)});
}

void FareFetcher::attempt(const Query &query, Attempt how, Patience::Duration delay)
{
    Query sent = query;
    if (how.asksInEuros)
        sent.lane.currency = Currency();
    send(
        m_clients.at(query.lane.source), FareSource::of(query.lane.source).request(sent, m_settings),
        [this, query, how](const Outcome &outcome) { receive(query, how, outcome); }, delay);
}

void FareFetcher::receive(const Query &query, Attempt how, const Outcome &outcome)
{
    if (outcome.kind == Outcome::Kind::NotSent) {
        m_hasUnsentQueries = true;
        return;
    }
    const FareLane &lane = query.lane;
    try {
        const Answer answer = FareSource::of(lane.source).read(query, bodyOf(outcome), m_store.now());
        if (answer.quotes.empty() && !how.believesNone) {
            attempt(query, {true, how.asksInEuros}, m_settings.patience.secondOpinionDelay);
            return;
        }
        m_store.add(answer);
        std::erase(m_unanswered, query);
        if (std::ranges::any_of(answer.quotes,
                                [&](const Quote &quote) { return quote.price.currency() != lane.currency; }))
            askRates();
    } catch (const ReplyError &error) {
        if (dynamic_cast<const UnsupportedCurrency *>(&error) && !how.asksInEuros &&
            lane.currency != Currency()) {
            m_eurosOnly.insert(lane.source);
            attempt(query, {how.believesNone, true});
            return;
        }
        m_store.add(m_failures.emplace_back(Failure{query, m_store.now(), error.message()}));
    }
}

void FareFetcher::askRyanairRoutes(const std::set<std::string> &airports)
{
    const FareStore::Dated<RouteMap> held = m_store.ryanairRoutes();
    const auto isKnown = [&](const std::string &airport) { return held.content.contains(airport); };
    if (m_store.now() - held.fetched < routesFreshFor && std::ranges::all_of(airports, isKnown))
        return;
    send(m_clients.at(Source::Ryanair), ryanairNetworkRequest(m_settings),
         [this, airports](const Outcome &outcome) {
             try {
                 RouteMap routes = readRyanairNetwork(bodyOf(outcome));
                 for (const Airport &airport : PlaceDirectory::bundled().airports())
                     routes.try_emplace(airport.code.toStdString());
                 m_store.setRyanairRoutes(routes);
             } catch (const ReplyError &error) {
                 if (outcome.status == 0 || outcome.status == 429 || outcome.status >= 500) {
                     exclude(Source::Ryanair, error.message());
                     return;
                 }
                 askRyanairDestinations(airports, error.message());
             }
         });
}

void FareFetcher::askRyanairDestinations(const std::set<std::string> &airports, const QString &earlierCause)
{
    const auto found = std::make_shared<RouteMap>();
    const auto store = [this, found, earlierCause] {
        // HTTP 404 means that an airport is not served, unless all give it: then the address has changed.
        if (std::ranges::all_of(*found, [](const auto &entry) { return entry.second.empty(); })) {
            exclude(Source::Ryanair, earlierCause);
            return;
        }
        RouteMap routes = *found;
        routes.merge(m_store.ryanairRoutes().content);
        m_store.setRyanairRoutes(routes);
    };
    for (const std::string &airport : airports) {
        send(m_clients.at(Source::Ryanair), ryanairDestinationsRequest(airport, m_settings),
             [this, airport, found, store, count = airports.size()](const Outcome &outcome) {
                 try {
                     (*found)[airport] = outcome.status == 404 ? std::set<std::string>()
                                                               : readRyanairDestinations(bodyOf(outcome));
                     if (found->size() == count)
                         store();
                 } catch (const ReplyError &error) {
                     exclude(Source::Ryanair, error.message());
                 }
             });
    }
}

void FareFetcher::askRates()
{
    if (m_rateClients.empty() && m_store.now() - m_store.rates().fetched >= ExchangeRates::freshFor)
        askRatesFrom(0, {});
}

void FareFetcher::askRatesFrom(std::size_t service, const QString &earlierCause)
{
    const std::vector<HttpRequest> requests = ExchangeRates::requests(m_settings);
    if (service == requests.size()) {
        m_ratesProblem = tr("The exchange rate service failed: %1.").arg(earlierCause);
        return;
    }
    send(m_rateClients.emplace_back(m_network, m_budget, m_settings.patience), requests[service],
         [this, service, earlierCause](const Outcome &outcome) {
             try {
                 m_store.setRates(bodyOf(outcome));
             } catch (const ReplyError &error) {
                 askRatesFrom(service + 1, earlierCause.isEmpty() ? error.message() : earlierCause);
             }
         });
}

void FareFetcher::exclude(Source source, const QString &cause)
{
    m_exclusions.try_emplace(source, cause);
}

QString FareFetcher::stopCause(Source source) const
{
    const QString &stopped = m_clients.at(source).stopCause();
    return stopped.isEmpty() && m_exclusions.contains(source) ? m_exclusions.at(source) : stopped;
}

bool FareFetcher::isIdle() const
{
    return std::ranges::all_of(m_clients, [](const auto &entry) { return entry.second.isIdle(); }) &&
           std::ranges::all_of(m_rateClients, &ServiceClient::isIdle);
}

void FareFetcher::wait(const Deadline &deadline)
{
    // A deadline sends no event, so the loop is woken to look at it.
    QTimer tick;
    tick.start(20);
    QEventLoop loop;
    while (!m_hasNews && !isIdle() && !deadline.hasPassed())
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
    const auto failure = std::ranges::find(m_failures, query, &Failure::query);
    return failure == m_failures.end() ? stopCause(query.lane.source) : failure->cause;
}

void FareFetcher::waitForAll(const Deadline &deadline)
{
    while (!isIdle() && !deadline.hasPassed())
        wait(deadline);
}

QStringList FareFetcher::problems() const
{
    QStringList lines;
    for (const SourceNames &names : sourceNames) {
        const QString brand = Format::source(names.key);
        const QString stopped = stopCause(names.source);
        if (!stopped.isEmpty())
            lines.append(tr("%1 failed, and was not asked further: %2.").arg(brand, stopped));
        std::map<QString, QStringList> lanesByCause;
        for (const Failure &failure : m_failures) {
            const FareLane &lane = failure.query.lane;
            if (lane.source == names.source && failure.cause != stopped)
                lanesByCause[failure.cause].append(QString::fromStdString(lane.from + " → " + lane.to));
        }
        for (auto &[cause, lanes] : lanesByCause) {
            lanes.removeDuplicates();
            lines.append(tr("%1 failed for %2: %3.").arg(brand, Format::someOf(lanes), cause));
        }
    }
    if (!m_ratesProblem.isEmpty())
        lines.append(m_ratesProblem);
    return lines;
}

} // namespace wayfare
