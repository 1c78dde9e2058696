#pragma once

#include "Itinerary.h"

#include <QImage>
#include <QPalette>

namespace wayfare {

/// The whole trip on the built-in map. Needs a QGuiApplication.
QImage pictureOf(const Itinerary &trip, QSize size, const QPalette &palette, int pixelRatio);

} // namespace wayfare
