#include "Charts.h"

#include "Formatting.h"

#include <cmath>

namespace wayfare {
namespace {

QString noteWithoutTrips(const PlanSession &session)
{
    if (session.phase() == PlanSession::Phase::ShowingSaved)
        return TripChart::tr(
            "The fares of this saved trip are not at hand, so there is nothing to compare it with.");
    return session.isBusy() ? TripChart::tr("Searching…") : TripChart::tr("There are no trips to compare.");
}

QString noteOnCompleteness(const PlanSession &session, bool isComplete, const QString &whenComplete)
{
    if (isComplete)
        return session.plan().report.coverage ? TripChart::tr("Among the fares checked") : whenComplete;
    return session.isBusy() ? TripChart::tr("Still searching…") : TripChart::tr("As far as the search got");
}

} // namespace

FrontierChart::FrontierChart(Workspace &workspace, QWidget *parent)
    : TripChart(workspace, tr("Price against time"), parent)
{
}

void FrontierChart::setShowsLength(bool showsLength)
{
    m_showsLength = showsLength;
    refresh();
}

TripChart::Content FrontierChart::content() const
{
    const Solution &solution = session().solution();
    if (solution.frontier.empty())
        return {.note = noteWithoutTrips(session())};
    Content content = m_showsLength ? byLength() : byTransit();
    if (content.points.empty())
        return {.note = tr("These fares have no times, so price cannot be set against time in transit.")};
    std::ranges::stable_sort(content.points, {}, &Point::x);
    const double low = content.points.front().x;
    const double high = content.points.back().x;
    const double margin = std::max((high - low) * 0.04, 0.5);
    const auto label = [&](double x) {
        return m_showsLength ? QLocale().toString(x) : Format::duration(Minutes(std::lround(x * 60)));
    };
    content.x =
        roundScale(std::max(0.0, low - margin), high + margin, stepsAcross(), label, m_showsLength ? 1 : 0.5);
    return content;
}

TripChart::Content FrontierChart::byTransit() const
{
    const Solution &solution = session().solution();
    Content content{.xTitle = tr("Time in transit"),
                    .isStepped = true,
                    .note = noteOnCompleteness(session(), solution.isFrontierComplete,
                                               tr("On these fares, no trip is both cheaper and quicker"))};
    for (const Itinerary &trip : solution.frontier) {
        if (trip.duration)
            content.points.push_back({trip.duration->count() / 60.0, trip});
    }
    return content;
}

TripChart::Content FrontierChart::byLength() const
{
    const Solution &solution = session().solution();
    Content content{.xTitle = tr("Length of the trip in days"),
                    .note = tr("The line joins the cheapest found of each length")};
    for (const std::vector<Itinerary> *trips :
         {&solution.frontier, &solution.byStartDate, &solution.alternatives}) {
        for (const Itinerary &trip : *trips) {
            if (std::ranges::count(content.points, trip, &Point::trip) == 0)
                content.points.push_back({trip.nights() + 1.0, trip});
        }
    }
    std::ranges::stable_sort(content.points, {},
                             [](const Point &point) { return std::pair(point.x, point.trip.price); });
    for (std::size_t index = 1; index < content.points.size(); ++index)
        content.points[index].isAside = content.points[index].x == content.points[index - 1].x;
    return content;
}

StartDateChart::StartDateChart(Workspace &workspace, QWidget *parent)
    : TripChart(workspace, tr("Price by start date"), parent)
{
}

TripChart::Content StartDateChart::content() const
{
    const Solution &solution = session().solution();
    if (solution.byStartDate.empty())
        return {.note = noteWithoutTrips(session())};
    const DateRange start = session().plan().request.start.intersected(
        {solution.byStartDate.front().legs.front().depart.date() - 7,
         solution.byStartDate.back().legs.front().depart.date() + 7});
    Content content{.x = {-0.5, start.dayCount() - 0.5},
                    .xTitle = tr("Day of the first flight"),
                    .note = noteOnCompleteness(session(), solution.areStartDatesComplete,
                                               tr("The cheapest trip of each day"))};
    for (const Itinerary &trip : solution.byStartDate)
        content.points.push_back({static_cast<double>(trip.legs.front().depart.date() - start.first), trip});
    const int step = (start.dayCount() + stepsAcross() - 2) / (stepsAcross() - 1);
    for (int day = step / 2; day < start.dayCount(); day += step)
        content.x.ticks.emplace_back(day, Format::shortDate(start.first + day));
    return content;
}

StopCountChart::StopCountChart(Workspace &workspace, QWidget *parent)
    : TripChart(workspace, tr("Price by number of cities"), parent)
{
}

TripChart::Content StopCountChart::content() const
{
    const Solution &solution = session().solution();
    if (solution.byStopCount.empty())
        return {.note = noteWithoutTrips(session())};
    const int fewest = solution.byStopCount.begin()->first;
    const int most = solution.byStopCount.rbegin()->first;
    Content content{.x = {fewest - 0.5, most + 0.5},
                    .xTitle = tr("Optional cities visited"),
                    .note = noteOnCompleteness(session(), solution.areStopCountsComplete,
                                               tr("The cheapest trip for each number"))};
    for (const auto &[count, trip] : solution.byStopCount)
        content.points.push_back({static_cast<double>(count), trip});
    // Numbers are far shorter than the labels that the steps allow for.
    const int step = 1 + (most - fewest) / (3 * stepsAcross());
    for (int count = fewest; count <= most; count += step)
        content.x.ticks.emplace_back(count, QLocale().toString(count));
    return content;
}

ProgressChart::ProgressChart(Workspace &workspace, QWidget *parent)
    : TripChart(workspace, tr("Price as the search runs"), parent)
{
}

TripChart::Content ProgressChart::content() const
{
    const std::vector<PlanSession::Milestone> &milestones = session().milestones();
    const bool boundsPrice = session().plan().request.objective == Objective::Cheapest;
    const double seconds = milestones.empty() ? 0 : milestones.back().time.count();
    const double unitsPerSecond = seconds < 1 ? 1000 : 1;
    Content content{.xTitle = seconds < 1 ? tr("Search time (ms)") : tr("Search time (s)"),
                    .isStepped = true,
                    .lineEnd = std::max(seconds * unitsPerSecond * 1.08, 0.1),
                    .note = boundsPrice ? tr("Solid: the best trip so far. Dashed: no trip costs less.")
                                        : tr("The price of the best trip so far")};
    for (const PlanSession::Milestone &milestone : milestones) {
        const double time = milestone.time.count() * unitsPerSecond;
        if (milestone.trip)
            content.points.push_back({time, *milestone.trip});
        if (!boundsPrice || milestone.lowerBound.value_or(0) <= 0)
            continue;
        if (!content.bound.isEmpty())
            content.bound.append({time, content.bound.last().y()});
        content.bound.append({time, *milestone.lowerBound});
    }
    if (content.points.empty())
        return {.note = noteWithoutTrips(session())};
    if (!content.bound.isEmpty())
        content.bound.append({content.lineEnd, content.bound.last().y()});
    content.x =
        roundScale(0, content.lineEnd, stepsAcross(), [](double time) { return QLocale().toString(time); });
    return content;
}

} // namespace wayfare
