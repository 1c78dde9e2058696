#pragma once

#include "Itinerary.h"
#include "ResolvedTrip.h"

namespace wayfare {

// A trip that has been planned tells what the names of its request meant.

/// Settles each name that is not settled yet, if the trip goes to one of its meanings. Where stops may be
/// anywhere, it suggests the trip's destinations.
void settleByTrip(TripSpec &request, const Itinerary &trip);

/// A file gives the ends of legs by their labels. This moves each that a resolved request means otherwise to
/// the request's place.
void alignEnds(Leg &leg, const ResolvedTrip &request);

} // namespace wayfare
