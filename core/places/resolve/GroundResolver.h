#pragma once

#include "ResolvedTrip.h"

#include <set>

namespace wayfare {

// The part of resolving that joins places over the ground. Their names must have been resolved.

/// Gives a place without flights of its own the estimated transfers to the airports that serve it. One with
/// only an airfield or a closed airport gets them too, unless `hasFares` there.
void addEstimatedTransfers(Place &place, Currency currency, bool hasFares = false);

/// Gives each of the trip's places its transfers: the user's own, and estimates where it needs them.
void resolveTransfers(ResolvedTrip &request, const std::set<LocationKey> &withFares);

/// Adds the estimated links that `overland` asks for, after the user's own.
void addEstimatedLinks(ResolvedTrip &request);

/// Whether the user's transfer is for this place of the trip.
bool concerns(const OwnTransfer &transfer, const Place &place);

} // namespace wayfare
