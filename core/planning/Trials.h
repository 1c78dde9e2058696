#pragma once

#include "Planner.h"

namespace wayfare {

/// The job's prices, readied for a resolved request. Throws Interrupted and TooLarge.
std::shared_ptr<const FareTable> faresFor(const PlanJob &job, const ResolvedTrip &request,
                                          const Deadline &deadline);

/// Invented fares are Wayfare's own doing, so they count against its memory limit.
SearchOptions searchOn(const FareTable &fares, SearchOptions options);

/// Plans another request on the job's prices. One with mistakes counts as infeasible, and one that is too
/// large as unknown.
Solution tryRequest(const PlanJob &job, const TripSpec &spec, const Deadline &deadline,
                    SolveOptions options = {});

/// Plans several requests that differ from a roomy one only in allowing fewer nights and dates. They share
/// its fares and leg options, which is most of the work.
class SharedTrials
{
public:
    /// The job must outlive it.
    SharedTrials(const PlanJob &job, TripSpec roomy, const SearchOptions &search, const Deadline &deadline);

    /// Of what they share. Each trial counts that against its own memory limit.
    std::size_t bytes() const;
    /// As the free function. Threads may share it.
    Solution tryRequest(const TripSpec &spec, const Deadline &deadline, SolveOptions options) const;

private:
    const PlanJob &m_job;
    SharedRequest m_roomy;
    std::shared_ptr<const FareTable> m_fares;
    /// Null where nothing can be shared.
    std::shared_ptr<const LegOptions> m_legOptions;
};

} // namespace wayfare
