#pragma once

#include "CellMemo.h"
#include "FareRow.h"
#include "FareTable.h"

#include <map>
#include <vector>

namespace wayfare {

/// Of a fare whose row states none: a flight if both its ends have airports, and else a train.
class UsualModes
{
public:
    /// The table must outlive it.
    explicit UsualModes(const FareTable &table)
        : m_table(table)
    {
    }

    Mode of(const Fare &fare)
    {
        return hasAirports(fare.from) && hasAirports(fare.to) ? Mode::Flight : Mode::Train;
    }

private:
    bool hasAirports(LocationIndex location);

    const FareTable &m_table;
    std::vector<bool> m_hasAirports;
};

/// Reads what a row says of its whole ticket: the mode, the cabin and the bags.
class RowTerms
{
public:
    /// The row and the table must outlive it.
    RowTerms(const TableLayout &layout, FareRow &row, FareTable &table);

    void readRow();
    /// Gives one of that row's journeys its mode and its terms.
    void applyTo(Fare &fare);

private:
    template <class Value>
    std::optional<Value> read(FareField field, CellMemo<std::optional<Value>> &memo, RowNotes::Cause fault);

    FareRow &m_row;
    FareTable &m_table;
    bool m_statesCabins;
    UsualModes m_usualModes{m_table};
    CellMemo<std::optional<Mode>> m_modes{readTravelMode};
    CellMemo<std::optional<Cabin>> m_cabins{readCabin};
    CellMemo<std::optional<int>> m_bags{readBagCount};
    std::map<std::pair<KnownBags, std::optional<Cabin>>, TermsIndex> m_indices;
    std::optional<Mode> m_mode;
    TermsIndex m_terms;
};

} // namespace wayfare
