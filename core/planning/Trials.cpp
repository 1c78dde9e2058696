#include "Trials.h"

#include "Discovery.h"
#include "LiveFares.h"
#include "ReadyFares.h"
#include "RequestCheck.h"
#include "SampleFares.h"
#include "graph/LegOptions.h"

namespace wayfare {
namespace {

bool hasMistakes(const PlanJob &job, const ResolvedTrip &request)
{
    return !findMistakesOnPrices(request, job.fares.get(), job.live.nowIfOn()).empty();
}

/// Without fares, it gets the request's own.
Solution tryOn(std::shared_ptr<const FareTable> fares, const PlanJob &job, const TripSpec &spec,
               const Deadline &deadline, SolveOptions options)
{
    try {
        const SharedRequest request = resolveOnPrices(spec, job.fares.get(), job.live);
        if (hasMistakes(job, *request))
            return {.status = Status::Infeasible};
        if (!fares)
            fares = faresFor(job, *request, deadline);
        options.search = searchOn(*fares, options.search);
        return solve(*request, *fares, deadline, options);
    } catch (const Interrupted &) {
        return {};
    } catch (const TooLarge &) {
        return {};
    }
}

} // namespace

std::shared_ptr<const FareTable> faresFor(const PlanJob &job, const ResolvedTrip &request,
                                          const Deadline &deadline)
{
    if (job.live.isOn())
        return std::make_shared<FareTable>(LiveFares(request, job.live).table(job.fares.get()));
    if (job.fares)
        return readyFares(request, job.fares);
    return std::make_shared<FareTable>(readyFares(request, sampleFares(request, deadline)));
}

SearchOptions searchOn(const FareTable &fares, SearchOptions options)
{
    if (fares.kind() == FareKind::Sample && options.memoryLimit > 0)
        options.memoryLimit -= std::min(options.memoryLimit - 1, fares.bytes());
    return options;
}

Solution tryRequest(const PlanJob &job, const TripSpec &spec, const Deadline &deadline, SolveOptions options)
{
    return tryOn(nullptr, job, spec, deadline, std::move(options));
}

SharedTrials::SharedTrials(const PlanJob &job, TripSpec roomy, const SearchOptions &search,
                           const Deadline &deadline)
    : m_job(job)
{
    // Stops that are just alike keep their order, which those of the trials need not.
    for (auto stop = roomy.stops.begin(); stop != roomy.stops.end(); ++stop) {
        while (stop->anywhere &&
               std::ranges::count(roomy.stops.begin(), stop, stop->nights, &StopSpec::nights) > 0)
            ++stop->nights.max;
    }
    try {
        m_roomy = resolveOnPrices(roomy, job.fares.get(), job.live);
        // On live prices, the candidates for a stop depend on the dates.
        if (!roomy.fixedLegs.empty() || !roomy.companions.empty() ||
            (job.live.isOn() && m_roomy->goesAnywhere()) || hasMistakes(job, *m_roomy))
            return;
        m_fares = faresFor(job, *m_roomy, deadline);
        m_legOptions = std::make_shared<LegOptions>(
            *m_roomy, *m_fares, deadline, GraphMeans{search.threads, searchOn(*m_fares, search).memoryLimit});
    } catch (const Interrupted &) {
        m_fares.reset();
    } catch (const TooLarge &) {
        m_fares.reset();
    }
}

std::size_t SharedTrials::bytes() const
{
    return m_legOptions ? m_legOptions->bytes() + (m_fares->kind() == FareKind::Sample ? m_fares->bytes() : 0)
                        : 0;
}

Solution SharedTrials::tryRequest(const TripSpec &spec, const Deadline &deadline, SolveOptions options) const
{
    options.legOptions = m_legOptions;
    Solution solution = tryOn(m_fares, m_job, spec, deadline, options);
    // Which returns are invented, or taken from the cache, depends on the nights. So a new trip with one may
    // not be had.
    const bool hasOwnReturns = m_legOptions && (m_job.usesSamples() || m_job.live.isOn());
    if (!hasOwnReturns || !solution.best || solution.best->tickets.size() == solution.best->legs.size() ||
        (options.lastTrip && solution.best->hasSameFares(*options.lastTrip)))
        return solution;
    options.legOptions.reset();
    options.search.memoryLimit -= std::min(options.search.memoryLimit - 1, bytes());
    return tryOn(nullptr, m_job, spec, deadline, std::move(options));
}

} // namespace wayfare
