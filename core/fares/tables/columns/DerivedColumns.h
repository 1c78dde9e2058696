#pragma once

#include "ColumnProfile.h"
#include "CsvReader.h"

#include <optional>
#include <set>

namespace wayfare {

/// Columns that are worked out from others, so that recognition sees one value of one journey in each.
struct DerivedColumns
{
    using Cells = std::span<const std::string_view>;

    void add(const QString &header, CsvReader::Derivation derivation)
    {
        headers.append(header);
        derivations.push_back(std::move(derivation));
    }

    QStringList headers;
    std::vector<CsvReader::Derivation> derivations;
    /// The table's own columns that they stand for.
    std::set<std::size_t> replaced;
    /// Numbered columns were taken for the flights of a journey.
    bool joinsSegments = false;
    /// The column whose ranges of dates were taken for return tickets.
    std::optional<std::size_t> returnRanges;
};

/// Takes apart a column of cells such as `LIS 06:20`.
void splitPlacesFromTimes(const std::vector<ColumnProfile> &columns, DerivedColumns &derived);

} // namespace wayfare
