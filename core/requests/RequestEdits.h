#pragma once

#include "Exchange.h"
#include "Itinerary.h"
#include "Locality.h"

// Changes to a request's places, stays and currency.

namespace wayfare {

/// A day on a train.
inline constexpr Minutes usualOverlandDuration{12 * 60};

/// Its nights follow the length of the trip.
void addStop(TripSpec &request, const PlaceName &place);
/// Likewise. An area without names is the world.
void addAnywhere(TripSpec &request, const PlaceName &area);
void removeStop(TripSpec &request, StopIndex stop);
/// Keeps the first city of a home that names several, and makes a companion of each other. They are counted
/// off the adults, as far as that leaves one.
void splitHomes(TripSpec &request);

/// Takes a city out of the stops and the end.
void removeCity(TripSpec &request, const Locality &city);

/// Whether the trip could end with a second visit to a stop.
bool hasRoomForSecondVisit(const ResolvedTrip &request);
/// And whether that could save money with a return ticket.
bool mayAddSecondVisit(const ResolvedTrip &request);
/// A short one, as the last stop.
void addSecondVisit(TripSpec &request, StopIndex stop, std::size_t option);
/// What resolving would make of that, since it needs no new place.
ResolvedTrip withSecondVisit(ResolvedTrip request, StopIndex stop, std::size_t option);

/// Converts the amounts that the user typed. Fixed legs, and prices in a third currency, keep theirs. Returns
/// false, and changes nothing, if an amount would be too large.
bool changeCurrency(TripSpec &request, const Exchange &exchange);
/// Whether it has any such amounts, or fixed legs.
bool hasAmounts(const TripSpec &request);
/// Takes another's places, dates and currency, and keeps the party, the limits and the objective.
void adoptRoute(TripSpec &request, const TripSpec &other);

/// How many more nights each stop must allow, if the least length of the trip is not to need nights in
/// transit.
int nightsToAddToStays(const ResolvedTrip &request);

} // namespace wayfare
