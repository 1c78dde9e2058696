#pragma once

#include "Itinerary.h"
#include "ResolvedTrip.h"

#include <optional>

namespace wayfare {

/// A trip from a file, or from before an edit, as one of this resolved request: its stays name the stops that
/// they are now, and just the legs that the request fixes are marked so. Empty if, as recorded, it breaks a
/// rule.
std::optional<Itinerary> fittedTo(const ResolvedTrip &request, Itinerary trip);
/// Whether a request has no mistakes, and the trip keeps all its rules.
bool meets(const ResolvedTrip &request, const Itinerary &trip);

} // namespace wayfare
