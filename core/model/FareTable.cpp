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
    const auto [entry, isNew] = m_textIndices.try_emplace(std::string(text));
    if (isNew)
        entry->second = m_texts.add(entry->first);
    return entry->second;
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
