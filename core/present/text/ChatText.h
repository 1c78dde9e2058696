#pragma once

#include "Itinerary.h"

#include <QString>

namespace wayfare {

/// A trip in short lines that need no fixed-width font. It has no booking references.
QString chatText(const Itinerary &trip);

} // namespace wayfare
