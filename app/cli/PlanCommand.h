#pragma once

#include "Console.h"

#include <QStringList>

namespace wayfare::cli {

/// `wayfare-cli plan`. Throws UsageError and FileError.
ExitStatus runPlan(const QStringList &arguments);

} // namespace wayfare::cli
