#pragma once

#include "FareTable.h"
#include "ResolvedTrip.h"
#include "TestFiles.h"

#include <QStringList>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <chrono>
#include <vector>

namespace wayfare::test {

struct Workload
{
    Workload(const QString &trip, const QString &table);

    QString tripPath;
    QString tablePath;
    /// Resolved.
    ResolvedTrip request;
    FareTable fares;
};

const Scratch &scratch();
/// The path of a file of the outside data, unpacked once.
QString unpackedOnce(const QString &name);
/// Written by synthetic_trip.py.
const Workload &referenceWorkload(int stopCount, int seed = 1);

/// Says so in the label if it does. The benchmark must then return.
bool skipsWithoutOutsideData(benchmark::State &state);

/// Labels a benchmark with what was measured, and with whether that meets its target. A miss fails the
/// program.
void report(benchmark::State &state, const QString &figures, bool meetsTarget);
/// To three digits.
QString rounded(double figure);

/// One run of wayfare-cli.
struct ProgramRun
{
    explicit ProgramRun(const QStringList &arguments);

    QByteArray output;
    QByteArray errors;
    double seconds = 0;
    /// Of resident memory. 0 where the system does not say.
    double peakMegabytes = 0;
};

inline double median(std::vector<double> figures)
{
    std::ranges::sort(figures);
    return figures.at(figures.size() / 2);
}

/// Collects the times of a benchmark's runs.
class Stopwatch
{
public:
    template <class Work>
    auto measure(Work work)
    {
        const auto start = std::chrono::steady_clock::now();
        auto result = work();
        m_milliseconds.push_back(
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
        return result;
    }

    double medianMilliseconds() const { return median(m_milliseconds); }

private:
    std::vector<double> m_milliseconds;
};

} // namespace wayfare::test
