#include "Tips.h"

#include "BudgetAdvice.h"
#include "ChangeEdits.h"
#include "Estimates.h"
#include "Loosenings.h"
#include "Threads.h"
#include "Trials.h"

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

constexpr int mostDaysMoved = 3;
/// Tips are not worth all the cores of a laptop.
constexpr int mostThreads = 2;

class TipFinder
{
    using enum Change::Kind;

public:
    TipFinder(const PlanJob &job, const Plan &plan, const Deadline &deadline,
              const std::function<void(const Tips &)> &onProgress)
        : m_job(job)
        , m_plan(plan)
        , m_request(*plan.request)
        , m_deadline(deadline)
        , m_onProgress(onProgress)
    {
    }

    /// Adds to those for the budget.
    Tips run(Tips tips)
    {
        m_tips = std::move(tips);
        m_tips.isComplete = true;
        tryOtherDays();
        const ChangeTrial helps = [this](const Change &change) {
            return take(attempt(change, m_search, m_deadline, nullptr));
        };
        if (const std::optional<SecondVisit> &visit = m_plan.secondVisit)
            helps({VisitAgain,
                   {.stop = visit->stop},
                   {m_request.stops[visit->stop], static_cast<int>(visit->option)}});
        for (const StopIndex stop : m_request.stops.indices())
            loosenStop(m_request, stop, helps);
        loosenLegs(helps);
        // These take longest.
        loosenWays(m_request, helps);
        return m_tips;
    }

private:
    struct Trial
    {
        Change change;
        TripSpec changed;
        /// Empty if the change changes nothing.
        std::optional<Solution> solution = {};
    };

    /// It is cheaper, and no worse by the objective. That fewer nights need fewer beds is no news, so
    /// a shorter trip must save mostly on travel.
    bool isWorthTelling(const Change &change, const Itinerary &trip, const Itinerary &best) const
    {
        const Money onBeds = best.priceParts().beds - trip.priceParts().beds;
        const bool isShorter =
            (change.kind == StayFor || change.kind == TravelFor) && trip.nights() < best.nights();
        return trip.price < best.price && !dropsCommitment(trip, best) &&
               (!isShorter || onBeds * 2 < best.price - trip.price) &&
               score(m_request, trip).value_or(HUGE_VAL) <= score(m_request, best).value_or(HUGE_VAL);
    }

    /// `shared` may be null.
    Trial attempt(const Change &change, const SearchOptions &search, const Deadline &deadline,
                  const SharedTrials *shared) const
    {
        Trial trial{change, m_request.spec};
        applyChange(trial.changed, change);
        const SolveOptions options{.search = search, .lastTrip = &*m_plan.solution.best};
        if (trial.changed == m_request.spec)
            return trial;
        if (deadline.hasPassed())
            trial.solution.emplace();
        else
            trial.solution = shared ? shared->tryRequest(trial.changed, deadline, options)
                                    : tryRequest(m_job, trial.changed, deadline, options);
        return trial;
    }

    void tryOtherDays()
    {
        listOtherDates();
        for (const StopIndex stop : m_request.stops.indices())
            listOtherNights(stop);
        listOtherLengths();
        TripSpec roomy = m_request.spec;
        for (const Change &change : m_changes)
            applyChange(roomy, change);
        const SharedTrials trials(m_job, std::move(roomy), m_search, m_deadline);

        // Two small searches gain more from a thread each than one does from both.
        const int threads = std::min(threadsFor(m_search.threads), mostThreads);
        SearchOptions search = m_search;
        search.threads = 1;
        search.memoryLimit -=
            (search.memoryLimit - std::min(search.memoryLimit, trials.bytes())) / threads * (threads - 1);
        makeInOrder(
            static_cast<int>(m_changes.size()), threads, m_deadline,
            [&](int index, const Deadline &shared) {
                return attempt(m_changes[index], search, shared, &trials);
            },
            [&](Trial trial) { take(std::move(trial)); });
    }

    /// Whether it gave a tip.
    bool take(Trial trial)
    {
        if (!trial.solution)
            return false;
        const Change &change = trial.change;
        const Solution &solution = *trial.solution;
        m_tips.isComplete &= solution.status == Status::Optimal || solution.status == Status::Infeasible;
        const Itinerary &best = *m_plan.solution.best;
        if (solution.status != Status::Optimal || !isWorthTelling(change, *solution.best, best))
            return false;
        const Itinerary &trip = *solution.best;
        // Two changes may lead to one trip.
        if (std::ranges::any_of(m_tips.list, [&](const Tip &tip) { return tip.trip.hasSameFares(trip); }))
            return false;
        Tip tip = tipFor(Tip::Aim::Saving, {change}, std::move(trial.changed), trip, best);
        const auto position = std::ranges::find_if(
            m_tips.list, [&](const Tip &other) { return !other.isForBudget() && other.saving < tip.saving; });
        m_tips.list.insert(position, std::move(tip));
        if (m_onProgress)
            m_onProgress({.list = m_tips.list, .areSavingsSought = true, .budget = m_tips.budget});
        return true;
    }

    void listOtherDates()
    {
        for (const Change &change : otherStartDates(m_request.start, mostDaysMoved))
            m_changes.push_back(change);
        if (m_request.returnBy)
            m_changes.push_back({ComeBackBy, {}, {*m_request.returnBy + mostDaysMoved}});
    }

    void listOtherNights(StopIndex index)
    {
        const Stop &stop = m_request.stops[index];
        for (const int nights : {stop.nights.max + 1, stop.nights.min - 1}) {
            // A day trip is another kind of visit.
            if (nights > 0)
                m_changes.push_back({StayFor, {.stop = index}, {NightCount{nights}, stop}});
        }
    }

    void listOtherLengths()
    {
        if (!m_request.totalNights)
            return;
        m_changes.push_back({TravelFor, {}, {NightCount{m_request.totalNights->max + 1}}});
        if (m_request.totalNights->min > 1)
            m_changes.push_back({TravelFor, {}, {NightCount{m_request.totalNights->min - 1}}});
    }

    const PlanJob &m_job;
    const Plan &m_plan;
    const ResolvedTrip &m_request;
    const Deadline &m_deadline;
    const std::function<void(const Tips &)> &m_onProgress;
    /// With the memory that the plan leaves.
    SearchOptions m_search = searchOn(*m_plan.fares, m_job.search);
    /// Those of nights and dates.
    std::vector<Change> m_changes;
    Tips m_tips;
};

} // namespace

Tips findTips(const PlanJob &job, const Plan &plan, const Deadline &deadline,
              const std::function<void(const Tips &)> &onProgress)
{
    Tips tips = findBudgetAdvice(job, plan, deadline.share(0.5));
    tips.areSavingsSought = true;
    if (onProgress && tips.budget)
        onProgress(tips);
    if (plan.solution.status != Status::Optimal)
        return tips;
    return TipFinder(job, plan, deadline.within(job.timeForExtras), onProgress).run(tips);
}

Tip tipFor(Tip::Aim aim, std::vector<Change> changes, TripSpec request, const Itinerary &trip,
           const Itinerary &best)
{
    return {.aim = aim,
            .changes = std::move(changes),
            .request = std::move(request),
            .trip = trip,
            .saving = best.price - trip.price,
            .timeSaved = best.duration && trip.duration ? std::optional(*best.duration - *trip.duration)
                                                        : std::nullopt,
            .isEstimated = isPriceGapEstimated(trip, best),
            .isTimeEstimated = isDurationGapEstimated(trip, best)};
}

} // namespace wayfare
