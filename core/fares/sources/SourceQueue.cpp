#include "SourceQueue.h"

#include "Formatting.h"

#include <algorithm>

namespace wayfare {

namespace {

/// Airlines change their routes by the season.
constexpr Minutes routesFreshFor = 7 * wholeDay;

// Judgements: enough to tell one bad route from a broken service, and few enough to do no harm.
constexpr int mostFailedLists = 2;
constexpr std::size_t mostLikeFailures = 4;
constexpr int mostPages = 3;

bool isSearchForOpenJaws(const Question &question)
{
    const Query &query = question.queries.front();
    return question.expectsNone && !query.departureHour && query.route.isReturn &&
           query.route.to.count() > 1 && FareSource::of(question.source()).traits().longestList > 1;
}

} // namespace

SourceQueue::SourceQueue(Source source, ServiceAccess access, const ServiceClient::Context &context,
                         Manners manners, FareStore &store, Observers observers)
    : m_source(source)
    , m_traits(FareSource::of(source).traits())
    , m_access(std::move(access))
    , m_secondOpinionDelay(context.limits.secondOpinionDelay)
    , m_store(store)
    , m_observers(std::move(observers))
    , m_client(context, Format::sourceKey(source), manners)
    , m_connection(FareSource::of(source).connect(std::bind_front(&SourceQueue::send, this)))
{
}

void SourceQueue::send(HttpRequest request, HttpCallback done, HttpLimits::Duration delay)
{
    m_client.send(
        std::move(request),
        [this, done = std::move(done)](HttpOutcome outcome) {
            outcome.body = m_access.withoutToken(std::move(outcome.body));
            m_observers.onReply();
            done(outcome);
        },
        delay);
}

void SourceQueue::askRoutes(const std::set<std::string> &airports)
{
    const FareStore::Dated<RouteMap> held = m_store.routes(m_source);
    const auto isKnown = [&](const std::string &airport) { return held.content.contains(airport); };
    if (m_store.now() - held.fetched < routesFreshFor && std::ranges::all_of(airports, isKnown))
        return;
    FareSource::of(m_source).askRoutes(
        {.airports = airports,
         .held = held.content,
         .address = m_access.address,
         .send = [this](HttpRequest request,
                        HttpCallback done) { m_connection(std::move(request), std::move(done), {}); },
         .onRoutes = [this](const RouteMap &routes) { m_store.setRoutes(m_source, routes); },
         .onFailure = [this](const QString &cause) { exclude(cause); }});
}

bool SourceQueue::mayList(const RouteKey &route) const
{
    return m_failedListsInARow < mostFailedLists && !m_unlisted.contains(route);
}

void SourceQueue::ask(Question question)
{
    m_unanswered.insert(m_unanswered.end(), question.queries.begin(), question.queries.end());
    if (std::ranges::count(m_answered, question.queries) > 0)
        return;
    m_waiting.push_back(std::move(question));
    feed();
}

void SourceQueue::feed()
{
    while (!m_waiting.empty() && m_placesTaken < m_traits.manners.mostAtOnce) {
        const Question question = std::move(m_waiting.front());
        m_waiting.pop_front();
        if (question.isList() && !mayList(question.queries.front().route))
            withdraw(question);
        else
            start({question});
    }
}

void SourceQueue::start(Attempt attempt, HttpLimits::Duration delay)
{
    attempt.concessions = m_concessions;
    Call sent{ListQuery{attempt.question.queries}.whole(), m_concessions.leftOut, attempt.leastPrice};
    if (sent.dates.last < m_concessions.today) {
        if (attempt.question.isList())
            giveUpList(attempt.question);
        else
            accept(attempt.question, {attempt.question.queries.front(), m_store.now()});
        return;
    }
    sent.dates.first = std::max(sent.dates.first, m_concessions.today.value_or(sent.dates.first));
    if (m_concessions.asksInEuros)
        sent.route.currency = Currency();
    m_placesTaken += attempt.takesPlace ? 1 : 0;
    m_connection(
        FareSource::of(m_source).request(sent, m_access),
        [this, attempt](const HttpOutcome &outcome) {
            m_placesTaken -= attempt.takesPlace ? 1 : 0;
            receive(attempt, outcome);
            feed();
        },
        delay);
}

void SourceQueue::receive(const Attempt &attempt, const HttpOutcome &outcome)
{
    const Question &question = attempt.question;
    if (outcome.kind == HttpOutcome::Kind::NotSent) {
        m_hasUnsentQueries = true;
        return;
    }
    const FareSource &source = FareSource::of(m_source);
    const Query whole = ListQuery{question.queries}.whole();
    if (outcome.status == 400) {
        Query sent = whole;
        sent.dates.first = std::max(sent.dates.first, attempt.concessions.today.value_or(sent.dates.first));
        if (concede(attempt, source.concessionsFor(sent, outcome.body)))
            return;
    }
    try {
        take(attempt, source.read(whole, outcome.answer(), m_store.now()));
    } catch (const ReplyError &error) {
        if (const auto *refusal = dynamic_cast<const Refusal *>(&error);
            refusal && concede(attempt, refusal->wanted))
            return;
        if (question.isList() && m_client.stopCause().isEmpty()) {
            giveUpList(question);
        } else if (isSearchForOpenJaws(question) && m_client.stopCause().isEmpty()) {
            // It needs a list, which the source may not take. The answer says that nothing more is to be had.
            accept(question, {.query = whole, .fetched = m_store.now(), .isCutShort = true});
        } else {
            fail(question, error.message());
        }
    }
}

void SourceQueue::take(const Attempt &attempt, const Answer &answer)
{
    const Question &question = attempt.question;
    const bool isAllOfOthers =
        answer.isCutShort && answer.sharedFloor && answer.query.preference == Preference::Cheap;
    const bool isEmpty = answer.fares.empty();
    if (isEmpty && question.isList())
        giveUpList(question);
    else if (isEmpty && isAllOfOthers && m_traits.pagesByPrice && attempt.page + 1 < mostPages &&
             attempt.leastPrice < answer.sharedFloor->price)
        start({question, {}, answer.sharedFloor->price, attempt.page + 1});
    else if (isEmpty && !answer.sharedFloor && m_traits.isUnsureWhenEmpty && !question.expectsNone)
        start({{question.queries, true}, {}, attempt.leastPrice, attempt.page, false}, m_secondOpinionDelay);
    else
        accept(question, answer);
}

bool SourceQueue::concede(const Attempt &attempt, const Concessions &wanted)
{
    Concessions needed = attempt.concessions;
    needed.add(wanted);
    needed.asksInEuros = needed.asksInEuros && attempt.question.queries.front().route.currency != Currency();
    if (needed == attempt.concessions)
        return false;
    m_concessions.add(needed);
    start(attempt);
    return true;
}

void SourceQueue::accept(const Question &question, const Answer &answer)
{
    const ListQuery list{question.queries};
    m_readsLists = m_readsLists || (question.isList() && list.isShownRead(answer));
    const std::vector<Answer> parts =
        question.isList() ? list.split(answer, m_readsLists) : std::vector{answer};
    m_store.add(parts);
    for (const Query &query : question.queries) {
        if (std::ranges::count(parts, query, &Answer::query) == 0)
            m_unlisted.insert(query.route);
    }
    withdraw(question);
    m_answered.push_back(question.queries);
    m_likeFailures.clear();
    if (question.isList())
        m_failedListsInARow = 0;
    if (answer.hasOtherCurrency())
        m_observers.onOtherCurrency();
}

void SourceQueue::withdraw(const Question &question)
{
    for (const Query &query : question.queries)
        std::erase(m_unanswered, query);
}

// Lists are not documented, so one that fails says nothing of its routes. They are asked for again, one by
// one.
void SourceQueue::giveUpList(const Question &question)
{
    withdraw(question);
    ++m_failedListsInARow;
    for (const Query &query : question.queries)
        m_unlisted.insert(query.route);
}

void SourceQueue::fail(const Question &question, const QString &cause)
{
    for (const Query &query : question.queries)
        m_store.add(m_failures.emplace_back(Failure{query, m_store.now(), cause}));
    if (!m_likeFailures.empty() && m_likeFailures.back().cause != cause)
        m_likeFailures.clear();
    m_likeFailures.push_back(m_failures.back());
    if (failsAlike())
        m_client.stop(cause);
}

bool SourceQueue::failsAlike() const
{
    const auto isInAll = [&](const PlaceList &code) {
        return std::ranges::all_of(m_likeFailures, [&](const Failure &failure) {
            return failure.query.route.from == code || failure.query.route.to == code;
        });
    };
    // Failures that share a place may be about that place, and the other routes still work.
    const RouteKey &route = m_likeFailures.back().query.route;
    const bool sharePlace = isInAll(route.from) || isInAll(route.to);
    const std::size_t patience = m_answered.empty() ? 2 : 4;
    return m_likeFailures.size() >= mostLikeFailures * (sharePlace ? patience : 1);
}

} // namespace wayfare
