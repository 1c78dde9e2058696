#pragma once

#include "Planner.h"

namespace wayfare {

/// Plans the requests near the job's on the same prices, and sends nothing. There are no tips unless the
/// plan's best trip is proven. `onProgress` sees them whenever one is added.
Tips findTips(const PlanJob &job, const Plan &plan, const Deadline &deadline,
              const std::function<void(const Tips &)> &onProgress = {});

} // namespace wayfare
