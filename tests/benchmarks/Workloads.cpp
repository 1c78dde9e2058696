#include "Workloads.h"

#include "FakeServices.h"
#include "FareTableReader.h"
#include "PlaceResolver.h"
#include "TripStorage.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QProcess>

#include <cstdio>
#include <map>

namespace wayfare::test {
namespace {

int missedTargets = 0;

double peakMegabytesOf(const QProcess &process)
{
    QFile status(QString("/proc/%1/status").arg(process.processId()));
    const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    return text.section("VmHWM:", 1).section("kB", 0, 0).toDouble() * 1024 / 1e6;
}

} // namespace

Workload::Workload(const QString &trip, const QString &table)
    : tripPath(trip)
    , tablePath(table)
{
    QStringList warnings;
    const TripSpec written = loadTripFile(trip, warnings).request;
    readFareTable(table, {.tripCurrency = written.currency}, fares);
    request = resolve(written, {&fares});
}

const Scratch &scratch()
{
    static const Scratch folder;
    return folder;
}

QString unpackedOnce(const QString &name)
{
    static std::map<QString, QString> paths;
    QString &path = paths[name];
    if (path.isEmpty())
        path = scratch().unpacked(name);
    return path;
}

const Workload &referenceWorkload(int stopCount, int seed)
{
    static std::map<QString, Workload> workloads;
    const QString folder = scratch().path(QString("%1-%2").arg(stopCount).arg(seed));
    if (!workloads.contains(folder))
        QProcess::execute("python3",
                          {WAYFARE_GENERATOR, QString::number(stopCount), QString::number(seed), folder});
    return workloads.try_emplace(folder, folder + "/trip.wayfare", folder + "/fares.csv").first->second;
}

bool skipsWithoutOutsideData(benchmark::State &state)
{
    if (hasOutsideData())
        return false;
    while (state.KeepRunning())
        state.SetLabel("skipped: needs WAYFARE_TEST_DATA");
    return true;
}

void report(benchmark::State &state, const QString &figures, bool meetsTarget)
{
    state.SetLabel((figures + (meetsTarget ? "" : "  TARGET MISSED")).toStdString());
    missedTargets += meetsTarget ? 0 : 1;
}

QString rounded(double figure)
{
    return figure >= 100 ? QString::number(figure, 'f', 0) : QString::number(figure, 'g', 3);
}

ProgramRun::ProgramRun(const QStringList &arguments)
{
    QElapsedTimer timer;
    timer.start();
    QProcess process;
    // Through a pipe, the program would wait for this one to read.
    process.setStandardOutputFile(scratch().path("output"));
    process.start(WAYFARE_CLI, arguments);
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(10))
        peakMegabytes = std::max(peakMegabytes, peakMegabytesOf(process));
    seconds = static_cast<double>(timer.nsecsElapsed()) / 1e9;
    output = contentsOf(scratch().path("output"));
    errors = process.readAllStandardError();
}

} // namespace wayfare::test

int main(int argc, char *argv[])
{
    benchmark::Initialize(&argc, argv);
    const wayfare::test::Isolation isolation;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    benchmark::RunSpecifiedBenchmarks();
    return wayfare::test::missedTargets == 0 ? 0 : 1;
}
