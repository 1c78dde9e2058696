#pragma once

#include "Leg.h"

#include <QStringList>

namespace wayfare {

// The words for single flights. All of it is plain text.

/// `Ryanair FR8341`: each airline by its name, and then the numbers.
QString describeCarrier(const std::string &airline, const std::string &flight);
/// `22:40 Lisbon (LIS) → 02:55+1 Athens (ATH) · Aegean A3723`
QString describeFlight(const Segment &segment);
/// The same for a leg whose segments are not known.
QString describeFlight(const Leg &leg);
/// `+1`, `−1`, or nothing for the same day.
QString dayShiftMark(int days);

} // namespace wayfare
