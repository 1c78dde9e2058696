#include "Trials.h"

#include "Discovery.h"
#include "LiveFares.h"
#include "SampleFares.h"

namespace wayfare {

std::shared_ptr<const FareTable> faresFor(const PlanJob &job, const Request &request,
                                          const Deadline &deadline)
{
    if (job.live.isOn())
        return std::make_shared<FareTable>(LiveFares(request, job.live).table(job.fares.get()));
    return job.fares ? job.fares : std::make_shared<FareTable>(sampleFares(request, deadline));
}

Solution tryRequest(const PlanJob &job, const Request &request, const Deadline &deadline,
                    const SolveOptions &options)
{
    try {
        const RequestReview review = reviewOnPrices(request, job.fares.get(), job.live);
        if (!review.mistakes.empty())
            return {.status = Status::Infeasible};
        return solve(review.request, *faresFor(job, review.request, deadline), deadline, options);
    } catch (const Interrupted &) {
        return {};
    } catch (const TooLarge &) {
        return {};
    }
}

} // namespace wayfare
