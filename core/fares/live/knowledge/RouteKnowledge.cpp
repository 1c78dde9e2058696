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

bool isAskedFor(const Query &query, const QuotedFare &fare)
{
    return !query.departureHour && query.dates.contains(fare.depart.date()) && keeps(query.limits, fare);
}

} // namespace

template <class Change>
void RouteKnowledge::changeDays(DateRange dates, Change change)
{
    dates = dates.intersected(m_dates);
    for (Date date = dates.first; date <= dates.last; ++date)
        change(m_days[date - m_dates.first], date);
}

RouteKnowledge::RouteKnowledge(const RouteKey &key, const LegLimits &limits, DateRange dates,
                               const RouteRecord &record, const ExchangeRates &rates, Instant now,
                               const FareTest &isAllowed)
    : m_dates(dates)
    , m_traits(FareSource::of(key.source).traits())
    , m_days(dates.dayCount())
{
    for (const Answer &answer : record.answers)
        takeAnswer(answer, limits, rates, now);

    std::erase_if(m_fares, [&](const QuotedFare &fare) {
        return fare.depart.hasOffset() && fare.depart.instant() <= now;
    });
    for (const QuotedFare &fare : m_fares)
        changeDays({fare.depart.date(), fare.depart.date()}, [&](Day &day, Date) {
            (keeps(limits, fare) && isAllowed(fare) ? day.isPriced : day.hasFareBeyondLimits) = true;
        });
    for (const Failure &failure : record.failures) {
        const Query &query = failure.query;
        const Depth sought = query.dates.dayCount() > 1 ? Depth::InRange : Depth::Settled;
        changeDays(query.dates, [&](Day &day, Date) {
            if (now - failure.when < m_traits.freshFor &&
                (day.depth(query.preference) < sought || day.isProbablyEmpty)) {
                day.hasFailed = true;
                m_failureCause = failure.cause;
            }
        });
    }
}

const RouteKnowledge::Day &RouteKnowledge::on(Date date) const
{
    static const Day unknown;
    return m_dates.contains(date) ? m_days[date - m_dates.first] : unknown;
}

void RouteKnowledge::takeAnswer(const Answer &given, const LegLimits &limits, const ExchangeRates &rates,
                                Instant now)
{
    const Currency currency = given.query.route.currency;
    Answer answer{given.query, given.fetched, {}, given.isCutShort, given.hasUnreadRows};
    for (const QuotedFare &fare : given.fares) {
        m_needsRates = m_needsRates || fare.price.currency() != currency;
        if (std::optional<QuotedFare> converted = inCurrency(fare, currency, rates))
            answer.fares.push_back(std::move(*converted));
    }
    if (given.sharedFloor)
        answer.sharedFloor = inCurrency(*given.sharedFloor, currency, rates);
    takeFares(answer, now);
    // An answer from the future was stored under a wrong clock.
    if (answer.fetched > now || now - answer.fetched >= m_traits.freshFor || answer.query.departureHour)
        return;
    if (answer.query.limits.includes(limits))
        takeDepths(answer, limits);
}

void RouteKnowledge::takeFares(const Answer &answer, Instant now)
{
    const Query &query = answer.query;
    const bool prefersCheap = query.preference == Preference::Cheap;
    // An earlier fare is gone if this answer would have shown it.
    const auto isSuperseded = [&](const QuotedFare &earlier) {
        if (std::ranges::any_of(answer.fares,
                                [&](const QuotedFare &fare) { return fare.isSameJourney(earlier); }))
            return true;
        if (!isAskedFor(query, earlier))
            return false;
        if (m_traits.isCalendar) {
            const auto shown = std::ranges::find(answer.fares, earlier.depart.date(),
                                                 [](const QuotedFare &fare) { return fare.depart.date(); });
            return (prefersCheap || earlier.changes == 0) &&
                   (shown == answer.fares.end() || earlier.price < shown->price);
        }
        const bool isOneDay = query.dates.dayCount() == 1 && query.sharing != Sharing::Destinations;
        const bool showsAll =
            !answer.isCutShort && (answer.fares.empty() ? query.sharing == Sharing::None : isOneDay);
        if (showsAll || (isOneDay && now - earlier.provenance.seen >= m_traits.freshFor))
            return true;
        const QuotedFare *floor = answer.floor();
        return floor && (prefersCheap ? earlier.price < floor->price : earlier.duration < floor->duration);
    };
    std::erase_if(m_fares, isSuperseded);
    m_fares.insert(m_fares.end(), answer.fares.begin(), answer.fares.end());
}

void RouteKnowledge::takeDepths(const Answer &answer, const LegLimits &limits)
{
    changeDays(answer.query.dates, [&](Day &day, Date date) {
        const auto listed =
            std::ranges::find(answer.fares, date, [](const QuotedFare &fare) { return fare.depart.date(); });
        const bool isListed = listed != answer.fares.end();
        // An earlier "no flights" has turned out wrong.
        if (isListed && day.isWhole && !day.hasFreshPrice)
            day = {};
        day.hasFreshPrice = day.hasFreshPrice || isListed;
        if (m_traits.isCalendar) {
            takeCalendarDay(answer, limits, isListed ? &*listed : nullptr, day);
        } else if (answer.query.sharing == Sharing::Destinations) {
            day.isSwept = true;
            raiseFloor(day, Preference::Cheap, answer.floor());
        } else {
            takeSearchedDay(answer, limits, isListed, day);
        }
    });
}

void RouteKnowledge::takeCalendarDay(const Answer &answer, const LegLimits &limits, const QuotedFare *listed,
                                     Day &day) const
{
    const Query &query = answer.query;
    // A month's cheapest may all break a limit that it was not asked to keep.
    if (query.limits.changes == limits.changes || answer.fares.empty())
        day.depths[static_cast<std::size_t>(query.preference)] = Depth::Settled;
    // An indicative source lacks the days that nobody has searched, so it rules nothing out.
    if (query.preference == Preference::Cheap && !m_traits.isIndicative) {
        day.isWhole = !listed && !answer.hasUnreadRows;
        raiseFloor(day, Preference::Cheap, listed);
    }
}

void RouteKnowledge::takeSearchedDay(const Answer &answer, const LegLimits &limits, bool isListed, Day &day)
{
    const Query &query = answer.query;
    const bool saysNoFlights = answer.fares.empty() && query.sharing == Sharing::None;
    if (!answer.isCutShort && (isListed || saysNoFlights)) {
        day.depths = {Depth::Settled, Depth::Settled};
        day.isWhole = !answer.hasUnreadRows;
        day.narrowestRanges.fill(1);
        day.isProbablyEmpty = false;
        return;
    }
    const auto preference = static_cast<std::size_t>(query.preference);
    const bool isAllThatItGives = answer.isCutShort && query.dates.dayCount() == 1 &&
                                  query.limits == limits && query.sharing == Sharing::None;
    day.depths[preference] =
        std::max(day.depths[preference], isAllThatItGives ? Depth::Settled : Depth::InRange);
    if (query.limits == limits)
        day.narrowestRanges[preference] = std::min(day.narrowestRanges[preference], query.dates.dayCount());
    day.isProbablyEmpty =
        !answer.isCutShort && !day.hasFreshPrice && day.depths[preference] != Depth::Settled;
    raiseFloor(day, query.preference, answer.floor());
}

bool keeps(const LegLimits &limits, const QuotedFare &fare)
{
    const AvoidedAirline avoided{{}, {limits.avoidedAirlines.begin(), limits.avoidedAirlines.end()}};
    return limits.includes({fare.changes, std::chrono::ceil<std::chrono::hours>(fare.duration),
                            HourSpan::around(fare.depart), HourSpan::around(fare.arrive),
                            limits.avoidedAirlines}) &&
           (avoided.codes.empty() ||
            !Routing{fare.airline, fare.flight, fare.changes, fare.segments}.isFlownBy(avoided));
}

std::optional<QuotedFare> inCurrency(QuotedFare fare, Currency currency, const ExchangeRates &rates)
{
    fare.conversion = convertTo(currency, fare.price, rates);
    return fare.price.currency() == currency ? std::optional(std::move(fare)) : std::nullopt;
}

void addFare(FareTable &table, const QuotedFare &fare)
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
                    .airline = table.addText(journey.airline),
                    .flight = table.addText(journey.flight),
                    .url = table.addText(journey.url),
                    .terms = table.addTerms({journey.provenance, journey.conversion,
                                             journey.provenance.bags.value_or(KnownBags())}),
                    .segments = table.addSegments(journey.segments)};
    };
    const Fare out = entered(fare);
    if (fare.back.empty())
        table.add(out);
    else
        table.add(out, entered(fare.back.front()));
}

} // namespace wayfare
