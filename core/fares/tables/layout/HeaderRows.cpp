#include "Moment.h"
#include "Reshaping.h"

namespace wayfare {
namespace {

constexpr qsizetype mostNamesCompared = 500;

bool holdsDate(const QStringList &cells)
{
    return std::ranges::any_of(
        cells, [](const QString &cell) { return Moment::read(cell).value_or(Moment()).day.has_value(); });
}

qsizetype countFilled(const QStringList &cells)
{
    return cells.size() - cells.count(QString());
}

qsizetype countFareWords(const QStringList &cells)
{
    using enum Tag;
    constexpr qsizetype longestHeader = 60;
    static const Tags words = Origin | Destination | Leaving | Outward | Landing | Date | Time | Price |
                              Currency | Duration | Airline | Route;
    return std::ranges::count_if(cells.mid(0, 100), [](const QString &cell) {
        return cell.size() <= longestHeader && !hasLook(cell, Look::Url) && Header(cell).says(words);
    });
}

/// It has at most one digit in a cell, as in "Leg 1".
bool holdsOnlyLabels(const QStringList &cells)
{
    return cells.size() <= mostNamesCompared && std::ranges::all_of(cells, [](const QString &cell) {
               return std::ranges::count_if(cell, [](QChar letter) { return letter.isDigit(); }) <=
                      (cell.size() > 3 ? 1 : 0);
           });
}

/// The columns whose name is blank or stands twice.
qsizetype unclearNames(const QStringList &names)
{
    return std::ranges::count_if(
        names, [&](const QString &name) { return name.isEmpty() || names.count(name) > 1; });
}

/// A label of the upper row reaches to the right up to the next. Nothing shows where the last one ends, so it
/// is given only to the names that need it.
QStringList joinedNames(const QStringList &upper, const QStringList &lower)
{
    QStringList names;
    QString group;
    for (qsizetype column = 0; column < std::max(upper.size(), lower.size()); ++column) {
        const QString above = upper.value(column);
        const QString name = lower.value(column);
        group = above.isEmpty() ? group : above;
        const QString label = !name.isEmpty() && lower.count(name) > 1 ? group : above;
        names.append(label == name ? name : (label + u' ' + name).trimmed());
    }
    return names;
}

/// Takes in the row below or above, if that tells columns apart which the header alone does not.
void joinSecondRow(HeaderRows &header, const QStringList &above, const QStringList &below)
{
    const auto takes = [&](const QStringList &upper, const QStringList &lower) {
        if (!holdsOnlyLabels(upper) || !holdsOnlyLabels(lower) || countFilled(upper) < 2 ||
            countFilled(lower) < 2)
            return false;
        const QStringList names = joinedNames(upper, lower);
        QStringList alone = header.names;
        alone.resize(names.size());
        const bool isClearer = unclearNames(names) < unclearNames(alone);
        header.names = isClearer ? names : header.names;
        return isClearer;
    };
    if (takes(header.plainNames, below))
        header.firstBelow = RowIndex(header.firstBelow.value() + 1);
    else
        takes(above, header.plainNames);
}

} // namespace

HeaderRows HeaderRows::find(const Grid &grid)
{
    QList<QStringList> rows;
    for (const RowIndex row : IndexRange<RowIndex>(std::min(grid.lines.count(), rowsSearched)))
        rows.append(grid.textsAt(row));
    // A header is judged by its words, and then by its width. A table without one starts at its first wide
    // row.
    HeaderRows best;
    qsizetype bestRow = 0;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        const QStringList &cells = rows[row];
        const auto valuesIn = [&](qsizetype column) {
            QStringList values;
            for (const QStringList &below : rows.sliced(row + 1))
                values.append(below.value(column));
            return values;
        };
        const bool isMatrix = best.rank.first == 0 && startOfMatrix(cells, valuesIn);
        const bool isData =
            !isMatrix && (holdsDate(cells) || std::ranges::any_of(cells, [](const QString &cell) {
                              return hasLook(cell, Look::Amount) || hasLook(cell, Look::TimeAlone);
                          }));
        const qsizetype fareWords = isData ? 0 : countFareWords(cells);
        const qsizetype words = isMatrix ? cells.size() : fareWords;
        const std::pair rank(words >= 2 ? words : 0, countFilled(cells));
        // Rows of fares may have a few more cells than the header, or than the first of them.
        if (rank <= best.rank || (isData && 3 * best.rank.second >= 2 * rank.second))
            continue;
        best = isData ? HeaderRows{{}, {}, RowIndex(row), rank}
                      : HeaderRows{cells, cells, RowIndex(row + 1), rank};
        bestRow = row;
    }
    if (!best.names.isEmpty()) {
        const bool hasRowAbove =
            bestRow > 0 && grid.lines[RowIndex(bestRow - 1)] + 1 == grid.lines[RowIndex(bestRow)];
        joinSecondRow(best, hasRowAbove ? rows[bestRow - 1] : QStringList(), rows.value(bestRow + 1));
    }
    return best;
}

} // namespace wayfare
