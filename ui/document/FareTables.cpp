#include "FareTables.h"

#include "FileError.h"
#include "RequestEdits.h"
#include "import/FareTableReader.h"

#include <QFileInfo>

namespace wayfare {
namespace {

FareTables::Contents readTables(const std::vector<TableReference> &tables, ReadOptions options,
                                const std::function<void(double)> &onProgress)
{
    FareTables::Contents contents;
    auto all = std::make_shared<FareTable>();
    for (std::size_t index = 0; index < tables.size(); ++index) {
        const TableReference &table = tables[index];
        options.settings = table.settings;
        options.onProgress = [&](double part) {
            onProgress((static_cast<double>(index) + part) / static_cast<double>(tables.size()));
        };
        try {
            // A trip from someone else could name a device or a pipe, which might never end.
            if (!QFileInfo(table.path).isFile())
                throw FileError(FareTables::tr("%1: there is no such file").arg(table.path));
            auto more = std::make_shared<FareTable>(*all);
            contents.warnings += readFareTable(table.path, options, *more);
            contents.fileNames.append(QFileInfo(table.path).fileName());
            all = more;
        } catch (const FileError &error) {
            contents.problems.push_back({table, error.message()});
        }
    }
    if (!all->fares().empty()) {
        contents.fares = all;
        contents.places = placesIn(*all);
        contents.suggestion = tripThrough(*all);
    }
    return contents;
}

} // namespace

FareTables::FareTables(const TripDocument &document, QObject *parent)
    : QObject(parent)
    , m_document(document)
{
    connect(&document, &TripDocument::tablesChanged, this, &FareTables::followDocument);
    connect(&document, &TripDocument::requestChanged, this, &FareTables::followDocument);
}

void FareTables::followDocument()
{
    // Prices that name no currency are taken to be in the trip's.
    if (m_tables != m_document.tables() || (!m_tables.empty() && m_currency != m_document.request().currency))
        reload();
}

void FareTables::reload()
{
    m_tables = m_document.tables();
    m_currency = m_document.request().currency;
    m_contents = {};
    m_progress = m_tables.empty() ? std::nullopt : std::optional(0.0);
    m_reader.cancel();
    if (isReading()) {
        m_reader.start([this, tables = m_tables, currency = m_currency](const Deadline &deadline,
                                                                        const BackgroundWork::Post &post) {
            const auto contents = std::make_shared<Contents>(
                readTables(tables, {.tripCurrency = currency, .namesFlags = false, .deadline = deadline},
                           [&](double part) {
                               post([this, part] {
                                   m_progress = part;
                                   emit progressed();
                               });
                           }));
            post([this, contents] {
                m_contents = std::move(*contents);
                m_progress.reset();
                emit changed();
            });
        });
    }
    emit changed();
}

} // namespace wayfare
