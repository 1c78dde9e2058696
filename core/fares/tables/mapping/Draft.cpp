#include "Draft.h"

#include "FieldRules.h"

namespace wayfare {
namespace {

/// Of a column that was taken apart, the part that suits a field.
ColumnIndex partFor(const Table &table, ColumnIndex whole, FareField field)
{
    using enum FareField;
    const std::vector<ColumnIndex> &parts = table.columns[whole].successors;
    if (parts.size() != 2)
        return whole;
    const bool isPlace = field == From || field == To || field == ReturnFrom || field == ReturnTo;
    const auto holdsPlaces = [&](ColumnIndex part) {
        return table.columns[part].header.text.endsWith(u"place)");
    };
    if (holdsPlaces(parts.front()) != holdsPlaces(parts.back()))
        return isPlace ? parts.front() : parts.back();
    const bool isEnd = field == To || field == ReturnTo || field == Arrive || field == ArriveTime ||
                       field == ReturnArrive || field == ReturnArriveTime ||
                       (field == ReturnDepart && !table.columns[whole].header.says(Tag::Back));
    return isEnd ? parts.back() : parts.front();
}

} // namespace

Draft::Draft(Table &source, const TableSettings &given)
    : table(source)
    , settings(given)
{
    for (const auto &[field, header] : settings.columns) {
        if (header.isEmpty()) {
            leaveOut(field);
            continue;
        }
        const std::optional<ColumnIndex> named = table.columnCalled(header);
        QStringList headers;
        for (const ColumnIndex column : table.columns.indices())
            headers.append(table.nameOf(column));
        if (!named)
            throw FileError(tr("no column is called \"%1\"; the header has: %2")
                                .arg(excerpt(header), headers.join(QStringLiteral(", ")).left(400)));
        const ColumnIndex column = partFor(table, *named, field);
        // "depart" may be given for a column of times, whose dates are in another.
        take(field == FareField::Depart && table.columns[column].looks(Look::TimeAlone)
                 ? FareField::DepartTime
                 : field,
             column);
    }
    for (const auto &[field, value] : settings.values) {
        if (m_settled.contains(field))
            takeValue(field, value);
    }
}

void Draft::takeValue(FareField field, const QString &value)
{
    std::string text = value.toStdString();
    if (trimmed(text).empty())
        return;
    take(field, table.derive(QStringLiteral("(%1)").arg(nameOf(field)), [&](RowIndex) { return text; }));
    table.columns.back().header.tags = {};
}

void Draft::leaveOut(FareField field)
{
    mapping.columns.erase(field);
    m_settled.insert(field);
}

void Draft::ask(FareField field, TableQuestion question)
{
    m_settled.insert(field);
    questions.push_back(std::move(question));
}

bool Draft::hasTimeIn(FareField field) const
{
    return (holds(field, Look::Time) || holds(field, Look::CodedDate)) &&
           std::ranges::any_of(columnOf(field).sample, [](const QString &text) {
               return MomentReader(NumberForm::Date).read(text).value_or(Moment()).time > Minutes(0);
           });
}

std::vector<ColumnIndex> Draft::freeColumns() const
{
    std::vector<ColumnIndex> free;
    for (const ColumnIndex index : table.columns.indices()) {
        const TableColumn &column = table.columns[index];
        const auto holdsIt = [&](const auto &entry) { return entry.second == index; };
        if (!column.sample.isEmpty() && column.successors.empty() &&
            std::ranges::none_of(mapping.columns, holdsIt))
            free.push_back(index);
    }
    return free;
}

std::vector<ColumnIndex> Draft::find(Look look, Tags says, Tags maySay) const
{
    std::vector<ColumnIndex> found = freeColumns();
    std::erase_if(found, [&](ColumnIndex index) {
        return !FieldRule{{}, look, says, {}, maySay}.fits(table.columns[index].header.tags,
                                                           table.columns[index]);
    });
    return found;
}

QString Draft::quoted(ColumnIndex column) const
{
    const TableColumn &own = table.columns[column];
    return own.header.text.isEmpty()
               ? tr("column %1 (%2)").arg(QString::number(column.value() + 1), excerpt(own.sample.value(0)))
               : u'"' + excerpt(table.nameOf(column)) + u'"';
}

TableQuestion::Answer Draft::answerWith(const QString &text, FareField field, ColumnIndex column) const
{
    return TableQuestion::column(text, field, table.nameOf(column));
}

} // namespace wayfare
