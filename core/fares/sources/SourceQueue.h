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

    SourceQueue(Source source, ServiceAccess access, const ServiceClient::Context &context, FareStore &store,
                Observers observers);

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
    bool hasUnsentQueries() const { return m_hasUnsentQueries; }

private:
    struct Attempt
    {
        Question question;
        bool asksInEuros = false;
        /// A second opinion takes no place, since it mostly waits.
        bool takesPlace = true;
    };

    void send(HttpRequest request, HttpCallback done, HttpLimits::Duration delay);
    void feed();
    void start(const Attempt &attempt, HttpLimits::Duration delay = {});
    void receive(const Attempt &attempt, const HttpOutcome &outcome);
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

    bool m_takesOnlyEuros = false;
    bool m_hasUnsentQueries = false;
};

} // namespace wayfare
