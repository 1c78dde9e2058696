#pragma once

#include "Itinerary.h"

// Changes to a request that correct what Wayfare estimated, or strike it out. Each takes part of a trip that
// meets `resolved`, which was made from the request.

namespace wayfare {

/// Puts a link of the user's own, for both directions, in place of the leg's estimate.
void correctEstimate(TripSpec &request, const ResolvedTrip &resolved, const Leg &leg, Money priceEach,
                     Minutes duration);
void strikeOutEstimate(TripSpec &request, const ResolvedTrip &resolved, const Leg &leg);

/// Whether it leads through an area from one town to another, and not just to a town's airport.
bool isCrossing(const ResolvedTrip &resolved, const Transfer &transfer, bool isFlight);

/// Makes it a transfer of the user's own. It must be no crossing.
void priceTransfer(TripSpec &request, const ResolvedTrip &resolved, const Transfer &transfer, Money priceEach,
                   Minutes duration);

/// A place of the request, written so that it no longer takes a transfer.
struct Narrowing
{
    enum class Kind { WithoutAirport, OwnAirportsOnly, OneTown };

    Kind kind = Kind::WithoutAirport;
    PlaceName before;
    PlaceName after;
};

/// Empty if a request cannot say so, as for a place's only airport.
std::optional<Narrowing> narrowingAgainst(const ResolvedTrip &resolved, const Transfer &transfer,
                                          bool isFlight);
void narrow(TripSpec &request, const ResolvedTrip &resolved, const Narrowing &narrowing);

} // namespace wayfare
