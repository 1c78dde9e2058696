#include "Planner.h"

#include "Obstacles.h"
#include "Problem.h"
#include "Remedies.h"
#include "SampleFares.h"

namespace wayfare {
namespace {

constexpr Seconds timeForRemedies{1.5};

QString describe(const TooLarge &error)
{
    switch (error.cause) {
    case TooLarge::Cause::Amounts:
        return Planner::tr("The amounts are too large to compare exactly. Remove the fares or costs that are "
                           "far above the rest.");
    case TooLarge::Cause::Places:
        return Planner::tr("The trip has too many places to choose from. Shorten its lists of alternatives.");
    case TooLarge::Cause::SampleFares:
        break;
    }
    return Planner::tr("The trip is too large for sample prices. Use fewer cities or days, or a fare table.");
}

std::shared_ptr<const FareTable> faresFor(const PlanJob &job, const Request &request,
                                          const Deadline &deadline)
{
    return job.fares ? job.fares : std::make_shared<FareTable>(sampleFares(request, deadline));
}

QString explainNoTrip(const PlanJob &job, const Request &request, const FareTable &fares,
                      const Deadline &deadline)
{
    const TripFinder findTrip = [&](const Request &changed,
                                    const Deadline &trial) -> std::optional<Itinerary> {
        try {
            if (!reviewRequest(changed, job.fares.get()).mistakes.empty())
                return std::nullopt;
            return solve(changed, *faresFor(job, changed, trial), trial, {.anyTripWillDo = true}).best;
        } catch (const Interrupted &) {
            return std::nullopt;
        } catch (const TooLarge &) {
            return std::nullopt;
        }
    };
    const QString obstacle = describeObstacle(request, fares, deadline);
    return (obstacle + u' ' + describeRemedies(request, findTrip, deadline.within(timeForRemedies)))
        .trimmed();
}

void search(const PlanJob &job, Plan &plan, const Deadline &cancellation, const Planner::Observer &onProgress)
{
    PlanReport &report = plan.report;
    const Deadline deadline = cancellation.within(job.timeLimit);
    const auto started = Deadline::Clock::now();
    const std::shared_ptr<const FareTable> fares = faresFor(job, plan.request, deadline);
    const auto loaded = Deadline::Clock::now();
    report.loadTime = loaded - started;

    const auto record = [&](const Solution &solution) {
        report.solution = solution;
        report.solveTime = Deadline::Clock::now() - loaded;
    };
    SolveOptions options{job.search, job.extras};
    if (onProgress) {
        options.onProgress = [&](const Solution &solution) {
            record(solution);
            onProgress(plan);
        };
    }
    record(solve(plan.request, *fares, deadline, options));
    if (report.solution.status == Status::Infeasible)
        report.reason = explainNoTrip(job, plan.request, *fares, cancellation);
}

} // namespace

Plan Planner::plan(const PlanJob &job, const std::stop_token &stop, const Observer &onProgress)
{
    RequestReview review = reviewRequest(job.request, job.fares.get());
    Plan plan{std::move(review.request),
              std::move(review.mistakes),
              {.currency = job.request.currency,
               .fareKind = job.fares ? job.fares->kind() : FareKind::Sample,
               .warnings = review.warnings}};
    if (!plan.mistakes.empty())
        return plan;
    if (onProgress)
        onProgress(plan);

    PlanReport &report = plan.report;
    const QString unfinished =
        tr("The search ended before it found a trip. Allow it more time, or loosen the dates.");
    try {
        search(job, plan, Deadline(stop), onProgress);
    } catch (const TooLarge &error) {
        plan.mistakes.push_back({{Field::Key::Stops}, describe(error)});
    } catch (const Interrupted &) {
        report.reason = report.solution.status == Status::Infeasible ? tr("No trip fits.") : unfinished;
    }
    if (!report.solution.best && report.reason.isEmpty())
        report.reason = unfinished;
    return plan;
}

Planner::Planner(QObject *parent)
    : QObject(parent)
{
    m_worker.setMaxThreadCount(1);
}

Planner::~Planner()
{
    cancel();
    m_worker.waitForDone();
}

void Planner::start(PlanJob job)
{
    cancel();
    m_stop = {};
    const auto send = [this, generation = m_generation](void (Planner::*signal)(const Plan &),
                                                        const Plan &plan) {
        QMetaObject::invokeMethod(
            this,
            [this, generation, signal, plan] {
                if (generation == m_generation)
                    (this->*signal)(plan);
            },
            Qt::QueuedConnection);
    };
    m_worker.start([send, job = std::move(job), stop = m_stop.get_token()] {
        try {
            send(&Planner::finished,
                 plan(job, stop, [&](const Plan &partial) { send(&Planner::progressed, partial); }));
        } catch (const std::exception &error) {
            // The user's unsaved trip must survive a fault in the search.
            Plan failed{job.request};
            failed.report.reason =
                tr("Wayfare failed to plan this trip: %1").arg(QString::fromUtf8(error.what()));
            send(&Planner::finished, failed);
        }
    });
}

void Planner::stop()
{
    m_stop.request_stop();
}

void Planner::cancel()
{
    ++m_generation;
    m_worker.clear();
    stop();
}

} // namespace wayfare
