#pragma once

#include "ColumnRecognition.h"
#include "PartyPrices.h"
#include "TableHeader.h"

#include <QCoreApplication>

#include <memory>

namespace wayfare {

/// How a fare table is laid out: its delimiter, its header, and which column holds what.
class TableLayout
{
    Q_DECLARE_TR_FUNCTIONS(TableLayout)

public:
    /// The text must outlive it. Throws FileError if it is no table, or lacks a column that the settings
    /// name.
    TableLayout(std::string_view text, int firstLine, const TableSettings &settings);

    /// Stands before the first row of fares.
    const CsvReader &rows() const { return m_header.rows; }
    /// The table's own, then those derived from them, and then the values of the settings.
    const std::vector<ColumnProfile> &columns() const { return m_columns; }
    /// Numbered columns were taken for the flights of a journey.
    bool joinsSegments() const { return m_joinsSegments; }
    /// The column whose ranges of dates were taken for return tickets.
    std::optional<std::size_t> returnRanges() const { return m_returnRanges; }
    const std::optional<PartyPrices> &partyPrices() const { return m_partyPrices; }
    /// The fields that the settings give a value, though they have a column.
    const std::vector<FareField> &unusedValues() const { return m_unusedValues; }
    const Recognition &recognition() const { return m_recognition; }
    /// The four required columns have Wayfare's own names.
    bool isOwnForm() const { return m_isOwnForm; }
    /// Whether the times in the columns of dates are just the 00:00 that programs add to a date.
    bool hasFalseMidnights() const;
    /// The same table with the columns of the way back as those of its only journey. Null if it has none.
    const TableLayout *wayBack() const { return m_wayBack.get(); }

    /// Null if the table lacks the field.
    const ColumnProfile *column(FareField field) const;
    std::string_view cell(const CsvReader &row, FareField field) const
    {
        const std::size_t index = m_indices[static_cast<std::size_t>(field)];
        return index < row.cells().size() ? row.cells()[index] : std::string_view();
    }
    /// As `--column` takes it: the header, or `#3` where that is blank or repeated.
    QString nameOfColumn(std::size_t column) const;

private:
    using Choices = std::map<FareField, std::optional<std::size_t>>;

    void indexFields();
    void addColumns(const DerivedColumns &derived, std::size_t width);
    void recognise(const TableSettings &settings);
    /// Adds the columns that can be worked out only once the others are recognised.
    void refine(std::size_t width, DerivedColumns &derived, Choices &chosen);
    /// `derived` names the columns that follow the first `width`.
    std::vector<ColumnProfile> profile(const QStringList &derived = {}, std::size_t width = 0) const;
    std::optional<std::size_t> columnCalled(const QString &name) const;
    Choices findChosen(const TableSettings &settings) const;

    TableHeader m_header;
    std::vector<ColumnProfile> m_columns;
    Recognition m_recognition;
    std::array<std::size_t, fareFieldNames.size()> m_indices{};
    bool m_isOwnForm = false;
    bool m_joinsSegments = false;
    std::optional<std::size_t> m_returnRanges;
    std::optional<PartyPrices> m_partyPrices;
    std::vector<FareField> m_unusedValues;
    std::shared_ptr<const TableLayout> m_wayBack;
};

} // namespace wayfare
