#include "Tips.h"

#include "BudgetAdvice.h"
#include "ChangeEdits.h"
#include "Estimates.h"
#include "Loosenings.h"
#include "Trials.h"

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

constexpr int mostDaysMoved = 3;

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
        tryOtherDates();
        for (const StopIndex stop : m_request.stops.indices())
            tryOtherNights(stop);
        tryOtherLengths();
        if (const std::optional<SecondVisit> &visit = m_plan.secondVisit)
            tryChange({VisitAgain,
                       {.stop = visit->stop},
                       {m_request.stops[visit->stop], static_cast<int>(visit->option)}});
        const ChangeTrial helps = [this](const Change &change) { return tryChange(change); };
        loosenWays(m_request, helps);
        loosenLegs(helps);
        for (const StopIndex stop : m_request.stops.indices())
            loosenStop(m_request, stop, helps);
        return m_tips;
    }

private:
    /// It is cheaper, and no worse by the objective. That fewer nights need fewer beds is no news, so
    /// a shorter trip must save mostly on travel.
    bool isWorthTelling(const Change &change, const Itinerary &trip, const Itinerary &best) const
    {
        const Money onBeds = best.priceParts().beds - trip.priceParts().beds;
        const bool isShorter =
            (change.kind == StayFor || change.kind == TravelFor) && trip.nights() < best.nights();
        return trip.price < best.price && (!isShorter || onBeds * 2 < best.price - trip.price) &&
               score(m_request, trip).value_or(HUGE_VAL) <= score(m_request, best).value_or(HUGE_VAL);
    }

    /// Whether it gave a tip.
    bool tryChange(const Change &change)
    {
        TripSpec changed = m_request.spec;
        applyChange(changed, change);
        if (changed == m_request.spec)
            return false;
        const Solution solution =
            m_deadline.hasPassed() ? Solution() : tryRequest(m_job, changed, m_deadline, {m_job.search});
        m_tips.isComplete &= solution.status == Status::Optimal || solution.status == Status::Infeasible;
        const Itinerary &best = *m_plan.solution.best;
        if (solution.status != Status::Optimal || !isWorthTelling(change, *solution.best, best))
            return false;
        const Itinerary &trip = *solution.best;
        // Two changes may lead to one trip.
        if (std::ranges::any_of(m_tips.list, [&](const Tip &tip) { return tip.trip.hasSameFares(trip); }))
            return false;
        Tip tip = tipFor(Tip::Aim::Saving, {change}, std::move(changed), trip, best);
        const auto position = std::ranges::find_if(
            m_tips.list, [&](const Tip &other) { return !other.isForBudget() && other.saving < tip.saving; });
        m_tips.list.insert(position, std::move(tip));
        if (m_onProgress)
            m_onProgress({.list = m_tips.list, .areSavingsSought = true, .budget = m_tips.budget});
        return true;
    }

    void tryOtherDates()
    {
        for (const Change &change : otherStartDates(m_request.start, mostDaysMoved))
            tryChange(change);
        if (m_request.returnBy)
            tryChange({ComeBackBy, {}, {*m_request.returnBy + mostDaysMoved}});
    }

    void tryOtherNights(StopIndex index)
    {
        const Stop &stop = m_request.stops[index];
        for (const int nights : {stop.nights.max + 1, stop.nights.min - 1}) {
            // A day trip is another kind of visit.
            if (nights > 0)
                tryChange({StayFor, {.stop = index}, {NightCount{nights}, stop}});
        }
    }

    void tryOtherLengths()
    {
        if (!m_request.totalNights)
            return;
        tryChange({TravelFor, {}, {NightCount{m_request.totalNights->max + 1}}});
        if (m_request.totalNights->min > 1)
            tryChange({TravelFor, {}, {NightCount{m_request.totalNights->min - 1}}});
    }

    const PlanJob &m_job;
    const Plan &m_plan;
    const ResolvedTrip &m_request;
    const Deadline &m_deadline;
    const std::function<void(const Tips &)> &m_onProgress;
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
    return plan.solution.status == Status::Optimal ? TipFinder(job, plan, deadline, onProgress).run(tips)
                                                   : tips;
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
