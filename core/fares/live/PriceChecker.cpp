#include "PriceChecker.h"

#include "Discovery.h"
#include "FareExtras.h"
#include "FareFetcher.h"
#include "FareSource.h"
#include "Itinerary.h"
#include "OtherFlights.h"
#include "PlaceResolver.h"
#include "ReadyFares.h"
#include "SourceTerms.h"
#include "TripFitting.h"
#include "TripMeanings.h"

#include <algorithm>
#include <climits>

namespace wayfare {
namespace {

ResolvedTrip resolvedFor(const DownloadJob &job, const Itinerary &trip)
{
    TripSpec spec = job.request;
    settleByTrip(spec, trip);
    return *resolveOnPrices(spec, job.tables.get(), job.live);
}

class PriceChecker
{
    using enum Diagnostic::Kind;

public:
    /// The itinerary is a trip, or a companion's own journeys.
    PriceChecker(const DownloadJob &job, ResolvedTrip request, const Itinerary &trip, FareFetcher &fetcher,
                 const Deadline &deadline)
        : m_job(job)
        , m_request(std::move(request))
        , m_deadline(deadline)
        , m_fetcher(fetcher)
        , m_check{trip, trip, std::vector<PriceCheck::LegResult>(trip.legs.size())}
    {
    }

    PriceCheck run(const LiveFares &live)
    {
        std::vector<Inquiry> inquiries;
        for (const Ticket &ticket : m_check.before.tickets)
            askForDay(live, inquiries.emplace_back(Inquiry{ticket}));
        m_fetcher.waitForAll(m_deadline);
        for (Inquiry &inquiry : inquiries)
            askForHour(inquiry);
        m_fetcher.waitForAll(m_deadline);
        std::vector<bool> isJudged(m_check.legs.size());
        for (const Inquiry &inquiry : inquiries) {
            const LegResult result =
                inquiry.queries.empty() ? LegResult{Result::NotChecked, inquiry.obstacle} : judge(inquiry);
            for (const std::size_t leg : inquiry.ticket.legs) {
                if (!isJudged[leg] || gravity(result.result) > gravity(m_check.legs[leg].result))
                    m_check.legs[leg] = result;
                isJudged[leg] = true;
            }
        }
        return m_check;
    }

private:
    using Result = PriceCheck::Result;
    using LegResult = PriceCheck::LegResult;

    /// A ticket of the trip as it was before.
    struct Inquiry
    {
        const Ticket &ticket;
        std::vector<Query> queries = {};
        /// Why there are none.
        std::optional<Diagnostic> obstacle = {};
    };

    /// A connection has the graver result of its two tickets.
    static int gravity(Result result) { return result == Result::Gone ? INT_MAX : static_cast<int>(result); }

    Party partyOf(const Ticket &ticket) const { return m_check.before.partyOn(ticket.legs.front()); }
    Leg firstJourney(const Ticket &ticket) const { return m_check.before.firstLegOf(ticket); }
    const Leg &lastJourney(const Ticket &ticket) const { return m_check.before.legs[ticket.legs.back()]; }

    /// When the trip was planned, an airport was taken to serve a place that it no longer does.
    bool hasLostAirport(const Leg &leg) const
    {
        return std::ranges::any_of(leg.transfers(), [&](const Transfer &transfer) {
            return std::ranges::any_of(tripPlaces(m_request), [&](const Place *place) {
                return place->label == transfer.place && !place->isServedBy(transfer.airport);
            });
        });
    }

    /// The leg's own source, unless a live one can stand in for it.
    const LiveRoute *routeOf(const LiveFares &live, const Leg &leg, const Ticket &ticket) const
    {
        const std::optional<Source> own =
            ticket.provenance ? sourceFromKey(ticket.provenance->source) : std::nullopt;
        const LiveRoute *confirming = live.findConfirmingRoute(leg, partyOf(ticket));
        const LiveRoute *same = own ? live.findRoute(*own, leg, partyOf(ticket)) : nullptr;
        return same && (!confirming || !FareSource::of(*own).traits().isIndicative) ? same : confirming;
    }

    /// Without its dates. Empty if no source that is turned on sells such a ticket.
    std::optional<Query> queryFor(const LiveFares &live, const Ticket &ticket) const
    {
        const Leg leg = firstJourney(ticket);
        if (!leg.isFlight())
            return std::nullopt;
        // The rules on single legs apply neither to a fixed one nor to half of one.
        const auto limitsOn = [&](const LiveRoute &route) {
            return ticket.isFixed() || ticket.part ? LegLimits() : route.limits;
        };
        if (ticket.legs.size() > 1) {
            const LiveRoute *out = routeOf(live, leg, ticket);
            const LiveRoute *back =
                out ? live.findRoute(out->key.source, lastJourney(ticket), partyOf(ticket)) : nullptr;
            if (!out || !back || !out->traits().sellsReturns)
                return std::nullopt;
            const int nights =
                out->traits().nightsBetween(leg.depart, leg.arrive, lastJourney(ticket).depart);
            return Query{.route = returnKeyFor(out->key, back->key),
                         .limits = limitsOn(*out),
                         .nights = {nights, nights},
                         .backLimits = limitsOn(*back)};
        }
        if (const LiveRoute *route = routeOf(live, leg, ticket))
            return Query{.route = route->key, .limits = limitsOn(*route)};
        std::optional<Query> query;
        for (const Source source :
             ticket.part || hasLostAirport(leg) ? m_job.live.sources : std::vector<Source>()) {
            const FareSource::Traits traits = FareSource::of(source).traits();
            const bool isOwn = ticket.provenance && ticket.provenance->source == namesOf(source).key;
            if ((isOwn && !traits.isIndicative) || (!query && (isOwn || traits.confirmsOthers)))
                query = Query{routeKeyFor(m_request, partyOf(ticket), source, leg.from.key, leg.to.key)};
        }
        return query;
    }

    std::optional<Diagnostic> obstacle(const Ticket &ticket, const std::optional<Query> &query,
                                       Instant now) const
    {
        const Leg leg = firstJourney(ticket);
        if (std::ranges::any_of(ticket.legs,
                                [&](std::size_t index) { return ticket.shareOf(index).isBooked(); }))
            return Diagnostic{LegIsBooked};
        if (ticket.legs.size() > 1 && !ticket.isReturn())
            return Diagnostic{LegSharesTicket};
        if (leg.isLink())
            return Diagnostic{leg.isEstimate() ? LegIsEstimate : LegIsOwnLink};
        if (m_check.before.fareKind == FareKind::Sample)
            return Diagnostic{LegIsSample};
        if (!leg.depart.hasOffset())
            return Diagnostic{LegHasNoTime};
        if (leg.depart.instant() <= now)
            return Diagnostic{LegHasLeft};
        if (!query)
            return Diagnostic{NoSourceForRoute};
        const QString cause = FareSource::obstacle(
            query->route.source, m_job.settings.sources.at(query->route.source), partyOf(ticket));
        return cause.isEmpty()
                   ? std::nullopt
                   : std::optional(Diagnostic{SourceFailed, {query->route.source, cause.toStdString()}});
    }

    void ask(Inquiry &inquiry, const Query &query)
    {
        inquiry.queries.push_back(query);
        m_fetcher.ask(query, query.departureHour.has_value());
    }

    void askForDay(const LiveFares &live, Inquiry &inquiry)
    {
        std::optional<Query> query = queryFor(live, inquiry.ticket);
        inquiry.obstacle = obstacle(inquiry.ticket, query, live.now());
        if (inquiry.obstacle)
            return;
        const Date date = firstJourney(inquiry.ticket).depart.date();
        query->dates = {date, date};
        if (FareSource::of(query->route.source).traits().isCalendar)
            query = Query{query->route, monthOf(date), Preference::Cheap, {query->limits.changes}};
        ask(inquiry, *query);
    }

    /// A flight may be missing from its day's reply just because others are cheaper.
    void askForHour(Inquiry &inquiry)
    {
        const Leg leg = firstJourney(inquiry.ticket);
        const std::optional<Answer> answer =
            inquiry.queries.empty() ? std::nullopt : answerTo(inquiry.queries.front());
        if (!answer || (answer->fares.empty() && !answer->isCutShort) ||
            std::ranges::any_of(answer->fares, [&](const QuotedFare &fare) {
                return fare.depart == leg.depart && fare.arrive == leg.arrive &&
                       (fare.back.empty() || fare.back.front().depart == lastJourney(inquiry.ticket).depart);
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
            ask(inquiry, query);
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

    LegResult judge(const Inquiry &inquiry)
    {
        FareTable fares;
        const ExchangeRates rates = m_job.live.store->rates().content;
        for (const Query &query : inquiry.queries) {
            const std::optional<Answer> answer = answerTo(query);
            if (!answer) {
                if (const QString cause = m_fetcher.causeOfFailure(query); !cause.isEmpty())
                    return {Result::Failed,
                            Diagnostic{SourceFailed, {query.route.source, cause.toStdString()}}};
                return {Result::NotChecked,
                        Diagnostic{m_deadline.hasPassed() ? CheckCancelled : NoRequestLeft}};
            }
            for (const QuotedFare &fare : answer->fares) {
                if (const std::optional<QuotedFare> converted = inCurrency(fare, m_request.currency, rates))
                    addFare(fares, *converted, query.route.party);
            }
        }

        const Ticket &ticket = inquiry.ticket;
        const bool isCompanions = !m_check.before.home.empty();
        return ticket.part || ticket.isFixed() || isCompanions || hasLostAirport(firstJourney(ticket))
                   ? repriceAsItIs(ticket, fares)
                   : repriceOrReplace(ticket, readyFares(m_request, std::move(fares)));
    }

    /// A check changes no ticket's place in the list.
    Ticket &ticketAfter(const Ticket &ticket)
    {
        return m_check.after.tickets[&ticket - m_check.before.tickets.data()];
    }

    /// For the same flights with the same bags, only the seller's price is news.
    static void keepEstimates(Purchase &offer, const Purchase &recorded)
    {
        if (offer.bags != recorded.bags)
            return;
        offer.price = offer.sellersPrice() + (recorded.price - recorded.sellersPrice());
        std::tie(offer.bagFee, offer.airportChange) = std::tie(recorded.bagFee, recorded.airportChange);
    }

    LegResult repriceOrReplace(const Ticket &ticket, const FareTable &fares)
    {
        const std::size_t first = ticket.legs.front();
        const std::vector<Itinerary> options = withOtherFlights(m_request, fares, m_check.after, first);
        const auto same = std::ranges::find_if(options, [&](const Itinerary &option) {
            return std::ranges::all_of(ticket.legs, [&](std::size_t index) {
                return option.legs[index].isSameJourney(m_check.before.legs[index]);
            });
        });
        if (options.empty())
            return {Result::Gone};
        m_check.after = same != options.end() ? *same : options.front();
        if (same == options.end())
            return {Result::Replaced};
        keepEstimates(ticketAfter(ticket), ticket);
        m_check.after.addUp();
        if (m_check.after.ticketOf(first).price != ticket.price)
            return {Result::Repriced};
        ticketAfter(ticket).saving = ticket.saving;
        return {Result::Unchanged};
    }

    static bool isOfferFor(Leg offered, const Leg &kept)
    {
        // A flight that was typed in may name only cities, and lack its landing.
        for (Location Leg::*end : {&Leg::from, &Leg::to}) {
            if ((kept.*end).key.kind == LocationKey::Kind::City)
                offered.*end = kept.*end;
        }
        offered.arrive = kept.statedArrival().hasTime() ? offered.arrive : kept.arrive;
        return offered.isSameJourney(kept);
    }

    std::optional<Purchase> cheapestOfferFor(const Ticket &ticket, const FareTable &fares) const
    {
        std::optional<Purchase> cheapest;
        const TripRules rules = m_request.withParty(partyOf(ticket));
        const auto consider = [&, kept = firstJourney(ticket)](const Fare &fare) {
            PricedLeg offered = legOf(fares, fare, rules.party);
            if (!isOfferFor(offered.leg, kept))
                return;
            addExtras(rules, kept, offered.purchase.bags, offered.purchase);
            if (ticket.isReturn())
                addExtras(rules, lastJourney(ticket), offered.purchase.bags, offered.purchase);
            if (!cheapest || offered.purchase.price < cheapest->price)
                cheapest = offered.purchase;
        };
        std::ranges::for_each(fares.fares(), consider);
        for (const ReturnFare &both : fares.returns()) {
            if (isOfferFor(legOf(fares, both.back, rules.party).leg, lastJourney(ticket)))
                consider(both.out);
        }
        return cheapest;
    }

    /// The user chose these very flights, or a connection or other groups depend on them, so no others take
    /// their place.
    LegResult repriceAsItIs(const Ticket &ticket, const FareTable &fares)
    {
        std::optional<Purchase> offer = cheapestOfferFor(ticket, fares);
        if (!offer)
            return {Result::Gone};
        keepEstimates(*offer, ticket);
        const std::size_t first = ticket.legs.front();
        const FixedLegIndex fixed = fixedLegOf(m_request, m_check.after, first);
        Ticket &kept = ticketAfter(ticket);
        kept.shares.clear();
        std::tie(offer->saving, offer->commitment, offer->reference) =
            std::tie(kept.saving, kept.commitment, kept.reference);
        static_cast<Purchase &>(kept) = *offer;
        // The other legs are checked against a request that has the new price.
        if (fixed.isValid())
            m_request.fixedLegs[fixed].purchase = m_check.after.purchaseOf(first);
        m_check.after.addUp();
        return {offer->price == ticket.price ? Result::Unchanged : Result::Repriced};
    }

    const DownloadJob &m_job;
    ResolvedTrip m_request;
    const Deadline &m_deadline;
    FareFetcher &m_fetcher;
    PriceCheck m_check;
};

} // namespace

PriceCheck checkPrices(const DownloadJob &job, const Itinerary &trip, const Deadline &deadline)
{
    const ResolvedTrip request = resolvedFor(job, trip);
    const LiveFares live(request, job.live);
    FareFetcher fetcher(*job.live.store, job.settings, job.mostRequests, FareFetcher::Purpose::Check);
    PriceCheck check =
        PriceChecker(job, request, fittedTo(request, trip).value_or(trip), fetcher, deadline).run(live);
    for (Itinerary &own : check.after.companions)
        own =
            check.companions.emplace_back(PriceChecker(job, request, own, fetcher, deadline).run(live)).after;
    if (!check.companions.empty())
        check.after.addUp();
    return check;
}

} // namespace wayfare
