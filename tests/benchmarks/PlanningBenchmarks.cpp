#include "FareTableReader.h"
#include "Solver.h"
#include "Workloads.h"

#include <thread>

namespace wayfare::test {
namespace {

using namespace std::chrono_literals;

/// From the fare table in memory to the proven and checked itinerary.
void proveReference(benchmark::State &state, int stopCount, double optimum, double targetMilliseconds)
{
    if (!needsOutsideData(state))
        return;
    const Workload &workload = referenceWorkload(stopCount);
    Stopwatch stopwatch;
    while (state.KeepRunning()) {
        const Solution solution = stopwatch.measure([&] { return solve(workload.request, workload.fares); });
        if (solution.status != Status::Optimal || solution.best->price.toMajor() != optimum)
            state.SkipWithError("WRONG: not the proven optimum");
    }
    state.counters["price"] = optimum;
    reportTarget(state, stopwatch.medianMilliseconds(), targetMilliseconds, "ms");
}

void loadIndia(benchmark::State &state)
{
    if (!needsOutsideData(state))
        return;
    const QString path = unpackedOnce("fares/india.csv.xz");
    Stopwatch stopwatch;
    while (state.KeepRunning()) {
        FareTable table;
        stopwatch.measure([&] { return readFareTable(path, Currency(), table); });
        state.counters["fares"] = table.fares().count();
    }
    reportTarget(state, stopwatch.medianMilliseconds(), 500, "ms");
}

/// The longest wait for solve() to return, over stop requests in each phase of a search that cannot finish.
void stopWhenAsked(benchmark::State &state)
{
    if (!needsOutsideData(state))
        return;
    const Workload &workload = referenceWorkload(39);
    std::chrono::duration<double, std::milli> longest{};
    while (state.KeepRunning()) {
        for (auto delay = 2ms; delay < 30s; delay *= 3) {
            std::jthread search([&](const std::stop_token &stop) {
                solve(workload.request, workload.fares, Deadline(stop));
            });
            std::this_thread::sleep_for(delay);
            const auto asked = Deadline::Clock::now();
            search.request_stop();
            search.join();
            longest = std::max<decltype(longest)>(longest, Deadline::Clock::now() - asked);
        }
    }
    reportTarget(state, longest.count(), 50, "ms at worst");
}

BENCHMARK_CAPTURE(proveReference, 10, 10, 405.67, 10)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(proveReference, 15, 15, 483.06, 150)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(loadIndia)->Unit(benchmark::kMillisecond)->Iterations(5);
BENCHMARK(stopWhenAsked)->Unit(benchmark::kSecond)->Iterations(1);

} // namespace
} // namespace wayfare::test
