#include "FareTableReader.h"

#include "ColumnCheck.h"
#include "FareRowReader.h"
#include "FileError.h"
#include "TextFile.h"
#include "formats/TableText.h"

#include <QBuffer>
#include <QScopeGuard>

#include <algorithm>
#include <future>

namespace wayfare {
namespace {

constexpr int rowsBetweenReports = 8192;

/// Stops at the first row that ends at or after a position in the text. False if the text ends first.
bool readUntil(FareRowReader &reader, std::size_t position, const Deadline &deadline,
               const std::function<void()> &report = {})
{
    for (int count = 1; reader.csv().position() < position; ++count) {
        if (!reader.readRow())
            return false;
        deadline.checkNowAndThen(count);
        if (count % rowsBetweenReports == 0 && report)
            report();
    }
    return true;
}

/// Reads the second half of a long table on another thread. `first` stands at the start, and adds to `table`,
/// which is empty.
void readRows(FareRowReader &first, const TableLayout &layout, const ReadOptions &options, FareTable &table)
{
    constexpr std::size_t bytesReadAlone = 500'000;

    // The first rows settle the conventions, so that the threads need not each do so.
    if (!readUntil(first, bytesReadAlone, options.deadline))
        return;
    // Growing by doubling would need half as much again.
    const auto expected =
        static_cast<std::size_t>(1.05 * static_cast<double>(table.fares().size()) / first.csv().progress());
    table.reserve(expected);

    const CsvReader middle = first.csv().halfwayToEnd();
    FareTable rest;
    rest.reserve(expected / 2);
    FareRowReader second(layout, first.conventions(), middle, rest);
    std::atomic<bool> isAbandoned = false;
    std::future<bool> secondHalf = std::async(std::launch::async, [&] {
        return readUntil(second, SIZE_MAX, options.deadline.orWhen(isAbandoned));
    });
    const auto abandoning = qScopeGuard([&] { isAbandoned = true; });
    const auto reportingUpTo = [&](double end) {
        return [&, end] {
            if (options.onProgress)
                options.onProgress(first.csv().progress() / end);
        };
    };
    readUntil(first, middle.position(), options.deadline, reportingUpTo(middle.progress()));
    if (first.csv().standsAt(middle)) {
        secondHalf.get();
        table.append(rest);
        first.adopt(second);
    } else {
        isAbandoned = true;
        readUntil(first, SIZE_MAX, options.deadline, reportingUpTo(1));
    }
}

TableOutline outlineOf(const TableLayout &layout)
{
    constexpr std::size_t rowsShown = 20;
    TableOutline outline{.fields = layout.recognition().fields};
    for (std::size_t column = 0; column < layout.columns().size(); ++column) {
        const std::vector<std::string> &values = layout.columns()[column].values();
        outline.columnNames.append(layout.nameOfColumn(column));
        outline.firstRows.resize(static_cast<qsizetype>(std::min(rowsShown, values.size())));
        for (qsizetype row = 0; row < outline.firstRows.size(); ++row)
            outline.firstRows[row].append(QString::fromStdString(values[row]).simplified());
    }
    return outline;
}

/// Into an empty table. Returns the warnings.
QStringList readFares(const TableLayout &layout, const ReadOptions &options, FareTable &table)
{
    QStringList warnings = ColumnCheck(layout, options).run();
    Conventions conventions(layout, options);
    auto reader = std::make_unique<FareRowReader>(layout, conventions, layout.rows(), table);
    readRows(*reader, layout, options, table);
    // So few tables have it that asking first would only slow the others.
    if (reader->notes().has(RowNotes::Cause::DayBeforeMonth) && conventions.findYearDayMonth()) {
        table = FareTable();
        reader = std::make_unique<FareRowReader>(layout, conventions, layout.rows(), table);
        readRows(*reader, layout, options, table);
    }
    if (reader->notes().has(RowNotes::Cause::YearByWeekday) && options.onDatedByWeekday)
        options.onDatedByWeekday(conventions.today());
    warnings += reader->warnings();
    if (reader->notes().has(RowNotes::Cause::NoYear) && options.namesFlags)
        warnings.append(QCoreApplication::translate("FareTableReader", "%1 supplies a year for all rows")
                            .arg(QStringLiteral("--set year=VALUE")));
    Sightings sightings = reader->sightings();
    warnings += keepLatestPrices(table, sightings);
    if (options.onSightings && !layout.recognition().datesSearchesFromToday)
        options.onSightings(sightings);
    return warnings;
}

QStringList readFrom(QIODevice &file, const QString &name, const ReadOptions &options, FareTable &table)
{
    const QString prefix = name + QStringLiteral(": ");
    FareTable own;
    QStringList warnings;
    try {
        const TableText text(file, options.settings, options.deadline);
        const TableLayout layout(text.text(), text.firstLine(), options.settings);
        if (options.onOutline) {
            TableOutline outline = outlineOf(layout);
            outline.sheetNames = text.sheetNames();
            options.onOutline(outline);
        }
        warnings = text.warnings() + readFares(layout, options, own);
    } catch (const FileError &error) {
        throw FileError(prefix + error.message());
    }
    for (QString &warning : warnings)
        warning.prepend(prefix);
    if (own.ticketCount() == 0)
        throw FileError((QStringList(prefix + QCoreApplication::translate("FareTableReader",
                                                                          "the table holds no usable fare")) +
                         warnings)
                            .join(u'\n'));
    if (table.ticketCount() == 0 && table.kind() == own.kind())
        table = std::move(own);
    else
        table.append(own);
    return warnings;
}

} // namespace

QString ReadOptions::withFlag(const QString &text, const QString &flag) const
{
    return namesFlags
               ? QCoreApplication::translate("FareTableReader", "%1; settle it with %2").arg(text, flag)
               : text;
}

QStringList parseFareTable(std::string_view bytes, const QString &name, const ReadOptions &options,
                           FareTable &table)
{
    QByteArray contents = QByteArrayView(bytes).toByteArray();
    QBuffer buffer(&contents);
    buffer.open(QIODevice::ReadOnly);
    return readFrom(buffer, name, options, table);
}

QStringList readFareTable(const QString &path, const ReadOptions &options, FareTable &table)
{
    return readFrom(*TextFile::open(path), path, options, table);
}

} // namespace wayfare
