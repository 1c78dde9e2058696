#include "Destinations.h"
#include "FareTableWriter.h"
#include "PlaceResolver.h"
#include "Random.h"
#include "RandomTrip.h"
#include "SampleFares.h"
#include "Solver.h"
#include "TripStorage.h"
#include "UnprunedProgramme.h"
#include "Workloads.h"

#include <cmath>
#include <thread>

// Solving is timed from the fare table in memory to the checked itineraries.

namespace wayfare::test {
namespace {

using namespace std::chrono_literals;
using Milliseconds = std::chrono::duration<double, std::milli>;

/// Solves once in each of the benchmark's runs.
struct Timed
{
    Timed(benchmark::State &state, const Workload &workload, Extras extras)
    {
        Stopwatch stopwatch;
        while (state.KeepRunning())
            solution = stopwatch.measure(
                [&] { return solve(workload.request, workload.fares, {}, {.extras = extras}); });
        milliseconds = stopwatch.medianMilliseconds();
    }

    bool proves(double optimum) const
    {
        return solution.status == Status::Optimal && solution.best->price.toMajor() == optimum;
    }
    QString describe() const
    {
        return QString("%1 in %2 ms").arg(solution.best->price.toMajor()).arg(rounded(milliseconds));
    }

    Solution solution;
    double milliseconds;
};

void prove(benchmark::State &state, int stopCount, double optimum, double targetMilliseconds)
{
    const Timed timed(state, referenceWorkload(stopCount), {});
    report(state, timed.describe(), timed.proves(optimum) && timed.milliseconds < targetMilliseconds);
}

void prove20Stops(benchmark::State &state)
{
    const Workload &workload = referenceWorkload(20);
    const Timed timed(state, workload, {});
    const double megabytes =
        ProgramRun({"plan", workload.tripPath, "--fares", workload.tablePath}).peakMegabytes;
    Stopwatch unpruned;
    const Money price = unpruned.measure([&] { return cheapestWithoutPruning(workload); });
    report(state,
           QString("%1, %2 MB; unpruned %3 in %4 ms")
               .arg(timed.describe(), rounded(megabytes), QString::number(price.toMajor()),
                    rounded(unpruned.medianMilliseconds())),
           timed.proves(586.41) && price == timed.solution.best->price && timed.milliseconds < 1000 &&
               megabytes < 500 && 5 * timed.milliseconds <= unpruned.medianMilliseconds());
}

/// On sample prices, with the transfers and the estimated ways that names bring.
void prove10CitiesByName(benchmark::State &state)
{
    QByteArrayList stops;
    for (const char *city : {"Paris", "Amsterdam", "Berlin", "Prague", "Vienna", "Budapest", "Venice", "Rome",
                             "Barcelona", "Lisbon"})
        stops.append(R"({"nights": {"min": 2, "max": 5}, "place": ")" + QByteArray(city) + R"("})");
    const TripSpec spec =
        parseRequest(R"("from": "London", "start": {"earliest": "2028-03-01", "latest": "2028-03-30"},
        "currency": "EUR", "overland": {"maxMinutes": 720}, "stops": [)" +
                     stops.join(',') + ']');
    const ResolvedTrip request = resolve(spec);
    const FareTable fares = sampleFares(request, {});
    Stopwatch resolving;
    Stopwatch solving;
    Solution solution;
    while (state.KeepRunning()) {
        const ResolvedTrip afresh = resolving.measure([&] { return resolve(spec); });
        solution = solving.measure([&] { return solve(afresh, fares, {}); });
    }
    const double milliseconds = resolving.medianMilliseconds() + solving.medianMilliseconds();
    report(state,
           QString("%1 ms, of which %2 to resolve; %3 fares, %4 links")
               .arg(rounded(milliseconds), rounded(resolving.medianMilliseconds()))
               .arg(fares.fares().count())
               .arg(request.links.count()),
           solution.status == Status::Optimal && milliseconds < 50);
}

/// On sample prices, from resolving to the proof.
void proveMeetingOfThreeHomes(benchmark::State &state)
{
    constexpr int cities = 39;
    const TripSpec spec =
        parseRequest(R"("from": "London", "companions": [{"from": "Madrid"}, {"from": "Berlin", "adults": 2}],
        "start": {"earliest": "2028-03-01", "latest": "2028-03-30"}, "currency": "EUR",
        "stops": [{"anywhere": true, "nights": {"min": 2, "max": 4}}])");
    const ResolveContext context{
        .suggestions = {{StopIndex(0), likelyDestinations(spec, Area({}, Area::Use::Destinations), cities)}}};
    const FareTable fares = sampleFares(resolve(spec, context), {});
    Stopwatch stopwatch;
    Solution solution;
    while (state.KeepRunning())
        solution = stopwatch.measure([&] { return solve(resolve(spec, context), fares, {}); });
    const int considered = resolve(spec, context).destinationCount();
    report(state,
           QString("%1 ms; %2 cities, %3 fares")
               .arg(rounded(stopwatch.medianMilliseconds()))
               .arg(considered)
               .arg(fares.fares().count()),
           solution.status == Status::Optimal && considered == cities &&
               stopwatch.medianMilliseconds() < 100);
}

void search30Stops(benchmark::State &state)
{
    const Workload &workload = referenceWorkload(30);
    while (state.KeepRunning()) {
        const auto started = Deadline::Clock::now();
        std::optional<Milliseconds> firstTrip;
        const auto noteFirstTrip = [&](const Solution &partial) {
            if (partial.best && !firstTrip)
                firstTrip = Deadline::Clock::now() - started;
        };
        const Solution solution =
            solve(workload.request, workload.fares, Deadline().within(10s), {.onProgress = noteFirstTrip});
        report(state, QString("first trip in %1 ms").arg(rounded(firstTrip->count())),
               *firstTrip < 100ms && solution.best);
    }
}

/// Each of the benchmark's runs has the next seed. The target is for their median.
void proveSeeds(benchmark::State &state, int stopCount, double targetSeconds)
{
    std::vector<double> seconds;
    QStringList figures;
    while (state.KeepRunning()) {
        const Workload &workload = referenceWorkload(stopCount, static_cast<int>(seconds.size()) + 1);
        Stopwatch stopwatch;
        const Solution solution = stopwatch.measure(
            [&] { return solve(workload.request, workload.fares, Deadline().within(60s)); });
        seconds.push_back(solution.status == Status::Optimal ? stopwatch.medianMilliseconds() / 1000
                                                             : INFINITY);
        figures.append(
            QString("%1 in %2 s").arg(solution.best->price.toMajor()).arg(rounded(seconds.back())));
    }
    const Workload &first = referenceWorkload(stopCount);
    const ProgramRun run({"plan", first.tripPath, "--fares", first.tablePath, "--time-limit", "60"});
    report(state, QString("%1; %2 MB").arg(figures.join(", "), rounded(run.peakMegabytes)),
           median(seconds) < targetSeconds && run.peakMegabytes < 1000);
}

/// The longest wait for any trip, over sizes, stays and numbers of routes. Only daily routes have a target.
void findHiddenTrips(benchmark::State &state, bool goBothWays, int percentOfDays)
{
    constexpr std::array kinds{std::pair(100, rigidRules), std::pair(200, rigidRules),
                               std::pair(300, rigidRules), std::pair(100, PlainRules{10, {2, 3}}),
                               std::pair(190, PlainRules{10, {1, 2}})};
    unsigned tried = 0;
    unsigned found = 0;
    double longest = 0;
    const auto measure = [&](const TripCase &given) {
        std::stop_source stop;
        const auto stopAtTrip = [&](const Solution &partial) { partial.best &&stop.request_stop(); };
        Stopwatch stopwatch;
        const Solution solution = stopwatch.measure([&] {
            return solve(given.request, given.fares, Deadline(stop.get_token()).within(5s),
                         {.onProgress = stopAtTrip});
        });
        found += solution.best ? 1 : 0;
        longest = std::max(longest, solution.best ? stopwatch.medianMilliseconds() : 0);
    };
    while (state.KeepRunning()) {
        for (const auto &[stopCount, rules] : kinds) {
            for (int routesEach = 3; routesEach <= 6; ++routesEach)
                measure(randomHiddenTrip(++tried, stopCount, rules, {routesEach, goBothWays, percentOfDays}));
        }
    }
    report(state, QString("%1 of %2, in %3 ms at worst").arg(found).arg(tried).arg(rounded(longest)),
           found == tried || percentOfDays < 100);
}

void measureFrontier(benchmark::State &state, const Workload &workload, double targetMilliseconds)
{
    const Timed timed(state, workload, {.frontier = true});
    report(state,
           QString("%1 points in %2 ms").arg(timed.solution.frontier.size()).arg(rounded(timed.milliseconds)),
           timed.solution.isFrontierComplete && timed.milliseconds < targetMilliseconds);
}

void frontierOf10Stops(benchmark::State &state)
{
    measureFrontier(state, referenceWorkload(10), 1000);
}

void frontierOf20Stops(benchmark::State &state, int seed)
{
    measureFrontier(state, referenceWorkload(20, seed), 5000);
}

void frontierOfIndia(benchmark::State &state)
{
    if (skipsWithoutOutsideData(state))
        return;
    measureFrontier(state, {outsideData("trips/india.wayfare"), unpackedOnce("fares/india.csv.xz")}, 100);
}

void startDatesOf10Stops(benchmark::State &state)
{
    const Timed timed(state, referenceWorkload(10), {.byStartDate = true});
    report(
        state,
        QString("%1 dates in %2 ms").arg(timed.solution.byStartDate.size()).arg(rounded(timed.milliseconds)),
        timed.solution.areStartDatesComplete && timed.milliseconds < 100);
}

/// The reference workload with another request, on all its fares.
Workload changed(int stopCount, const std::function<void(TripSpec &)> &change)
{
    Workload workload = referenceWorkload(stopCount);
    TripSpec spec = workload.request.spec;
    change(spec);
    workload.request = resolve(spec, {&workload.fares});
    return workload;
}

void measureProof(benchmark::State &state, const Workload &workload, double targetMilliseconds)
{
    const Timed timed(state, workload, {});
    report(state, timed.describe(),
           timed.solution.status == Status::Optimal && timed.milliseconds < targetMilliseconds);
}

Workload sixOf20Stops()
{
    return changed(20, [](TripSpec &request) {
        for (StopSpec &stop : request.stops)
            stop.isOptional = true;
        request.optionalStops = {6, 6};
    });
}

void best6Of20Stops(benchmark::State &state)
{
    measureProof(state, sixOf20Stops(), 1000);
}

void allCountsOf20Stops(benchmark::State &state)
{
    const Timed timed(state, sixOf20Stops(), {.byStopCount = true});
    const std::map<int, Itinerary> &trips = timed.solution.byStopCount;
    report(state, QString("%1 counts in %2 ms").arg(trips.size()).arg(rounded(timed.milliseconds)),
           timed.solution.areStopCountsComplete && trips.at(20).price.toMajor() == 586.41 &&
               timed.milliseconds < 5000);
}

void anywhereAmong39Cities(benchmark::State &state, int stopCount, double targetMilliseconds)
{
    const auto goAnywhere = [&](TripSpec &request) {
        request.stops.resize(stopCount);
        for (StopSpec &stop : request.stops) {
            stop.options.clear();
            stop.anywhere.emplace();
        }
    };
    measureProof(state, changed(39, goAnywhere), targetMilliseconds);
}

void threeDayTripsIn10Stops(benchmark::State &state)
{
    const auto allowDayTrips = [](TripSpec &request) {
        for (const StopIndex stop : IndexRange<StopIndex>(3))
            request.stops[stop].nights.min = 0;
    };
    measureProof(state, changed(10, allowDayTrips), 100);
}

/// The reference workload with 50,000 tickets from home to one stop and back from another, at 60 to 100% of
/// their two fares.
Workload withReturnTickets(bool hasConnections)
{
    Workload workload = changed(10, [&](TripSpec &request) {
        request.connections = hasConnections ? std::optional(Connections()) : std::nullopt;
    });
    FareTable &table = workload.fares;
    std::vector<Fare> outs;
    std::vector<Fare> backs;
    for (const Fare &fare : table.fares()) {
        if (workload.request.from.contains(table.locations()[fare.from].key) &&
            workload.request.start.contains(fare.depart.date()))
            outs.push_back(fare);
        if (workload.request.from.contains(table.locations()[fare.to].key))
            backs.push_back(fare);
    }
    Random random(1);
    while (table.returns().count() < 50'000) {
        Fare out = outs[random.between(0, static_cast<int>(outs.size()) - 1)];
        const Fare &back = backs[random.between(0, static_cast<int>(backs.size()) - 1)];
        out.price = Money((out.price + back.price).minorUnits() * random.between(60, 100) / 100,
                          out.price.currency());
        if (NightRange{20, 50}.contains(back.depart.date() - out.arrive.date()))
            table.add(out, back);
    }
    return workload;
}

void returnTicketsIn10Stops(benchmark::State &state, bool hasConnections, double targetMilliseconds)
{
    const Workload workload = withReturnTickets(hasConnections);
    const Timed timed(state, workload, {});
    QByteArray rows;
    writeFareTable(workload.fares, [&](std::string_view piece) { rows += QByteArrayView(piece); });
    const QString trip = scratch().path("returns.wayfare");
    saveTripFile(trip, {workload.request.spec});
    const double megabytes =
        ProgramRun({"plan", trip, "--fares", scratch().write("returns.csv", rows)}).peakMegabytes;
    report(state, QString("%1, %2 MB").arg(timed.describe(), rounded(megabytes)),
           timed.solution.status == Status::Optimal && timed.milliseconds < targetMilliseconds &&
               megabytes < 500);
}

/// The longest wait for solve() to return, over stop requests in each phase of a long search.
void stopWhenAsked(benchmark::State &state)
{
    const Workload &workload = referenceWorkload(39);
    Milliseconds longest{};
    while (state.KeepRunning()) {
        for (auto delay = 2ms; delay < 5s; delay += delay / 2) {
            std::jthread search([&](const std::stop_token &stop) {
                solve(workload.request, workload.fares, Deadline(stop));
            });
            std::this_thread::sleep_for(delay);
            const auto asked = Deadline::Clock::now();
            search.request_stop();
            search.join();
            longest = std::max<Milliseconds>(longest, Deadline::Clock::now() - asked);
        }
    }
    report(state, rounded(longest.count()) + " ms at worst", longest < 50ms);
}

void compareOn30Stops(benchmark::State &state)
{
    const Workload &workload = referenceWorkload(30);
    QStringList figures;
    std::vector<Money> prices;
    while (state.KeepRunning()) {
        for (const char *name : {"auto", "annealing", "ant-colony", "nearest"}) {
            prices.push_back(solve(workload.request, workload.fares, Deadline().within(5s),
                                   {.search = {*algorithmFromName(name)}})
                                 .best.value()
                                 .price);
            figures.append(QString("%1 %2").arg(name).arg(prices.back().toMajor()));
        }
    }
    report(state, figures.join(", "), prices.front() == std::ranges::min(prices));
}

BENCHMARK_CAPTURE(prove, 10Stops, 10, 400.05, 10)->Iterations(51);
BENCHMARK_CAPTURE(prove, 15Stops, 15, 482.04, 150)->Iterations(21);
BENCHMARK(prove20Stops)->Iterations(5);
BENCHMARK(prove10CitiesByName)->Iterations(21);
BENCHMARK(proveMeetingOfThreeHomes)->Iterations(21);
BENCHMARK(search30Stops)->Iterations(1);
BENCHMARK_CAPTURE(proveSeeds, 30Stops, 30, 2)->Iterations(5);
BENCHMARK_CAPTURE(proveSeeds, 39Stops, 39, 2)->Iterations(1);
BENCHMARK_CAPTURE(findHiddenTrips, OneWay, false, 100)->Iterations(1);
BENCHMARK_CAPTURE(findHiddenTrips, BothWays, true, 100)->Iterations(1);
BENCHMARK_CAPTURE(findHiddenTrips, OnHalfTheDays, false, 50)->Iterations(1);
BENCHMARK(frontierOf10Stops)->Iterations(5);
BENCHMARK_CAPTURE(frontierOf20Stops, Seed1, 1)->Iterations(1);
BENCHMARK_CAPTURE(frontierOf20Stops, Seed11, 11)->Iterations(1);
BENCHMARK(frontierOfIndia)->Iterations(11);
BENCHMARK(startDatesOf10Stops)->Iterations(11);
BENCHMARK(best6Of20Stops)->Iterations(5);
BENCHMARK(allCountsOf20Stops)->Iterations(3);
BENCHMARK_CAPTURE(anywhereAmong39Cities, OneStop, 1, 50)->Iterations(11);
BENCHMARK_CAPTURE(anywhereAmong39Cities, ThreeStops, 3, 1000)->Iterations(5);
BENCHMARK(threeDayTripsIn10Stops)->Iterations(11);
BENCHMARK_CAPTURE(returnTicketsIn10Stops, Alone, false, 1000)->Iterations(5);
BENCHMARK_CAPTURE(returnTicketsIn10Stops, WithConnections, true, 2000)->Iterations(5);
BENCHMARK(stopWhenAsked)->Iterations(1);
BENCHMARK(compareOn30Stops)->Iterations(1);

} // namespace
} // namespace wayfare::test
