#include "FareTable.h"

#include <algorithm>

namespace wayfare {

namespace {

bool isPossible(const Fare &fare)
{
    // No currency has more than three decimals.
    constexpr std::int64_t dearestForOne = Money::largestMajorAmount * 1000;
    const std::int64_t price = fare.price.minorUnits();
    const Minutes duration = fare.duration.value_or(Minutes(0));
    const int shift = fare.arrive.date() - fare.depart.date();
    return price >= 0 && price <= dearestForOne * (fare.isForParty ? limits::adults + limits::children : 1) &&
           duration >= Minutes(0) && duration <= limits::legDuration && shift >= -limits::dateLineDays &&
           shift <= limits::legDuration / wholeDay + limits::dateLineDays;
}

} // namespace

LocationIndex FareTable::addLocation(const Location &location)
{
    const auto [entry, isNew] = m_locationIndices.try_emplace(location);
    if (isNew)
        entry->second = m_locations.add(location);
    return entry->second;
}

TextIndex FareTable::addText(std::string_view text)
{
    if (text.empty())
        return {};
    // Airlines and flights repeat, and then mostly share an index.
    constexpr std::size_t recentCount = 65'536;
    m_recentTexts.resize(recentCount);
    TextIndex &recent = m_recentTexts[std::hash<std::string_view>()(text) % recentCount];
    if (view(recent) != text) {
        m_texts += text;
        recent = m_textEnds.add(m_texts.size());
    }
    return recent;
}

std::string_view FareTable::view(TextIndex index) const
{
    if (!index.isValid())
        return {};
    const std::size_t start = index.value() == 0 ? 0 : m_textEnds[TextIndex(index.value() - 1)];
    return std::string_view(m_texts).substr(start, m_textEnds[index] - start);
}

const std::vector<Segment> &FareTable::segments(SegmentsIndex index) const
{
    static const std::vector<Segment> unknown;
    return index.isValid() ? m_segments[index] : unknown;
}

const FareTerms &FareTable::terms(TermsIndex index) const
{
    static const FareTerms none;
    return index.isValid() ? m_terms[index] : none;
}

TermsIndex FareTable::addTerms(const FareTerms &terms)
{
    if (terms == FareTerms())
        return {};
    if (!m_terms.empty() && m_terms.back() == terms)
        return TermsIndex(m_terms.size() - 1);
    return m_terms.add(terms);
}

FareTable FareTable::withoutFares() const
{
    FareTable table(m_kind);
    table.m_locations = m_locations;
    table.m_locationIndices = m_locationIndices;
    table.m_texts = m_texts;
    table.m_textEnds = m_textEnds;
    table.m_terms = m_terms;
    table.m_segments = m_segments;
    return table;
}

void FareTable::append(const FareTable &other)
{
    IndexedVector<LocationIndex, LocationIndex> locations;
    for (const Location &location : other.m_locations)
        locations.add(addLocation(location));
    const int textsBefore = m_textEnds.count();
    for (const std::size_t end : other.m_textEnds)
        m_textEnds.add(m_texts.size() + end);
    m_texts += other.m_texts;
    const int segmentsBefore = m_segments.count();
    m_segments.insert(m_segments.end(), other.m_segments.begin(), other.m_segments.end());
    const int termsBefore = m_terms.count();
    m_terms.insert(m_terms.end(), other.m_terms.begin(), other.m_terms.end());
    const auto moved = [&](Fare fare) {
        fare.from = locations[fare.from];
        fare.to = locations[fare.to];
        for (TextIndex *text : {&fare.airline, &fare.flight, &fare.url})
            *text = text->isValid() ? TextIndex(textsBefore + text->value()) : *text;
        if (fare.segments.isValid())
            fare.segments = SegmentsIndex(segmentsBefore + fare.segments.value());
        if (fare.terms.isValid())
            fare.terms = TermsIndex(termsBefore + fare.terms.value());
        return fare;
    };
    for (const ReturnFare &ticket : other.m_returns) {
        add(moved(ticket.out), moved(ticket.back));
        m_returns.back().faresBefore += ticket.faresBefore;
    }
    for (const Fare &fare : other.m_fares)
        add(moved(fare));
}

void FareTable::add(const Fare &fare)
{
    measure(fare);
    m_fares.add(fare);
}

void FareTable::add(const Fare &out, Fare back)
{
    back.price = Money(0, out.price.currency());
    back.url = {};
    measure(out);
    measure(back);
    m_returns.add({out, back, m_fares.count()});
}

void FareTable::measure(const Fare &fare)
{
    const Date leaves = fare.depart.date();
    const Date lands = fare.arrive.date();
    if (m_dates.isEmpty())
        m_dates = {leaves, leaves};
    m_dates = {std::min({m_dates.first, leaves, lands}), std::max({m_dates.last, leaves, lands})};
    m_shifts = {std::min(m_shifts.least, lands - leaves), std::max(m_shifts.most, lands - leaves)};
    m_hasTimes = m_hasTimes || fare.depart.hasTime() || fare.arrive.hasTime();
    m_lacksLandings = m_lacksLandings || fare.lacksLanding();
    if (std::ranges::find(m_currencies, fare.price.currency()) == m_currencies.end())
        m_currencies.push_back(fare.price.currency());
    if (fare.mode != Mode::Flight)
        m_groundRoutes.emplace(fare.from, fare.to);
    m_hasImpossibleFare = m_hasImpossibleFare || !isPossible(fare);
}

} // namespace wayfare
