#include "Planner.h"

#include "Discovery.h"
#include "Download.h"
#include "LiveGaps.h"
#include "RequestCheck.h"
#include "RequestWarnings.h"
#include "Trials.h"
#include "TripDates.h"
#include "Verdict.h"
#include "advice/Obstacles.h"
#include "advice/SecondVisit.h"

namespace wayfare {
namespace {

/// About as long as a user will wait for an explanation.
constexpr Seconds timeForRemedies{1.5};
/// Ample for the trips that one would fly on a return ticket.
constexpr Seconds timeForSecondVisit{1};
/// Mostly it takes milliseconds. What is not proven by then is not claimed.
constexpr Seconds timeForVerdict{3};

/// Plans a changed request on the job's prices.
TripFinder tripFinderFor(const PlanJob &job, bool anyTripWillDo)
{
    return [&job, anyTripWillDo](const TripSpec &changed, const Deadline &trial) {
        return tryRequest(job, changed, trial, {.anyTripWillDo = anyTripWillDo}).best;
    };
}

void append(Diagnostics &list, const Diagnostics &more)
{
    list.insert(list.end(), more.begin(), more.end());
}

/// Adds to the plan's obstacles.
void explainNoTrip(const PlanJob &job, const FareTable &fares, Plan &plan, const Deadline &deadline)
{
    append(plan.obstacles, findObstacle(*plan.request, fares, deadline));
    if (const int count = plan.request->destinationCount(); plan.request->goesAnywhere() && count > 0)
        plan.obstacles.push_back({Diagnostic::Kind::DestinationsConsidered, {count}});
    plan.remedies = findRemedies(*plan.request, tripFinderFor(job, true), deadline.within(timeForRemedies));
}

/// A remedy needs fares to show that it helps, and those of connections have not been asked for.
bool mayConnectionsHelp(const PlanJob &job, TripSpec spec, const Deadline &deadline)
{
    if (spec.connections || !spec.allowsSelfTransfer)
        return false;
    spec.connections.emplace();
    const SharedRequest request = resolveOnPrices(spec, job.fares.get(), job.live);
    try {
        const LiveFares live(*request, job.live);
        return !live.hubs().empty() &&
               judgeCompleteness(live, live.table(job.fares.get()), std::nullopt,
                                 deadline.within(timeForRemedies)) == Completeness::Open;
    } catch (const TooLarge &) {
        return false;
    }
}

/// That the fares held give no trip proves nothing while a fare that has not been seen could give one.
void explainNoLiveTrip(const PlanJob &job, const LiveFares &live, Plan &plan, const Deadline &deadline)
{
    const Completeness completeness = plan.coverage->completeness;
    const LiveGaps gaps(live, job.fares.get());
    if (completeness == Completeness::Open) {
        plan.setback = Diagnostic{Diagnostic::Kind::PricesMissing, {gaps.describe().toStdString()}};
        return;
    }
    if (completeness == Completeness::Hidden)
        plan.obstacles.push_back({Diagnostic::Kind::FlightsHidden});
    append(plan.obstacles, verbatim({gaps.describeEmptyLegs()}));
    if (mayConnectionsHelp(job, plan.request->spec, deadline))
        plan.obstacles.push_back({Diagnostic::Kind::ConnectionsMayHelp});
    if (completeness == Completeness::Complete)
        explainNoTrip(job, withUnseenFares(live, *plan.fares), plan, deadline);
    else
        explainNoTrip(job, *plan.fares, plan, deadline);
}

/// Keeps a plan on live prices from claiming more than the fares that have been seen allow.
class LiveClaims
{
public:
    LiveClaims(const LiveFares &live, const FareTable &fares, Coverage &coverage,
               const Deadline &cancellation)
        : m_live(live)
        , m_fares(fares)
        , m_coverage(coverage)
        , m_cancellation(cancellation)
    {
    }

    /// Gives the coverage its verdict, for a result that will not change. Only the first call does, and
    /// returns true. It may take seconds.
    bool judgeOnce(const Solution &solution)
    {
        if (solution.status == Status::Unknown || std::exchange(m_hasJudged, true))
            return false;
        m_coverage.completeness =
            judgeCompleteness(m_live, m_fares, solution.best, m_cancellation.within(timeForVerdict));
        return true;
    }

    /// A proof waits for the verdict, since views take the coverage of a proven trip as final.
    Solution restrained(Solution solution) const
    {
        if (solution.status == Status::Infeasible && m_coverage.completeness != Completeness::Complete)
            return {.areStopCountsComplete = solution.areStopCountsComplete,
                    .byStopCount = std::move(solution.byStopCount)};
        if (solution.status == Status::Optimal && !m_hasJudged)
            solution.status = Status::Feasible;
        return solution;
    }

private:
    const LiveFares &m_live;
    const FareTable &m_fares;
    Coverage &m_coverage;
    const Deadline &m_cancellation;
    bool m_hasJudged = false;
};

/// Gives the plan its fares. Returns the extras that those are enough for.
Extras gatherFares(const PlanJob &job, Plan &plan, std::optional<LiveFares> &live, const Deadline &deadline)
{
    const auto gather = [&](Extras extras) {
        if (job.live.isOn())
            plan.fares = std::make_shared<FareTable>(
                live.emplace(*plan.request, job.live, extras).table(job.fares.get()));
        else
            plan.fares =
                faresFor(job, extras.byStopCount ? withAnyStopCount(*plan.request) : *plan.request, deadline);
        return extras;
    };
    Extras fewer = job.extras;
    fewer.byStopCount = false;
    try {
        const bool isTooLong = !job.fares && plannedDays(withAnyStopCount(*plan.request)) > limits::days;
        return gather(isTooLong ? fewer : job.extras);
    } catch (const TooLarge &) {
        if (fewer == job.extras)
            throw;
        return gather(fewer);
    }
}

void search(const PlanJob &job, Plan &plan, const Deadline &cancellation, const Planner::Observer &onProgress)
{
    const Deadline deadline = cancellation.within(job.timeLimit);
    const auto started = Deadline::Clock::now();
    std::optional<LiveFares> live;
    const Extras extras = gatherFares(job, plan, live, deadline);
    if (live) {
        plan.coverage = LiveGaps(*live, job.fares.get()).coverage();
        append(plan.warnings, verbatim(live->warnings() + job.live.store->warnings()));
    }

    const auto loaded = Deadline::Clock::now();
    plan.loadTime = loaded - started;

    std::optional<LiveClaims> claims;
    if (live)
        claims.emplace(*live, *plan.fares, *plan.coverage, cancellation);
    const auto record = [&](const Solution &solution) {
        plan.solution = claims ? claims->restrained(solution) : solution;
    };
    SolveOptions options{searchOn(*plan.fares, job.search), extras, job.timeForExtras, job.lastTrip.get()};
    if (onProgress) {
        options.onProgress = [&](const Solution &solution) {
            plan.solveTime = Deadline::Clock::now() - loaded;
            record(solution);
            onProgress(plan);
        };
        // The verdict is a search of its own, so it waits until the solver holds no lock.
        options.afterStage = [&](const Solution &solution) {
            if (claims && solution.status != Status::Feasible && claims->judgeOnce(solution))
                options.onProgress(solution);
        };
    }
    const Solution solution = solve(*plan.request, *plan.fares, deadline, options);
    plan.solveTime = Deadline::Clock::now() - loaded;
    if (claims)
        claims->judgeOnce(solution);
    record(solution);
    if (solution.status == Status::Optimal)
        plan.secondVisit = findSecondVisit(*plan.request, *plan.fares, *solution.best,
                                           tripFinderFor(job, false), deadline.within(timeForSecondVisit));

    if (solution.status != Status::Infeasible)
        return;
    if (live)
        explainNoLiveTrip(job, *live, plan, cancellation);
    else
        explainNoTrip(job, *plan.fares, plan, cancellation);
}

} // namespace

Plan Planner::plan(const PlanJob &job, const std::stop_token &stop, const Observer &onProgress)
{
    using enum Diagnostic::Kind;
    const ResolvedTrip &request = *job.request;
    const std::optional<Instant> liveAt = job.live.nowIfOn();
    Plan plan{.request = job.request,
              .fareKind = job.usesSamples() ? FareKind::Sample : FareKind::Real,
              .mistakes = findMistakesOnPrices(request, job.fares.get(), liveAt),
              .warnings = findWarnings(request, job.fares.get(), liveAt)};
    if (!request.notes.distantHomes.empty())
        plan.offer = Change{Change::Kind::SplitHomes};
    if (!plan.mistakes.empty())
        return plan;
    plan.offer = longerStays(request);
    if (!canProve(job.search.algorithm) && (request.hasOptionalStops() || request.goesAnywhere()))
        plan.warnings.push_back({BaselineNotUsed});
    if (onProgress)
        onProgress(plan);

    try {
        search(job, plan, Deadline(stop), onProgress);
    } catch (const TooLarge &error) {
        plan.solution = {};
        plan.mistakes.push_back(mistakeFor(error, plan.fareKind));
    } catch (const std::bad_alloc &) {
        // The system has less memory than the limit allows. What was found still holds.
        if (!plan.solution.best)
            plan.mistakes.push_back(mistakeFor(TooLarge(TooLarge::Cause::Memory), plan.fareKind));
    } catch (const Interrupted &) {
        plan.setback = Diagnostic{plan.solution.status == Status::Infeasible ? NoTripFits : SearchUnfinished};
    }
    if (!plan.solution.best && plan.obstacles.empty() && !plan.setback)
        plan.setback = Diagnostic{SearchUnfinished};
    return plan;
}

void Planner::start(PlanJob job)
{
    const auto onFault = [this, request = job.request](const QString &cause) {
        emit finished({.request = request,
                       .setback = Diagnostic{Diagnostic::Kind::PlanningFailed, {cause.toStdString()}}});
    };
    m_work.start(
        [this, job = std::move(job)](const std::stop_token &stop, const BackgroundWork::Post &post) {
            const auto report = [&](const Plan &partial) {
                post([this, partial] { emit progressed(partial); });
            };
            post([this, whole = plan(job, stop, report)] { emit finished(whole); });
        },
        onFault);
}

} // namespace wayfare
