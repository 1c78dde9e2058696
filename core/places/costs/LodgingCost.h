#pragma once

#include "Locality.h"
#include "Lodging.h"
#include "Money.h"
#include "Party.h"

namespace wayfare {

/// An estimate in euros, for the whole party and one night. Null is an unknown place, which gets a world
/// average. docs/reference/estimates.md gives the rules.
Money nightlyLodging(const Locality *place, Lodging standard, const Party &party);

} // namespace wayfare
