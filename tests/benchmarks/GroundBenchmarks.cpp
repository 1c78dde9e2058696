#include "GroundCases.h"
#include "Workloads.h"

#include <cmath>

namespace wayfare::test {
namespace {

/// Against real journeys. A mode that Wayfare lacks is a miss.
void matchRealWays(benchmark::State &state, Mode mode)
{
    if (skipsWithoutOutsideData(state))
        return;
    double count = 0;
    double timely = 0;
    double wellPriced = 0;
    while (state.KeepRunning()) {
        for (const QStringList &row : rowsOfCases(outsideData("ground/ways.csv"))) {
            if (row[2] != QLatin1String(nameOf(mode)))
                continue;
            ++count;
            if (meaningsOf(row[0]).empty() || meaningsOf(row[1]).empty())
                continue;
            const std::vector<WayEstimate> ways = waysBetween(likeliest(row[0]), likeliest(row[1]));
            const auto way = std::ranges::find(ways, mode, &WayEstimate::mode);
            if (way == ways.end())
                continue;
            const double minutes = row[3].toDouble();
            const auto [low, high] = std::minmax({row[4].toDouble(), way->price.toMajor()});
            timely += std::abs(way->duration.count() - minutes) <= std::max(20.0, minutes / 4) ? 1 : 0;
            wellPriced += high <= std::max(low + 5, low * 1.6) ? 1 : 0;
        }
    }
    report(state,
           QString("of %1, %2% in time and %3% in price")
               .arg(count)
               .arg(rounded(100 * timely / count), rounded(100 * wellPriced / count)),
           std::min(timely, wellPriced) >= 0.8 * count);
}

/// Runs once, since the ways are remembered. The tables are loaded before.
void findAllWays(benchmark::State &state, const char *names)
{
    std::vector<const Locality *> places;
    for (const QString &name : QString::fromUtf8(names).split(u','))
        places.push_back(&likeliest(name));
    waysBetween(likeliest("Hobart"), likeliest("Launceston"));
    Stopwatch stopwatch;
    std::size_t found = 0;
    while (state.KeepRunning()) {
        found = stopwatch.measure([&] {
            std::size_t count = 0;
            for (const Locality *one : places) {
                for (const Locality *other : places)
                    count += waysBetween(*one, *other, Minutes(18 * 60)).size();
            }
            return count;
        });
    }
    report(state, QString("%1 ways in %2 ms").arg(found).arg(rounded(stopwatch.medianMilliseconds())),
           found > 0 && stopwatch.medianMilliseconds() < 50);
}

/// A whole run of the command, so with the loading of the gazetteer and the tables.
void findFirstWay(benchmark::State &state)
{
    std::vector<double> seconds;
    bool isFound = true;
    while (state.KeepRunning()) {
        const ProgramRun run({"ground", "Paris", "Lyon", "--json"});
        seconds.push_back(run.seconds);
        isFound = isFound && run.output.contains("train");
    }
    report(state, QString("%1 s").arg(rounded(median(seconds))), isFound && median(seconds) < 0.5);
}

BENCHMARK_CAPTURE(matchRealWays, train, Mode::Train)->Iterations(1);
BENCHMARK_CAPTURE(matchRealWays, coach, Mode::Coach)->Iterations(1);
BENCHMARK_CAPTURE(matchRealWays, ferry, Mode::Ferry)->Iterations(1);
BENCHMARK_CAPTURE(
    findAllWays, europe,
    "Lisbon,Porto,Seville,Madrid,Barcelona,Bordeaux,Paris,Nice,London,Edinburgh,Dublin,Bruges,"
    "Amsterdam,Cologne,Berlin,Munich,Zermatt,Milan,Venice,Rome,Capri,Vienna,Prague,Krakow,Budapest,"
    "Split,Athens,Copenhagen,Stockholm,Tallinn")
    ->Iterations(1);
BENCHMARK_CAPTURE(
    findAllWays, world,
    "Tokyo,Kyoto,Seoul,Beijing,Shanghai,Hanoi,Bangkok,Chiang Mai,Singapore,Bali,Delhi,Kathmandu,"
    "Dubai,Istanbul,Cairo,Marrakesh,Nairobi,Cape Town,Sydney,Auckland,Los Angeles,Las Vegas,"
    "New York,Toronto,Mexico City,Bogota,Lima,Cusco,Buenos Aires,Rio de Janeiro")
    ->Iterations(1);
BENCHMARK(findFirstWay)->Iterations(5);

} // namespace
} // namespace wayfare::test
