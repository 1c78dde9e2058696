#pragma once

#include "Change.h"
#include "Locality.h"

namespace wayfare {

/// An airport that a transfer could make serve a town of the trip.
struct NearbyAirport
{
    const Locality *town;
    const Airport *airport;
    /// Adds that transfer, without a price. It has not been tried.
    Change use;
};

/// For each town of a resolved request, the few largest on the same land that serve no place of the trip.
std::vector<NearbyAirport> nearbyAirports(const ResolvedTrip &request, double kilometres);

} // namespace wayfare
