#include "UsableLegs.h"

#include "Clock.h"
#include "SourceTerms.h"
#include "Succession.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace wayfare {
namespace {

using DayCounts = Range<struct DayCountsTag>;

constexpr DateRange noDates{Date() + 1, Date()};

DayShifts including(DayShifts shifts, DayShifts more)
{
    return {std::min(shifts.least, more.least), std::max(shifts.most, more.most)};
}

/// The times on some days that begin so long after midnight, as far as they are on some dates of the
/// calendar.
TimeSpan timesOn(DateRange days, Minutes dayStart, DateRange calendar)
{
    const auto midnight = [](Date date) { return (date - Date()) * wholeDay; };
    calendar = calendar.intersected({days.first, days.last + 1});
    return {std::max(midnight(days.first) + dayStart, midnight(std::min(calendar.first, days.last + 2))),
            std::min(midnight(days.last + 1) + dayStart, midnight(std::max(calendar.last + 1, days.first))) -
                Minutes(1)};
}

/// The origin, the stops and the destination, with what is known of their order and dates. Its days are those
/// of check-in and check-out at a stop, and those of the calendar at the trip's two ends.
class Schedule
{
public:
    /// `covered` is the group's request, with the numbers of stops to cover.
    /// The group is one of the request's companions, or invalid for its own party and for the shared legs.
    Schedule(const ResolvedTrip &request, const ResolvedTrip &covered, CompanionIndex group,
             const TimesBetween &timesBetween)
        : m_whole(request)
        , m_group(group)
        , m_request(covered)
        , m_succession(covered)
    {
        m_nodes.push_back({.places = {firstEqual(covered.from)}, .concerns = {.calendar = true}});
        for (const Stop &stop : covered.stops)
            m_nodes.push_back(nodeOf(stop));
        m_nodes.push_back({.places = {firstEqual(covered.end())}, .concerns = {.calendar = true}});
        const DayShifts widest = addTimes(timesBetween);
        m_daysBack = mostDaysBack(covered, widest);
        addDates(usableDates(covered, widest));
    }

    std::vector<UsableLeg> legs() const
    {
        std::vector<UsableLeg> legs;
        std::map<std::tuple<const Place *, const Place *, bool, bool, Party>, std::size_t> known;
        const auto add = [&](UsableLeg leg, const Place *origin, const Place *destination) {
            if (leg.dates.isEmpty() || origin->overlaps(*destination))
                return;
            leg.from = origin;
            leg.to = destination;
            const auto [entry, isNew] = known.try_emplace(
                {origin, destination, leg.role.isFirst, leg.role.isLast, leg.party}, legs.size());
            UsableLeg &merged = isNew ? legs.emplace_back(leg) : legs[entry->second];
            merged.dates = {std::min(merged.dates.first, leg.dates.first),
                            std::max(merged.dates.last, leg.dates.last)};
            merged.lastByDay = std::max(merged.lastByDay, leg.lastByDay);
            merged.atStart = merged.atStart | leg.atStart;
            merged.atEnd = merged.atEnd | leg.atEnd;
            merged.isTimeCritical = merged.isTimeCritical || leg.isTimeCritical;
        };
        for (std::size_t from = 0; from < last(); ++from) {
            for (std::size_t to = 1; to <= last(); ++to) {
                const bool isShared = from > 0 && to < last();
                if (isShared && m_group.isValid())
                    continue;
                UsableLeg leg = legBetween(from, to);
                leg.party = isShared ? m_whole.everyone() : m_request.party;
                for (const Place *origin : m_nodes[from].places) {
                    for (const Place *destination : m_nodes[to].places)
                        add(leg, origin, destination);
                }
            }
        }
        return legs;
    }

private:
    struct Node
    {
        std::vector<const Place *> places = {};
        UsableLeg::Concerns concerns;
        StayDates days = {};
        /// Of reaching it and of leaving it.
        StayDates calendar = {anyDate, anyDate};
        NightRange nights = {0, 0};
        /// Of the legs that lead here from a stop.
        DayShifts shifts = {};
        Position position = Position::Anywhere;
        bool isOptional = false;
        bool isTimeCritical = false;

        /// From leaving the place before to leaving this one.
        DayCounts length() const { return {nights.min + shifts.least, nights.max + shifts.most}; }
    };

    std::size_t last() const { return m_nodes.size() - 1; }
    StopIndex stopAt(std::size_t node) const
    {
        return node == 0 || node == last() ? StopIndex() : StopIndex(node - 1);
    }

    /// So that a place that several stops have is asked about once.
    const Place *firstEqual(const Place &place) const
    {
        return *std::ranges::find_if(m_places, [&](const Place *other) { return *other == place; });
    }

    static Minutes leavingDayStart(std::size_t node) { return node == 0 ? Minutes(0) : bedtime; }
    Minutes landingDayStart(std::size_t node) const { return node == last() ? Minutes(0) : endOfNight; }

    Node nodeOf(const Stop &stop) const
    {
        Node node{.concerns = {stop.window || stop.beThere || !stop.appointments.empty(), true},
                  .nights = possibleNights(m_request, stop),
                  .position = stop.position,
                  .isOptional = stop.isOptional,
                  .isTimeCritical = stop.nights.min == 0 || !stop.appointments.empty() ||
                                    stop.leastStay > stop.nights.min * wholeDay / 2};
        for (const Place &place : stop.options)
            node.places.push_back(firstEqual(place));
        return node;
    }

    void addTimes(std::size_t from, std::size_t to, const TimesBetween &timesBetween)
    {
        for (const Place *origin : m_nodes[from].places) {
            for (const Place *destination : m_nodes[to].places) {
                if (origin->overlaps(*destination))
                    continue;
                const LegSpans times = timesBetween(*origin, *destination);
                LegSpans &all = m_times.try_emplace({from, to}, times).first->second;
                all = all.including(times);
            }
        }
    }

    /// Returns the widest shifts.
    DayShifts addTimes(const TimesBetween &timesBetween)
    {
        for (std::size_t from = 0; from < last(); ++from) {
            for (std::size_t to = 1; to <= last(); ++to) {
                if (from == to || !m_succession.allows(stopAt(from), stopAt(to)))
                    continue;
                addTimes(from, to, timesBetween);
                if (from > 0 && m_times.contains({from, to}))
                    m_nodes[to].shifts = including(m_nodes[to].shifts, shiftsBetween(from, to));
            }
        }
        DayShifts widest;
        for (std::size_t to = 1; to <= last(); ++to) {
            const DayShifts usual = m_nodes[to].shifts;
            const DayShifts first = m_times.contains({0, to}) ? shiftsBetween(0, to) : usual;
            if (to < last())
                m_firstLegExcess =
                    including(m_firstLegExcess, {first.least - usual.least, first.most - usual.most});
            widest = including(widest, including(usual, first));
        }
        return widest;
    }

    /// Of flights, and of the request's own legs.
    DayShifts shiftsBetween(std::size_t from, std::size_t to) const
    {
        const LegSpans &times = m_times.at({from, to});
        const TimeSpan whole = times.before + times.flight + times.after;
        const Minutes lag = leavingDayStart(from) - landingDayStart(to);
        // The date of coming home may be the one after that of a bed.
        const int homecoming =
            to == last() && !(m_request.links.empty() && m_request.fixedLegs.empty()) ? 1 : 0;
        return including({wholeDaysIn(whole.least + lag), daysCovering(whole.most + lag)},
                         {m_ownShifts.least, m_ownShifts.most + homecoming});
    }

    void addDates(DateRange any)
    {
        DateRange homecoming = any.intersected({any.first, m_request.returnBy.value_or(any.last)});
        if (const std::optional<NightRange> &total = m_request.totalNights)
            homecoming = homecoming.intersected(
                {m_request.start.first + total->min, m_request.start.last + total->max});
        m_nodes.front().days = {any, m_request.start};
        m_nodes.back().days = {homecoming, any};
        // A fixed leg may meet the rules by its own dates, however long its transfers are.
        const AirportTimes approaches =
            m_request.fixedLegs.empty() ? AirportTimes() : longestApproaches(m_request);
        for (std::size_t index = 1; index < last(); ++index) {
            Node &node = m_nodes[index];
            const Stop &stop = m_request.stops[stopAt(index)];
            const DateRange window = stop.window.value_or(Window()).dates();
            const DateRange there = stop.datesToBeThere().value_or(DateRange{anyDate.last, anyDate.first});
            node.calendar = {window.intersected({window.first, there.first}),
                             window.intersected({there.last, window.last})};
            const DateRange beds = any.intersected({window.first - 1, window.last});
            node.days = allowedDates(
                {}, node.nights,
                {beds.intersected({beds.first, there.first + daysCovering(approaches.after - endOfNight)}),
                 beds.intersected({there.last - daysCovering(approaches.before + bedtime), beds.last})});
        }
    }

    /// Without its places. Its dates are empty if no trip has it.
    UsableLeg legBetween(std::size_t from, std::size_t to) const
    {
        const std::optional<StayDates> days =
            m_times.contains({from, to}) ? daysOfLeg(from, to) : std::nullopt;
        if (!days || days->leaving.isEmpty() || days->landing.isEmpty())
            return {.dates = noDates};
        UsableLeg leg{.dates = {},
                      .atStart = m_nodes[from].concerns,
                      .atEnd = m_nodes[to].concerns,
                      .role = {from == 0 && m_request.firstLeg != LegRule(),
                               to == last() && m_request.lastLeg != LegRule()},
                      .isTimeCritical = m_nodes[from].isTimeCritical || m_nodes[to].isTimeCritical};
        leg.dates = departureDates(from, to, *days, limitsFor(m_request, leg.role).departs);
        for (const LegRule *rule : m_request.legRules(leg.role.isFirst, leg.role.isLast))
            leg.weekdays &= rule->weekdays.value_or(leg.weekdays);
        while (!leg.dates.isEmpty() && !leg.mayLeaveOn(leg.dates.first))
            ++leg.dates.first;
        while (!leg.dates.isEmpty() && !leg.mayLeaveOn(leg.dates.last))
            leg.dates.last = leg.dates.last - 1;
        leg.lastByDay = std::min(leg.dates.last, days->leaving.last);
        return leg;
    }

    DateRange departureDates(std::size_t from, std::size_t to, StayDates days, HourSpan hours) const
    {
        const LegSpans &times = m_times.at({from, to});
        const TimeSpan takeOff =
            timesOn(days.leaving, leavingDayStart(from), m_nodes[from].calendar.leaving) + times.before;
        const TimeSpan reach = timesOn(days.landing, landingDayStart(to), m_nodes[to].calendar.landing);
        const TimeSpan onward = times.flight + times.after;
        const Minutes earliest = std::max(takeOff.least, reach.least - onward.most);
        const Minutes latest = std::min(takeOff.most, reach.most - onward.least);
        const Minutes lastOfDay = std::min<Minutes>(std::chrono::hours(hours.to), wholeDay - Minutes(1));
        return earliest > latest ? noDates
                                 : DateRange{Date() + daysCovering(earliest - lastOfDay),
                                             Date() + wholeDaysIn(latest - std::chrono::hours(hours.from))};
    }

    bool mustPrecede(std::size_t earlier, std::size_t later) const
    {
        if (earlier == 0 || later == last())
            return true;
        if (later == 0 || earlier == last())
            return false;

        return (m_request.keepOrder && earlier < later) || m_nodes[earlier].position == Position::First ||
               m_nodes[later].position == Position::Last ||
               m_nodes[later].days.leaving.first - m_daysBack > m_nodes[earlier].days.landing.last;
    }

    /// On which it may leave the one, and reach the other.
    std::optional<StayDates> daysOfLeg(std::size_t from, std::size_t to) const
    {
        if (mustPrecede(to, from))
            return std::nullopt;
        // The days from the start of the trip to that of this leg, and from its end to that of the trip.
        DayCounts before = m_nodes[from].length();
        if (from > 0)
            before = {before.min + m_firstLegExcess.least, before.max + m_firstLegExcess.most};
        const DayCounts lastLeg = to == last() ? DayCounts{0, 0} : m_nodes.back().length();
        DayCounts after{m_nodes[to].nights.min + lastLeg.min, m_nodes[to].nights.max + lastLeg.max};
        for (std::size_t other = 1; other < last(); ++other) {
            if (other == from || other == to)
                continue;
            const bool isBefore = mustPrecede(other, from) || mustPrecede(other, to);
            const bool isAfter = mustPrecede(from, other) || mustPrecede(to, other);
            const bool isCertain = !m_nodes[other].isOptional;
            if (isBefore && isAfter && isCertain)
                return std::nullopt;
            const DayCounts days = m_nodes[other].length();
            before.min += isBefore && isCertain ? days.min : std::min(0, days.min);
            before.max += isAfter ? 0 : days.max;
            after.min += isAfter && isCertain ? days.min : std::min(0, days.min);
            after.max += isBefore ? 0 : days.max;
        }
        const DateRange start = m_request.start;
        const DateRange end = m_nodes.back().days.landing;
        const DateRange landing =
            m_nodes[to].days.landing.intersected({end.first - after.max, end.last - after.min});
        const DayShifts shifts = shiftsBetween(from, to);
        return StayDates{
            landing, m_nodes[from]
                         .days.leaving.intersected({landing.first - shifts.most, landing.last - shifts.least})
                         .intersected({start.first + before.min, start.last + before.max})};
    }

    const ResolvedTrip &m_whole;
    CompanionIndex m_group;
    const ResolvedTrip &m_request;
    DayShifts m_ownShifts = withOwnLegs(m_request, {});
    /// By how much the shifts of the first leg may go beyond those of its node.
    DayShifts m_firstLegExcess;
    int m_daysBack = 0;
    Succession m_succession;
    std::vector<const Place *> m_places = tripPlaces(m_whole);
    std::vector<Node> m_nodes;
    /// Between the nodes that may follow each other.
    std::map<std::pair<std::size_t, std::size_t>, LegSpans> m_times;
};

} // namespace

std::vector<UsableLeg> usableLegs(const ResolvedTrip &request, const TimesBetween &timesBetween,
                                  bool coversAllCounts)
{
    const ResolvedTrip covered = coversAllCounts ? withAnyStopCount(request) : request;
    std::vector<UsableLeg> legs;
    for (int index = -1; index < request.companions.count(); ++index) {
        const CompanionIndex group(index);
        std::ranges::copy(Schedule(request, requestOfGroup(covered, group), group, timesBetween).legs(),
                          std::back_inserter(legs));
    }
    return legs;
}

} // namespace wayfare
