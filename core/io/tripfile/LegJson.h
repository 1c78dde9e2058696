#pragma once

#include "JsonValue.h"

// One shape serves the legs of a trip and the fixed legs of a request.

namespace wayfare {

/// Without its transfers or the number of its ticket. Its ends have their labels, and no keys yet.
PricedLeg readLeg(const JsonValue &value, Currency currency);
Json toJson(const PricedLeg &priced);

/// The `minutes` of an object.
std::optional<Minutes> readMinutes(const JsonValue &object, const char *key = "minutes");
std::optional<Mode> readMode(const JsonValue &object);
std::optional<Conversion> readConversion(const JsonValue &priced);
void addConversion(const std::optional<Conversion> &conversion, Json &priced);
Bags readBags(const JsonValue &bags);
Json toJson(Bags bags);

} // namespace wayfare
