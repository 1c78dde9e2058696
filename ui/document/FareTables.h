#pragma once

#include "BackgroundWork.h"
#include "TripDocument.h"

namespace wayfare {

/// Reads a document's fare tables, on a worker thread. One that cannot be read is left out.
class FareTables : public QObject
{
    Q_OBJECT

public:
    const TablesState &state() const { return m_state; }
    /// Reads them unless they are those that were last read.
    void follow(const TripDocument &document);
    void read(const TripDocument &document, bool areImported = false);
    void awaitReading(Seconds longest)
    {
        m_reader.await([this] { return !m_state.isReading(); }, longest);
    }

signals:
    void changed();

private:
    void finishReading(TablesState::Contents contents);

    TablesState m_state;
    std::vector<TableReference> m_tables;
    Currency m_currency;
    BackgroundWork m_reader;
};

} // namespace wayfare
