#include "Tips.h"

#include "ChangeEdits.h"
#include "Loosenings.h"
#include "Trials.h"

#include <QDate>

#include <algorithm>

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

    Tips run()
    {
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
        if (solution.status != Status::Optimal || solution.best->price >= best.price)
            return false;
        const Itinerary &trip = *solution.best;
        // Two changes may lead to one trip.
        if (std::ranges::any_of(m_tips.list, [&](const Tip &tip) { return tip.trip.hasSameFares(trip); }))
            return false;
        Tip tip{change, best.price - trip.price, std::move(changed), trip,
                trip.estimatedPrice() != best.estimatedPrice()};
        const auto position = std::ranges::upper_bound(m_tips.list, tip.saving, std::greater(), &Tip::saving);
        m_tips.list.insert(position, std::move(tip));
        if (m_onProgress)
            m_onProgress({m_tips.list});
        return true;
    }

    void tryOtherDates()
    {
        // A trip that has not begun is not moved into the past.
        const Date today = Date() + static_cast<int>(QDate(1970, 1, 1).daysTo(QDate::currentDate()));
        const auto [first, last] = m_request.start;
        tryChange(
            {LeaveOn, {}, {first < today ? first - mostDaysMoved : std::max(today, first - mostDaysMoved)}});
        tryChange({LeaveOn, {}, {last + mostDaysMoved}});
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
    Tips m_tips{.isComplete = true};
};

} // namespace

Tips findTips(const PlanJob &job, const Plan &plan, const Deadline &deadline,
              const std::function<void(const Tips &)> &onProgress)
{
    if (plan.solution.status != Status::Optimal)
        return {};
    return TipFinder(job, plan, deadline, onProgress).run();
}

} // namespace wayfare
