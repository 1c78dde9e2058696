#pragma once

#include "CellValues.h"
#include "RowNotes.h"
#include "TableLayout.h"

#include <utility>

namespace wayfare {

/// Steps through the rows of a table, gives their cells by field, and collects what is wrong with them.
class FareRow
{
public:
    /// Reads on from where `rows` stands. The layout must outlive it.
    FareRow(const TableLayout &layout, CsvReader rows)
        : m_outward(layout)
        , m_layout(&layout)
        , m_csv(std::move(rows))
    {
    }

    /// False at the end.
    bool readNext()
    {
        if (!m_csv.readRow())
            return false;
        readCells(m_outward);
        return true;
    }
    /// For the rest of this row, the cells are those of the way back. The table must have one.
    void turnBack() { readCells(*m_outward.wayBack()); }

    const CsvReader &csv() const { return m_csv; }
    /// Empty also for the likes of `N/A`.
    std::string_view cell(FareField field) const { return m_cells[static_cast<std::size_t>(field)]; }

    /// The start of one field and the end of the other, which may share a column.
    std::pair<std::string_view, std::string_view> cells(FareField start, FareField end) const
    {
        if (m_layout->column(start) && m_layout->column(start) == m_layout->column(end))
            return splitPair(cell(start)).value_or(std::pair<std::string_view, std::string_view>());
        return {firstSegment(cell(start)), lastSegment(cell(end))};
    }

    /// Returns nothing, so that a reader can return that.
    std::nullopt_t note(RowNotes::Cause cause, std::string_view value = {})
    {
        const bool isWayBackDate = cause == RowNotes::Cause::Depart && m_layout != &m_outward;
        return m_notes.add(isWayBackDate ? RowNotes::Cause::WayBackDate : cause, m_csv.line(), value);
    }
    RowNotes &notes() { return m_notes; }
    const RowNotes &notes() const { return m_notes; }

private:
    void readCells(const TableLayout &layout)
    {
        if (std::exchange(m_layout, &layout) != &layout)
            m_cells = {};
        for (const auto &[field, column] : layout.recognition().fields) {
            const std::string_view text = layout.cell(m_csv, field);
            m_cells[static_cast<std::size_t>(field)] = isMissing(text) ? std::string_view() : text;
        }
    }

    const TableLayout &m_outward;
    const TableLayout *m_layout;
    CsvReader m_csv;
    std::array<std::string_view, fareFieldNames.size()> m_cells;
    RowNotes m_notes;
};

} // namespace wayfare
