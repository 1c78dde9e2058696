#pragma once

#include "Change.h"

namespace wayfare {

/// The request must be the one that the change was made for.
void applyChange(TripSpec &request, const Change &change);

} // namespace wayfare
