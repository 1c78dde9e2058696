#pragma once

#include "DerivedColumns.h"

namespace wayfare {

/// What shows that a table's prices are for several travellers.
struct PartyPrices
{
    /// Empty if nothing does, or if the header of the prices says that they are for each.
    static std::optional<PartyPrices> find(const std::vector<ColumnProfile> &columns,
                                           const ColumnProfile &price);

    /// Gives the seats of a row.
    CsvReader::Derivation seats;
    /// The header that tells them.
    QString header;
    /// The prices are called totals, or are said to be for so many. Otherwise they may as well be for each.
    bool isCertain = false;
};

} // namespace wayfare
