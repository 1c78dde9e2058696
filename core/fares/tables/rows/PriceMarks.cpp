#include "PriceMarks.h"

#include "CellValues.h"
#include "FareTable.h"

namespace wayfare {

PriceMarks::PriceMarks(const TableLayout &layout)
{
    for (std::size_t index = 0; index < layout.columns().size(); ++index) {
        const ColumnProfile &column = layout.columns()[index];
        if (column.isCalled(QStringLiteral("estimate")))
            m_flags.emplace_back(index, RowNotes::Cause::EstimatedPrice);
        else if (column.isCalled(QStringLiteral("samplePrices")))
            m_flags.emplace_back(index, RowNotes::Cause::SamplePrice);
        else if (column.isCalled(QStringLiteral("note")) || column.isCalled(QStringLiteral("notice")))
            m_notes.push_back(index);
    }
}

std::optional<RowNotes::Cause> PriceMarks::of(const CsvReader &row) const
{
    const auto cell = [&](std::size_t index) {
        return index < row.cells().size() ? row.cells()[index] : std::string_view();
    };
    for (const auto &[index, cause] : m_flags) {
        if (readYesOrNo(cell(index)).value_or(false))
            return cause;
    }
    for (const std::size_t index : m_notes) {
        if (cell(index).find(sampleNotice) != std::string_view::npos)
            return RowNotes::Cause::SamplePrice;
    }
    return std::nullopt;
}

} // namespace wayfare
