#pragma once

#include <QSettings>
#include <QString>

// Where Wayfare keeps what is not a trip: in the system's usual folders for a program of the application's
// name, or else all under WAYFARE_HOME. The folders may not exist yet.

namespace wayfare {

QString cacheFolder();
QString dataFolder();
QSettings userSettings();

/// The name under which tokens are kept. Each WAYFARE_HOME has its own.
QString keychainService();

} // namespace wayfare
