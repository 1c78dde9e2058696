#include "FareTables.h"

namespace wayfare {

void FareTables::follow(const TripDocument &document)
{
    // Prices that name no currency are taken to be in the trip's.
    if (m_tables != document.tables() || (!m_tables.empty() && m_currency != document.request().currency))
        read(document);
}

void FareTables::read(const TripDocument &document, bool areImported)
{
    m_tables = document.tables();
    m_currency = document.request().currency;
    m_state = {.revision = m_state.revision + 1,
               .progress = m_tables.empty() ? std::nullopt : std::optional(0.0),
               .areImported = areImported};
    m_reader.cancel();
    if (m_tables.empty())
        return;
    m_reader.start(
        [this, tables = m_tables, currency = m_currency,
         saved = document.savedTripDate()](const std::stop_token &stop, const BackgroundWork::Post &post) {
            const auto report = [&](double part) {
                post([this, part] {
                    m_state.progress = part;
                    emit changed();
                });
            };
            const ReadOptions options{.tripCurrency = currency,
                                      .namesFlags = false,
                                      .deadline = Deadline(stop),
                                      .onProgress = report,
                                      .savedTripDate = saved};
            TablesState::Contents contents{loadTables(tables, TableOrigin::Remembered, options)};
            if (contents.fares)
                contents.summary = summarise(*contents.fares, options.deadline);
            post([this, contents] { finishReading(contents); });
        },
        [this](const QString &cause) { finishReading({{.problems = {{m_tables.back(), cause}}}}); });
}

void FareTables::finishReading(TablesState::Contents contents)
{
    m_state.contents = std::make_shared<const TablesState::Contents>(std::move(contents));
    m_state.progress.reset();
    ++m_state.revision;
    emit changed();
}

} // namespace wayfare
