#pragma once

#include "Confirmation.h"

namespace wayfare {

/// The schema.org reservations in JSON-LD, or in the JSON-LD scripts of a page.
Confirmation readReservations(const QString &text);

} // namespace wayfare
