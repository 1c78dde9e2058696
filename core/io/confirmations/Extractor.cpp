#include "Extractor.h"

#include "Reservations.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QProcess>
#include <QStandardPaths>

namespace wayfare {

QString Extractor::program()
{
    if (const QString chosen = qEnvironmentVariable("WAYFARE_EXTRACTOR"); !chosen.isEmpty())
        return chosen == u"none" ? QString() : chosen;
    // Distributions keep it out of the PATH, in a folder of KDE's that may be named for the processor.
    QStringList roots{QStringLiteral("/usr"), QStringLiteral("/usr/lib"), QStringLiteral("/usr/lib64")};
    for (const QFileInfo &folder : QDir(roots[1]).entryInfoList({QStringLiteral("*-linux-*")}, QDir::Dirs))
        roots.append(folder.filePath());
    QStringList folders = qEnvironmentVariable("PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts);
    for (const char *release : {"/libexec/kf6", "/libexec/kf5", "/kf6"}) {
        for (const QString &root : std::as_const(roots))
            folders.append(root + QLatin1String(release));
    }
    return QStandardPaths::findExecutable(QStringLiteral("kitinerary-extractor"), folders);
}

Confirmation Extractor::read(const QString &program, const QByteArray &bytes, const std::stop_token &stop,
                             std::chrono::milliseconds timeLimit)
{
    constexpr int pollingMilliseconds = 50;
    const QDeadlineTimer deadline(timeLimit);
    // The document goes to its standard input, so no name of a file can be taken for an option.
    QProcess process;
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(program, {});
    process.write(bytes);
    process.closeWriteChannel();
    while (process.state() != QProcess::NotRunning && !deadline.hasExpired() && !stop.stop_requested())
        process.waitForFinished(pollingMilliseconds);

    if (process.state() != QProcess::NotRunning) {
        process.kill();
        process.waitForFinished();
        return {.warnings = {tr("kitinerary-extractor took too long, and was stopped.")}};
    }
    if (process.error() == QProcess::FailedToStart || process.exitStatus() != QProcess::NormalExit)
        return {.warnings = {tr("kitinerary-extractor failed: %1.").arg(process.errorString())}};
    return readReservations(QString::fromUtf8(process.readAllStandardOutput()));
}

} // namespace wayfare
