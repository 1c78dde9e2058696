#pragma once

#include "Change.h"
#include "Deadline.h"
#include "Itinerary.h"

#include <functional>
#include <optional>
#include <vector>

namespace wayfare {

/// Returns any trip for a request, if it finds one in time.
using TripFinder = std::function<std::optional<Itinerary>(const TripSpec &, const Deadline &)>;

/// For a request that no trip fits: loosens one rule at a time, until a few have helped or the deadline
/// passes.
std::vector<Change> findRemedies(const ResolvedTrip &request, const TripFinder &findTrip,
                                 const Deadline &deadline);

/// Where the least length of a trip could only be met with nights in transit; otherwise empty.
std::optional<Change> longerStays(const ResolvedTrip &request);
Change releasing(const ResolvedTrip &request, FixedLegIndex leg);

} // namespace wayfare
