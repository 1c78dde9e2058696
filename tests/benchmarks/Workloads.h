#pragma once

#include "FareTable.h"
#include "Request.h"

#include <QString>

#include <benchmark/benchmark.h>

#include <vector>

namespace wayfare::test {

struct Workload
{
    /// Resolved.
    Request request;
    FareTable fares;
};

/// Marks the benchmark as skipped if there is no outside data.
bool needsOutsideData(benchmark::State &state);
/// The path of a file of the outside data, unpacked once.
QString unpackedOnce(const QString &name);

/// Written by `../tools/synthetic_trip.py`, seen from the outside data, with seed 1.
const Workload &referenceWorkload(int stopCount);

/// Labels the benchmark with whether a figure is within its target.
void reportTarget(benchmark::State &state, double figure, double target, const char *unit);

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

    double medianMilliseconds() const;

private:
    std::vector<double> m_milliseconds;
};

} // namespace wayfare::test
