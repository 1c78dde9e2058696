#pragma once

#include "Itinerary.h"

namespace wayfare {

/// A trip with companions as one group makes it: its own journeys, and its part by seats of what is shared.
/// The prices of all groups add up to the trip's. A group pays for no bed at its own home, and has no legs
/// if it never leaves there. An invalid index stands for the trip's own party.
Itinerary tripOfGroup(const Itinerary &trip, CompanionIndex group);

/// The trip's own party first.
std::vector<Itinerary> tripsOfGroups(const Itinerary &trip);

} // namespace wayfare
