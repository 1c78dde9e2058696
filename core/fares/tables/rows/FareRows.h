#pragma once

#include "Deadline.h"
#include "LatestPrices.h"
#include "Mapping.h"

namespace wayfare {

struct ReadRows
{
    FareTable fares;
    Sightings sightings;
    /// What was assumed, and the skipped rows by cause.
    QStringList warnings;
};

/// Applies a mapping to each row. One that it does not fit is skipped. `onProgress` gets from 0 to 1, and may
/// be null. Throws FileError and Interrupted.
ReadRows readRows(const Table &table, const Mapping &mapping, const Deadline &deadline,
                  const std::function<void(double)> &onProgress);

} // namespace wayfare
