#pragma once

#include "Planner.h"

namespace wayfare {

/// Plans the requests near the job's on the same prices, and sends nothing: first for the budget, and then,
/// if the plan's best trip is proven, for savings. `onProgress` sees the tips whenever they grow.
Tips findTips(const PlanJob &job, const Plan &plan, const Deadline &deadline,
              const std::function<void(const Tips &)> &onProgress = {});

/// Compares the trip of a changed request with the best one.
Tip tipFor(Tip::Aim aim, std::vector<Change> changes, TripSpec request, const Itinerary &trip,
           const Itinerary &best);

} // namespace wayfare
