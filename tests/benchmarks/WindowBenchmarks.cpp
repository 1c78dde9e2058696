#include "WindowDriver.h"
#include "Workloads.h"
#include "map/MapView.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QLabel>
#include <QLineEdit>
#include <QProcess>
#include <QTimer>

// These use a real window of 1280 by 720 pixels on Qt's offscreen platform, which paints as any other.

namespace wayfare::test {
namespace {

/// Unlike QTest::qWaitFor(), it does not sleep between looks.
void runUntil(const std::function<bool()> &isDone)
{
    QTimer tick;
    tick.start(1);
    while (!isDone())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

bool showsBestTrip(const WindowDriver &app)
{
    const auto *total = app.one<QLabel>("total");
    return app.state().solution().status == Status::Optimal && total && total->isEnabled();
}

/// The longest time between two turns of the event loop.
class StallMeter
{
public:
    StallMeter()
    {
        m_sinceTick.start();
        m_tick.setTimerType(Qt::PreciseTimer);
        m_tick.callOnTimeout([this] { longest = std::max(longest, m_sinceTick.restart()); });
        m_tick.start(1);
    }

    qint64 longest = 0;

private:
    QTimer m_tick;
    QElapsedTimer m_sinceTick;
};

/// Run in a process of its own by startToSolvedExample().
void showExampleOnce(benchmark::State &state)
{
    while (state.KeepRunning()) {
        WindowDriver app;
        runUntil([&] { return showsBestTrip(app); });
        app.window().repaint();
    }
}

void startToSolvedExample(benchmark::State &state)
{
    Stopwatch stopwatch;
    bool hasRun = true;
    while (state.KeepRunning()) {
        QProcess process;
        stopwatch.measure([&] {
            process.start(QApplication::applicationFilePath(), {"--benchmark_filter=showExampleOnce"});
            return process.waitForFinished();
        });
        hasRun = hasRun && process.readAllStandardOutput().contains("showExampleOnce");
    }
    report(state, rounded(stopwatch.medianMilliseconds()) + " ms",
           hasRun && stopwatch.medianMilliseconds() < 500);
}

/// From a key to the filled list, for each letter of some names: the first letters match thousands, and a
/// misspelt one has to be searched for.
void completion(benchmark::State &state)
{
    const WindowDriver app;
    runUntil([&] { return !app.state().search.isBusy(); });
    auto *field = app.one<QLineEdit>("newCity");
    std::vector<double> medians;
    while (state.KeepRunning()) {
        for (const QString name :
             {"San Sebastian", "Springfield, Missouri", "Charles de Gaulle", "Marrakeshh", "Kyoto"}) {
            for (qsizetype length = 1; length <= name.size(); ++length) {
                Stopwatch stopwatch;
                for (int run = 0; run < 5; ++run)
                    stopwatch.measure([&] { return emit field->textEdited(name.first(length)), true; });
                medians.push_back(stopwatch.medianMilliseconds());
            }
        }
    }
    const double slowest = std::ranges::max(medians);
    report(state,
           QString("%1 ms, and %2 ms for the slowest text").arg(rounded(median(medians)), rounded(slowest)),
           slowest < 10);
}

void editToNewTrip(benchmark::State &state)
{
    const Workload &workload = referenceWorkload(10);
    WindowDriver app(workload.tripPath, {workload.tablePath});
    Stopwatch stopwatch;
    bool isUp = false;
    while (state.KeepRunning()) {
        runUntil([&] { return !app.state().search.isBusy(); });
        QTest::qWait(100);
        stopwatch.measure([&] {
            QTest::keyClick(app.one("nightsMost"), (isUp = !isUp) ? Qt::Key_Up : Qt::Key_Down);
            runUntil([&] { return showsBestTrip(app); });
            app.window().repaint();
            return true;
        });
    }
    report(state, rounded(stopwatch.medianMilliseconds()) + " ms", stopwatch.medianMilliseconds() < 100);
}

void stallDuringSearch(benchmark::State &state)
{
    const Workload &workload = referenceWorkload(30);
    while (state.KeepRunning()) {
        WindowDriver app(workload.tripPath, {workload.tablePath});
        runUntil([&] { return app.state().search.phase == SearchState::Phase::Searching; });
        const StallMeter meter;
        runUntil([&] { return !app.state().search.isBusy(); });
        report(state, QString("%1 ms at worst").arg(meter.longest),
               app.state().solution().best && meter.longest <= 50);
    }
}

void stallDuringImport(benchmark::State &state)
{
    if (skipsWithoutOutsideData(state))
        return;
    const QString table = unpackedOnce("imports/easemytrip.csv.xz");
    const Scratch scratch;
    while (state.KeepRunning()) {
        WindowDriver app(scratch.ticketsAlone("india"));
        runUntil([&] { return !app.state().search.isBusy(); });
        // Choosing the file and opening the dialog are not part of the import.
        std::optional<StallMeter> meter;
        app.whenAskedForFile(table);
        app.whenDialogOpens(
            [&](QWidget *) {
                meter.emplace();
                runUntil([&] { return app.one("import")->isEnabled(); });
                app.click("import");
            },
            "wayfare::ImportDialog");
        app.command("Import Fares");
        runUntil([&] { return !app.state().search.isBusy(); });
        report(state, QString("%1 ms at worst").arg(meter->longest),
               app.trip().price.toMajor() == 12353 && meter->longest <= 50);
    }
}

void mapFrame(benchmark::State &state)
{
    WindowDriver app;
    runUntil([&] { return !app.state().search.isBusy(); });
    auto *map = app.one<MapView>();
    // From close up to the whole world.
    constexpr int zoomLevels = 12;
    std::vector<double> medians;
    while (state.KeepRunning()) {
        for (int step = 0; step < 4; ++step)
            map->zoomIn();
        for (int level = 0; level < zoomLevels; ++level, map->zoomOut()) {
            Stopwatch stopwatch;
            for (int frame = 0; frame < 20; ++frame) {
                QTest::keyClick(map, frame % 2 == 0 ? Qt::Key_Left : Qt::Key_Right);
                stopwatch.measure([&] { return map->repaint(), true; });
            }
            medians.push_back(stopwatch.medianMilliseconds());
        }
    }
    const double slowest = std::ranges::max(medians);
    report(state, rounded(slowest) + " ms at the slowest zoom", slowest < 16);
}

BENCHMARK(showExampleOnce)->Iterations(1);
BENCHMARK(startToSolvedExample)->Iterations(5);
BENCHMARK(completion)->Iterations(1);
BENCHMARK(editToNewTrip)->Iterations(11);
BENCHMARK(stallDuringSearch)->Iterations(1);
BENCHMARK(stallDuringImport)->Iterations(1);
BENCHMARK(mapFrame)->Iterations(1);

} // namespace
} // namespace wayfare::test
