#include "RowTerms.h"

#include "Gazetteer.h"

namespace wayfare {

bool UsualModes::hasAirports(LocationIndex location)
{
    while (std::ssize(m_hasAirports) <= location.value()) {
        const LocationKey &key = m_table.locations()[LocationIndex(m_hasAirports.size())].key;
        const Locality *area =
            key.kind == LocationKey::Kind::Locality ? Gazetteer::bundled().find(key.id) : nullptr;
        m_hasAirports.push_back(key.kind == LocationKey::Kind::Airport ||
                                key.kind == LocationKey::Kind::City || (area && !area->airports.empty()));
    }
    return m_hasAirports[location.value()];
}

RowTerms::RowTerms(const TableLayout &layout, FareRow &row, FareTable &table)
    : m_row(row)
    , m_table(table)
    , m_statesCabins(layout.recognition().statesCabins)
{
}

template <class Value>
std::optional<Value> RowTerms::read(FareField field, CellMemo<std::optional<Value>> &memo,
                                    RowNotes::Cause fault)
{
    const std::string_view text = m_row.cell(field);
    if (text.empty())
        return std::nullopt;
    const std::optional<Value> value = memo.read(text);
    return value ? value : m_row.note(fault, text);
}

void RowTerms::readRow()
{
    using Cause = RowNotes::Cause;
    m_mode = read(FareField::Mode, m_modes, Cause::Mode);
    const KnownBags bags{read(FareField::CabinBags, m_bags, Cause::Bags),
                         read(FareField::CheckedBags, m_bags, Cause::Bags)};
    const std::optional<Cabin> cabin =
        m_statesCabins ? read(FareField::Cabin, m_cabins, Cause::Cabin) : std::nullopt;
    const auto [entry, isNew] = m_indices.try_emplace({bags, cabin});
    if (isNew)
        entry->second = m_table.addTerms({.bags = bags, .cabin = cabin});
    m_terms = entry->second;
}

void RowTerms::applyTo(Fare &fare)
{
    fare.mode = m_mode.value_or(m_usualModes.of(fare));
    fare.terms = m_terms;
}

} // namespace wayfare
