#include "Charts.h"

#include "Formatting.h"

#include "RuleText.h"
#include <cmath>

namespace wayfare {
namespace {

QString noteWithoutTrips(const SearchState &search)
{
    if (search.showsSaved())
        return TripChart::tr(
            "The fares of this saved trip are not at hand, so there is nothing to compare it with.");
    return search.isBusy() ? TripChart::tr("Searching…") : TripChart::tr("There are no trips to compare.");
}

QString noteOnCompleteness(const SearchState &search, bool isComplete, const QString &whenComplete)
{
    if (isComplete)
        return search.plan->coverage ? TripChart::tr("Among the fares checked") : whenComplete;
    return search.isBusy() ? TripChart::tr("Still searching…") : TripChart::tr("As far as the search got");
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
    const Solution &solution = state().solution();
    if (solution.frontier.empty())
        return {.note = noteWithoutTrips(state().search)};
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
    const Solution &solution = state().solution();
    Content content{.xTitle = tr("Time in transit"),
                    .isStepped = true,
                    .note = noteOnCompleteness(state().search, solution.isFrontierComplete,
                                               tr("On these fares, no trip is both cheaper and quicker"))};
    for (const Itinerary &trip : solution.frontier) {
        if (trip.duration)
            content.points.emplace_back(trip.duration->count() / 60.0, trip);
    }
    // The balanced trip may pay for kinder hours or fewer flights, which this chart does not show.
    if (const std::optional<Itinerary> &best = solution.best; best && best->duration) {
        const auto tied = std::ranges::find_if(content.points, [&](const Point &point) {
            return point.price == best->price && point.trip->duration == best->duration;
        });
        const Point point(best->duration->count() / 60.0, *best);
        if (tied != content.points.end()) {
            *tied = point;
        } else if (state().resolved().objective == Objective::Balanced) {
            content.points.emplace_back(point).isAside = true;
            content.note =
                tr("The hollow point is the balanced trip, which also weighs odd hours and flights");
        }
    }
    return content;
}

TripChart::Content FrontierChart::byLength() const
{
    const Solution &solution = state().solution();
    Content content{.xTitle = tr("Length of the trip in days"),
                    .note = tr("The line joins the cheapest found of each length")};
    if (solution.best)
        content.points.emplace_back(solution.best->nights() + 1.0, *solution.best);
    for (const std::vector<Itinerary> *trips :
         {&solution.frontier, &solution.byStartDate, &solution.alternatives}) {
        for (const Itinerary &trip : *trips) {
            if (std::ranges::none_of(content.points, [&](const Point &point) { return *point.trip == trip; }))
                content.points.emplace_back(trip.nights() + 1.0, trip);
        }
    }
    std::ranges::stable_sort(content.points, {},
                             [](const Point &point) { return std::pair(point.x, point.price); });
    for (std::size_t index = 1; index < content.points.size(); ++index)
        content.points[index].isAside = content.points[index].x == content.points[index - 1].x;
    return content;
}

PriceHistoryChart::PriceHistoryChart(Workspace &workspace, QWidget *parent)
    : TripChart(workspace, tr("Price history"), parent)
{
}

QString PriceHistoryChart::describe(const PastPrice &entry, const PastPrice &latest)
{
    QStringList lines{Format::money(entry.price, entry.estimated.minorUnits() > 0),
                      Format::longMoment(entry.seen)};
    if (entry.party != latest.party)
        lines.append(RuleText::party(entry.party));
    QStringList stays;
    std::ranges::transform(entry.stays, std::back_inserter(stays), displayText);
    if (entry.stays != latest.stays)
        lines.append(Format::someOf(stays));
    return lines.join(u'\n');
}

TripChart::Content PriceHistoryChart::content() const
{
    const PriceHistory &history = state().document.history;
    if (history.empty())
        return {};
    const PastPrice &latest = history.back();
    const auto daysOf = [](Instant instant) {
        const Timestamp local = onOwnClock(instant);
        return (local.date() - Date()) + local.timeOfDay().count() / static_cast<double>(wholeDay.count());
    };
    Content content{
        .note = tr("Last checked: %1").arg(describe(latest, latest).replace(u'\n', QStringLiteral(" · ")))};
    for (const PastPrice &entry : history) {
        if (entry.price.currency() == latest.price.currency())
            content.points.emplace_back(daysOf(entry.seen), entry.price, describe(entry, latest)).isAside =
                !entry.isComparableWith(latest);
    }
    if (std::ranges::any_of(content.points, &Point::isAside))
        content.xTitle = tr("Hollow points were for other places or travellers");
    const double first = std::floor(content.points.front().x);
    const double last = std::floor(content.points.back().x) + 1;
    content.x = roundScale(
        first, last, stepsAcross() - 1,
        [](double day) { return Format::shortDate(Date() + static_cast<int>(day)); }, 1);
    return content;
}

StopCountChart::StopCountChart(Workspace &workspace, QWidget *parent)
    : TripChart(workspace, tr("Price by number of cities"), parent)
{
}

TripChart::Content StopCountChart::content() const
{
    const Solution &solution = state().solution();
    if (solution.byStopCount.empty())
        return {.note = noteWithoutTrips(state().search)};
    const int fewest = solution.byStopCount.begin()->first;
    const int most = solution.byStopCount.rbegin()->first;
    Content content{.x = {fewest - 0.5, most + 0.5},
                    .xTitle = tr("Optional cities visited"),
                    .note = noteOnCompleteness(state().search, solution.areStopCountsComplete,
                                               tr("The cheapest trip for each number"))};
    for (const auto &[count, trip] : solution.byStopCount)
        content.points.emplace_back(count, trip);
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
    const std::vector<SearchState::Milestone> &milestones = state().search.milestones;
    const bool boundsPrice = state().resolved().objective == Objective::Cheapest;
    const double seconds = milestones.empty() ? 0 : milestones.back().time.count();
    const double unitsPerSecond = seconds < 1 ? 1000 : 1;
    Content content{
        .xTitle = seconds < 1 ? tr("Milliseconds spent searching") : tr("Seconds spent searching"),
        .isStepped = true,
        .lineEnd = std::max(seconds * unitsPerSecond * 1.08, 0.1),
        .note = boundsPrice ? tr("The price falls as Wayfare searches. No trip is below the dashed line.")
                            : tr("The price of the best trip so far")};
    for (const SearchState::Milestone &milestone : milestones) {
        const double time = milestone.time.count() * unitsPerSecond;
        if (milestone.trip)
            content.points.emplace_back(time, *milestone.trip);
        if (!boundsPrice || milestone.lowerBound.value_or(0) <= 0)
            continue;
        if (!content.bound.isEmpty())
            content.bound.append({time, content.bound.last().y()});
        content.bound.append({time, *milestone.lowerBound});
    }
    if (content.points.empty())
        return {.note = noteWithoutTrips(state().search)};
    if (!content.bound.isEmpty())
        content.bound.append({content.lineEnd, content.bound.last().y()});
    content.x =
        roundScale(0, content.lineEnd, stepsAcross(), [](double time) { return QLocale().toString(time); });
    return content;
}

} // namespace wayfare
