#include "Planner.h"

#include "Discovery.h"
#include "LiveGaps.h"
#include "MistakeText.h"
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

/// Adds to the plan's obstacle.
void explainNoTrip(const PlanJob &job, const FareTable &fares, Plan &plan, const Deadline &deadline)
{
    plan.obstacle = (plan.obstacle + u' ' + describeObstacle(*plan.request, fares, deadline)).trimmed();
    if (plan.request->goesAnywhere() && plan.request->destinationCount() > 0)
        plan.obstacle += u' ' + Planner::tr("%n destination(s) were considered.", nullptr,
                                            plan.request->destinationCount());
    plan.remedies = findRemedies(*plan.request, tripFinderFor(job, true), deadline.within(timeForRemedies));
    plan.report.reason = (plan.obstacle + u' ' + describeRemedies(plan.remedies)).trimmed();
}

/// A remedy needs fares to show that it helps, and those of connections have not been asked for.
QString hintAtHubs(const PlanJob &job, TripSpec spec, const Deadline &deadline)
{
    if (spec.connections || !spec.allowsSelfTransfer)
        return {};
    spec.connections.emplace();
    const SharedRequest request = resolveOnPrices(spec, job.fares.get(), job.live);
    try {
        const LiveFares live(*request, job.live);
        if (!live.connections().hubs().empty() &&
            judgeCompleteness(live, live.table(job.fares.get()), std::nullopt,
                              deadline.within(timeForRemedies)) == Completeness::Open)
            return u' ' + Planner::tr("Two flights on separate tickets may give a trip. Allow connections, "
                                      "and get the prices again.");
    } catch (const TooLarge &) {
        return {};
    }
    return {};
}

/// That the fares held give no trip proves nothing while a fare that has not been seen could give one.
void explainNoLiveTrip(const PlanJob &job, const LiveFares &live, Plan &plan, const Deadline &deadline)
{
    PlanReport &report = plan.report;
    const Completeness completeness = report.coverage->completeness;
    const LiveGaps gaps(live, job.fares.get());
    if (completeness == Completeness::Complete) {
        plan.obstacle = (gaps.describeEmptyLegs() + hintAtHubs(job, plan.request->spec, deadline)).trimmed();
        explainNoTrip(job, withUnseenFares(live, *plan.fares), plan, deadline);
    } else if (completeness == Completeness::Open) {
        report.reason =
            (Planner::tr("The prices found so far give no trip.") + u'\n' + gaps.describe()).trimmed();
    } else {
        plan.obstacle = Planner::tr("The prices found give no trip. The sources show only some of their "
                                    "flights, so one may still exist.");
        if (const QString empty = gaps.describeEmptyLegs(); !empty.isEmpty())
            plan.obstacle += u' ' + empty;
        plan.obstacle += hintAtHubs(job, plan.request->spec, deadline);
        explainNoTrip(job, *plan.fares, plan, deadline);
    }
}

/// Keeps a report on live prices from claiming more than the fares that have been seen allow.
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

void describeRequest(const PlanJob &job, Plan &plan)
{
    plan.offer = longerStays(*plan.request);
    if (!canProve(job.search.algorithm) && (plan.request->hasOptionalStops() || plan.request->goesAnywhere()))
        plan.report.warnings.append(Planner::tr(
            "The baselines only order a set of places, so the exact search is used where that set is open."));
}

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
        const bool isTooLong =
            !job.fares && usableDates(withAnyStopCount(*plan.request), {}).dayCount() > limits::days;
        return gather(isTooLong ? fewer : job.extras);
    } catch (const TooLarge &) {
        if (fewer == job.extras)
            throw;
        return gather(fewer);
    }
}

void search(const PlanJob &job, Plan &plan, const Deadline &cancellation, const Planner::Observer &onProgress)
{
    PlanReport &report = plan.report;
    const Deadline deadline = cancellation.within(job.timeLimit);
    const auto started = Deadline::Clock::now();
    std::optional<LiveFares> live;
    const Extras extras = gatherFares(job, plan, live, deadline);
    if (live) {
        report.coverage = LiveGaps(*live, job.fares.get()).coverage();
        report.warnings += live->warnings() + job.live.store->warnings();
    }

    const auto loaded = Deadline::Clock::now();
    report.loadTime = loaded - started;

    std::optional<LiveClaims> claims;
    if (live)
        claims.emplace(*live, *plan.fares, *report.coverage, cancellation);
    const auto record = [&](const Solution &solution) {
        report.solution = claims ? claims->restrained(solution) : solution;
    };
    SolveOptions options{job.search, extras};
    if (onProgress) {
        options.onProgress = [&](const Solution &solution) {
            report.solveTime = Deadline::Clock::now() - loaded;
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
    report.solveTime = Deadline::Clock::now() - loaded;
    if (claims)
        claims->judgeOnce(solution);
    record(solution);
    if (solution.status == Status::Optimal)
        report.secondVisit = findSecondVisit(*plan.request, *plan.fares, *solution.best,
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
    const RequestReview review = reviewRequest(*job.request, job.fares.get(), job.live.nowIfOn());
    Plan plan{
        job.request,
        review.mistakes,
        {.fareKind = job.usesSamples() ? FareKind::Sample : FareKind::Real, .warnings = review.warnings}};
    if (!plan.mistakes.empty())
        return plan;
    describeRequest(job, plan);
    if (onProgress)
        onProgress(plan);

    PlanReport &report = plan.report;
    const QString unfinished =
        tr("The search ended before it found a trip. Allow it more time, or loosen the dates.");
    try {
        search(job, plan, Deadline(stop), onProgress);
    } catch (const TooLarge &error) {
        plan.mistakes.push_back({{&key::stops}, MistakeText::describe(error, report.fareKind)});
    } catch (const Interrupted &) {
        report.reason = report.solution.status == Status::Infeasible ? tr("No trip fits.") : unfinished;
    }
    if (!report.solution.best && report.reason.isEmpty())
        report.reason = unfinished;
    return plan;
}

void Planner::start(PlanJob job)
{
    const auto onFault = [this, request = job.request](const QString &cause) {
        Plan failed{request};
        failed.report.reason = tr("Wayfare failed to plan this trip: %1").arg(cause);
        emit finished(failed);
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
