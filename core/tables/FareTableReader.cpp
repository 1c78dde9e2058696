#include "FareTableReader.h"

#include "FareRowReader.h"
#include "FileError.h"
#include "TextFile.h"

#include <QScopeGuard>

#include <algorithm>
#include <future>

namespace wayfare {
namespace {

constexpr int largestTableMegabytes = 1000;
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

/// Reads the second half of a long table on another thread. Returns the warnings.
QStringList readRows(const TableLayout &layout, const Conventions &conventions, const ReadOptions &options,
                     FareTable &table)
{
    constexpr std::size_t bytesReadAlone = 500'000;
    const std::size_t faresBefore = table.fares().size();
    FareRowReader first(layout, conventions, layout.rows(), table);
    // The first rows settle the conventions, so that the threads need not each do so.
    if (!readUntil(first, bytesReadAlone, options.deadline))
        return first.warnings();
    // Growing by doubling would need half as much again.
    const auto expected = static_cast<std::size_t>(
        1.05 * static_cast<double>(table.fares().size() - faresBefore) / first.csv().progress());
    table.reserve(faresBefore + expected);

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
        first.adoptWarnings(second);
    } else {
        isAbandoned = true;
        readUntil(first, SIZE_MAX, options.deadline, reportingUpTo(1));
    }
    return first.warnings();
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

} // namespace

QStringList parseFareTable(std::string_view text, const QString &name, const ReadOptions &options,
                           FareTable &table)
{
    const QString prefix = name + QStringLiteral(": ");
    const int ticketsBefore = table.ticketCount();
    QStringList warnings;
    try {
        const TableLayout layout(text, options.settings);
        if (options.onOutline)
            options.onOutline(outlineOf(layout));
        Conventions conventions(layout, options);
        conventions.checkColumns();
        warnings = readRows(layout, conventions, options, table);
    } catch (const FileError &error) {
        throw FileError(prefix + error.message());
    }
    for (QString &warning : warnings)
        warning.prepend(prefix);
    if (table.ticketCount() == ticketsBefore)
        throw FileError((QStringList(prefix + QCoreApplication::translate("FareTableReader",
                                                                          "the table holds no usable fare")) +
                         warnings)
                            .join(u'\n'));
    return warnings;
}

QStringList readFareTable(const QString &path, const ReadOptions &options, FareTable &table)
{
    QStringList warnings;
    const QByteArray text = TextFile::read(path, largestTableMegabytes, warnings, options.settings.encoding);
    return warnings +
           parseFareTable({text.data(), static_cast<std::size_t>(text.size())}, path, options, table);
}

} // namespace wayfare
