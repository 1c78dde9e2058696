#pragma once

#include "Request.h"

namespace wayfare {

/// Makes each fixed leg ready for a trip. The request's places must be resolved.
void resolveFixedLegs(Request &request);

} // namespace wayfare
