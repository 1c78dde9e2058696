#pragma once

#include "Itinerary.h"

#include <QByteArray>

namespace wayfare {

/// One row for each leg, with the stay that follows it.
QByteArray toCsv(const Itinerary &trip);

} // namespace wayfare
