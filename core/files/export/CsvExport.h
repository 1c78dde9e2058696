#pragma once

#include "Itinerary.h"

#include <QByteArray>

#include <functional>

// In both, text that a spreadsheet would take for a formula gets an apostrophe in front.

namespace wayfare {

/// One row for each leg, with the stay that follows it.
QByteArray toCsv(const Itinerary &trip);

/// A fare table in Wayfare's own form, piece by piece. Known places are given by their codes.
void writeFareTable(const FareTable &table, const std::function<void(std::string_view)> &write);

} // namespace wayfare
