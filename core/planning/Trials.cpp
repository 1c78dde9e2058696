#include "Trials.h"

#include "Discovery.h"
#include "LiveFares.h"
#include "ReadyFares.h"
#include "RequestCheck.h"
#include "SampleFares.h"

namespace wayfare {

std::shared_ptr<const FareTable> faresFor(const PlanJob &job, const ResolvedTrip &request,
                                          const Deadline &deadline)
{
    if (job.live.isOn())
        return std::make_shared<FareTable>(LiveFares(request, job.live).table(job.fares.get()));
    if (job.fares)
        return readyFares(request, job.fares);
    return std::make_shared<FareTable>(readyFares(request, sampleFares(request, deadline)));
}

Solution tryRequest(const PlanJob &job, const TripSpec &spec, const Deadline &deadline,
                    const SolveOptions &options)
{
    try {
        const SharedRequest request = resolveOnPrices(spec, job.fares.get(), job.live);
        if (!findMistakesOnPrices(*request, job.fares.get(), job.live.nowIfOn()).empty())
            return {.status = Status::Infeasible};
        return solve(*request, *faresFor(job, *request, deadline), deadline, options);
    } catch (const Interrupted &) {
        return {};
    } catch (const TooLarge &) {
        return {};
    }
}

} // namespace wayfare
