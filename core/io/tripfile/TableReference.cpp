#include "TableReference.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace wayfare {

std::vector<TableReference> tablesAt(const QStringList &paths)
{
    std::vector<TableReference> tables;
    for (const QString &path : paths) {
        if (const TableReference table{QDir::cleanPath(QFileInfo(path).absoluteFilePath())};
            std::ranges::count(tables, table) == 0)
            tables.push_back(table);
    }
    return tables;
}

std::vector<TableReference> withRememberedSettings(std::vector<TableReference> tables,
                                                   const std::vector<TableReference> &remembered)
{
    for (TableReference &table : tables) {
        if (const auto known = std::ranges::find(remembered, table.path, &TableReference::path);
            known != remembered.end())
            table = *known;
    }
    return tables;
}

} // namespace wayfare
