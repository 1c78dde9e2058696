#include "Discovery.h"
#include "TripStorage.h"
#include "Workloads.h"
#include "advice/Tips.h"
#include "document/PlanSession.h"

#include <cmath>

// Trips of the kinds that people plan, on sample prices, as the window plans them.

namespace wayfare::test {
namespace {

/// Those that have no target of their own may take for ever.
struct Targets
{
    double proof = INFINITY;
    double extras = INFINITY;
    double gap = 0;
};

constexpr Targets ofShortTrip{.proof = 1, .extras = 5};

/// In seconds from having the fares.
struct Milestones
{
    double firstTrip = INFINITY;
    double bound = INFINITY;
    double proof = INFINITY;

    void note(const Plan &plan)
    {
        const auto reach = [&](double &milestone, bool isReached) {
            milestone = isReached ? std::min(milestone, plan.solveTime.count()) : milestone;
        };
        reach(firstTrip, plan.solution.best.has_value());
        // One of less than half would tell a traveller nothing.
        reach(bound, plan.solution.best && 2 * plan.solution.lowerBound.value_or(0) >
                                               score(*plan.request, *plan.solution.best).value());
        reach(proof, plan.solution.status == Status::Optimal);
    }
};

QString describeExtras(const Solution &solution, const Tips &tips)
{
    QStringList unfinished;
    for (const auto &[isComplete, name] : {std::pair(solution.isFrontierComplete, "frontier"),
                                           {solution.areStartDatesComplete, "dates"},
                                           {tips.isComplete, "tips"}}) {
        if (!isComplete)
            unfinished.append(name);
    }
    return unfinished.empty() ? QString("complete") : "without all " + unfinished.join(", ");
}

void planRequest(benchmark::State &state, const char *name, Targets targets)
{
    const QString path = fixture(QString("requests/%1.wayfare").arg(name));
    QStringList warnings;
    const TripSpec spec = loadTripFile(path, warnings).request;
    PlanJob job{resolveOnPrices(spec, nullptr, {})};
    job.extras = windowExtras;
    job.extras.byStopCount = spec.hasOptionalStops();
    job.timeForExtras = windowTimeForExtras;
    while (state.KeepRunning()) {
        Milestones times;
        const Plan plan = Planner::plan(job, {}, [&](const Plan &partial) { times.note(partial); });
        if (!plan.solution.best) {
            report(state, "no trip", false);
            continue;
        }
        Stopwatch forTips;
        const Tips tips =
            forTips.measure([&] { return findTips(job, plan, Deadline().within(job.timeLimit)); });
        const double whole = plan.solveTime.count() + forTips.medianMilliseconds() / 1000;
        const double price = plan.solution.best->price.toMajor();
        const double gap = 100 * (price / plan.solution.lowerBound.value_or(0) - 1);
        const QString extras = describeExtras(plan.solution, tips);
        report(state,
               QString("%1; fares %2 s, first trip %3 s, bound %4 s, %5; extras %6 s, with tips %7 s, %8")
                   .arg(QString::number(price), rounded(plan.loadTime.count()), rounded(times.firstTrip),
                        rounded(times.bound),
                        std::isinf(times.proof) ? rounded(gap) + "% above it"
                                                : "proven " + rounded(times.proof) + " s",
                        rounded(plan.solveTime.count()), rounded(whole), extras),
               plan.loadTime.count() <= 0.5 && times.firstTrip <= 0.3 && times.bound <= 1 &&
                   times.proof <= targets.proof && (targets.gap == 0 || gap <= targets.gap) &&
                   (std::isinf(targets.extras) || (whole <= targets.extras && extras == "complete")));
    }
}

/// With all the extras, as a program of its own, whose memory can be told.
void keepToMemory(benchmark::State &state, const char *name, int megabytes)
{
    // Qt and the gazetteer take 85 MB, and the allocator keeps some of what is freed.
    constexpr int besideSearch = 150;
    while (state.KeepRunning()) {
        const ProgramRun run({"plan", fixture(QString("requests/%1.wayfare").arg(name)), "--frontier",
                              "--by-start-date", "--alternatives", "--time-limit", "10", "--memory-limit",
                              QString::number(megabytes)});
        report(state,
               QString("%1 MB; %2 after %3 s")
                   .arg(rounded(run.peakMegabytes), run.output.isEmpty() ? "refused" : "a trip",
                        rounded(run.seconds)),
               run.peakMegabytes <= megabytes + besideSearch);
    }
}

BENCHMARK_CAPTURE(planRequest, melbourneWedding, "melbourne-wedding", ofShortTrip)->Iterations(1);
BENCHMARK_CAPTURE(planRequest, towns15, "towns-15", ofShortTrip)->Iterations(1);
BENCHMARK_CAPTURE(planRequest, asia12, "asia-12", ofShortTrip)->Iterations(1);
BENCHMARK_CAPTURE(planRequest, anywhere4, "anywhere-4", ofShortTrip)->Iterations(1);
BENCHMARK_CAPTURE(planRequest, countries10, "countries-10", ofShortTrip)->Iterations(1);
BENCHMARK_CAPTURE(planRequest, countries8Over300Days, "countries-8-over-300-days", ofShortTrip)
    ->Iterations(1);
BENCHMARK_CAPTURE(planRequest, countries8Connections, "countries-8-connections", ofShortTrip)->Iterations(1);
BENCHMARK_CAPTURE(planRequest, countries8DayTrips, "countries-8-day-trips", ofShortTrip)->Iterations(1);
BENCHMARK_CAPTURE(planRequest, countries12DayTrips, "countries-12-day-trips", ofShortTrip)->Iterations(1);
BENCHMARK_CAPTURE(planRequest, everythingAtOnce, "everything-at-once", Targets{.proof = 5})->Iterations(1);
BENCHMARK_CAPTURE(planRequest, world6Months, "world-6-months", Targets{.proof = 2})->Iterations(1);
BENCHMARK_CAPTURE(planRequest, world6MonthsConnections, "world-6-months-connections", Targets{.proof = 2})
    ->Iterations(1);
BENCHMARK_CAPTURE(planRequest, worldCountries6Months, "world-countries-6-months", Targets())->Iterations(1);
BENCHMARK_CAPTURE(planRequest, world12MonthsWideStart, "world-12-months-wide-start", Targets())
    ->Iterations(1);
BENCHMARK_CAPTURE(planRequest, world12Months30Stops, "world-12-months-30-stops", Targets{.gap = 1})
    ->Iterations(1);
BENCHMARK_CAPTURE(keepToMemory, countries12DayTrips, "countries-12-day-trips", 1000)->Iterations(1);
BENCHMARK_CAPTURE(keepToMemory, everythingAtOnce, "everything-at-once", 1000)->Iterations(1);
BENCHMARK_CAPTURE(keepToMemory, everythingIn200MB, "everything-at-once", 200)->Iterations(1);

} // namespace
} // namespace wayfare::test
