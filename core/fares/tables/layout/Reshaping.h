#pragma once

#include "Table.h"

// The steps by which a table comes to have one value of one journey in each cell.

namespace wayfare {

/// Where a grid's header is, and what it calls the columns.
struct HeaderRows
{
    /// A title and notes may stand above it.
    static constexpr int rowsSearched = 30;
    static HeaderRows find(const Grid &grid);

    /// Empty if the grid has none. Two rows are joined: `Departure Date`.
    QStringList names = {};
    /// The likelier of those rows by itself.
    QStringList plainNames = {};
    RowIndex firstBelow{0};
    /// How much it is like the header of a fare table, and then how wide it is.
    std::pair<qsizetype, qsizetype> rank = {};
};

/// The first of the columns whose headers are all dates, or all routes, to the last, and that hold prices.
std::optional<qsizetype> startOfMatrix(const QStringList &headers,
                                       const std::function<QStringList(qsizetype)> &valuesIn);

/// Gives each price of such a matrix a row.
void unfoldMatrix(Table &table);

/// Joins numbered columns, such as `from_1` and `from_2`, into one with bars between the flights. A row whose
/// flights end where they began, or have a stay of days between them, becomes a return ticket instead.
void joinNumberedColumns(Table &table);

/// Takes apart the columns of routes, of ranges of times or dates, and of places with times.
void splitPairs(Table &table);

/// Whether it is the likes of `LIS → AMS`.
bool isRoute(const QString &text);

} // namespace wayfare
