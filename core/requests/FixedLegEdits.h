#pragma once

#include "Itinerary.h"

// Keeping, booking and releasing legs. Each takes in the whole ticket of its leg.

namespace wayfare {

/// Fixes a leg of a trip, in place of `replaced` if that is valid. Returns the first of its ticket.
FixedLegIndex keepTicket(TripSpec &request, const Itinerary &trip, std::size_t leg, FixedLegIndex replaced);
/// `paid` is what the seller got, in any currency. Resolving adds the estimated extras to it, among them a
/// fee for the bags that the fare lacks, unless those were bought with it.
void recordBooking(TripSpec &request, FixedLegIndex leg, Money paid, const std::string &reference,
                   bool includesBags = false);
void releaseLeg(TripSpec &request, FixedLegIndex index);

/// Gives the kept legs of a trip the prices that they have after a check. `resolved` was made from the
/// request.
void repriceFixedLegs(TripSpec &request, const ResolvedTrip &resolved, const Itinerary &before,
                      const Itinerary &after);
/// The trip at the prices that the request has for those of its legs that are fixed.
Itinerary withFixedPrices(const ResolvedTrip &request, Itinerary trip);

} // namespace wayfare
