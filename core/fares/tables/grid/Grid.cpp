#include "Grid.h"

#include "FileError.h"

#include <algorithm>

namespace wayfare {

void Grid::set(std::size_t column, const Cell &cell)
{
    constexpr std::size_t furthestColumn = 20'000;
    constexpr std::size_t mostColumns = 500;
    constexpr std::size_t mostMillionCells = 200;
    if (cell.isEmpty())
        return;
    if (column < furthestColumn && column >= columns.size())
        columns.resize(column + 1);
    if (column >= furthestColumn || (columns[column].isEmpty() && ++m_filledColumns > mostColumns))
        throw FileError(tr("line %1: more columns than the limit of %2").arg(lines.back()).arg(mostColumns));
    if (lines.size() * m_filledColumns > mostMillionCells * 1'000'000)
        throw FileError(tr("more cells than the limit of %1 million").arg(mostMillionCells));
    columns[column].set(RowIndex(lines.size() - 1), cell);
}

void Grid::set(const std::string &key, const Cell &cell)
{
    if (cell.isEmpty())
        return;
    const auto [entry, isNew] = m_columnsByKey.try_emplace(key, m_columnsByKey.size());
    if (isNew)
        keys.append(QString::fromStdString(key));
    set(entry->second, cell);
}

void Grid::merge(std::size_t column, int firstLine, int lastLine)
{
    const auto first = std::ranges::lower_bound(lines, firstLine);
    if (column >= columns.size() || first == lines.end() || *first != firstLine)
        return;
    Cell cell = columns[column].at(RowIndex(first - lines.begin()));
    cell.isMerged = true;
    for (auto line = first; line != lines.end() && *line <= lastLine; ++line) {
        if (const RowIndex row(line - lines.begin()); !isBlank(row))
            columns[column].set(row, cell);
    }
}

bool Grid::isBlank(RowIndex row) const
{
    return std::ranges::all_of(columns,
                               [&](const Column &column) { return column.valueAt(row) == Column::blank; });
}

QStringList Grid::textsAt(RowIndex row) const
{
    QStringList texts;
    for (const Column &column : columns)
        texts.append(column.at(row).string());
    while (!texts.isEmpty() && texts.back().isEmpty())
        texts.removeLast();
    return texts;
}

std::string plainNumber(double value)
{
    constexpr int significantDigits = 15;
    return QByteArray::number(value, 'g', significantDigits).toStdString();
}

} // namespace wayfare
