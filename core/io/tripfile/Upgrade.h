#pragma once

#include "JsonValue.h"

namespace wayfare {

/// Gives the JSON of any earlier trip file the form that is written today, which is all that the readers
/// know. What makes no sense is left for them to refuse.
void upgrade(Json &file);

} // namespace wayfare
