#pragma once

#include "BackgroundWork.h"
#include "TableLoading.h"
#include "TripDocument.h"
#include "advice/TableSummary.h"

namespace wayfare {

/// Keeps the document's fare tables read, on a worker thread. One that cannot be read is left out.
class FareTables : public QObject
{
    Q_OBJECT

public:
    struct Contents : LoadedTables
    {
        TableSummary summary = {};
    };

    explicit FareTables(const TripDocument &document, QObject *parent = nullptr);

    bool isReading() const { return m_progress.has_value(); }
    /// From 0 to 1, while reading.
    std::optional<double> progress() const { return m_progress; }
    const Contents &contents() const { return m_contents; }

    /// Reads the files again.
    void reload();

signals:
    /// Reading has begun or ended.
    void changed();
    void progressed();

private:
    void followDocument();
    void finishReading(Contents contents);

    const TripDocument &m_document;
    std::vector<TableReference> m_tables;
    Currency m_currency;
    /// A trip has been opened, and its tables may have changed since they were read.
    bool m_isStale = false;
    std::optional<double> m_progress;
    Contents m_contents;
    BackgroundWork m_reader;
};

} // namespace wayfare
