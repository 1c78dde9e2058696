#pragma once

#include "Confirmation.h"

namespace wayfare {

/// The events of an iCalendar text that name a journey and its two ends. Nothing for another text.
Confirmation readCalendarBookings(const QString &text);

} // namespace wayfare
