#include "FareTableReader.h"
#include "Workbooks.h"
#include "Workloads.h"

#include <QFile>

#include <array>
#include <stdexcept>

namespace wayfare::test {
namespace {

void loadIndia(benchmark::State &state)
{
    if (skipsWithoutOutsideData(state))
        return;
    const QString path = unpackedOnce("fares/india.csv.xz");
    Stopwatch stopwatch;
    FareTable table;
    while (state.KeepRunning()) {
        table = FareTable();
        stopwatch.measure([&] { return readFareTable(path, {.tripCurrency = Currency()}, table); });
    }
    report(
        state,
        QString("%1 fares in %2 ms").arg(table.fares().size()).arg(rounded(stopwatch.medianMilliseconds())),
        table.fares().size() == 206'770 && stopwatch.medianMilliseconds() < 600);
}

Cells plainRows(int count)
{
    const QByteArrayList codes{"DEL", "BOM", "BLR", "CCU", "MAA", "GOI", "JAI"};
    Cells rows{{"From", "To", "Date", "Departs", "Minutes", "Stops", "Airline", "Price EUR"}};
    for (int row = 0; row < count; ++row)
        rows.append(
            {codes[row % 7], codes[(row % 7 + 1 + row / 7 % 6) % 7], QByteArray::number(46'500 + row % 300),
             QString::asprintf("%02d:%02d", row % 24, row % 59).toUtf8(), QByteArray::number(60 + row % 400),
             QByteArray::number(row % 2), "Example Air", QByteArray::number(20 + row % 997 * 0.25)});
    return rows;
}

QByteArray csvOf(const Cells &rows)
{
    QByteArray text;
    for (const QByteArrayList &row : rows)
        text += row.join(',') + '\n';
    return text;
}

/// Memory grows in step with the rows if the second 100,000 take no more than the first, give or take a half.
void importFormat(benchmark::State &state, QByteArray (*write)(const Cells &), double mostSeconds)
{
    constexpr int rowCount = 200'000;
    while (state.KeepRunning()) {
        const auto runOn = [&](int rows) {
            return ProgramRun({"fares", scratch().write("table", write(plainRows(rows)))});
        };
        const ProgramRun few = runOn(100);
        const ProgramRun half = runOn(rowCount / 2);
        const ProgramRun whole = runOn(rowCount);
        report(state,
               QString("%1 s, printing included; %2, %3 and %4 MB for 100, 100,000 and 200,000 rows")
                   .arg(rounded(whole.seconds), rounded(few.peakMegabytes), rounded(half.peakMegabytes),
                        rounded(whole.peakMegabytes)),
               whole.output.count('\n') == rowCount + 1 && whole.seconds < mostSeconds &&
                   whole.peakMegabytes - half.peakMegabytes < 1.5 * (half.peakMegabytes - few.peakMegabytes));
    }
}

/// A scraper's table: city names, day-first dates, 12-hour times, spelled durations and grouped prices.
void importTwoMillionRows(benchmark::State &state)
{
    constexpr int rows = 2'000'000;
    const std::array cities{"Delhi", "Mumbai", "Bangalore", "Kolkata", "Chennai", "Goa", "Jaipur"};
    QFile file(scratch().path("large.csv"));
    if (!file.open(QIODevice::WriteOnly))
        throw std::runtime_error("cannot write the table");
    file.write("Airline,Flight No,Journey Date,From,To,Dep Time,Duration,Stops,Price\n");
    for (int row = 0; row < rows; ++row) {
        file.write(QString::asprintf(
                       "Example Air,EX %d,%02d/%02d/2027,%s,%s,%d:%02d PM,%dh %02dm,1 stop,\"₹ %d,%03d\"\n",
                       row % 9000, row % 28 + 1, row / 28 % 12 + 1, cities[row % 7],
                       cities[(row % 7 + 1 + row / 7 % 6) % 7], row % 12 + 1, row % 60, row % 9 + 1, row % 59,
                       row % 40 + 1, row % 997)
                       .toUtf8());
    }
    file.close();
    while (state.KeepRunning()) {
        const ProgramRun run({"fares", file.fileName()});
        report(state,
               QString("%1 s and %2 MB, printing included")
                   .arg(rounded(run.seconds), rounded(run.peakMegabytes)),
               run.output.count('\n') == rows + 1 && run.seconds < 5 && run.peakMegabytes < 500);
    }
}

BENCHMARK(loadIndia)->Iterations(5);
BENCHMARK(importTwoMillionRows)->Iterations(1);
BENCHMARK_CAPTURE(importFormat, csv, csvOf, 0.6)->Iterations(1);
BENCHMARK_CAPTURE(importFormat, markdown, markdownOf, 15)->Iterations(1);
BENCHMARK_CAPTURE(
    importFormat, json, [](const Cells &rows) { return jsonOf(rows, false); }, 15)
    ->Iterations(1);
BENCHMARK_CAPTURE(
    importFormat, jsonLines, [](const Cells &rows) { return jsonOf(rows, true); }, 15)
    ->Iterations(1);
BENCHMARK_CAPTURE(importFormat, xlsx, xlsxOf, 15)->Iterations(1);
BENCHMARK_CAPTURE(importFormat, ods, odsOf, 15)->Iterations(1);

} // namespace
} // namespace wayfare::test
