#include "LegOptions.h"

#include "InputCheck.h"
#include "TripDates.h"

#include <algorithm>
#include <cassert>
#include <map>
#include <set>
#include <utility>

namespace wayfare {
namespace {

/// True if a landing that is early enough for `other` is so for `one` too, or with `sign` -1, the same for
/// departures. `longer` is what one's transfer takes more than the other's.
bool isNoTighter(const Timestamp &one, const Timestamp &other, int sign, Minutes longer)
{
    return other.hasTime() && one.hasOffset() == other.hasOffset() && one.utcOffset() == other.utcOffset() &&
           sign * (one.timeOfDay() - other.timeOfDay()) >= longer;
}

} // namespace

class LegOptions::Collector
{
public:
    Collector(const Request &request, const FareTable &table, const Deadline &deadline, LegOptions &options)
        : m_request(request)
        , m_table(table)
        , m_deadline(deadline)
        , m_legOptions(options)
        , m_waypoints(options.m_waypoints)
    {
    }

    void run()
    {
        addWaypoints();
        matchLocations();
        noteRequiredLinks();
        m_offsets.resize(m_waypoints.size());
        m_byPair.resize(m_waypoints.size() * m_waypoints.size());
        sortFaresIntoPairs();
        measureShortStayRisks();
        sortLinksIntoPairs();
        for (const WaypointIndex from : m_waypoints.indices()) {
            for (const WaypointIndex to : m_waypoints.indices())
                keepUndominated(from, to);
        }
    }

private:
    /// The waypoints that a location serves.
    struct Ends
    {
        std::vector<WaypointIndex> leaves;
        std::vector<WaypointIndex> lands;
    };

    /// The links that a trip must take away from a waypoint, and to it.
    struct RequiredLinks
    {
        std::vector<const Link *> leaving;
        std::vector<const Link *> landing;
    };

    struct OffsetRange
    {
        Minutes least = wholeDay;
        Minutes most = -wholeDay;
    };

    struct FaresAndLinks
    {
        std::vector<FareIndex> fares;
        std::vector<LinkIndex> links;
    };

    FaresAndLinks &between(WaypointIndex from, WaypointIndex to)
    {
        return m_byPair[static_cast<std::size_t>(from.value()) * m_waypoints.size() +
                        static_cast<std::size_t>(to.value())];
    }

    void addWaypoints()
    {
        const DateRange dates = m_legOptions.dates();
        const DateRange never{dates.first + 1, dates.first};
        const DateRange homecomings{dates.first,
                                    std::min(dates.last, m_request.returnBy.value_or(dates.last))};
        m_waypoints.add({&m_request.from, {}, never, m_request.start.intersected(dates)});
        m_waypoints.add({&m_request.end(), {}, homecomings, never});
        for (const StopIndex index : m_request.stops.indices()) {
            const StayDates allowed = allowedDates(m_request.stops[index]);
            for (const Place &place : m_request.stops[index].options)
                m_waypoints.add(
                    {&place, index, allowed.landing.intersected(dates), allowed.leaving.intersected(dates)});
        }
    }

    void matchLocations()
    {
        for (const WaypointIndex index : m_waypoints.indices()) {
            for (const LocationKey &key : m_waypoints[index].place->servingLocations()) {
                if (index != LegOptions::destination)
                    m_endsByKey[key].leaves.push_back(index);
                if (index != LegOptions::origin)
                    m_endsByKey[key].lands.push_back(index);
            }
        }
        for (const Location &location : m_table.locations())
            m_ends.add(m_endsByKey[location.key]);
    }

    /// Each trip leaves and reaches a stop once, so it takes a link if it can do so in no other way.
    void noteRequiredLinks()
    {
        m_required.resize(m_waypoints.size());
        for (const Link &link : m_request.links) {
            if (link.kind != Link::Kind::Required)
                continue;
            const std::vector<StopIndex> starts = stopsMet(m_request, link.from, m_request.from);
            const std::vector<StopIndex> ends = stopsMet(m_request, link.to, m_request.end());
            for (const WaypointIndex index : m_waypoints.indices()) {
                const std::vector only{m_waypoints[index].stop};
                if (starts == only)
                    m_required[index].leaving.push_back(&link);
                if (ends == only)
                    m_required[index].landing.push_back(&link);
            }
        }
    }

    bool allowsFares(WaypointIndex from, WaypointIndex to) const
    {
        return m_required[from].leaving.empty() && m_required[to].landing.empty();
    }

    bool allowsLink(WaypointIndex from, WaypointIndex to, const Link &link) const
    {
        const LocationKey *start = meetingPoint(link.from, *m_waypoints[from].place);
        const LocationKey *end = meetingPoint(link.to, *m_waypoints[to].place);
        const auto isAsGood = [&](const Link *required) {
            return link.kind != Link::Kind::Estimate && required->from.contains(*start) &&
                   required->to.contains(*end) && link.price == required->price &&
                   link.duration == required->duration;
        };
        return start && end && std::ranges::all_of(m_required[from].leaving, isAsGood) &&
               std::ranges::all_of(m_required[to].landing, isAsGood);
    }

    void noteOffset(WaypointIndex waypoint, const Timestamp &time)
    {
        if (!time.hasOffset())
            return;
        OffsetRange &range = m_offsets[waypoint];
        range = {std::min(range.least, time.utcOffset()), std::max(range.most, time.utcOffset())};
    }

    /// Clocks at one waypoint differ with the season, and between the airports of a list.
    void measureShortStayRisks()
    {
        for (const WaypointIndex index : m_waypoints.indices()) {
            Waypoint &waypoint = m_waypoints[index];
            if (waypoint.stop.isValid()) {
                const Minutes spread = std::max(Minutes(0), m_offsets[index].most - m_offsets[index].least);
                Minutes longestTransfer{0};
                for (const Transfer &transfer : waypoint.place->transfers)
                    longestTransfer = std::max(longestTransfer, transfer.duration);
                waypoint.shortStayRisk = shortestStay + 2 * longestTransfer + spread -
                                         (m_request.stops[waypoint.stop].nights.min - 1) * wholeDay;
            }
        }
    }

    bool canFollow(WaypointIndex from, WaypointIndex to) const
    {

        return m_request.stops.empty() || m_waypoints[from].stop != m_waypoints[to].stop;
    }

    bool isWithinLimits(std::optional<Minutes> duration, std::optional<int> changes) const
    {
        return (!m_request.maxLegDuration || (duration && duration <= m_request.maxLegDuration)) &&
               (!m_request.maxChanges || (changes && changes <= m_request.maxChanges));
    }

    bool fitsDates(WaypointIndex from, WaypointIndex to, Date leaves, Date lands) const
    {
        return m_waypoints[from].leavingDates.contains(leaves) &&
               m_waypoints[to].landingDates.contains(lands);
    }

    void sortFaresIntoPairs()
    {
        for (const FareIndex index : m_table.fares().indices()) {
            m_deadline.checkNowAndThen(index.value());
            const Fare &fare = m_table.fares()[index];
            for (const WaypointIndex to : m_ends[fare.to].lands)
                noteOffset(to, fare.arrive);
            const bool isUsable =
                fare.price.currency() == m_request.currency && isWithinLimits(fare.duration, fare.changes);
            for (const WaypointIndex from : m_ends[fare.from].leaves) {
                noteOffset(from, fare.depart);
                for (const WaypointIndex to : m_ends[fare.to].lands) {
                    if (isUsable && canFollow(from, to) &&
                        fitsDates(from, to, fare.depart.date(), fare.arrive.date()))
                        between(from, to).fares.push_back(index);
                }
            }
        }
    }

    std::set<WaypointIndex> waypointsAt(const Place &linkEnd, std::vector<WaypointIndex> Ends::*role)
    {
        std::set<WaypointIndex> waypoints;
        for (const LocationKey &key : linkEnd.locations)
            std::ranges::copy(m_endsByKey[key].*role, std::inserter(waypoints, waypoints.end()));
        return waypoints;
    }

    void sortLinksIntoPairs()
    {
        for (const LinkIndex index : m_request.links.indices()) {
            const Link &link = m_request.links[index];
            if (link.kind == Link::Kind::Never || !isWithinLimits(link.duration, 0))
                continue;
            const std::set<WaypointIndex> ends = waypointsAt(link.to, &Ends::lands);
            for (const WaypointIndex from : waypointsAt(link.from, &Ends::leaves)) {
                for (const WaypointIndex to : ends) {
                    if (canFollow(from, to) && allowsLink(from, to, link))
                        between(from, to).links.push_back(index);
                }
            }
        }
    }

    bool dominates(const LegOption &one, const LegOption &other) const
    {
        return one.lands == other.lands && one.price.minorUnits() <= other.price.minorUnits() &&
               one.duration.value_or(Minutes::max()) <= other.duration.value_or(Minutes::max()) &&
               (!m_legOptions.leavesEarly(one) ||
                isNoTighter(m_legOptions.departure(one), m_legOptions.departure(other), 1,
                            m_legOptions.timeBefore(one) - m_legOptions.timeBefore(other))) &&
               (!m_legOptions.landsLate(one) ||
                isNoTighter(m_legOptions.arrival(one), m_legOptions.arrival(other), -1,
                            m_legOptions.timeAfter(one) - m_legOptions.timeAfter(other)));
    }

    /// False for a flight that leads nowhere.
    bool addTransfers(LegOption &option) const
    {
        for (const Transfer *transfer :
             {m_legOptions.transferBefore(option), m_legOptions.transferAfter(option)}) {
            if (!transfer)
                continue;
            option.price += transfer->price * m_request.adults;
            option.duration =
                option.duration ? std::optional(*option.duration + transfer->duration) : std::nullopt;
        }
        if (!option.fare.isValid())
            return true;
        const Fare &fare = m_table.fares()[option.fare];
        return !isDetour(*m_waypoints[option.from].place, *m_waypoints[option.to].place,
                         m_table.locations()[fare.from].key, m_table.locations()[fare.to].key);
    }

    void consider(LegOption option)
    {
        const bool hasTransfers = !m_waypoints[option.from].place->transfers.empty() ||
                                  !m_waypoints[option.to].place->transfers.empty();
        if (hasTransfers && !addTransfers(option))
            return;
        std::vector<LegOption> &rivals = m_byDate[option.leaves - m_legOptions.dates().first];
        if (std::ranges::any_of(rivals, [&](const LegOption &rival) { return dominates(rival, option); }))
            return;
        std::erase_if(rivals, [&](const LegOption &rival) { return dominates(option, rival); });
        rivals.push_back(option);
    }

    void keepUndominated(WaypointIndex from, WaypointIndex to)
    {
        FaresAndLinks &pair = between(from, to);
        if (!allowsFares(from, to))
            pair.fares.clear();
        if (pair.fares.empty() && pair.links.empty())
            return;
        m_deadline.check();
        for (const FareIndex index : pair.fares) {
            const Fare &fare = m_table.fares()[index];
            consider({from,
                      to,
                      fare.depart.date(),
                      fare.arrive.date(),
                      fare.priceFor(m_request.adults),
                      fare.duration,
                      index,
                      {}});
        }
        for (const LinkIndex index : pair.links) {
            const Link &link = m_request.links[index];
            for (Date leaves = m_legOptions.dates().first; leaves <= m_legOptions.dates().last; ++leaves) {
                const Date lands = leaves + link.daysUnderWay();
                if (fitsDates(from, to, leaves, lands))
                    consider(
                        {from, to, leaves, lands, link.price * m_request.adults, link.duration, {}, index});
            }
        }
        for (std::vector<LegOption> &options : m_byDate) {
            for (const LegOption &option : options)
                m_legOptions.add(option);
            options.clear();
        }
    }

    const Request &m_request;
    const FareTable &m_table;
    const Deadline &m_deadline;
    LegOptions &m_legOptions;
    IndexedVector<WaypointIndex, Waypoint> &m_waypoints;
    std::map<LocationKey, Ends> m_endsByKey;
    IndexedVector<LocationIndex, Ends> m_ends;
    IndexedVector<WaypointIndex, OffsetRange> m_offsets;
    IndexedVector<WaypointIndex, RequiredLinks> m_required;
    std::vector<FaresAndLinks> m_byPair;
    std::vector<std::vector<LegOption>> m_byDate{static_cast<std::size_t>(m_legOptions.dates().dayCount())};
};

LegOptions::LegOptions(const Request &request, const FareTable &fares, const Deadline &deadline)
    : m_request(request)
    , m_fares(fares)
    , m_currency(request.currency)
{
    checkSolvable(request, fares);
    m_dates = searchedDates(request, fares, fares.shifts());
    // Growing this later would copy it all between two checks of the deadline.
    m_packed.reserve(fares.fares().size());
    Collector(request, fares, deadline, *this).run();
}

const Transfer *LegOptions::transferBefore(const LegOption &option) const
{
    const Place &place = *m_waypoints[option.from].place;
    return option.fare.isValid()
               ? transferOf(place, m_fares.locations()[m_fares.fares()[option.fare].from].key, false)
               : transferOf(place, *meetingPoint(m_request.links[option.link].from, place), true);
}

const Transfer *LegOptions::transferAfter(const LegOption &option) const
{
    const Place &place = *m_waypoints[option.to].place;
    return option.fare.isValid()
               ? transferOf(place, m_fares.locations()[m_fares.fares()[option.fare].to].key, false)
               : transferOf(place, *meetingPoint(m_request.links[option.link].to, place), true);
}

Minutes LegOptions::timeBefore(const LegOption &option) const
{
    const Transfer *transfer = transferBefore(option);
    return transfer ? transfer->duration : Minutes(0);
}

Minutes LegOptions::timeAfter(const LegOption &option) const
{
    const Transfer *transfer = transferAfter(option);
    return transfer ? transfer->duration : Minutes(0);
}

void LegOptions::add(const LegOption &option)
{
    // The limits on sites, days and legs keep these far below 32,768.
    const auto narrowed = [](int number) {
        assert(std::in_range<std::int16_t>(number));
        return static_cast<std::int16_t>(number);
    };
    m_packed.push_back({option.price.minorUnits(),
                        option.fare.isValid() ? option.fare.value() : ~option.link.value(),
                        option.duration.value_or(Minutes(-1)).count(), narrowed(option.from.value()),
                        narrowed(option.to.value()), narrowed(option.leaves - m_dates.first),
                        narrowed(option.lands - m_dates.first)});
}

} // namespace wayfare
