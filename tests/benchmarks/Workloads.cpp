#include "Workloads.h"

#include "FareTableReader.h"
#include "RequestReview.h"
#include "TestFiles.h"
#include "TripFile.h"

#include <QProcess>

#include <map>

namespace wayfare::test {
namespace {

const Scratch &scratch()
{
    static const Scratch folder;
    return folder;
}

} // namespace

bool needsOutsideData(benchmark::State &state)
{
    if (!hasOutsideData())
        state.SkipWithError("skipped: WAYFARE_TEST_DATA is not set");
    return hasOutsideData();
}

QString unpackedOnce(const QString &name)
{
    static std::map<QString, QString> paths;
    QString &path = paths[name];
    if (path.isEmpty())
        path = scratch().unpacked(name);
    return path;
}

const Workload &referenceWorkload(int stopCount)
{
    static std::map<int, Workload> workloads;
    const auto [entry, isNew] = workloads.try_emplace(stopCount);
    Workload &workload = entry->second;
    if (isNew) {
        const QString folder = scratch().path(QString::number(stopCount));
        QProcess::execute(
            "python3", {outsideData("../tools/synthetic_trip.py"), QString::number(stopCount), "1", folder});
        QStringList warnings;
        const Request request = loadTripFile(folder + "/trip.wayfare", warnings).request;
        readFareTable(folder + "/fares.csv", request.currency, workload.fares);
        workload.request = reviewRequest(request, &workload.fares).request;
    }
    return workload;
}

void reportTarget(benchmark::State &state, double figure, double target, const char *unit)
{
    const QString verdict = figure <= target ? "met" : "MISSED";
    state.SetLabel(QString("%1 %3, target %2: %4")
                       .arg(QString::number(figure, 'g', 4), QString::number(target), unit, verdict)
                       .toStdString());
}

double Stopwatch::medianMilliseconds() const
{
    std::vector<double> sorted = m_milliseconds;
    std::ranges::sort(sorted);
    return sorted.at(sorted.size() / 2);
}

} // namespace wayfare::test
