#include "FareTables.h"

namespace wayfare {
namespace {

FareTables::Contents readTables(const std::vector<TableReference> &tables, const ReadOptions &options)
{
    FareTables::Contents contents{loadTables(tables, TableOrigin::Remembered, options)};
    if (contents.fares)
        contents.summary = summarise(*contents.fares, options.deadline);
    return contents;
}

} // namespace

FareTables::FareTables(const TripDocument &document, QObject *parent)
    : QObject(parent)
    , m_document(document)
{
    connect(&document, &TripDocument::replaced, this, [this] { m_isStale = true; });
    connect(&document, &TripDocument::tablesChanged, this, &FareTables::followDocument);
    connect(&document, &TripDocument::requestChanged, this, &FareTables::followDocument);
}

void FareTables::followDocument()
{
    // Prices that name no currency are taken to be in the trip's.
    if (std::exchange(m_isStale, false) || m_tables != m_document.tables() ||
        (!m_tables.empty() && m_currency != m_document.request().currency))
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
            [this, tables = m_tables, currency = m_currency, saved = m_document.savedTripDate()](
                const std::stop_token &stop, const BackgroundWork::Post &post) {
                const auto report = [&](double part) {
                    post([this, part] {
                        m_progress = part;
                        emit progressed();
                    });
                };
                const ReadOptions options{.tripCurrency = currency,
                                          .namesFlags = false,
                                          .deadline = Deadline(stop),
                                          .onProgress = report,
                                          .savedTripDate = saved};
                post([this, contents = readTables(tables, options)] { finishReading(contents); });
            },
            [this](const QString &cause) { finishReading({{.problems = {{m_tables.back(), cause}}}}); });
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
