#pragma once

#include "Itinerary.h"
#include "Locality.h"
#include "Request.h"

// Changes to a request as the user wrote it.

namespace wayfare {

/// About half a day by train.
inline constexpr int usualOverlandKilometres = 400;

/// Its nights follow the length of the trip.
void addStop(Request &request, const Place &place);
/// Likewise. An area without names is the world.
void addAnywhere(Request &request, const Place &area);
void removeStop(Request &request, StopIndex stop);
/// Whether the trip could end with a second visit to a stop.
bool hasRoomForSecondVisit(const Request &request);
/// And whether that could save money with a return ticket.
bool mayAddSecondVisit(const Request &request);
/// A short one, as the last stop.
void addSecondVisit(Request &request, StopIndex stop, std::size_t option);
/// Takes a city out of the stops and the end.
void removeCity(Request &request, const Locality &city);
/// Keeps the numbers, as a user who corrects the currency expects.
void changeCurrency(Request &request, Currency currency);
/// Takes another's places, dates and currency, and keeps the party, the limits and the objective.
void adoptRoute(Request &request, const Request &other);

/// How many more nights each stop must allow, if the least length of the trip is not to need nights in
/// transit.
int nightsToAddToStays(const Request &request);
void lengthenStays(Request &request, int nights);

/// Also the other legs of its ticket.
void releaseLeg(Request &request, FixedLegIndex index);
/// For the whole ticket of a fixed leg.
void recordBooking(Request &request, FixedLegIndex leg, Money paid, const std::string &reference);

// These take a leg of a trip that meets `resolved`, which is the request after resolving.

/// Invalid unless the leg is fixed.
FixedLegIndex fixedLegOf(const Request &resolved, const Leg &leg);
/// Fixes a leg of a trip and the others of its ticket, in place of `replaced` if that is valid. Returns the
/// first.
FixedLegIndex keepTicket(Request &request, const Itinerary &trip, std::size_t leg, FixedLegIndex replaced);
/// Gives the fixed legs of a trip the prices that they have after a check.
void repriceFixedLegs(Request &request, const Request &resolved, const Itinerary &before,
                      const Itinerary &after);

/// Puts links of the user's own in place of the leg's estimate, one for each direction.
void correctEstimate(Request &request, const Request &resolved, const Leg &leg, Money priceEach,
                     Minutes duration);
void strikeOutEstimate(Request &request, const Request &resolved, const Leg &leg);
/// Adds a transfer of the user's own in place of one that is estimated.
void priceTransfer(Request &request, const Request &resolved, const Transfer &transfer, Money priceEach,
                   Minutes duration);

} // namespace wayfare
