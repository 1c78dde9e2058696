#pragma once

#include "Itinerary.h"

#include <QByteArray>

namespace wayfare {

/// A4 or US Letter pages with the map and the itinerary. Needs a QGuiApplication.
QByteArray toPdf(const Itinerary &trip, Instant now);

} // namespace wayfare
