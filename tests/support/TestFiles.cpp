#include "TestFiles.h"

#include "Discovery.h"
#include "FareTableReader.h"
#include "PlaceRecords.h"
#include "TextFile.h"
#include "TripFile.h"

#include <QFile>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QSysInfo>

namespace wayfare::test {

QString Scratch::write(const QString &name, const QByteArray &contents) const
{
    TextFile::write(path(name), contents);
    return path(name);
}

QString Scratch::unpacked(const QString &name) const
{
    if (!name.endsWith(".xz"))
        return outsideData(name);
    QString target = path(QFileInfo(name).completeBaseName());
    QProcess xz;
    xz.setStandardOutputFile(target);
    xz.start("xz", {"--decompress", "--stdout", outsideData(name)});
    if (!xz.waitForFinished() || xz.exitCode() != 0)
        throw std::runtime_error("cannot unpack " + name.toStdString());
    return target;
}

QString Scratch::ticketsAlone(const QString &trip) const
{
    QJsonObject file =
        QJsonDocument::fromJson(contentsOf(outsideData("trips/" + trip + ".wayfare"))).object();
    QJsonObject request = file["request"].toObject();
    request["doorToDoor"] = false;
    file["request"] = request;
    return write(trip + ".wayfare", QJsonDocument(file).toJson());
}

QByteArray contentsOf(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("cannot read " + path.toStdString());
    return file.readAll();
}

void setPathVariable(const char *name, const QString &path)
{
#ifdef Q_OS_WIN
    _wputenv_s(QString(name).toStdWString().c_str(), path.toStdWString().c_str());
#else
    qputenv(name, QFile::encodeName(path));
#endif
}

QString fixture(const QString &name)
{
    return QFileInfo(QStringLiteral(WAYFARE_FIXTURES "/") + name).absoluteFilePath();
}

bool hasOutsideData()
{
    return !qEnvironmentVariableIsEmpty("WAYFARE_TEST_DATA");
}

QString outsideData(const QString &name)
{
    return qEnvironmentVariable("WAYFARE_TEST_DATA") + u'/' + name;
}

bool hasPoppler()
{
    return QSysInfo::productType() != u"windows";
}

std::string outputOf(const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished();
    return process.readAllStandardOutput().simplified().toStdString();
}

namespace {

bool holds(const QJsonValue &saved, const QJsonValue &original)
{
    if (original.isObject())
        return std::ranges::all_of(original.toObject().keys(),
                                   [&](const QString &key) { return holds(saved[key], original[key]); });
    if (!original.isArray())
        return saved == original;
    const QJsonArray elements = original.toArray();
    bool isHeld = saved.isArray() && saved.toArray().size() == elements.size();
    for (qsizetype index = 0; index < elements.size(); ++index)
        isHeld = isHeld && holds(saved[index], elements[index]);
    return isHeld;
}

} // namespace

bool keepsAllOf(const QByteArray &saved, const QByteArray &original)
{
    const QJsonObject wanted = QJsonDocument::fromJson(original).object();
    return !wanted.isEmpty() && holds(QJsonDocument::fromJson(saved).object(), wanted);
}

QByteArray tripText(const QByteArray &requestMembers)
{
    return R"({"format": "wayfare-trip", "version": 1, "request": {)" + requestMembers + "}}";
}

TripSpec parseRequest(const QByteArray &requestMembers)
{
    QStringList warnings;
    TripFile trip = parseTripFile(tripText(requestMembers).toStdString(), "trip", warnings);
    locatePlaces(trip);
    return trip.request;
}

PlanJob jobFor(const TripSpec &request, const std::shared_ptr<const FareTable> &fares, Extras extras,
               const LiveSetup &live)
{
    return {.request = resolveOnPrices(request, fares.get(), live),
            .fares = fares,
            .extras = extras,
            .live = live};
}

ResolvedTrip resolvedOnSamples(const TripSpec &request)
{
    return *jobFor(request).request;
}

Itinerary flownWith(const FareTable &fares, const Stay &stay)
{
    Itinerary trip{.stays = {stay}};
    trip.setLegs({legOf(fares, fares.fares().front(), {}), legOf(fares, fares.fares().back(), {})});
    trip.addUp();
    return trip;
}

std::shared_ptr<const FareTable> parseFares(std::string_view csv)
{
    const auto table = std::make_shared<FareTable>();
    parseFareTable(csv, "fares", {.tripCurrency = Currency()}, *table);
    return table;
}

} // namespace wayfare::test
