#pragma once

#include "Diagnostic.h"

namespace wayfare {

/// Why a resolved request has no trip whatever the fares, if that is plain to see. Otherwise empty.
Diagnostics findContradiction(const ResolvedTrip &request);

} // namespace wayfare
