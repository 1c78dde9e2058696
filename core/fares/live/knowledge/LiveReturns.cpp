#include "LiveReturns.h"

#include "ReturnStays.h"
#include "SourceTerms.h"

#include <algorithm>

namespace wayfare {
namespace {

/// On shorter routes a return mostly costs what its two flights do. A judgement.
constexpr double longHaulKm = 3500;
/// Beyond so many pairs of a first and a last route, only the plain returns are considered.
constexpr int mostOpenJaws = 1000;

bool isFresh(Instant time, const RouteKey &key, Instant now)
{
    return time <= now && now - time < FareSource::of(key.source).traits().freshFor;
}

/// Of the legs that have one `end` at a place, the routes whose source sells returns.
std::vector<const LiveRoute *> returnRoutesAt(const std::vector<LiveLeg> &legs, const Place *UsableLeg::*end,
                                              const Place &place)
{
    std::vector<const LiveRoute *> routes;
    for (const LiveLeg &liveLeg : legs) {
        for (const LiveRoute &route : liveLeg.routes) {
            if (route.traits().sellsReturns && (liveLeg.leg.*end)->overlaps(place))
                routes.push_back(&route);
        }
    }
    return routes;
}

} // namespace

LegLimits ReturnProspect::limits() const
{
    return returnLimits(out->limits);
}

ReturnProspect::Knowledge ReturnProspect::on(Date date, int nightsAway, Instant now) const
{
    using enum Knowledge::Depth;
    Knowledge known;
    for (const Answer &answer : record->answers) {
        const Query &query = answer.query;
        if (!query.dates.contains(date) || !query.nights.contains(nightsAway) || query.departureHour ||
            query.preference != Preference::Cheap || !isFresh(answer.fetched, key, now) ||
            !query.limits.includes(limits()))
            continue;
        const QuotedFare *floor = answer.isCutShort ? answer.floor() : nullptr;
        const bool isOneDay = query.dates.dayCount() == 1;
        if (!floor || (isOneDay && query.nights.min == query.nights.max))
            return {Settled};
        known.depth = std::max(known.depth, isOneDay ? OnItsDay : AmongDays);
        if (floor->price.currency() == key.currency)
            known.priceFloor = std::max(known.priceFloor, std::optional(floor->price));
    }
    return known;
}

LiveReturns::LiveReturns(const ResolvedTrip &request, const std::vector<LiveLeg> &legs, FareStore &store,
                         Instant now)
{
    addSideTrips(request, legs);
    addWholeTrips(request, legs);
    std::vector<RouteKey> keys(m_prospects.size());
    std::ranges::transform(m_prospects, keys.begin(), &ReturnProspect::key);
    const std::vector<FareStore::Record> records = store.records(keys);

    std::map<const Answer *, const ReturnProspect *> owners;
    std::vector<const Answer *> answers;
    std::set<const void *> counted;
    for (auto record = records.begin(); ReturnProspect & prospect : m_prospects) {
        prospect.record = *record++;
        const auto count = [&](const auto &entry, Instant time) {
            if (isFresh(time, prospect.key, now) &&
                !entry.query.dates.intersected(prospect.out->dates).isEmpty() &&
                entry.query.nights.min <= prospect.ticketNights().max &&
                prospect.ticketNights().min <= entry.query.nights.max)
                counted.insert(&entry);
        };
        for (const Answer &answer : prospect.record->answers) {
            count(answer, answer.fetched);
            if (owners.emplace(&answer, &prospect).second)
                answers.push_back(&answer);
        }
        for (const Failure &failure : prospect.record->failures)
            count(failure, failure.when);
    }
    m_requestCount = static_cast<int>(counted.size());
    std::ranges::stable_sort(answers, {}, &Answer::fetched);
    const ExchangeRates rates = answers.empty() ? ExchangeRates() : store.rates().content;
    for (const Answer *answer : answers)
        take(*answer, *owners.at(answer), rates, now);
}

void LiveReturns::addSideTrips(const ResolvedTrip &request, const std::vector<LiveLeg> &legs)
{
    for (const LiveLeg &there : legs) {
        const std::optional<NightRange> nights = nightsOfSideTrip(request, *there.leg.from, *there.leg.to);
        for (auto home = legs.begin(); nights && home != legs.end(); ++home) {
            if (home->leg.from != there.leg.to || !home->leg.to->overlaps(*there.leg.from))
                continue;
            for (const LiveRoute &out : there.routes) {
                const auto back = std::ranges::find_if(home->routes, [&](const LiveRoute &route) {
                    return route.key.source == out.key.source && route.from() == out.to() &&
                           route.to() == out.from();
                });
                if (out.traits().sellsReturns && back != home->routes.end())
                    m_prospects.push_back({&out, &*back, *nights, returnKeyFor(out.key, back->key)});
            }
        }
    }
}

void LiveReturns::addWholeTrips(const ResolvedTrip &request, const std::vector<LiveLeg> &legs)
{
    const std::optional<NightRange> nights = nightsAroundTrip(request);
    if (!nights)
        return;
    const std::vector<const LiveRoute *> firsts = returnRoutesAt(legs, &UsableLeg::from, request.from);
    const std::vector<const LiveRoute *> lasts = returnRoutesAt(legs, &UsableLeg::to, request.end());
    const auto isVisitedTwice = [&](const DirectoryEntry &entry) {
        return std::ranges::count_if(request.stops, [&](const Stop &stop) {
                   return !stop.anywhere && std::ranges::any_of(stop.options, [&](const Place &place) {
                       return place.isServedBy(entry.key());
                   });
               }) > 1;
    };
    const auto mainCount = [](const std::vector<const LiveRoute *> &routes) {
        return std::ranges::count(routes, false, &LiveRoute::isFurther);
    };
    const bool takesOpenJaws = mainCount(firsts) * mainCount(lasts) <= mostOpenJaws;
    const bool takesFurtherOnes = std::ssize(firsts) * std::ssize(lasts) <= mostOpenJaws;
    const auto isWorthAsking = [&](const LiveRoute &out, const LiveRoute &back) {
        const double shorter = std::min(out.times.kilometres, back.times.kilometres);
        if (out.to() == back.from())
            return shorter >= longHaulKm || isVisitedTwice(out.to());
        // Airlines price an open jaw as a return only if its gap is shorter than either journey.
        return (out.isFurther || back.isFurther ? takesFurtherOnes : takesOpenJaws) &&
               shorter >= longHaulKm &&
               out.to().position().distanceTo(back.from().position()) / 1000 < shorter;
    };
    for (const LiveRoute *out : firsts) {
        for (const LiveRoute *back : lasts) {
            if (out->key.source == back->key.source && out->from() == back->to() &&
                isWorthAsking(*out, *back))
                m_prospects.push_back({out, back, *nights, returnKeyFor(out->key, back->key)});
        }
    }
}

void LiveReturns::take(const Answer &answer, const ReturnProspect &prospect, const ExchangeRates &rates,
                       Instant now)
{
    const Query &query = answer.query;
    const auto converted = [&](const QuotedFare &fare) {
        return inCurrency(fare, query.route.currency, rates);
    };
    const std::optional<QuotedFare> floor = answer.floor() ? converted(*answer.floor()) : std::nullopt;
    const bool isExact = query.dates.dayCount() == 1 && query.nights.min == query.nights.max;
    // An earlier ticket is gone if this answer would have shown it.
    std::erase_if(m_tickets, [&](const Held &held) {
        const QuotedFare &earlier = held.fare;
        if (std::ranges::any_of(answer.fares,
                                [&](const QuotedFare &fare) { return fare.isSameJourney(earlier); }))
            return true;
        if (held.prospect->key != query.route || query.departureHour ||
            query.preference != Preference::Cheap || !query.dates.contains(earlier.depart.date()) ||
            !query.nights.contains(earlier.nightsAway()) || !keeps(query.limits, earlier))
            return false;
        return !answer.isCutShort || (floor && earlier.price < floor->price) ||
               (isExact && !isFresh(earlier.provenance.seen, query.route, now));
    });
    for (const QuotedFare &fare : answer.fares) {
        m_needsRates = m_needsRates || fare.price.currency() != query.route.currency;
        std::optional<QuotedFare> ticket = converted(fare);
        if (ticket && (!fare.depart.hasOffset() || fare.depart.instant() > now))
            m_tickets.push_back({std::move(*ticket), &prospect});
    }
}

void LiveReturns::addTo(FareTable &table) const
{
    for (const Held &held : m_tickets)
        addFare(table, held.fare);
}

} // namespace wayfare
