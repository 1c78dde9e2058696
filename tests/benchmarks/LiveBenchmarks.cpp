#include "Download.h"
#include "FakeServices.h"
#include "Planner.h"
#include "Workloads.h"

#include <cmath>

namespace wayfare::test {

namespace {

using namespace std::chrono_literals;

/// Downloads the fares of a trip from a stand-in for a source, into a cache of its own.
class StandInDownload
{
public:
    StandInDownload(TripSpec request, SharedFares fares, Source source = Source::Kiwi)
        : m_request(std::move(request))
        , m_fares(std::move(fares))
        // The delay keeps two requests under way, as the service's own slowness does.
        , m_service([good = source == Source::Kiwi ? fakeKiwi(m_fares)
                                                   : fakeIgnav(m_fares, 10)](const Received &received) {
            Response response = good(received);
            response.delay = 20ms;
            return response;
        })
    {
        m_live.sources = {source};
    }

    explicit StandInDownload(const Workload &workload, Source source = Source::Kiwi)
        : StandInDownload(workload.request.spec, std::make_shared<FareTable>(workload.fares), source)
    {
    }

    DownloadProgress download(int mostRequests, Extras extras = {})
    {
        const auto noteFirstTrip = [&](const DownloadProgress &progress) {
            if (progress.price && !m_requestsToFirstTrip)
                m_requestsToFirstTrip = m_service.count();
            return std::nullopt;
        };
        return downloadFares({m_request, nullptr, m_live, settingsFor(m_service.url()), mostRequests, extras},
                             {}, noteFirstTrip);
    }

    /// Those sent by the time that there was one.
    std::optional<int> requestsToFirstTrip() const { return m_requestsToFirstTrip; }

    /// Of the best trip so far. Infinite without one.
    double percentAboveOptimum() const
    {
        const std::optional<Itinerary> best =
            Planner::plan(jobFor(m_request, nullptr, {}, m_live)).solution.best;
        const double optimum = Planner::plan(jobFor(m_request, m_fares)).solution.best->price.toMajor();
        return best ? 100 * (best->price.toMajor() / optimum - 1) : HUGE_VAL;
    }

private:
    TripSpec m_request;
    SharedFares m_fares;
    LoopbackServer m_service;
    Scratch m_scratch;
    LiveSetup m_live{{Source::Kiwi},
                     std::make_shared<FareStore>(m_scratch.path("cache"), [start = m_request.start.first] {
                         return Instant(WallClock((start - 30).midnight()).time_since_epoch());
                     })};
    std::optional<int> m_requestsToFirstTrip;
};

/// The targets are set for seeds 1 to 3. Other seeds show how the constants do on trips that they were not
/// chosen on.
void steerLongTrips(benchmark::State &state, int firstSeed)
{
    while (state.KeepRunning()) {
        double after60 = 0;
        double after120 = 0;
        QStringList each;
        for (const int stopCount : {8, 10, 12}) {
            for (int seed = firstSeed; seed < firstSeed + 3; ++seed) {
                StandInDownload trip(referenceWorkload(stopCount, seed));
                trip.download(60);
                const double early = trip.percentAboveOptimum();
                trip.download(60);
                const double late = trip.percentAboveOptimum();
                after60 += early / 9;
                after120 += late / 9;
                each.append(QString("%1/%2").arg(early, 0, 'f', 1).arg(late, 0, 'f', 1));
            }
        }
        report(state,
               QString("%1% above the optimum after 60 requests, %2% after 120 (%3)")
                   .arg(rounded(after60), rounded(after120), each.join(' ')),
               firstSeed != 1 || (after60 <= 5 && after120 <= 0.5));
    }
}

/// With the default limit and the extras that the window asks for.
void steerToTheEnd(benchmark::State &state, Source source, int stopCount, int mostRequests, int firstSeed)
{
    while (state.KeepRunning()) {
        QStringList each;
        bool isMet = true;
        for (int seed = firstSeed; seed < firstSeed + 6; ++seed) {
            StandInDownload trip(referenceWorkload(stopCount, seed), source);
            const int sent =
                source == Source::Kiwi
                    ? trip.download(RequestBudget::usual, {.alternatives = true, .frontier = true}).sent
                    : trip.download(mostRequests).sent;
            const double above = trip.percentAboveOptimum();
            each.append(QString("%1/%2%").arg(sent).arg(above, 0, 'f', 1));
            isMet = isMet && sent <= mostRequests && above <= 1;
        }
        report(state, "requests and excess: " + each.join(' '), isMet);
    }
}

void steerToFirstTrip(benchmark::State &state)
{
    while (state.KeepRunning()) {
        QStringList counts;
        int most = 0;
        for (int seed = 1; seed <= 9; ++seed) {
            StandInDownload trip(referenceWorkload(5, seed));
            trip.download(30);
            const int requests = trip.requestsToFirstTrip().value_or(INT_MAX);
            most = std::max(most, requests);
            counts.append(QString::number(requests));
        }
        report(state, "a first trip of five stops after " + counts.join(", ") + " requests", most <= 15);
    }
}

/// Places given by name have transfers and further airports, which tickets alone do not.
void steerFromDoorToDoor(benchmark::State &state)
{
    TripSpec request = parseRequest(
        R"("from": "Porto", "start": {"earliest": "2028-06-01", "latest": "2028-06-14"}, "currency": "EUR")");
    for (const char *city : {"Brussels", "Florence", "Krakow", "Vienna", "Copenhagen"})
        request.stops.add({{.nights = {2, 4}}, {PlaceName{{city}}}});
    const SharedFares fares = inventedFares(request);
    TripSpec tickets = request;
    tickets.isDoorToDoor = false;
    while (state.KeepRunning()) {
        StandInDownload trip(request, fares);
        const int sent = trip.download(RequestBudget::usual).sent;
        const int forTickets = StandInDownload(tickets, fares).download(RequestBudget::usual).sent;
        report(state,
               QString("%1 requests from door to door, %2 for tickets alone").arg(sent).arg(forTickets),
               sent <= 2 * forTickets && trip.percentAboveOptimum() <= 0);
    }
}

BENCHMARK_CAPTURE(steerLongTrips, seeds1To3, 1)->Iterations(1);
BENCHMARK_CAPTURE(steerLongTrips, seeds7To9, 7)->Iterations(1);
BENCHMARK_CAPTURE(steerToTheEnd, seeds1To6, Source::Kiwi, 10, 150, 1)->Iterations(1);
BENCHMARK_CAPTURE(steerToTheEnd, seeds41To46, Source::Kiwi, 10, 150, 41)->Iterations(1);
BENCHMARK_CAPTURE(steerToTheEnd, ignav, Source::Ignav, 4, 80, 31)->Iterations(1);
BENCHMARK(steerToFirstTrip)->Iterations(1);
BENCHMARK(steerFromDoorToDoor)->Iterations(1);

} // namespace

} // namespace wayfare::test
