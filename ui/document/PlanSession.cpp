#include "PlanSession.h"

#include "TripFitting.h"

#include <algorithm>
#include <utility>

namespace wayfare {

PlanSession::PlanSession()
{
    m_announcement.setSingleShot(true);
    m_announcement.setInterval(100);
    m_announcement.callOnTimeout(this, &PlanSession::changed);
    connect(&m_planner, &Planner::progressed, this, [this](const Plan &plan) { record(plan, false); });
    connect(&m_planner, &Planner::finished, this, [this](const Plan &plan) { record(plan, true); });
}

void PlanSession::follow(const TripDocument &document, const TablesState &tables, const LivePrices &live)
{
    const LiveState &prices = live.state();
    const Subject subject{document.revision(), tables.revision,
                          prices.isOn ? prices.choice.sources : std::vector<Source>()};
    if (std::exchange(m_subject, subject) != subject) {
        restart(document, tables, live);
    } else if (prices.isOn && prices.arrivals != m_arrivals && !m_state.isBusy()) {
        prepareJob(document.request(), tables, live);
        m_isCatchingUp = prices.isBusy() || m_state.solution().best;
        m_state.phase = SearchState::Phase::Searching;
        m_planner.start(m_job);
    }
}

void PlanSession::searchAgain(const TripDocument &document, const TablesState &tables, const LivePrices &live)
{
    m_searchedOpening = document.opening();
    m_subject = {};
    follow(document, tables, live);
}

void PlanSession::prepareJob(const TripSpec &request, const TablesState &tables, const LivePrices &live)
{
    m_job = live.jobs().planJob({request, tables.contents->fares, windowExtras}, live.state().isOn);
    m_job.extras.byStopCount = request.hasOptionalStops();
    m_job.timeForExtras = windowTimeForExtras;
    m_job.lastTrip = m_lastTrip;
    // More fares are on their way, so a long search would be wasted.
    if (live.state().isBusy())
        m_job.timeLimit = Seconds(1);
    m_arrivals = live.state().arrivals;
    m_state.milestones.clear();
}

void PlanSession::restart(const TripDocument &document, const TablesState &tables, const LivePrices &live)
{
    m_planner.cancel();
    m_announcement.stop();
    prepareJob(document.request(), tables, live);
    m_isCatchingUp = false;
    m_state.plan = std::make_shared<const Plan>(Plan{m_job.request});
    m_state.usesSamples = !tables.isReading() && m_job.usesSamples();

    const Itinerary *saved = m_searchedOpening == document.opening() ? nullptr : document.savedTrip();
    if (tables.isReading()) {
        m_state.phase = SearchState::Phase::ReadingFares;
    } else if (saved && saved->fareKind == FareKind::Real && m_state.usesSamples &&
               meets(*m_job.request, *saved)) {
        m_state.phase = SearchState::Phase::ShowingSaved;
    } else {
        m_state.phase = SearchState::Phase::Searching;
        m_planner.start(m_job);
    }
    m_state.isAwaitingPlan = m_state.isBusy();
}

void PlanSession::record(const Plan &plan, bool isFinished)
{
    const Solution &latest = plan.solution;
    std::vector<SearchState::Milestone> &milestones = m_state.milestones;
    const auto lastTrip = std::ranges::find_if(
        milestones.rbegin(), milestones.rend(),
        [](const SearchState::Milestone &milestone) { return milestone.trip != nullptr; });
    const bool isNewTrip = latest.best && (lastTrip == milestones.rend() || *lastTrip->trip != *latest.best);
    if (isNewTrip ||
        (latest.lowerBound && (milestones.empty() || milestones.back().lowerBound != latest.lowerBound)))
        milestones.push_back({plan.solveTime,
                              isNewTrip ? std::make_shared<const Itinerary>(*latest.best) : nullptr,
                              latest.lowerBound});

    if (isNewTrip)
        m_lastTrip = milestones.back().trip;

    constexpr Seconds longestHidden{1};
    if (m_isCatchingUp && !isFinished && plan.solveTime < longestHidden)
        return;
    const bool isUrgent = isFinished || (latest.best && !m_state.solution().best) ||
                          (latest.status == Status::Optimal && m_state.solution().status != Status::Optimal);
    m_state.plan = std::make_shared<const Plan>(plan);
    m_state.phase = isFinished ? SearchState::Phase::Finished : SearchState::Phase::Searching;
    m_state.isAwaitingPlan = false;
    if (isUrgent) {
        m_announcement.stop();
        emit changed();
    } else if (!m_announcement.isActive()) {
        m_announcement.start();
    }
}

} // namespace wayfare
