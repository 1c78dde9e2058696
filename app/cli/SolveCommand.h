#pragma once

#include "Console.h"

#include <QStringList>

namespace wayfare::cli {

/// `wayfare-cli solve`. Throws UsageError and FileError.
ExitStatus runSolve(const QStringList &arguments);

} // namespace wayfare::cli
