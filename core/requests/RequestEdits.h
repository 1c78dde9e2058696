#pragma once

#include "Itinerary.h"
#include "Locality.h"
#include "Request.h"

// Changes to a request as the user wrote it.

namespace wayfare {

/// About half a day by train.
inline constexpr int usualOverlandKilometres = 400;

/// With the usual few nights.
void addStop(Request &request, const Place &place);
/// Takes a city out of the stops and the end.
void removeCity(Request &request, const Locality &city);
/// Keeps the numbers, as a user who corrects the currency expects.
void changeCurrency(Request &request, Currency currency);
/// Takes another's places, dates and currency, and keeps the party, the limits and the objective.
void adoptRoute(Request &request, const Request &other);

// These take a leg of a trip that meets `resolved`, which is the request after resolving.

/// Puts links of the user's own in place of the leg's estimate, one for each direction.
void correctEstimate(Request &request, const Request &resolved, const Leg &leg, Money priceEach,
                     Minutes duration);
void strikeOutEstimate(Request &request, const Request &resolved, const Leg &leg);
/// Adds a transfer of the user's own in place of one that is estimated.
void priceTransfer(Request &request, const Request &resolved, const Transfer &transfer, Money priceEach,
                   Minutes duration);

} // namespace wayfare
