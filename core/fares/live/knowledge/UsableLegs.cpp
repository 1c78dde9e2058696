#include "UsableLegs.h"

#include "Succession.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace wayfare {
namespace {

using DayCounts = Range<struct DayCountsTag>;

/// The origin, the stops and the destination, with what is known of their order and dates.
class Schedule
{
public:
    /// `covered` is the request with the numbers of stops to cover.
    Schedule(const ResolvedTrip &request, const ResolvedTrip &covered, DayShifts shifts)
        : m_request(request)
        , m_shifts(shifts)
        , m_daysBack(mostDaysBack(covered, shifts))
        , m_succession(covered)
    {
        const DateRange any = usableDates(covered, shifts);
        DateRange homecoming = any.intersected({any.first, request.returnBy.value_or(any.last)});
        if (request.totalNights)
            homecoming = homecoming.intersected({request.start.first + request.totalNights->min,
                                                 request.start.last + request.totalNights->max});
        m_nodes.push_back({{firstEqual(request.from)}, any, request.start, {0, 0}});
        for (const Stop &stop : request.stops)
            m_nodes.push_back(nodeOf(stop, any));
        m_nodes.push_back({{firstEqual(request.end())}, homecoming, any, {0, 0}});
    }

    std::vector<UsableLeg> legs() const
    {
        std::vector<UsableLeg> legs;
        std::map<std::tuple<const Place *, const Place *, bool, bool>, std::size_t> known;
        const auto add = [&](UsableLeg leg, const Place *origin, const Place *destination) {
            if (leg.dates.isEmpty() || origin->overlaps(*destination))
                return;
            leg.from = origin;
            leg.to = destination;
            const auto [entry, isNew] =
                known.try_emplace({origin, destination, leg.role.isFirst, leg.role.isLast}, legs.size());
            UsableLeg &merged = isNew ? legs.emplace_back(leg) : legs[entry->second];
            merged.dates = {std::min(merged.dates.first, leg.dates.first),
                            std::max(merged.dates.last, leg.dates.last)};
            merged.isTimeCritical = merged.isTimeCritical || leg.isTimeCritical;
        };
        for (std::size_t from = 0; from < last(); ++from) {
            for (std::size_t to = 1; to <= last(); ++to) {
                const UsableLeg leg = legBetween(from, to);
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
        std::vector<const Place *> places;
        DateRange landing;
        DateRange leaving;
        /// From leaving the place before to leaving this one.
        DayCounts days;
        Position position = Position::Anywhere;
        bool isOptional = false;
        bool isTimeCritical = false;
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

    /// Without its places. Its dates are empty if no trip has it.
    UsableLeg legBetween(std::size_t from, std::size_t to) const
    {
        const bool mayFollow = from != to && m_succession.allows(stopAt(from), stopAt(to));
        UsableLeg leg{
            .dates =
                (mayFollow ? leavingDates(from, to) : std::nullopt).value_or(DateRange{Date() + 1, Date()}),
            .role = {from == 0 && m_request.firstLeg != LegRule(),
                     to == last() && m_request.lastLeg != LegRule()},
            .isTimeCritical = m_nodes[from].isTimeCritical || m_nodes[to].isTimeCritical};
        for (const LegRule *rule : m_request.legRules(leg.role.isFirst, leg.role.isLast))
            leg.weekdays &= rule->weekdays.value_or(leg.weekdays);
        while (!leg.dates.isEmpty() && !leg.mayLeaveOn(leg.dates.first))
            ++leg.dates.first;
        while (!leg.dates.isEmpty() && !leg.mayLeaveOn(leg.dates.last))
            leg.dates.last = leg.dates.last - 1;
        return leg;
    }

    Node nodeOf(const Stop &stop, DateRange any) const
    {
        const auto [least, most] = stop.nights;
        const StayDates allowed = allowedDates(stop, stop.nights, {any, any});
        Node node{{},
                  allowed.landing,
                  allowed.leaving,
                  {least + m_shifts.least, most + m_shifts.most},
                  stop.position,
                  stop.isOptional,
                  least == 0 || stop.leastStay > least * wholeDay / 2};
        for (const Place &place : stop.options)
            node.places.push_back(firstEqual(place));
        return node;
    }

    bool mustPrecede(std::size_t earlier, std::size_t later) const
    {
        if (earlier == 0 || later == last())
            return true;
        if (later == 0 || earlier == last())
            return false;

        return (m_request.keepOrder && earlier < later) || m_nodes[earlier].position == Position::First ||
               m_nodes[later].position == Position::Last ||
               m_nodes[later].leaving.first - m_daysBack > m_nodes[earlier].landing.last;
    }

    std::optional<DateRange> leavingDates(std::size_t from, std::size_t to) const
    {
        if (mustPrecede(to, from))
            return std::nullopt;
        // The days from the start to this departure, and from it to the last landing.
        DayCounts before = m_nodes[from].days;
        DayCounts after{m_nodes[to].days.min + m_shifts.least, m_nodes[to].days.max + m_shifts.most};
        for (std::size_t other = 1; other < last(); ++other) {
            if (other == from || other == to)
                continue;
            const bool isBefore = mustPrecede(other, from) || mustPrecede(other, to);
            const bool isAfter = mustPrecede(from, other) || mustPrecede(to, other);
            const bool isCertain = !m_nodes[other].isOptional;
            if (isBefore && isAfter && isCertain)
                return std::nullopt;
            const DayCounts days = m_nodes[other].days;
            before.min += isBefore && isCertain ? days.min : std::min(0, days.min);
            before.max += isAfter ? 0 : days.max;
            after.min += isAfter && isCertain ? days.min : std::min(0, days.min);
            after.max += isBefore ? 0 : days.max;
        }
        const DateRange start = m_request.start;
        const DateRange end = m_nodes.back().landing;
        const DateRange landing = m_nodes[to].landing;
        return m_nodes[from]
            .leaving.intersected({landing.first - m_shifts.most, landing.last - m_shifts.least})
            .intersected({start.first + before.min, start.last + before.max})
            .intersected({end.first - after.max, end.last - after.min});
    }

    const ResolvedTrip &m_request;
    DayShifts m_shifts;
    int m_daysBack;
    Succession m_succession;
    std::vector<const Place *> m_places = tripPlaces(m_request);
    std::vector<Node> m_nodes;
};

} // namespace

std::vector<UsableLeg> usableLegs(const ResolvedTrip &request, DayShifts shifts, bool coversAllCounts)
{
    const ResolvedTrip covered = coversAllCounts ? withAnyStopCount(request) : request;
    return Schedule(request, covered, withOwnLegs(request, shifts)).legs();
}

} // namespace wayfare
