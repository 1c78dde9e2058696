#pragma once

#include "Itinerary.h"

#include <QByteArray>

namespace wayfare {

/// iCalendar (RFC 5545): an event for each leg at its true instants, and an all-day event over the nights of
/// each stay. Importing a later export of the same trip updates the events of the same days and places.
QByteArray toCalendar(const Itinerary &trip, Instant now);

} // namespace wayfare
