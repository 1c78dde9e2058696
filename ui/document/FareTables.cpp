#include "FareTables.h"

#include "FileError.h"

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
        contents.summary = summarise(*all, options.deadline);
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
        m_reader.start(
            [this, tables = m_tables, currency = m_currency](const std::stop_token &stop,
                                                             const BackgroundWork::Post &post) {
                const auto report = [&](double part) {
                    post([this, part] {
                        m_progress = part;
                        emit progressed();
                    });
                };
                const ReadOptions options{
                    .tripCurrency = currency, .namesFlags = false, .deadline = Deadline(stop)};
                post([this, contents = readTables(tables, options, report)] { finishReading(contents); });
            },
            [this](const QString &cause) { finishReading({.problems = {{m_tables.back(), cause}}}); });
    }
    emit changed();
}

void FareTables::finishReading(Contents contents)
{
    m_contents = std::move(contents);
    m_progress.reset();
    emit changed();
}

} // namespace wayfare
