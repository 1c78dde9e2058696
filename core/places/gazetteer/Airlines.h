#pragma once

#include "Avoidance.h"

#include <QStringList>

namespace wayfare {

/// Fills in the codes and names of the alliance or airline that was asked for and, if that was by name, of
/// its sisters and offshoots. False if the bundled lists lack it; it then matches just as it is written.
bool resolveAirline(AirlineSet &set);

QStringList allianceNames();

/// For an IATA code; empty if the bundled list lacks it.
QString airlineName(const QString &code);

} // namespace wayfare
