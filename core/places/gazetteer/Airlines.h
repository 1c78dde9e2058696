#pragma once

#include "Avoidance.h"

#include <QString>

namespace wayfare {

/// Fills in the codes and names of the airline that was asked for and, if that was by name, of its offshoots.
/// False if the bundled list lacks it; it then matches just as it is written.
bool resolveAirline(AvoidedAirline &avoided);

/// For an IATA code; empty if the bundled list lacks it.
QString airlineName(const QString &code);

} // namespace wayfare
