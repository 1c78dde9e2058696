#include "TableSettings.h"

namespace wayfare {

void TableSettings::set(FareField field, const QString &value)
{
    values[field] = value;
    columns[field].clear();
}

TableSettings TableSettings::with(TableSettings changes) const
{
    TableSettings own = *this;
    for (const auto &[field, header] : changes.columns)
        own.values.erase(field);
    changes.columns.merge(own.columns);
    changes.values.merge(own.values);
    return {changes.currency ? changes.currency : currency,
            changes.dateOrder ? changes.dateOrder : dateOrder,
            changes.decimalMark ? changes.decimalMark : decimalMark,
            changes.encoding.isEmpty() ? encoding : changes.encoding,
            std::move(changes.columns),
            std::move(changes.values),
            changes.sheet.isEmpty() ? sheet : changes.sheet,
            datedAsOf,
            tripCurrency};
}

} // namespace wayfare
