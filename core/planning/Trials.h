#pragma once

#include "Planner.h"

namespace wayfare {

/// The job's prices, readied for a resolved request. Throws Interrupted and TooLarge.
std::shared_ptr<const FareTable> faresFor(const PlanJob &job, const ResolvedTrip &request,
                                          const Deadline &deadline);

/// Plans another request on the job's prices. One with mistakes counts as infeasible, and one that is too
/// large as unknown.
Solution tryRequest(const PlanJob &job, const TripSpec &spec, const Deadline &deadline,
                    const SolveOptions &options = {});

} // namespace wayfare
