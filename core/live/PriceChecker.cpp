#include "PriceChecker.h"

#include "FareFetcher.h"
#include "FareSource.h"
#include "Formatting.h"
#include "OtherFlights.h"
#include "PlaceResolver.h"
#include "TripMeanings.h"

#include <algorithm>

namespace wayfare {
namespace {

class PriceChecker
{
    Q_DECLARE_TR_FUNCTIONS(PriceChecker)

public:
    PriceChecker(const DownloadJob &job, const Itinerary &trip, const Deadline &deadline)
        : m_job(job)
        , m_request(job.request)
        , m_deadline(deadline)
        , m_fetcher(*job.live.store, job.settings, job.mostRequests)
        , m_check{trip, trip, std::vector<PriceCheck::LegResult>(trip.legs.size())}
        , m_queries(trip.legs.size())
    {
        settleByTrip(m_request, trip);
        resolve(m_request);
    }

    PriceCheck run()
    {
        const LiveFares live(m_request, m_job.live);
        for (std::size_t leg = 0; leg < m_queries.size(); ++leg)
            askForDay(live, leg);
        m_fetcher.waitForAll(m_deadline);
        for (std::size_t leg = 0; leg < m_queries.size(); ++leg)
            askForHour(leg);
        m_fetcher.waitForAll(m_deadline);
        for (std::size_t leg = 0; leg < m_queries.size(); ++leg) {
            if (!m_queries[leg].empty())
                m_check.legs[leg] = judge(leg);
        }
        return m_check;
    }

private:
    using Result = PriceCheck::Result;
    using LegResult = PriceCheck::LegResult;

    /// The leg's own source, unless a live one can stand in for it.
    static const LiveRoute *routeOf(const LiveFares &live, const Leg &leg)
    {
        const std::optional<Source> own =
            leg.provenance ? sourceFromKey(leg.provenance->source) : std::nullopt;
        const LiveRoute *confirming = live.findConfirmingRoute(leg.from.key.id, leg.to.key.id);
        const LiveRoute *same = own ? live.findRoute(*own, leg.from.key.id, leg.to.key.id) : nullptr;
        return same && (!confirming || !FareSource::of(*own).traits().isIndicative) ? same : confirming;
    }

    QString obstacle(const Leg &leg, const LiveRoute *route, Instant now) const
    {
        if (leg.isLink)
            return leg.isEstimate ? tr("it is an estimate") : tr("it is your own link");
        if (m_check.before.fareKind == FareKind::Sample)
            return tr("it is a sample flight");
        if (!leg.depart.hasOffset())
            return tr("its time is not known");
        if (leg.depart.instant() <= now)
            return tr("it has left");
        if (!route)
            return tr("no source that is turned on has this route");
        const QString cause = FareSource::of(route->key.source)
                                  .obstacle(m_request, m_job.settings.sources.at(route->key.source));
        return cause.isEmpty() ? cause : tr("%1: %2").arg(Format::source(route->key.source), cause);
    }

    void ask(std::size_t leg, const Query &query)
    {
        m_queries[leg].push_back(query);
        m_fetcher.ask(query, query.departureHour.has_value());
    }

    void askForDay(const LiveFares &live, std::size_t index)
    {
        const Leg &leg = m_check.before.legs[index];
        const LiveRoute *route = routeOf(live, leg);
        m_check.legs[index].cause = obstacle(leg, route, live.now());
        if (!m_check.legs[index].cause.isEmpty())
            return;
        const Date date = leg.depart.date();
        if (FareSource::of(route->key.source).traits().isCalendar)
            ask(index, {route->key, monthOf(date), Preference::Cheap, {live.limits().changes}});
        else
            ask(index, {route->key, {date, date}, Preference::Cheap, live.limits()});
    }

    /// A flight may be missing from its day's reply just because others are cheaper.
    void askForHour(std::size_t index)
    {
        const Leg &leg = m_check.before.legs[index];
        const std::optional<Answer> answer =
            m_queries[index].empty() ? std::nullopt : answerTo(m_queries[index].front());
        if (!answer || (answer->fares.empty() && !answer->isCutShort) ||
            std::ranges::any_of(answer->fares, [&](const QuotedFare &fare) {
                return fare.depart == leg.depart && fare.arrive == leg.arrive;
            }))
            return;
        Query query = answer->query;
        const FareSource::Traits traits = FareSource::of(query.route.source).traits();
        if (traits.isIndicative) {
            query.preference = Preference::Quick;
        } else {
            query.dates = {leg.depart.date(), leg.depart.date()};
            query.departureHour = leg.depart.timeOfDay().count() / 60;
        }
        if (answer->isCutShort || traits.isCalendar)
            ask(index, query);
    }

    /// Only one from this run.
    std::optional<Answer> answerTo(const Query &query) const
    {
        const FareStore::Record record = m_job.live.store->records({query.route}).front();
        const auto answer = std::ranges::find(record->answers, query, &Answer::query);
        if (answer == record->answers.end() ||
            std::ranges::count(m_fetcher.queue(query.route.source).unanswered(), query) > 0)
            return std::nullopt;
        return *answer;
    }

    LegResult judge(std::size_t index)
    {
        FareTable fares;
        const ExchangeRates rates = m_job.live.store->rates().content;
        for (const Query &query : m_queries[index]) {
            const std::optional<Answer> answer = answerTo(query);
            if (!answer) {
                if (const QString cause = m_fetcher.causeOfFailure(query); !cause.isEmpty())
                    return {Result::Failed, tr("%1: %2").arg(Format::source(query.route.source), cause)};
                return {Result::NotChecked, m_deadline.hasPassed() ? tr("the check was cancelled")
                                                                   : tr("no request was left for it")};
            }
            for (const QuotedFare &fare : answer->fares) {
                const std::optional<QuotedFare> converted = inCurrency(fare, m_request.currency, rates);
                if (!converted)
                    return {Result::Failed, tr("there is no exchange rate for %1")
                                                .arg(Format::currencyCode(fare.price.currency()))};
                addFare(fares, *converted);
            }
        }

        const Leg &before = m_check.before.legs[index];
        const std::vector<Itinerary> options = withOtherFlights(m_request, fares, m_check.after, index);
        const auto same = std::ranges::find_if(options, [&](const Itinerary &option) {
            const Leg &leg = option.legs[index];
            return leg.from.key == before.from.key && leg.to.key == before.to.key &&
                   leg.depart == before.depart && leg.arrive == before.arrive;
        });
        if (options.empty())
            return {Result::Gone};
        m_check.after = same != options.end() ? *same : options.front();
        if (same == options.end())
            return {Result::Replaced};
        return {m_check.after.legs[index].price == before.price ? Result::Unchanged : Result::Repriced};
    }

    const DownloadJob &m_job;
    Request m_request;
    const Deadline &m_deadline;
    FareFetcher m_fetcher;
    PriceCheck m_check;
    /// For each leg.
    std::vector<std::vector<Query>> m_queries;
};

} // namespace

PriceCheck checkPrices(const DownloadJob &job, const Itinerary &trip, const Deadline &deadline)
{
    return PriceChecker(job, trip, deadline).run();
}

} // namespace wayfare
