#pragma once

#include "Itinerary.h"

#include <QByteArray>

namespace wayfare {

/// One HTML file for a phone, which loads nothing and has no script. Needs a QGuiApplication.
QByteArray toPage(const Itinerary &trip, std::span<const ExcludedLeg> excluded, Instant now);

} // namespace wayfare
