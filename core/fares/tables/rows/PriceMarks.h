#pragma once

#include "RowNotes.h"
#include "TableLayout.h"

namespace wayfare {

/// The marks with which Wayfare's own output says that a price is not real, so that it never returns as a
/// fare.
class PriceMarks
{
public:
    explicit PriceMarks(const TableLayout &layout);

    /// Why the row is no fare, if it is marked.
    std::optional<RowNotes::Cause> of(const CsvReader &row) const;

private:
    /// By column: what a yes there says.
    std::vector<std::pair<std::size_t, RowNotes::Cause>> m_flags;
    /// The columns that may hold the notice of sample prices.
    std::vector<std::size_t> m_notes;
};

} // namespace wayfare
