#pragma once

#include "ExchangeRates.h"
#include "ResolvedTrip.h"

#include <set>

namespace wayfare {

// The part of resolving that joins places to airports. Their names must have been resolved.

/// For a place by itself that has no large airport: the transfers, in euros, to those of other towns.
void addAirportsNearby(Place &place);

/// Gives each of the trip's places its transfers, the user's own and estimates, and an area its towns.
void resolveTransfers(ResolvedTrip &request, const std::set<LocationKey> &withFares,
                      const ExchangeRates &downloaded);

/// Whether the user's transfer is for this place of the trip.
bool concerns(const OwnTransfer &transfer, const Place &place);

} // namespace wayfare
