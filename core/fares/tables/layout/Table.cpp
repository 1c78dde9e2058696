#include "Table.h"

#include "Moment.h"
#include "Reshaping.h"

namespace wayfare {

TableColumn::TableColumn(const QString &name, Column contents)
    : header(name)
    , cells(std::move(contents))
    , sample(sampleOf(cells))
{
}

qsizetype TableColumn::countOf(Look look) const
{
    const auto [count, isNew] = m_counts.try_emplace(look);
    if (isNew)
        count->second =
            std::ranges::count_if(sample, [&](const QString &text) { return hasLook(text, look); });
    return count->second;
}

Table::Table(Grid grid)
    : name(grid.name)
    , isHidden(grid.isHidden)
    , hasSemicolons(grid.delimiter == ';')
    , brokenLines(std::move(grid.brokenLines))
    , warnings(grid.warnings)
{
    const HeaderRows header = grid.keys.isEmpty() ? HeaderRows::find(grid) : HeaderRows{grid.keys};
    const RowIndex headerRow(header.firstBelow.value() - 1);
    const bool hasWidth = !header.names.isEmpty() && !grid.widths.empty();
    const std::size_t width =
        hasWidth ? std::max<std::size_t>(grid.widths[headerRow], header.names.size()) : grid.columns.size();
    const std::span own = std::span(grid.columns).first(std::min(width, grid.columns.size()));
    const std::span excess = std::span(grid.columns).subspan(own.size());
    std::vector<RowIndex> rows;
    for (RowIndex row = header.firstBelow; row.value() < grid.lines.count();
         row = RowIndex(row.value() + 1)) {
        const auto isFilled = [&](const Column &column) { return column.valueAt(row) != Column::blank; };
        // Files that were joined repeat it.
        const auto repeatsHeader = [&](const Column &column) {
            return column.valueAt(row) == column.valueAt(headerRow);
        };
        if (grid.isBlank(row) || (hasWidth && std::ranges::all_of(own, repeatsHeader)))
            continue;
        if (std::ranges::binary_search(grid.hiddenRows, row)) {
            hiddenLines.push_back(grid.lines[row]);
        } else if (std::ranges::any_of(excess, isFilled)) {
            overlongLines.push_back(grid.lines[row]);
        } else {
            rows.push_back(row);
            lines.push_back(grid.lines[row]);
        }
    }
    for (qsizetype position = 0; Column & cells : own) {
        TableColumn &column =
            columns[add(header.names.value(position), std::exchange(cells, {}).picked(rows))];
        column.plainName = header.plainNames.value(position++);
        column.isShared = grid.sharedKeys.contains(column.header.text);
        // What the object around it is called says little of a shared value.
        if (const Tags idle = Tag::Total | Tag::Unknown; column.isShared)
            column.header.tags =
                column.header.tags.without(idle).with(Header(column.header.text.section(u'.', -1)).tags);
        if (column.header.text.isEmpty() && !header.names.isEmpty())
            column.header.tags = Tag::Unknown;
    }
    unfoldMatrix(*this);
    joinNumberedColumns(*this);
    splitPairs(*this);
}

ColumnIndex Table::derive(const QString &header, const std::function<std::string(RowIndex)> &textAt)
{
    Column cells;
    for (const RowIndex row : lines.indices())
        cells.set(row, {textAt(row)});
    return add(header, std::move(cells));
}

std::string Table::joined(std::span<const ColumnIndex> parts, RowIndex row, std::string_view separator) const
{
    std::string text;
    for (const ColumnIndex part : parts) {
        if (const Cell &cell = columns[part].cells.at(row); !cell.isEmpty())
            text.append(text.empty() ? std::string_view() : separator).append(cell.text);
    }
    return text;
}

std::optional<ColumnIndex> Table::columnCalled(const QString &header) const
{
    const QString wanted = Cell{header.toStdString()}.string();
    for (const bool isPlain : {false, true}) {
        for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
            for (const ColumnIndex index : columns.indices()) {
                const QString &own = isPlain ? columns[index].plainName : columns[index].header.text;
                if (own.compare(wanted, sensitivity) == 0 ||
                    wanted == QStringLiteral("#%1").arg(index.value() + 1))
                    return index;
            }
        }
    }
    return std::nullopt;
}

QString Table::nameOf(ColumnIndex column) const
{
    const QString &header = columns[column].header.text;
    const auto isSame = [&](const TableColumn &other) { return other.header.text == header; };
    return !header.isEmpty() && std::ranges::count_if(columns, isSame) == 1
               ? header
               : QStringLiteral("#%1").arg(column.value() + 1);
}

std::optional<int> Table::usualDaysBetween(ColumnIndex earlier, ColumnIndex later) const
{
    constexpr std::size_t enough = 15;
    std::vector<int> gaps;
    for (const RowIndex row : firstRows()) {
        const Cell &end = columns[later].cells.at(row);
        if (end.isEmpty() || gaps.size() == enough)
            continue;
        if (const std::optional<int> gap = daysBetween(columns[earlier].cells.at(row).string(), end.string()))
            gaps.push_back(*gap);
    }
    std::ranges::sort(gaps);
    return gaps.empty() ? std::nullopt : std::optional(gaps[gaps.size() / 2]);
}

} // namespace wayfare
