#include "TableArguments.h"

#include "Console.h"

namespace wayfare::cli {

void TableArguments::addTo(QCommandLineParser &parser)
{
    parser.addOptions({
        {"currency", tr("The currency of a table's prices, where they name none."), "CODE"},
        {"date-order", tr("dmy, mdy or ymd, where a table's dates leave it open."), "ORDER"},
        {"decimal-mark", tr("point or comma, where a table's prices could have either."), "MARK"},
        {"encoding", tr("The code page of a table that is not Unicode, such as windows-1250."), "NAME"},
        {"column", tr("The column that holds a field; give it again for more."), "FIELD=HEADER"},
    });
}

TableArguments::TableArguments(const QCommandLineParser &parser)
{
    m_given.currency = Currency::fromCode(parser.value("currency").toStdString());
    m_given.dateOrder = valueNamed<DateOrder>(parser.value("date-order"), dateOrderNames);
    m_given.decimalMark = valueNamed<DecimalMark>(parser.value("decimal-mark"), decimalMarkNames);
    m_given.encoding = parser.value("encoding");
    requireValid(parser, "currency", m_given.currency.has_value(), tr("an ISO 4217 code such as EUR"));
    requireValid(parser, "date-order", m_given.dateOrder.has_value(), tr("dmy, mdy or ymd"));
    requireValid(parser, "decimal-mark", m_given.decimalMark.has_value(), tr("point or comma"));
    for (const QString &assignment : parser.values("column"))
        addColumn(assignment);
}

void TableArguments::addColumn(const QString &assignment)
{
    const QString name = assignment.section(u'=', 0, 0).trimmed().toLower().remove(u'-').remove(u'_');
    std::optional<FareField> field = valueNamed<FareField>(name, fareFieldNames);
    if (name == u"date" || name == u"duration")
        field = name == u"date" ? FareField::Depart : FareField::Duration;
    if (!field || !assignment.contains(u'=')) {
        const QStringList names(fareFieldNames.begin(), fareFieldNames.end());
        throw UsageError("column",
                         tr("FIELD=HEADER, where FIELD is one of %1").arg(names.join(QStringLiteral(", "))),
                         assignment);
    }
    m_given.columns[*field] = assignment.section(u'=', 1);
}

TableSettings TableArguments::over(TableSettings settings) const
{
    TableSettings merged = m_given;
    merged.currency = merged.currency ? merged.currency : settings.currency;
    merged.dateOrder = merged.dateOrder ? merged.dateOrder : settings.dateOrder;
    merged.decimalMark = merged.decimalMark ? merged.decimalMark : settings.decimalMark;
    merged.encoding = merged.encoding.isEmpty() ? settings.encoding : merged.encoding;
    merged.columns.merge(settings.columns);
    return merged;
}

} // namespace wayfare::cli
