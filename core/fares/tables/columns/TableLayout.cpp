#include "TableLayout.h"

#include "CellMemo.h"
#include "CellValues.h"
#include "DateRanges.h"
#include "FileError.h"
#include "Formatting.h"
#include "NumberedColumns.h"
#include "PlaceCountries.h"
#include "formats/TableText.h"

#include <algorithm>

namespace wayfare {
namespace {

constexpr std::size_t rowsProfiled = 200;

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
    CellMemo<bool> blanks(
        [](std::string_view cell) { return isMissing(cell) || !readIsReturn(cell).value_or(true); });
    const auto isBlank = [&](std::string_view cell) { return blanks.read(cell); };
    std::vector<std::size_t> unseen;
    for (std::size_t column = 0; std::cmp_less(column, headers.size()); ++column) {
        const QString &header = headers[static_cast<qsizetype>(column)];
        if (wayBackHeader(header) && std::ranges::all_of(values[column], isBlank))
            unseen.push_back(column);
        else if (wayBackHeader(header) &&
                 !ColumnProfile(header, values[column]).is(ColumnProfile::Kind::YesOrNo))
            return;
    }
    const auto isFilled = [&](std::size_t column) {
        return column < reader.cells().size() && !isBlank(reader.cells()[column]);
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
    : m_header(TableHeader::find(text, firstLine))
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
    m_header.rows.derive(width, derived.derivations);
    if (m_columns.size() < width + derived.derivations.size())
        m_columns = profile(derived.headers, width);
}

void TableLayout::recognise(const TableSettings &settings)
{
    const std::size_t width = m_columns.size();
    DerivedColumns derived;
    joinNumberedColumns(m_columns, derived);
    splitDateRanges(m_columns, derived);
    splitPlacesFromTimes(m_columns, derived);
    m_returnRanges = derived.returnRanges;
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
    refine(width, derived, chosen);
    addColumns(derived, width);
    if (m_columns.size() > widthBeforeValues)
        m_recognition = Recognition(m_columns, chosen, derived.replaced);
}

void TableLayout::refine(std::size_t width, DerivedColumns &derived, Choices &chosen)
{
    using enum FareField;
    const auto &fields = m_recognition.fields;
    const auto add = [&](FareField field, const QString &header, const CsvReader::Derivation &derivation) {
        chosen[field] = width + derived.derivations.size();
        derived.add(header, derivation);
    };
    if (fields.contains(Price) && !fields.contains(PriceFor) && !chosen.contains(PriceFor))
        m_partyPrices = PartyPrices::find(m_columns, m_columns[fields.at(Price)]);
    if (m_partyPrices && m_partyPrices->isCertain)
        add(PriceFor, QStringLiteral("(seats)"), m_partyPrices->seats);
    for (const FareField end : {From, To}) {
        const bool isSettled = fields.contains(end) && fields.at(end) < width &&
                               !m_recognition.rivals.contains(end) &&
                               std::ranges::count(m_recognition.guesses, end) == 0;
        if (const auto derivation =
                isSettled ? placeWithCountry(m_columns, fields.at(end), end == To) : std::nullopt) {
            derived.replaced.insert(fields.at(end));
            add(end, QStringLiteral("(%1, country)").arg(nameOf(end)), *derivation);
        }
    }
}

void TableLayout::indexFields()
{
    m_indices.fill(SIZE_MAX);
    for (const auto &[field, column] : m_recognition.fields)
        m_indices[static_cast<std::size_t>(field)] = column;
}

std::vector<ColumnProfile> TableLayout::profile(const QStringList &derived, std::size_t width) const
{
    QStringList headers = m_header.names;
    if (!derived.isEmpty()) {
        headers.resize(static_cast<qsizetype>(width));
        headers += derived;
    }
    const bool hasHeader = !headers.isEmpty();
    ColumnValues values(headers.size());
    CsvReader reader = m_header.rows;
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

std::optional<std::size_t> TableLayout::columnCalled(const QString &name) const
{
    QStringList headers;
    std::ranges::transform(m_columns, std::back_inserter(headers), &ColumnProfile::header);
    const QString wanted = withPlainWidths(name).simplified();
    for (const QStringList &names : {headers, m_header.plainNames.mid(0, headers.size())}) {
        for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
            for (qsizetype column = 0; column < names.size(); ++column) {
                if (names[column].compare(wanted, sensitivity) == 0 ||
                    name == QStringLiteral("#%1").arg(column + 1))
                    return column;
            }
        }
    }
    return std::nullopt;
}

TableLayout::Choices TableLayout::findChosen(const TableSettings &settings) const
{
    Choices chosen;
    for (const auto &[field, name] : settings.columns) {
        std::optional<std::size_t> &found = chosen[field];
        found = name.isEmpty() ? std::nullopt : columnCalled(name);
        if (!found && !name.isEmpty())
            throw FileError(tr("no column is called \"%1\"; the header has: %2")
                                .arg(excerpt(name), m_header.names.join(QStringLiteral(", ")).left(400)));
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
