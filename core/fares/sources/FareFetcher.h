#pragma once

#include "Deadline.h"
#include "NetworkSettings.h"
#include "SourceQueue.h"

#include <QNetworkAccessManager>

#include <list>

namespace wayfare {

/// One run of downloading. It sends questions to their sources, and puts answers, failures, routes and the
/// exchange rates that they need into a store. It works only while it is polled or waited for, on the thread
/// that made it.
class FareFetcher
{
    Q_DECLARE_TR_FUNCTIONS(FareFetcher)

public:
    /// Only a check may use the last of a day's requests.
    enum class Purpose { Download, Check };

    FareFetcher(FareStore &store, NetworkSettings settings, int mostRequests,
                Purpose purpose = Purpose::Download);

    void ask(const Question &question) { m_queues.at(question.source()).ask(question); }
    void ask(const Query &query, bool expectsNone = false) { ask(Question{{query}, expectsNone}); }
    /// Makes sure that the store knows where a source that lists its routes flies from these airports.
    void askRoutes(Source source, const std::set<std::string> &airports)
    {
        m_queues.at(source).askRoutes(airports);
    }
    /// Does nothing if the store's rates are fresh, or after the first time.
    void askRates();
    /// Keeps a source out of this run.
    void exclude(Source source, const QString &cause) { m_queues.at(source).exclude(cause); }

    /// Returns once a request has ended, `isReady` holds, the deadline passes or nothing is under way.
    void wait(const Deadline &deadline, const std::function<bool()> &isReady = {});
    void waitForAll(const Deadline &deadline);
    /// Sends what is ready and takes in what has arrived, without waiting.
    void poll();

    const SourceQueue &queue(Source source) const { return m_queues.at(source); }
    /// Some were dropped, because the budget was spent or their source had stopped.
    bool hasUnsentQueries() const;
    /// Empty unless the query or its source has failed.
    QString causeOfFailure(const Query &query) const;
    bool isUsable(Source source) const { return queue(source).client().stopCause().isEmpty(); }
    bool isIdle() const;
    const RequestBudget &budget() const { return m_budget; }
    /// A line for each service that stopped, and for each cause of failed queries.
    QStringList problems() const;
    /// A line for each service that charges and was asked, and for each that was asked otherwise than meant.
    QStringList notes() const;

private:
    void askRatesFrom(std::size_t service, const QString &earlierCause);

    FareStore &m_store;
    NetworkSettings m_settings;
    RequestBudget m_budget;
    QNetworkAccessManager m_network;
    ServiceClient::Context m_context;
    std::map<Source, SourceQueue> m_queues;
    std::list<ServiceClient> m_rateClients;
    QString m_ratesProblem;
    bool m_hasNews = false;
};

} // namespace wayfare
