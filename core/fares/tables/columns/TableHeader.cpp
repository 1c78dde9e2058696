#include "TableHeader.h"

#include "ColumnRecognition.h"
#include "FileError.h"
#include "Moment.h"

#include <algorithm>

namespace wayfare {
namespace {

/// How far down a title and notes may push the header.
constexpr int rowsSearchedForHeader = 30;
constexpr qsizetype mostNamesCompared = 500;

QStringList textsOf(const CsvReader &row)
{
    QStringList texts;
    for (const std::string_view cell : row.cells())
        texts.append(QString::fromUtf8(QByteArrayView(cell.substr(0, 400))).simplified());
    return texts;
}

bool holdsDate(const CsvReader &row)
{
    return std::ranges::any_of(
        row.cells(), [](std::string_view cell) { return Moment::read(cell).value_or(Moment()).hasDate(); });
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
void joinSecondRow(TableHeader &header, const QStringList &above)
{
    if (!holdsOnlyLabels(header.names))
        return;
    const auto takes = [&](const QStringList &upper, const QStringList &lower) {
        const QStringList names = joinedNames(upper, lower);
        QStringList alone = header.names;
        alone.resize(names.size());
        if (!holdsOnlyLabels(upper) || !holdsOnlyLabels(lower) || unclearNames(names) >= unclearNames(alone))
            return false;
        header.names = names;
        return true;
    };
    CsvReader below = header.rows;
    const auto labelsSeveral = [](const QStringList &cells) {
        return cells.size() - cells.count(QString()) >= 2;
    };
    if (below.readRow() && !holdsDate(below) && labelsSeveral(textsOf(below)) &&
        takes(header.plainNames, textsOf(below)))
        header.rows = below;
    else if (labelsSeveral(above))
        takes(above, header.plainNames);
}

} // namespace

TableHeader TableHeader::find(std::string_view text, int firstLine)
{
    // A header is judged by its words, then by its width. A table without one starts at its first row.
    std::optional<CsvReader> best;
    QStringList above;
    std::tuple<int, std::size_t, bool> bestRank;
    for (const char delimiter : {',', ';', '\t', '|'}) {
        CsvReader reader(text, delimiter, firstLine);
        for (int row = 0; row < rowsSearchedForHeader; ++row) {
            CsvReader before = reader;
            if (!reader.readRow())
                break;
            const bool isData = holdsDate(reader);
            const int likeness = isData ? 0 : headerLikeness(textsOf(reader).mid(0, 100));
            const std::tuple rank(likeness >= 3 ? likeness : 0, reader.cells().size(), row == 0 || !isData);
            if (best && rank <= bestRank)
                continue;
            bestRank = rank;
            above = before.line() + 1 == reader.line() ? textsOf(before) : QStringList();
            before.forgetRow();
            best = isData ? before : reader;
        }
    }
    if (!best)
        throw FileError(QCoreApplication::translate("TableLayout", "the file is empty"));
    TableHeader header{*best, textsOf(*best), textsOf(*best)};
    if (!header.names.isEmpty())
        joinSecondRow(header, above);
    return header;
}

} // namespace wayfare
