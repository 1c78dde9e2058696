#include "FareTable.h"

#include <algorithm>

namespace wayfare {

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
    // Airlines and flights repeat, and share an index. Links do not, and would only fill the map.
    constexpr std::size_t longestShared = 40;
    constexpr std::size_t mostShared = 100'000;
    const TextIndex next(m_textEnds.size());
    if (text.size() <= longestShared) {
        if (const auto known = m_textIndices.find(std::string(text)); known != m_textIndices.end())
            return known->second;
        if (m_textIndices.size() < mostShared)
            m_textIndices.emplace(text, next);
    }
    m_texts += text;
    return m_textEnds.add(m_texts.size());
}

std::string FareTable::text(TextIndex index) const
{
    if (!index.isValid())
        return {};
    const std::size_t start = index.value() == 0 ? 0 : m_textEnds[TextIndex(index.value() - 1)];
    return m_texts.substr(start, m_textEnds[index] - start);
}

ProvenanceIndex FareTable::addProvenance(const Provenance &provenance)
{
    if (!m_provenances.empty() && m_provenances.back() == provenance)
        return ProvenanceIndex(m_provenances.size() - 1);
    return m_provenances.add(provenance);
}

void FareTable::add(const Fare &fare)
{
    const Date leaves = fare.depart.date();
    const Date lands = fare.arrive.date();
    if (m_fares.empty())
        m_dates = {leaves, leaves};
    m_dates = {std::min({m_dates.first, leaves, lands}), std::max({m_dates.last, leaves, lands})};
    m_shifts = {std::min(m_shifts.least, lands - leaves), std::max(m_shifts.most, lands - leaves)};
    m_fares.add(fare);
}

} // namespace wayfare
