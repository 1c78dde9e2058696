#pragma once

#include "Grid.h"
#include "Header.h"
#include "Looks.h"

#include <optional>

namespace wayfare {

using ColumnIndex = Index<struct ColumnTag>;

struct TableColumn
{
    TableColumn(const QString &name, Column contents);

    /// Whether at least half of its different values have a look. False without values.
    bool looks(Look look) const { return !sample.isEmpty() && 2 * countOf(look) >= sample.size(); }
    qsizetype countOf(Look look) const;

    Header header;
    /// Where the header has two rows, the likelier by itself. Saved trips may name the column by it.
    QString plainName;
    Column cells;
    QStringList sample;
    /// Its values stand once for many rows, such as the route that was searched for.
    bool isShared = false;
    /// The columns that it was taken apart into, or that it is part of, which then count in its place.
    std::vector<ColumnIndex> successors;

private:
    mutable std::map<Look, qsizetype> m_counts;
};

/// The rows below a grid's header, in named columns: its own, and then those that are worked out from them.
class Table
{
    Q_DECLARE_TR_FUNCTIONS(Table)

public:
    /// Finds the header, and gives each cell one value of one journey.
    explicit Table(Grid grid);

    ColumnIndex add(const QString &header, Column cells) { return columns.add({header, std::move(cells)}); }
    /// Adds a column whose text in each row is worked out from others.
    ColumnIndex derive(const QString &header, const std::function<std::string(RowIndex)> &textAt);
    /// The filled cells of some columns in a row.
    std::string joined(std::span<const ColumnIndex> parts, RowIndex row,
                       std::string_view separator = "||") const;
    /// By a header, or `#3` for the third.
    std::optional<ColumnIndex> columnCalled(const QString &header) const;
    /// As columnCalled() takes it: the header, or its number where that is blank or repeated.
    QString nameOf(ColumnIndex column) const;
    /// The median of the days from one column's dates to another's. Empty without dates.
    std::optional<int> usualDaysBetween(ColumnIndex earlier, ColumnIndex later) const;
    /// The first rows, by which columns are compared.
    IndexRange<RowIndex> firstRows() const { return IndexRange<RowIndex>(std::min(lines.count(), 200)); }

    QString name;
    bool isHidden = false;
    /// Such a table is likely to have decimal commas.
    bool hasSemicolons = false;
    IndexedVector<ColumnIndex, TableColumn> columns;
    IndexedVector<RowIndex, int> lines;
    // The lines that are left out:
    std::vector<int> brokenLines;
    std::vector<int> overlongLines;
    std::vector<int> hiddenLines;
    QStringList warnings;
};

} // namespace wayfare
