#pragma once

#include "Console.h"

#include <QStringList>

namespace wayfare::cli {

/// `wayfare-cli refresh`. Throws UsageError and FileError.
ExitStatus runRefresh(const QStringList &arguments);

} // namespace wayfare::cli
