#include "TableArguments.h"

#include "Console.h"

namespace wayfare::cli {

void TableArguments::addTo(QCommandLineParser &parser)
{
    parser.addOptions({
        {"currency", tr("The currency of a table's prices, where they name none."), "CODE"},
        {"date-order", tr("dmy, mdy, ymd or ydm, where a table's dates leave it open."), "ORDER"},
        {"decimal-mark", tr("point or comma, where a table's prices could have either."), "MARK"},
        {"encoding", tr("The encoding of a table, such as windows-1250."), "NAME"},
        {"column", tr("The column that holds a field; give it again for more."), "FIELD=HEADER"},
        {"set", tr("The value of a field in all rows; give it again for more."), "FIELD=VALUE"},
        {"sheet", tr("The sheet, table or list that holds the fares."), "NAME"},
    });
}

TableArguments::TableArguments(const QCommandLineParser &parser)
{
    m_given.currency = Currency::fromCode(parser.value("currency").toStdString());
    m_given.dateOrder = valueNamed<DateOrder>(parser.value("date-order"), dateOrderNames);
    m_given.decimalMark = valueNamed<DecimalMark>(parser.value("decimal-mark"), decimalMarkNames);
    m_given.encoding = parser.value("encoding");
    requireValid(parser, "currency", m_given.currency.has_value(), tr("an ISO 4217 code such as EUR"));
    requireValid(parser, "date-order", m_given.dateOrder.has_value(), tr("dmy, mdy, ymd or ydm"));
    requireValid(parser, "decimal-mark", m_given.decimalMark.has_value(), tr("point or comma"));
    m_given.columns = assignments(parser, "column", tr("FIELD=HEADER"));
    for (const auto &[field, value] : assignments(parser, "set", tr("FIELD=VALUE"))) {
        if (!m_given.columns[field].isEmpty())
            throw UsageError(tr("give %1 either a column or a value, not both").arg(nameOf(field)));
        m_given.set(field, value);
    }
    m_given.sheet = parser.value("sheet");
}

std::map<FareField, QString> TableArguments::assignments(const QCommandLineParser &parser, const char *option,
                                                         const QString &form)
{
    std::map<FareField, QString> texts;
    for (const QString &assignment : parser.values(option)) {
        const QString name = assignment.section(u'=', 0, 0).trimmed().toLower().remove(u'-').remove(u'_');
        std::optional<FareField> field = valueNamed<FareField>(name, fareFieldNames);
        if (name == u"date" || name == u"duration")
            field = name == u"date" ? FareField::Depart : FareField::Duration;
        if (!field || !assignment.contains(u'=')) {
            const QStringList names(fareFieldNames.begin(), fareFieldNames.end());
            throw UsageError(option,
                             tr("%1, where FIELD is one of %2").arg(form, names.join(QStringLiteral(", "))),
                             assignment);
        }
        const QString text = assignment.section(u'=', 1);
        // Someone who gives two tables may take it for a value each.
        if (qstrcmp(option, "set") == 0 && texts.contains(*field) && texts[*field] != text)
            throw UsageError(tr("--set has two values for %1, but one serves all the tables; convert each "
                                "table with \"wayfare-cli fares\" first")
                                 .arg(nameOf(*field)));
        texts[*field] = text;
    }
    return texts;
}

} // namespace wayfare::cli
