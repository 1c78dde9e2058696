#include "TableLoading.h"

#include "FileError.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>

namespace wayfare {

namespace {

QStringList readRemembered(const QString &path, const ReadOptions &options, FareTable &fares)
{
    if (!QFileInfo(path).isFile())
        throw FileError(QCoreApplication::translate("TableLoading", "%1: there is no such file").arg(path));
    return readFareTable(path, options, fares);
}

} // namespace

std::vector<TableReference> LoadedTables::withYearsSettled(std::vector<TableReference> tables) const
{
    for (TableReference &table : tables) {
        if (const auto date = datedAsOf.find(table.path); date != datedAsOf.end())
            table.settings.datedAsOf = date->second;
    }
    return tables;
}

LoadedTables loadTables(const std::vector<TableReference> &tables, TableOrigin origin,
                        const ReadOptions &options)
{
    LoadedTables loaded;
    const auto fares = std::make_shared<FareTable>();
    Sightings sightings;
    const auto read = origin == TableOrigin::Named ? readFareTable : readRemembered;
    for (double done = 0; const TableReference &table : tables) {
        ReadOptions own = options;
        own.settings = table.settings;
        own.onDatedByWeekday = [&](Date today) {
            loaded.datedAsOf[QDir::cleanPath(QFileInfo(table.path).absoluteFilePath())] = today;
        };
        if (tables.size() > 1)
            own.onSightings = [&](const Sightings &more) { sightings.append(more, *fares); };
        if (options.onProgress)
            own.onProgress = [&](double part) {
                options.onProgress((done + part) / static_cast<double>(tables.size()));
            };
        try {
            loaded.warnings += read(table.path, own, *fares);
            loaded.fileNames.append(QFileInfo(table.path).fileName());
        } catch (const FileError &error) {
            if (origin == TableOrigin::Named)
                throw;
            loaded.problems.push_back({table, error.message()});
        }
        ++done;
    }
    loaded.warnings += keepLatestPrices(*fares, sightings);
    if (fares->ticketCount() > 0)
        loaded.fares = fares;
    else if (!loaded.fileNames.isEmpty() && origin == TableOrigin::Named)
        throw FileError(
            QCoreApplication::translate("TableLoading", "all the fares of the tables have sold out"));
    return loaded;
}

} // namespace wayfare
