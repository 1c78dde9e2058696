#pragma once

#include "JsonValue.h"

namespace wayfare {

/// Checks the form only; findMistakes() checks the sense.
TripSpec readRequest(const JsonValue &value);
Json toJson(const TripSpec &request);

} // namespace wayfare
