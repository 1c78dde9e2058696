#pragma once

#include "Itinerary.h"

// Keeping, booking, releasing and excluding legs, and booking beds. All but cancelLeg() take in the whole
// ticket of their leg.

namespace wayfare {

int unusedTicketNumber(const TripSpec &request, int least = 0);

/// Fixes a leg of a trip, in place of `replaced` if that is valid. Returns the first of its ticket.
FixedLegIndex keepTicket(TripSpec &request, const Itinerary &trip, std::size_t leg, FixedLegIndex replaced);
/// `paid` is what the seller got, in any currency. Resolving adds the estimated extras to it, among them a
/// fee for the bags that the fare lacks, unless those were bought with it.
void recordBooking(TripSpec &request, FixedLegIndex leg, std::optional<Money> paid,
                   const std::string &reference, bool includesBags = false);
void releaseLeg(TripSpec &request, FixedLegIndex index);
/// Fixes a leg, and releases one between the same places that is kept but not booked.
FixedLegIndex addInPlaceOfKept(TripSpec &request, const Leg &leg);
void excludeLeg(TripSpec &request, const Journey &journey);
/// Excludes a booked leg, and notes its reference and what was paid. If one price covers other legs too, that
/// stays with them.
void cancelLeg(TripSpec &request, FixedLegIndex index);
/// Settles the stop on one of its options.
void bookStay(TripSpec &request, StopIndex index, const PlaceName &place, const BookedStay &booking);

/// Gives the kept legs of a trip the prices that they have after a check. `resolved` was made from the
/// request.
void repriceFixedLegs(TripSpec &request, const ResolvedTrip &resolved, const Itinerary &before,
                      const Itinerary &after);
/// The trip at the prices that the request has for those of its legs that are fixed.
Itinerary withFixedPrices(const ResolvedTrip &request, Itinerary trip);

} // namespace wayfare
