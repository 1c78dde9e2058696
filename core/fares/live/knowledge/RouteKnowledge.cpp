#include "RouteKnowledge.h"

#include "Exchange.h"

#include <algorithm>

namespace wayfare {
namespace {

void raiseFloor(RouteKnowledge::Day &day, Preference preference, const QuotedFare *floor)
{
    if (floor && preference == Preference::Cheap)
        day.priceFloor = std::max(day.priceFloor, std::optional(floor->price));
    else if (floor)
        day.durationFloor = std::max(day.durationFloor, std::optional(floor->duration));
}

void takeHint(const Answer &answer, Date date, RouteKnowledge::Day &day)
{
    using enum RouteKnowledge::Depth;
    if (day.isAskedAlone)
        return;
    const auto hint = answer.hints->find(date);
    day.hint = hint == answer.hints->end() ? std::nullopt : std::optional(hint->second);
    day.depths.fill(day.hint ? InRange : Settled);
    day.narrowestRanges.fill(day.hint ? answer.query.dates.dayCount() : INT_MAX);
}

Answer inOwnCurrency(const Answer &given, const ExchangeRates &rates)
{
    const Currency currency = given.query.route.currency;
    Answer answer{given.query, given.fetched, {}, given.isCutShort, given.hasUnreadRows, {}, given.hints};
    for (const QuotedFare &fare : given.fares) {
        if (std::optional<QuotedFare> converted = inCurrency(fare, currency, rates))
            answer.fares.push_back(std::move(*converted));
    }
    if (given.sharedFloor)
        answer.sharedFloor = inCurrency(*given.sharedFloor, currency, rates);
    if (answer.hints) {
        for (auto &[date, price] : *answer.hints)
            convertTo(currency, price, rates);
        std::erase_if(*answer.hints, [&](const auto &hint) { return hint.second.currency() != currency; });
    }
    return answer;
}

} // namespace

RouteKnowledge::RouteKnowledge(Query scope, const RouteRecord &record, const ExchangeRates &rates,
                               Instant now, const FareTest &isAllowed)
    : m_scope(std::move(scope))
    , m_traits(FareSource::of(m_scope.route.source).traits())
    , m_now(now)
{
    for (const Answer &answer : record.answers)
        takeAnswer(answer, rates);
    std::erase_if(m_fares, [&](const QuotedFare &fare) {
        return fare.depart.hasOffset() && fare.depart.instant() <= now;
    });

    const auto notePrice = [&](Money price) { m_cheapest = std::min(price, m_cheapest.value_or(price)); };
    for (Date date = m_scope.dates.first; !m_scope.route.isReturn && date <= m_scope.dates.last; ++date) {
        Day &day = m_days.emplace_back();
        for (const Answer &answer : m_answers)
            takeDay(answer, date, 0, day);
        if (day.hint)
            notePrice(*day.hint);
    }
    for (const QuotedFare &fare : m_fares) {
        notePrice(fare.price);
        if (!m_days.empty() && m_scope.dates.contains(fare.depart.date())) {
            Day &day = m_days[fare.depart.date() - m_scope.dates.first];
            (fare.keeps(m_scope.limits) && isAllowed(fare) ? day.isPriced : day.hasFareBeyondLimits) = true;
        }
    }
    for (const Failure &failure : record.failures)
        takeFailure(failure);
}

const RouteKnowledge::Day &RouteKnowledge::on(Date date) const
{
    static const Day unknown;
    return !m_days.empty() && m_scope.dates.contains(date) ? m_days[date - m_scope.dates.first] : unknown;
}

RouteKnowledge::Day RouteKnowledge::on(Date date, int nights) const
{
    Day day = on(date);
    for (auto answer = m_answers.begin(); m_scope.route.isReturn && answer != m_answers.end(); ++answer)
        takeDay(*answer, date, nights, day);
    return day;
}

void RouteKnowledge::noteAsked(const Query &query, Instant time)
{
    if (m_scope.route.isReturn && isFresh(time) && !query.dates.intersected(m_scope.dates).isEmpty() &&
        query.nights.min <= m_scope.nights.max + mostOddNights &&
        m_scope.nights.min - mostOddNights <= query.nights.max)
        m_asked.push_back(query);
}

void RouteKnowledge::takeFailure(const Failure &failure)
{
    const Query &query = failure.query;
    noteAsked(query, failure.when);
    const Depth sought = query.dates.dayCount() > 1 ? Depth::InRange : Depth::Settled;
    for (Date date = m_scope.dates.first; Day & day : m_days) {
        if (query.dates.contains(date) && isFresh(failure.when) &&
            (day.depth(query.preference) < sought || day.isProbablyEmpty)) {
            day.hasFailed = true;
            m_failureCause = failure.cause;
        }
        ++date;
    }
}

void RouteKnowledge::takeAnswer(const Answer &given, const ExchangeRates &rates)
{
    // It was stored under a wrong clock.
    if (given.fetched > m_now + FareCache::clockSlack)
        return;
    m_needsRates = m_needsRates || given.hasOtherCurrency();
    Answer answer = inOwnCurrency(given, rates);
    const Query &query = answer.query;
    std::erase_if(m_fares, [&](const QuotedFare &earlier) { return isSuperseded(earlier, answer); });
    m_fares.insert(m_fares.end(), answer.fares.begin(), answer.fares.end());
    noteAsked(query, answer.fetched);
    if (isFresh(answer.fetched) && !query.departureHour && query.limits.includes(m_scope.limits) &&
        query.backLimits.includes(m_scope.backLimits))
        m_answers.push_back(std::move(answer));
}

// An earlier fare is gone if this answer would have shown it.
bool RouteKnowledge::isSuperseded(const QuotedFare &earlier, const Answer &answer) const
{
    const Query &query = answer.query;
    const Date date = earlier.depart.date();
    if (std::ranges::any_of(answer.fares,
                            [&](const QuotedFare &fare) { return fare.isSameJourney(earlier); }))
        return true;
    if (answer.hints || query.departureHour || !query.dates.contains(date) ||
        !query.nights.contains(m_traits.nightsOf(earlier)) || !earlier.keeps(query.limits) ||
        (!earlier.back.empty() && !earlier.back.front().keeps(query.backLimits)))
        return false;
    if (m_traits.isCalendar) {
        const auto shown =
            std::ranges::find(answer.fares, date, [](const QuotedFare &fare) { return fare.depart.date(); });
        return (query.preference == Preference::Cheap || earlier.changes == 0) &&
               (shown == answer.fares.end() || earlier.price < shown->price);
    }
    // A reply for a range can miss a day's cheapest, so it never outweighs a fresh price.
    const bool isOneDay = query.isSingle() && query.sharing != Sharing::Destinations;
    if (isFresh(earlier.provenance.seen) ? !isOneDay : isOneDay)
        return isOneDay;
    if (!answer.isCutShort && (answer.fares.empty() ? query.sharing == Sharing::None : isOneDay))
        return true;
    // A return is ranked by the time of both its journeys.
    const QuotedFare *floor =
        query.preference == Preference::Cheap || earlier.back.empty() ? answer.floor() : nullptr;
    return floor && floor->isWorseThan(earlier, query.preference);
}

void RouteKnowledge::takeDay(const Answer &answer, Date date, int nights, Day &day) const
{
    if (!answer.query.dates.contains(date) || !answer.query.nights.contains(nights))
        return;
    const auto listed = std::ranges::find_if(answer.fares, [&](const QuotedFare &fare) {
        return fare.depart.date() == date && m_traits.nightsOf(fare) == nights;
    });
    const bool isListed = listed != answer.fares.end();
    // An earlier "no flights" has turned out wrong.
    if (isListed && day.isWhole && !day.hasFreshPrice)
        day = {};
    day.hasFreshPrice = day.hasFreshPrice || isListed;
    if (answer.hints) {
        takeHint(answer, date, day);
    } else if (m_traits.isCalendar) {
        takeCalendarDay(answer, isListed ? &*listed : nullptr, day);
    } else if (answer.query.sharing == Sharing::Destinations) {
        day.isSwept = true;
        raiseFloor(day, Preference::Cheap, answer.floor());
    } else {
        takeSearchedDay(answer, isListed, day);
    }
}

void RouteKnowledge::takeCalendarDay(const Answer &answer, const QuotedFare *listed, Day &day) const
{
    const Query &query = answer.query;
    // A month's cheapest may all break a limit that it was not asked to keep.
    if (query.limits.changes == m_scope.limits.changes || answer.fares.empty())
        day.depths[static_cast<std::size_t>(query.preference)] = Depth::Settled;
    // An indicative source lacks the days that nobody has searched, so it rules nothing out.
    if (query.preference == Preference::Cheap && !m_traits.isIndicative) {
        day.isWhole = !listed && !answer.hasUnreadRows;
        raiseFloor(day, Preference::Cheap, listed);
    }
}

void RouteKnowledge::takeSearchedDay(const Answer &answer, bool isListed, Day &day) const
{
    const Query &query = answer.query;
    day.isAskedAlone = day.isAskedAlone || query.isSingle();
    const bool saysNoFlights = answer.fares.empty() && query.sharing == Sharing::None;
    if (!answer.isCutShort && (isListed || saysNoFlights)) {
        day.depths = {Depth::Settled, Depth::Settled};
        day.isWhole = !answer.hasUnreadRows;
        day.narrowestRanges.fill(1);
        day.isProbablyEmpty = false;
        return;
    }
    const auto preference = static_cast<std::size_t>(query.preference);
    const bool hasOwnLimits = query.limits == m_scope.limits && query.backLimits == m_scope.backLimits;
    const bool isAllThatItGives =
        answer.isCutShort && query.isSingle() && hasOwnLimits && query.sharing == Sharing::None;
    day.depths[preference] =
        std::max(day.depths[preference], isAllThatItGives ? Depth::Settled : Depth::InRange);
    if (hasOwnLimits)
        day.narrowestRanges[preference] = std::min(day.narrowestRanges[preference], query.dates.dayCount());
    day.isProbablyEmpty =
        !answer.isCutShort && !day.hasFreshPrice && day.depths[preference] != Depth::Settled;
    raiseFloor(day, query.preference, answer.floor());
}

void learn(const std::vector<KnownRoute *> &routes, FareStore &store, Instant now,
           const std::function<bool(const KnownRoute &, const QuotedFare &)> &isAllowed)
{
    std::vector<RouteKey> keys(routes.size());
    std::ranges::transform(routes, keys.begin(), &KnownRoute::key);
    const std::vector<FareStore::Record> records = store.records(keys);
    const ExchangeRates rates = store.rates().content;
    for (auto record = records.begin(); KnownRoute * route : routes) {
        route->knowledge = {route->query(route->dates), **record++, rates, now,
                            [&](const QuotedFare &fare) { return !isAllowed || isAllowed(*route, fare); }};
    }
}

std::optional<QuotedFare> inCurrency(QuotedFare fare, Currency currency, const ExchangeRates &rates)
{
    fare.conversion = convertTo(currency, fare.price, rates);
    return fare.price.currency() == currency ? std::optional(std::move(fare)) : std::nullopt;
}

void addFare(FareTable &table, const QuotedFare &fare, const Party &party)
{
    const auto airport = [&](const std::string &code) {
        const LocationKey key{LocationKey::Kind::Airport, code};
        return table.addLocation({key, code});
    };
    const auto entered = [&](const QuotedFare &journey) {
        return Fare{.from = airport(journey.from),
                    .to = airport(journey.to),
                    .depart = journey.depart,
                    .arrive = journey.arrive,
                    .price = journey.price,
                    .duration = journey.duration,
                    .changes = journey.changes ? std::optional(static_cast<std::uint8_t>(*journey.changes))
                                               : std::nullopt,
                    .isForParty = true,
                    .isSelfTransfer = journey.isSelfTransfer,
                    .airline = table.addText(journey.airline),
                    .flight = table.addText(journey.flight),
                    .url = table.addText(journey.url),
                    .terms = table.addTerms({.provenance = journey.provenance,
                                             .conversion = journey.conversion,
                                             .bags = journey.provenance.bags.value_or(KnownBags()),
                                             .party = party}),
                    .segments = table.addSegments(journey.segments)};
    };
    const Fare out = entered(fare);
    if (fare.back.empty())
        table.add(out);
    else
        table.add(out, entered(fare.back.front()));
}

} // namespace wayfare
