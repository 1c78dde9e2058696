#include "LaneKnowledge.h"

#include "sources/FareSource.h"

#include <algorithm>

namespace wayfare {
namespace {

/// The dearest or the slowest: whatever a reply left out is no better than this.
const Quote &worstOf(const Answer &answer)
{
    return answer.query.preference == Preference::Cheap
               ? *std::ranges::max_element(answer.quotes, {}, &Quote::price)
               : *std::ranges::max_element(answer.quotes, {}, &Quote::duration);
}

bool isAskedFor(const Query &query, const Quote &quote)
{
    return !query.departureHour && query.dates.contains(quote.depart.date()) &&
           query.limits.includes({quote.changes, std::chrono::ceil<std::chrono::hours>(quote.duration)});
}

} // namespace

template <class Change>
void LaneKnowledge::changeDays(DateRange dates, Change change)
{
    dates = dates.intersected(m_dates);
    for (Date date = dates.first; date <= dates.last; ++date)
        change(m_days[date - m_dates.first], date);
}

LaneKnowledge::LaneKnowledge(const FareLane &lane, const LegLimits &limits, DateRange dates,
                             const LaneRecord &record, const ExchangeRates &rates, Instant now)
    : m_dates(dates)
    , m_isCalendar(FareSource::of(lane.source).traits().isCalendar)
    , m_freshFor(FareSource::of(lane.source).traits().freshFor)
    , m_days(dates.dayCount())
{
    for (const Answer &given : record.answers) {
        Answer answer{given.query, given.fetched, {}, given.isCutShort};
        for (const Quote &quote : given.quotes) {
            m_needsRates = m_needsRates || quote.price.currency() != lane.currency;
            if (std::optional<Quote> converted = inCurrency(quote, lane.currency, rates))
                answer.quotes.push_back(std::move(*converted));
            else
                m_withheld.insert(quote.price.currency());
        }
        takeQuotes(answer, now);
        // An answer from the future was stored under a wrong clock.
        if (answer.fetched > now || now - answer.fetched >= m_freshFor || answer.query.departureHour)
            continue;
        if (answer.quotes.size() < given.quotes.size())
            changeDays(answer.query.dates, [](Day &day, Date) { day.isWithheld = true; });
        else if (answer.query.limits.includes(limits))
            takeDepths(answer, limits);
    }

    std::erase_if(m_quotes, [&](const Quote &quote) {
        return quote.depart.hasOffset() && quote.depart.instant() <= now;
    });
    for (const Quote &quote : m_quotes)
        changeDays({quote.depart.date(), quote.depart.date()}, [](Day &day, Date) { day.isPriced = true; });
    for (const Failure &failure : record.failures) {
        const Query &query = failure.query;
        const Depth sought = query.dates.dayCount() > 1 ? Depth::InRange : Depth::Settled;
        changeDays(query.dates, [&](Day &day, Date) {
            if (now - failure.when < m_freshFor &&
                (day.depth(query.preference) < sought || day.isProbablyEmpty)) {
                day.hasFailed = true;
                m_failureCause = failure.cause;
            }
        });
    }
}

const LaneKnowledge::Day &LaneKnowledge::on(Date date) const
{
    static const Day unknown;
    return m_dates.contains(date) ? m_days[date - m_dates.first] : unknown;
}

void LaneKnowledge::takeQuotes(const Answer &answer, Instant now)
{
    const Query &query = answer.query;
    const bool prefersCheap = query.preference == Preference::Cheap;
    // An earlier offer is gone if this answer would have shown it.
    const auto isSuperseded = [&](const Quote &earlier) {
        if (std::ranges::any_of(answer.quotes,
                                [&](const Quote &quote) { return quote.isSameJourney(earlier); }))
            return true;
        if (!isAskedFor(query, earlier))
            return false;
        if (m_isCalendar) {
            const auto shown = std::ranges::find(answer.quotes, earlier.depart.date(),
                                                 [](const Quote &quote) { return quote.depart.date(); });
            return (prefersCheap || earlier.changes == 0) &&
                   (shown == answer.quotes.end() || earlier.price < shown->price);
        }
        const bool isOneDay = query.dates.dayCount() == 1;
        if (answer.quotes.empty() ||
            (isOneDay && (!answer.isCutShort || now - earlier.provenance.seen >= m_freshFor)))
            return true;
        return prefersCheap ? earlier.price < worstOf(answer).price
                            : earlier.duration < worstOf(answer).duration;
    };
    std::erase_if(m_quotes, isSuperseded);
    m_quotes.insert(m_quotes.end(), answer.quotes.begin(), answer.quotes.end());
}

void LaneKnowledge::takeDepths(const Answer &answer, const LegLimits &limits)
{
    const Query &query = answer.query;
    const bool isOneDay = query.dates.dayCount() == 1;
    const Quote *worst = answer.quotes.empty() ? nullptr : &worstOf(answer);
    changeDays(query.dates, [&](Day &day, Date date) {
        const bool isListed = std::ranges::any_of(
            answer.quotes, [&](const Quote &quote) { return quote.depart.date() == date; });
        Depth &depth = day.depths[static_cast<std::size_t>(query.preference)];
        day.hasFreshPrice = day.hasFreshPrice || isListed;
        if (m_isCalendar) {
            // A month's cheapest may all break a limit that it was not asked to keep.
            if (query.limits.changes == limits.changes || !worst)
                depth = Depth::Settled;
        } else if (!worst || (!answer.isCutShort && isListed)) {
            day.depths = {Depth::Settled, Depth::Settled};
            day.isProbablyEmpty = false;
        } else {
            depth = std::max(depth, isOneDay && query.limits == limits ? Depth::Settled : Depth::InRange);
            day.isProbablyEmpty = !answer.isCutShort && !day.hasFreshPrice && depth != Depth::Settled;
            if (query.preference == Preference::Cheap)
                day.priceFloor = std::max(day.priceFloor, std::optional(worst->price));
            else
                day.durationFloor = std::max(day.durationFloor, std::optional(worst->duration));
        }
    });
}

std::optional<Quote> inCurrency(Quote quote, Currency currency, const ExchangeRates &rates)
{
    if (quote.price.currency() == currency)
        return quote;
    const std::optional<ExchangeRates::Converted> converted = rates.convert(quote.price, currency);
    if (!converted)
        return std::nullopt;
    quote.provenance.conversion = Conversion{quote.price, converted->rateDate};
    quote.price = converted->amount;
    return quote;
}

void addQuote(FareTable &table, const Quote &quote)
{
    const auto airport = [&](const std::string &code) {
        const LocationKey key{LocationKey::Kind::Airport, code};
        return table.addLocation({key, code});
    };
    table.add(
        {.from = airport(quote.from),
         .to = airport(quote.to),
         .depart = quote.depart,
         .arrive = quote.arrive,
         .price = quote.price,
         .duration = quote.duration,
         .changes = quote.changes ? std::optional(static_cast<std::uint8_t>(*quote.changes)) : std::nullopt,
         .airline = table.addText(quote.airline),
         .flight = table.addText(quote.flight),
         .url = table.addText(quote.url),
         .provenance = table.addProvenance(quote.provenance),
         .isForParty = true});
}

} // namespace wayfare
