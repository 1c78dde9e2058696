#pragma once

#include "Planner.h"

namespace wayfare {

/// For a best trip that is over its budget, the changes that bring it within. For another, the quickest trip
/// and the most places that the budget allows. Each is planned on the job's prices, and nothing is sent.
/// Empty without a budget or a trip.
Tips findBudgetAdvice(const PlanJob &job, const Plan &plan, const Deadline &deadline);

} // namespace wayfare
