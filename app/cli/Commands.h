#pragma once

#include "Console.h"

#include <QStringList>

// The commands of wayfare-cli. The first argument is the command's name. They throw UsageError and FileError.

namespace wayfare::cli {

ExitStatus runPlan(const QStringList &arguments);
ExitStatus runRefresh(const QStringList &arguments);
ExitStatus runImport(const QStringList &arguments);
ExitStatus runFares(const QStringList &arguments);
ExitStatus runPlaces(const QStringList &arguments);
ExitStatus runGround(const QStringList &arguments);
/// Needs a QGuiApplication.
ExitStatus runExport(const QStringList &arguments);
ExitStatus runSolve(const QStringList &arguments);

} // namespace wayfare::cli
