#pragma once

#include "FareSource.h"
#include "Question.h"
#include "cache/FareStore.h"
#include "http/ServiceClient.h"

#include <deque>

namespace wayfare {

/// The questions of one run to one source. It hands them to the client only as places come free, so that what
/// one reply teaches holds for all that follow. Answers and failures go into the store.
class SourceQueue
{
    Q_DECLARE_TR_FUNCTIONS(SourceQueue)

public:
    struct Observers
    {
        std::function<void()> onReply;
        /// An answer is in another currency than was asked for.
        std::function<void()> onOtherCurrency;
    };

    SourceQueue(Source source, ServiceAccess access, const ServiceClient::Context &context, Manners manners,
                FareStore &store, Observers observers);

    /// One that has been answered in this run is not sent again, and counts as unanswered.
    void ask(Question question);
    /// Makes sure that the store knows where the source flies from these airports.
    void askRoutes(const std::set<std::string> &airports);
    void exclude(const QString &cause) { m_client.stop(cause); }

    const ServiceClient &client() const { return m_client; }
    bool isBusy() const
    {
        return !m_waiting.empty() || m_placesTaken >= m_traits.manners.mostAtOnce || m_client.isBusy();
    }
    /// False once a list with this route has failed or told nothing of it, and for all routes if lists seem
    /// not to work.
    bool mayList(const RouteKey &route) const;
    /// Those waiting or under way, and those that have failed or could not be sent.
    const std::vector<Query> &unanswered() const { return m_unanswered; }
    const std::vector<Failure> &failures() const { return m_failures; }
    const Concessions &concessions() const { return m_concessions; }
    bool hasUnsentQueries() const { return m_hasUnsentQueries; }

private:
    struct Attempt
    {
        Question question;
        /// As they were when it was sent.
        Concessions concessions = {};
        /// The pages before held only other airports' fares, up to this price.
        std::optional<Money> leastPrice = {};
        int page = 0;
        /// A second opinion takes no place, since it mostly waits.
        bool takesPlace = true;
    };

    void send(HttpRequest request, HttpCallback done, HttpLimits::Duration delay);
    void feed();
    void start(Attempt attempt, HttpLimits::Duration delay = {});
    void receive(const Attempt &attempt, const HttpOutcome &outcome);
    void take(const Attempt &attempt, const Answer &answer);
    /// Whether the attempt lacked some concession, and has been sent again with it.
    bool concede(const Attempt &attempt, const Concessions &wanted);
    void accept(const Question &question, const Answer &answer);
    void fail(const Question &question, const QString &cause);
    void withdraw(const Question &question);
    void giveUpList(const Question &question);
    bool failsAlike() const;

    Source m_source;
    FareSource::Traits m_traits;
    ServiceAccess m_access;
    HttpLimits::Duration m_secondOpinionDelay;
    FareStore &m_store;
    Observers m_observers;
    ServiceClient m_client;
    HttpSender m_connection;

    std::deque<Question> m_waiting;
    int m_placesTaken = 0;
    std::vector<Query> m_unanswered;
    std::vector<std::vector<Query>> m_answered;
    std::vector<Failure> m_failures;
    /// Those with one cause, since the last answer.
    std::vector<Failure> m_likeFailures;
    std::set<RouteKey> m_unlisted;
    int m_failedListsInARow = 0;
    bool m_readsLists = false;

    Concessions m_concessions;
    bool m_hasUnsentQueries = false;
};

} // namespace wayfare
