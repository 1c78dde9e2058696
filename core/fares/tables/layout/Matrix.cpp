#include "Reshaping.h"

namespace wayfare {
namespace {

bool isDay(const QString &text)
{
    return hasLook(text, Look::Date) || hasLook(text, Look::DateWithoutYear);
}

} // namespace

std::optional<qsizetype> startOfMatrix(const QStringList &headers,
                                       const std::function<QStringList(qsizetype)> &valuesIn)
{
    for (const auto isLabel : {isDay, isRoute}) {
        const qsizetype start =
            headers.rend() - std::ranges::find_if_not(headers.rbegin(), headers.rend(), isLabel);
        QStringList values;
        for (qsizetype column = start; column < headers.size(); ++column)
            values += valuesIn(column);
        values.removeAll(QString());
        const auto prices =
            std::ranges::count_if(values, [](const QString &text) { return hasLook(text, Look::Number); });
        if (start > 0 && headers.size() - start >= 2 && 2 * prices > values.size())
            return start;
    }
    return std::nullopt;
}

void unfoldMatrix(Table &table)
{
    QStringList headers;
    for (const TableColumn &column : table.columns)
        headers.append(column.header.text);
    const std::optional<qsizetype> start =
        startOfMatrix(headers, [&](qsizetype column) { return table.columns[ColumnIndex(column)].sample; });
    if (!start)
        return;
    std::vector<RowIndex> rows;
    IndexedVector<RowIndex, int> lines;
    Column labels;
    Column prices;
    for (const RowIndex row : table.lines.indices()) {
        for (const TableColumn &column : std::span(table.columns).subspan(*start)) {
            if (column.cells.at(row).isEmpty())
                continue;
            rows.push_back(row);
            const RowIndex own = lines.add(table.lines[row]);
            labels.set(own, {column.header.text.toStdString()});
            prices.set(own, column.cells.at(row));
        }
    }
    table.lines = std::move(lines);
    table.columns.erase(table.columns.begin() + *start, table.columns.end());
    for (TableColumn &column : table.columns)
        column.cells = column.cells.picked(rows);
    table.add(isDay(headers.back()) ? QStringLiteral("(departure date)") : QStringLiteral("(route)"),
              std::move(labels));
    table.add(QStringLiteral("(price)"), std::move(prices));
}

} // namespace wayfare
