#pragma once

#include "Leg.h"

// Boats, trains, and coaches over long distances do not meet flights in the night. An estimated transfer
// of those kinds then costs what a taxi or a hired boat does. docs/reference/estimates.md states the figures
// for users.

namespace wayfare {

/// Whether a transfer that would begin then has no public service. Only an estimate has a `mode`.
bool needsHire(std::optional<Mode> mode, Minutes duration, const Timestamp &begins);
/// Of a leg's transfer. A placeholder has whatever hours would suit.
bool needsHire(const Leg &leg, bool isAfterLanding);

/// For the party, from the public fare for one.
Money priceOfHire(Mode mode, Money fare, int seats);

} // namespace wayfare
