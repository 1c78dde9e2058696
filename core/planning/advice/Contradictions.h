#pragma once

#include "ResolvedTrip.h"

#include <QString>

namespace wayfare {

/// Says why a resolved request has no trip whatever the fares, if that is plain to see. Otherwise empty.
QString describeContradiction(const ResolvedTrip &request);

} // namespace wayfare
