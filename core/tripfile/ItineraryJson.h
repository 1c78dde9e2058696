#pragma once

#include "Itinerary.h"
#include "JsonValue.h"

namespace wayfare {

// One shape serves the trip file and `plan --json`.

Instant readInstant(const JsonValue &value);
Json instantToJson(Instant instant);

Bags readBags(JsonValue bags);
Json bagsToJson(Bags bags);

/// From the members of a request or a trip.
Party readParty(JsonValue &object);
/// Adds what differs from one adult in economy.
void addParty(const Party &party, Json &object);

/// Without its transfers.
Leg readLeg(JsonValue &value, Currency currency);
Json toJson(const Leg &leg);

/// One that names no party is for that of the request.
Itinerary readItinerary(JsonValue value, const Request &request);
Json toJson(const Itinerary &itinerary);

} // namespace wayfare
