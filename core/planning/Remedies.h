#pragma once

#include "Deadline.h"
#include "Itinerary.h"
#include "Request.h"

#include <QString>

#include <functional>
#include <optional>

namespace wayfare {

/// Returns any trip for a resolved request, if it finds one in time.
using TripFinder = std::function<std::optional<Itinerary>(const Request &, const Deadline &)>;

/// For a request that no trip fits: loosens one rule at a time, and names a few changes that were tried and
/// do give a trip. Empty if it finds none before the deadline.
QString describeRemedies(const Request &request, const TripFinder &findTrip, const Deadline &deadline);

} // namespace wayfare
