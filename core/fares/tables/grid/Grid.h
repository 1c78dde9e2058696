#pragma once

#include "Column.h"

#include <QCoreApplication>
#include <QSet>
#include <QStringList>

#include <map>

namespace wayfare {

/// Of a file, and of what it unpacks to.
inline constexpr int largestTableMegabytes = 1000;

/// One sheet, table or list of a file, as rows of typed cells. It knows nothing of fares.
class Grid
{
    Q_DECLARE_TR_FUNCTIONS(Grid)

public:
    /// Starts a row. Messages will call it by its line.
    RowIndex addRow(int line) { return lines.add(line); }
    /// In the last row. Throws FileError beyond the limits on columns and cells.
    void set(std::size_t column, const Cell &cell);
    /// As set(), in a grid whose columns have keys.
    void set(const std::string &key, const Cell &cell);
    /// Gives a cell to the rows below it, down to a line, unless they are blank.
    void merge(std::size_t column, int firstLine, int lastLine);
    bool isBlank(RowIndex row) const;
    /// Up to the last that is not blank.
    QStringList textsAt(RowIndex row) const;

    QString name;
    bool isHidden = false;
    std::vector<Column> columns;
    /// The columns' names, where the format has them apart from the rows.
    QStringList keys;
    /// Those of values that stand once for many rows, such as the route that was searched for.
    QSet<QString> sharedKeys;
    /// Rising.
    IndexedVector<RowIndex, int> lines;
    /// Rising too.
    std::vector<RowIndex> hiddenRows;
    /// The lines that could not be parted into cells.
    std::vector<int> brokenLines;
    /// Of delimited text: the delimiter, and how many cells each row has, blank ones included.
    char delimiter = 0;
    IndexedVector<RowIndex, std::uint32_t> widths;
    QStringList warnings;

private:
    std::map<std::string, std::size_t> m_columnsByKey;
    std::size_t m_filledColumns = 0;
};

/// A number as a cell of the type Number has it, without the noise of binary fractions.
std::string plainNumber(double value);

} // namespace wayfare
