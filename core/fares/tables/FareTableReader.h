#pragma once

#include "Deadline.h"
#include "LatestPrices.h"
#include "TableQuestion.h"

#include <QStringList>

#include <functional>
#include <string_view>

namespace wayfare {

/// What was recognised in a table, for a preview.
struct TableOutline
{
    /// As TableSettings::columns takes them.
    QStringList columnNames;
    QList<QStringList> firstRows;
    std::map<FareField, std::size_t> fields;
    /// Of a file with several sheets, tables or lists, as TableSettings::sheet takes them.
    QStringList sheetNames = {};
};

struct ReadOptions
{
    TableSettings settings = {};
    /// Assumed for prices that name no currency.
    std::optional<Currency> tripCurrency = {};
    /// Whether messages say which flag settles a doubt.
    bool namesFlags = true;
    /// Passing it throws Interrupted.
    Deadline deadline = {};
    /// Called before the rows are read, even if that then fails.
    std::function<void(const TableOutline &)> onOutline = {};
    /// From 0 to 1.
    std::function<void(double)> onProgress = {};
    /// The first date of the result that the trip was saved with. It serves where the settings lack
    /// `datedAsOf`.
    std::optional<Date> savedTripDate = {};
    /// Called if weekdays had to tell the years, with the date that they were judged from.
    std::function<void(Date)> onDatedByWeekday = {};
    /// Called with those of a history, just before its tickets are added to the table.
    std::function<void(const Sightings &)> onSightings = {};
};

/// Adds the rows of a fare table (docs/reference/fare-tables.md) to `table`. Returns warnings: what was
/// assumed, and the skipped rows by cause. Throws FileError if the file has no usable row, and OpenQuestions
/// if it has several readings; `table` is then as it was.
QStringList readFareTable(const QString &path, const ReadOptions &options, FareTable &table);

/// As readFareTable(), from the bytes of a file. `name` is for the messages.
QStringList parseFareTable(std::string_view bytes, const QString &name, const ReadOptions &options,
                           FareTable &table);

} // namespace wayfare
