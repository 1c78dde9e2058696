#include "TableLayout.h"

#include "CellValues.h"
#include "FileError.h"
#include "Formatting.h"
#include "Moment.h"
#include "NumberedColumns.h"
#include "formats/TableText.h"

#include <algorithm>

namespace wayfare {
namespace {

/// How far down a title and notes may push the header.
constexpr int rowsSearchedForHeader = 30;
constexpr std::size_t rowsProfiled = 200;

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

using ColumnValues = std::vector<std::vector<std::string>>;

void addRow(const CsvReader &row, ColumnValues &values)
{
    for (std::size_t column = 0; column < values.size(); ++column)
        values[column].emplace_back(column < row.cells().size() ? row.cells()[column].substr(0, 1000)
                                                                : std::string_view());
}

/// A table may list its one-way fares first, and then its first rows do not show what the other columns hold.
void addRowsWithWayBack(const QStringList &headers, CsvReader &reader, ColumnValues &values)
{
    constexpr int mostRows = 50;
    std::vector<std::size_t> unseen;
    for (std::size_t column = 0; column < static_cast<std::size_t>(headers.size()); ++column) {
        const QString &header = headers[static_cast<qsizetype>(column)];
        if (wayBackHeader(header) && std::ranges::all_of(values[column], isMissing))
            unseen.push_back(column);
        else if (wayBackHeader(header) &&
                 !ColumnProfile(header, values[column]).is(ColumnProfile::Kind::YesOrNo))
            return;
    }
    const auto isFilled = [&](std::size_t column) {
        return column < reader.cells().size() && !isMissing(reader.cells()[column]);
    };
    for (int added = 0; !unseen.empty() && added < mostRows && reader.readRow();) {
        if (std::ranges::any_of(unseen, isFilled)) {
            addRow(reader, values);
            ++added;
        }
    }
}

} // namespace

TableLayout::TableLayout(std::string_view text, int firstLine, const TableSettings &settings)
    : m_rows(findHeader(text, firstLine))
    , m_columns(profile())
{
    recognise(settings);
    indexFields();
    m_isOwnForm = std::ranges::all_of(
        std::array{FareField::From, FareField::To, FareField::Depart, FareField::Price},
        [&](FareField field) { return column(field) && column(field)->isCalled(nameOf(field)); });
    if (!column(FareField::ReturnDepart))
        return;
    auto back = std::make_shared<TableLayout>(*this);
    back->m_recognition = {};
    for (const auto &[field, outward] : wayBackFields) {
        if (column(field))
            back->m_recognition.fields[outward] = m_recognition.fields.at(field);
    }
    back->indexFields();
    m_wayBack = std::move(back);
}

void TableLayout::addColumns(const DerivedColumns &derived, std::size_t width)
{
    m_rows.derive(width, derived.derivations);
    if (m_columns.size() < width + derived.derivations.size())
        m_columns = profile(derived.headers, width);
}

void TableLayout::recognise(const TableSettings &settings)
{
    const std::size_t width = m_columns.size();
    DerivedColumns derived;
    joinNumberedColumns(m_columns, derived);
    splitPlacesFromTimes(m_columns, derived);
    m_joinsSegments = derived.joinsSegments;
    addColumns(derived, width);
    auto chosen = findChosen(settings);
    m_recognition = Recognition(m_columns, chosen, derived.replaced);

    const std::size_t widthBeforeValues = m_columns.size();
    for (const auto &[field, value] : settings.values) {
        if (value.trimmed().isEmpty())
            continue;
        if (m_recognition.fields.contains(field) && std::ranges::count(m_recognition.guesses, field) == 0) {
            m_unusedValues.push_back(field);
            continue;
        }
        chosen[field] = width + derived.derivations.size();
        derived.add(QStringLiteral("(%1)").arg(nameOf(field)),
                    [text = withPlainWidths(value).trimmed().toStdString()](auto /*cells*/) { return text; });
    }
    addColumns(derived, width);
    if (m_columns.size() > widthBeforeValues)
        m_recognition = Recognition(m_columns, chosen, derived.replaced);
}

void TableLayout::indexFields()
{
    m_indices.fill(SIZE_MAX);
    for (const auto &[field, column] : m_recognition.fields)
        m_indices[static_cast<std::size_t>(field)] = column;
}

CsvReader TableLayout::findHeader(std::string_view text, int firstLine)
{
    // A header is judged by its words, then by its width. A table without one starts at its first row.
    std::optional<CsvReader> best;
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
            before.forgetRow();
            best = isData ? before : reader;
        }
    }
    if (!best)
        throw FileError(tr("the file is empty"));
    return *best;
}

std::vector<ColumnProfile> TableLayout::profile(const QStringList &derived, std::size_t width) const
{
    QStringList headers = textsOf(m_rows);
    if (!derived.isEmpty()) {
        headers.resize(static_cast<qsizetype>(width));
        headers += derived;
    }
    const bool hasHeader = !headers.isEmpty();
    ColumnValues values(headers.size());
    CsvReader reader = m_rows;
    for (std::size_t row = 0; row < rowsProfiled && reader.readRow(); ++row) {
        if (!hasHeader && row == 0)
            values.resize(reader.cells().size());
        addRow(reader, values);
    }
    addRowsWithWayBack(headers, reader, values);
    constexpr std::size_t mostColumns = 500;
    // A spreadsheet may add thousands of empty ones.
    while (values.size() > 1 && headers.value(std::ssize(values) - 1).isEmpty() &&
           std::ranges::all_of(values.back(), &std::string::empty))
        values.pop_back();
    if (values.size() > mostColumns)
        throw FileError(tr("more columns than the limit of %1").arg(mostColumns));
    std::vector<ColumnProfile> columns;
    columns.reserve(values.size());
    for (std::vector<std::string> &own : values)
        columns.emplace_back(headers.value(std::ssize(columns)), std::move(own));
    return columns;
}

std::map<FareField, std::optional<std::size_t>> TableLayout::findChosen(const TableSettings &settings) const
{
    std::map<FareField, std::optional<std::size_t>> chosen;
    for (const auto &[field, name] : settings.columns) {
        std::optional<std::size_t> &found = chosen[field];
        for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
            for (std::size_t column = 0; column < m_columns.size() && !found && !name.isEmpty(); ++column) {
                if (m_columns[column].header().compare(withPlainWidths(name).simplified(), sensitivity) ==
                        0 ||
                    name == QStringLiteral("#%1").arg(column + 1))
                    found = column;
            }
        }
        if (!found && !name.isEmpty())
            throw FileError(tr("no column is called \"%1\"; the header has: %2")
                                .arg(excerpt(name), textsOf(m_rows).join(QStringLiteral(", ")).left(400)));
    }
    return chosen;
}

bool TableLayout::hasFalseMidnights() const
{
    const ColumnProfile *arrive = column(FareField::Arrive);
    return !m_isOwnForm && column(FareField::Depart)->isAll(ColumnProfile::Kind::Midnight) &&
           (!arrive || !arrive->hasAny(ColumnProfile::Kind::DateAndTime) ||
            arrive->isAll(ColumnProfile::Kind::Midnight));
}

const ColumnProfile *TableLayout::column(FareField field) const
{
    const std::size_t index = m_indices[static_cast<std::size_t>(field)];
    return index < m_columns.size() ? &m_columns[index] : nullptr;
}

QString TableLayout::nameOfColumn(std::size_t column) const
{
    const QString &header = m_columns[column].header();
    const bool isUnique =
        !header.isEmpty() && std::ranges::count(m_columns, header, &ColumnProfile::header) == 1;
    return isUnique ? header : QStringLiteral("#%1").arg(column + 1);
}

} // namespace wayfare
