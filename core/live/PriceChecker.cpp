#include "PriceChecker.h"

#include "FareFetcher.h"
#include "FareSource.h"
#include "Formatting.h"
#include "OtherFlights.h"
#include "PlaceResolver.h"
#include "RequestEdits.h"
#include "TripFitting.h"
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
        m_check.before = m_check.after = fittedTo(m_request, trip).value_or(trip);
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
        const LiveRoute *confirming = live.findConfirmingRoute(leg);
        const LiveRoute *same = own ? live.findRoute(*own, leg) : nullptr;
        return same && (!confirming || !FareSource::of(*own).traits().isIndicative) ? same : confirming;
    }

    bool sharesTicket(const Leg &leg) const
    {
        const FixedLegIndex fixed = fixedLegOf(m_request, leg);
        const std::optional<int> ticket = fixed.isValid() ? m_request.fixedLegs[fixed].ticket : std::nullopt;
        return ticket && std::ranges::count(m_request.fixedLegs, ticket, &FixedLeg::ticket) > 1;
    }

    QString obstacle(const Leg &leg, const LiveRoute *route, Instant now) const
    {
        if (leg.isBooked)
            return tr("it is booked");
        if (sharesTicket(leg))
            return tr("it is part of a ticket with another flight");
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
                                  .obstacle(m_request.party, m_job.settings.sources.at(route->key.source));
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
        // The rules on single legs do not apply to a fixed one.
        const LegLimits limits = leg.isFixed ? LegLimits() : route->limits;
        if (FareSource::of(route->key.source).traits().isCalendar)
            ask(index, {route->key, monthOf(date), Preference::Cheap, {limits.changes}});
        else
            ask(index, {route->key, {date, date}, Preference::Cheap, limits});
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
        if (fixedLegOf(m_request, before).isValid())
            return repriceFixedLeg(index, fares);
        const std::vector<Itinerary> options = withOtherFlights(m_request, fares, m_check.after, index);
        const auto same = std::ranges::find_if(
            options, [&](const Itinerary &option) { return option.legs[index].isSameJourney(before); });
        if (options.empty())
            return {Result::Gone};
        m_check.after = same != options.end() ? *same : options.front();
        if (same == options.end())
            return {Result::Replaced};
        return {m_check.after.legs[index].price == before.price ? Result::Unchanged : Result::Repriced};
    }

    /// The user chose this very flight, so no other takes its place.
    LegResult repriceFixedLeg(std::size_t index, const FareTable &fares)
    {
        Leg &kept = m_check.after.legs[index];
        std::optional<Leg> cheapest;
        for (const Fare &fare : fares.fares()) {
            Leg offered = legOf(fares, fare, m_request.party);
            // A flight that was typed in may name only cities, and lack its landing.
            for (Location Leg::*end : {&Leg::from, &Leg::to}) {
                if ((kept.*end).key.kind == LocationKey::Kind::City)
                    offered.*end = kept.*end;
            }
            offered.arrive = kept.arrive.hasTime() ? offered.arrive : kept.arrive;
            if (offered.isSameJourney(kept) && (!cheapest || offered.price < cheapest->price))
                cheapest = std::move(offered);
        }
        if (!cheapest)
            return {Result::Gone};
        const FixedLegIndex fixed = fixedLegOf(m_request, kept);
        const bool isUnchanged = cheapest->price == kept.price;
        kept.price = m_request.fixedLegs[fixed].leg.price = cheapest->price;
        kept.provenance = cheapest->provenance;
        kept.url = cheapest->url;

        m_check.after.addUp();
        return {isUnchanged ? Result::Unchanged : Result::Repriced};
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
