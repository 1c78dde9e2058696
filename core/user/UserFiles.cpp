#include "UserFiles.h"

#include <QDir>
#include <QStandardPaths>

namespace wayfare {
namespace {

QString chosenHome()
{
    const QString home = qEnvironmentVariable("WAYFARE_HOME");
    return home.isEmpty() ? home : QDir(home).absolutePath();
}

QString folderFor(QStandardPaths::StandardLocation usual, const char *underHome)
{
    const QString home = chosenHome();
    return home.isEmpty() ? QStandardPaths::writableLocation(usual) : QDir(home).filePath(underHome);
}

} // namespace

QString cacheFolder()
{
    return folderFor(QStandardPaths::CacheLocation, "cache");
}

QString dataFolder()
{
    return folderFor(QStandardPaths::AppLocalDataLocation, "data");
}

QSettings userSettings()
{
    return {folderFor(QStandardPaths::AppConfigLocation, "settings") + QStringLiteral("/wayfare.conf"),
            QSettings::IniFormat};
}

QString keychainService()
{
    const QString home = chosenHome();
    return home.isEmpty() ? QStringLiteral("Wayfare") : QStringLiteral("Wayfare in ") + home;
}

} // namespace wayfare
