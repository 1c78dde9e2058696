#include "Random.h"
#include "Workloads.h"

#include <QPointF>

#include <cmath>
#include <fstream>

// These run wayfare-cli, so their times include reading the instance.

namespace wayfare::test {
namespace {

struct SolveRun : ProgramRun
{
    SolveRun(const QString &path, int timeLimit, int seed = 1, const QString &algorithm = "auto")
        : ProgramRun({"solve", path, "--time-limit", QString::number(timeLimit), "--seed",
                      QString::number(seed), "--algorithm", algorithm})
        , total(output.isEmpty() ? INFINITY : output.left(output.indexOf('\n')).toDouble())
        , isProven(errors.endsWith("optimal\n"))
    {
    }

    double total;
    bool isProven;
};

void proveContest(benchmark::State &state, const char *name, int optimum, double targetSeconds = 1)
{
    if (skipsWithoutOutsideData(state))
        return;
    const QString path = unpackedOnce(QString("contest/") + name);
    std::vector<double> seconds;
    bool isRight = true;
    while (state.KeepRunning()) {
        const SolveRun run(path, 30, static_cast<int>(seconds.size()) + 1);
        seconds.push_back(run.seconds);
        isRight = isRight && run.isProven && run.total == optimum;
    }
    report(state,
           QString("%1 %2 in %3 s")
               .arg(isRight ? "proved" : "did not prove")
               .arg(optimum)
               .arg(rounded(median(seconds))),
           isRight && median(seconds) < targetSeconds);
}

/// Each of the benchmark's runs has another seed, and must reach the target.
void approachContest(benchmark::State &state, const char *name, int timeLimit, int target)
{
    if (skipsWithoutOutsideData(state))
        return;
    const QString path = unpackedOnce(QString("contest/") + name);
    std::vector<double> totals;
    QStringList figures;
    double longest = 0;
    while (state.KeepRunning()) {
        const SolveRun run(path, timeLimit, static_cast<int>(totals.size()) + 1);
        totals.push_back(run.total);
        figures.append(QString::number(run.total) + (run.isProven ? " (proven)" : ""));
        longest = std::max(longest, run.seconds);
    }
    report(state, figures.join(", "), std::ranges::max(totals) <= target && longest <= timeLimit);
}

void solveTsplib(benchmark::State &state, const char *name, int optimum, double allowedPercent)
{
    if (skipsWithoutOutsideData(state))
        return;
    while (state.KeepRunning()) {
        const SolveRun run(outsideData(QString("tsplib/") + name), 10);
        report(state,
               QString("%1%2; optimum %3").arg(run.total).arg(run.isProven ? " (proven)" : "").arg(optimum),
               run.total >= optimum && run.total <= optimum * (1 + allowedPercent / 100));
    }
}

void compareOnContest(benchmark::State &state, const char *name)
{
    if (skipsWithoutOutsideData(state))
        return;
    const QString path = unpackedOnce(name);
    QStringList figures;
    std::vector<double> totals;
    while (state.KeepRunning()) {
        for (const char *algorithm : {"auto", "annealing", "ant-colony", "nearest"}) {
            totals.push_back(SolveRun(path, 5, 1, algorithm).total);
            figures.append(QString("%1 %2").arg(algorithm).arg(totals.back()));
        }
    }
    report(state, figures.join(", "), totals.front() == std::ranges::min(totals));
}

/// Every flight between 300 cities on 300 days, priced by distance and by a factor that varies threefold
/// either way.
QString write300Cities()
{
    constexpr int cityCount = 300;
    Random random(1);
    std::vector<std::pair<std::string, QPointF>> cities;
    cities.reserve(cityCount);
    for (int city = 0; city < cityCount; ++city)
        cities.emplace_back(
            std::string{'C', static_cast<char>('A' + city / 26), static_cast<char>('A' + city % 26)},
            QPointF{random.fraction(), random.fraction()});

    QString path = scratch().path("300-cities.txt");
    std::ofstream file(path.toStdString());
    file << cities.front().first << '\n';
    for (int day = 0; day < cityCount; ++day) {
        for (const auto &[from, here] : cities) {
            for (const auto &[to, there] : cities) {
                const double usual = 40 + 600 * std::hypot(here.x() - there.x(), here.y() - there.y());
                if (from != to)
                    file << from << ' ' << to << ' ' << day << ' '
                         << std::lround(usual * std::pow(3, random.fraction() - random.fraction())) << '\n';
            }
        }
    }
    return path;
}

void solve300Cities(benchmark::State &state)
{
    const QString path = write300Cities();
    while (state.KeepRunning()) {
        const SolveRun run(path, 30);
        const SolveRun annealing(path, 30, 1, "annealing");
        report(state,
               QString("%1 in %2 s and %3 MB; annealing %4")
                   .arg(run.total)
                   .arg(rounded(run.seconds), rounded(run.peakMegabytes))
                   .arg(annealing.total),
               run.seconds <= 30 && run.peakMegabytes < 1000 && run.total < annealing.total);
    }
}

BENCHMARK_CAPTURE(proveContest, kiwi2017_10, "kiwi2017-10.txt", 5375)->Iterations(5);
BENCHMARK_CAPTURE(proveContest, kiwi2017_15, "kiwi2017-15.txt", 4281)->Iterations(5);
BENCHMARK_CAPTURE(proveContest, kiwi2017_20, "kiwi2017-20.txt", 6053)->Iterations(5);
BENCHMARK_CAPTURE(proveContest, kiwi2017_30, "kiwi2017-30.txt", 7629, 0.3)->Iterations(5);
BENCHMARK_CAPTURE(proveContest, kiwi2018_1, "kiwi2018-1.txt", 1396)->Iterations(5);
BENCHMARK_CAPTURE(proveContest, kiwi2018_2, "kiwi2018-2.txt", 1498)->Iterations(5);
BENCHMARK_CAPTURE(proveContest, kiwi2018_3, "kiwi2018-3.txt", 7672)->Iterations(5);
BENCHMARK_CAPTURE(proveContest, kiwi2017_40, "kiwi2017-40.txt", 7660, 10)->Iterations(5);
BENCHMARK_CAPTURE(proveContest, kiwi2017_60, "kiwi2017-60.txt.xz", 8999, 30)->Iterations(3);
BENCHMARK_CAPTURE(proveContest, kiwi2018_4, "kiwi2018-4.txt", 13952, 30)->Iterations(5);
BENCHMARK_CAPTURE(approachContest, kiwi2017_100, "kiwi2017-100.txt.xz", 30, 13445)->Iterations(5);
BENCHMARK_CAPTURE(approachContest, kiwi2018_6, "kiwi2018-6.txt", 5, 1367)->Iterations(5);
BENCHMARK(solve300Cities)->Iterations(1);
BENCHMARK_CAPTURE(solveTsplib, br17, "br17.atsp", 39, 0)->Iterations(1);
BENCHMARK_CAPTURE(solveTsplib, gr17, "gr17.tsp", 2085, 0)->Iterations(1);
BENCHMARK_CAPTURE(solveTsplib, ulysses22, "ulysses22.tsp", 7013, 0)->Iterations(1);
BENCHMARK_CAPTURE(solveTsplib, ftv33, "ftv33.atsp", 1286, 0)->Iterations(1);
BENCHMARK_CAPTURE(solveTsplib, ftv44, "ftv44.atsp", 1613, 0)->Iterations(1);
BENCHMARK_CAPTURE(solveTsplib, att48, "att48.tsp", 10628, 0)->Iterations(1);
BENCHMARK_CAPTURE(solveTsplib, ry48p, "ry48p.atsp", 14422, 0)->Iterations(1);
BENCHMARK_CAPTURE(solveTsplib, berlin52, "berlin52.tsp", 7542, 0)->Iterations(1);
BENCHMARK_CAPTURE(solveTsplib, ftv70, "ftv70.atsp", 1950, 2)->Iterations(1);
BENCHMARK_CAPTURE(solveTsplib, kro124p, "kro124p.atsp", 36230, 2)->Iterations(1);
BENCHMARK_CAPTURE(solveTsplib, ftv170, "ftv170.atsp", 2755, 2)->Iterations(1);
BENCHMARK_CAPTURE(compareOnContest, kiwi2017_100, "contest/kiwi2017-100.txt.xz")->Iterations(1);
BENCHMARK_CAPTURE(compareOnContest, kiwi2018_6, "contest/kiwi2018-6.txt")->Iterations(1);
BENCHMARK_CAPTURE(compareOnContest, ftv170, "tsplib/ftv170.atsp")->Iterations(1);

} // namespace
} // namespace wayfare::test
