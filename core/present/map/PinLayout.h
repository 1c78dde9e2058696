#pragma once

#include "MapTrip.h"

#include <QTransform>

namespace wayfare {

/// Where to draw each pin, in pixels. Pins that would cover each other move apart, by a radius at most.
std::vector<QPointF> pinCentres(const std::vector<MapTrip::Pin> &pins, const QTransform &toPixels,
                                double radius);

} // namespace wayfare
