#include "PlanSession.h"

#include "CurrencyScale.h"

#include <cmath>

namespace wayfare {

PlanSession::PlanSession(const TripDocument &document, const FareTables &tables, const LivePrices &live,
                         QObject *parent)
    : QObject(parent)
    , m_document(document)
    , m_tables(tables)
    , m_live(live)
{
    m_announcement.setSingleShot(true);
    m_announcement.setInterval(100);
    m_announcement.callOnTimeout(this, &PlanSession::changed);
    connect(&document, &TripDocument::replaced, this, [this] { m_mayShowSaved = true; });
    connect(&document, &TripDocument::requestChanged, this, &PlanSession::restart);
    connect(&tables, &FareTables::changed, this, &PlanSession::restart);
    connect(&live, &LivePrices::setupChanged, this, &PlanSession::restart);
    connect(&live, &LivePrices::faresArrived, this, [this] {
        m_hasNewFares = m_live.isOn();
        catchUp();
    });
    connect(&m_planner, &Planner::progressed, this, [this](const Plan &plan) { record(plan, false); });
    connect(&m_planner, &Planner::finished, this, [this](const Plan &plan) { record(plan, true); });
}

QStringList PlanSession::warnings() const
{
    return m_document.warnings() + m_tables.contents().warnings + m_plan.report.warnings;
}

std::vector<FieldMessage> PlanSession::mistakesToShow() const
{
    const TripSpec &request = m_document.request();
    const bool isBegun = request.stops.empty() && !request.to;
    std::vector<FieldMessage> mistakes = m_plan.mistakes;
    std::erase_if(mistakes, [&](const FieldMessage &mistake) {
        const FieldKey *key = mistake.field.key;
        return (isBegun && (key == &key::stops || key == &key::to)) ||
               (key == &key::from && !mistake.field.link.isValid() && !mistake.field.fixedLeg.isValid() &&
                request.from.names.empty());
    });
    return mistakes;
}

Money PlanSession::hourValue() const
{
    return m_plan.request->hourValue.value_or(usualHourValue(m_plan.request->currency));
}

const Itinerary *PlanSession::bestFor(Objective objective) const
{
    if (objective == m_plan.request->objective)
        return solution().best ? &*solution().best : nullptr;
    const TripRules goal{.objective = objective, .hourValue = hourValue()};
    const auto rank = [&](const Itinerary &trip) { return score(goal, trip).value_or(HUGE_VAL); };
    const auto best = std::ranges::min_element(solution().frontier, {}, rank);
    return best != solution().frontier.end() && score(goal, *best) ? &*best : nullptr;
}

PlanJob PlanSession::nextJob() const
{
    PlanJob job = m_live.planJob(windowExtras);
    job.extras.byStopCount = m_document.request().hasOptionalStops();
    // More fares are on their way, so a long search would be wasted.
    if (m_live.isBusy())
        job.timeLimit = Seconds(1);
    return job;
}

void PlanSession::searchAgain()
{
    m_mayShowSaved = false;
    restart();
}

void PlanSession::restart()
{
    m_planner.cancel();
    m_milestones.clear();
    m_isCatchingUp = false;
    m_hasNewFares = false;
    m_job = nextJob();
    m_plan = {m_job.request};

    const Itinerary *saved = m_mayShowSaved ? m_document.savedTrip() : nullptr;
    if (m_tables.isReading()) {
        m_phase = Phase::ReadingFares;
    } else if (saved && saved->fareKind == FareKind::Real && usesSamples() &&
               meets(*m_plan.request, *saved)) {
        m_phase = Phase::ShowingSaved;
    } else {
        m_phase = Phase::Searching;
        m_planner.start(m_job);
    }
    m_isAwaitingPlan = isBusy();
    announce();
}

void PlanSession::catchUp()
{
    if (!m_hasNewFares || isBusy())
        return;
    m_hasNewFares = false;
    m_isCatchingUp = m_live.isBusy() || solution().best;
    m_phase = Phase::Searching;
    m_milestones.clear();
    m_job = nextJob();
    m_planner.start(m_job);
}

void PlanSession::record(const Plan &plan, bool isFinished)
{
    const Solution &latest = plan.report.solution;
    const auto lastTrip =
        std::ranges::find_if(m_milestones.rbegin(), m_milestones.rend(),
                             [](const Milestone &milestone) { return milestone.trip.has_value(); });
    const bool isNewTrip = latest.best && (lastTrip == m_milestones.rend() || lastTrip->trip != latest.best);
    if (isNewTrip ||
        (latest.lowerBound && (m_milestones.empty() || m_milestones.back().lowerBound != latest.lowerBound)))
        m_milestones.push_back(
            {plan.report.solveTime, isNewTrip ? latest.best : std::nullopt, latest.lowerBound});

    constexpr Seconds longestHidden{1};
    if (m_isCatchingUp && !isFinished && plan.report.solveTime < longestHidden)
        return;
    const bool isUrgent = isFinished || (latest.best && !solution().best) ||
                          (latest.status == Status::Optimal && solution().status != Status::Optimal);
    m_plan = plan;
    m_phase = isFinished ? Phase::Finished : Phase::Searching;
    m_isAwaitingPlan = false;
    if (isFinished)
        catchUp();
    if (isUrgent)
        announce();
    else if (!m_announcement.isActive())
        m_announcement.start();
}

void PlanSession::announce()
{
    m_announcement.stop();
    emit changed();
}

} // namespace wayfare
