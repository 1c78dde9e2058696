#include "LegOptions.h"

#include "FareFilter.h"
#include "Itinerary.h"
#include "RequiredLinks.h"
#include "Succession.h"
#include "TripDates.h"

#include <algorithm>
#include <map>
#include <set>

namespace wayfare {
namespace {

/// True if a landing that is early enough for the departure `other` is so for `one` too, or with `sign` -1,
/// the same for departures after two landings.
bool isNoTighter(const LegOptions::End &one, const LegOptions::End &other, int sign)
{
    if (other.hasFreeTiming || one.time.hasTime() != other.time.hasTime())
        return false;
    return !one.time.hasTime() ||
           (one.time.hasOffset() == other.time.hasOffset() &&
            one.time.utcOffset() == other.time.utcOffset() &&
            sign * (one.time.timeOfDay() - other.time.timeOfDay()) >= one.transfer - other.transfer);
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
        m_offsets.resize(m_waypoints.size());
        m_byPair.resize(m_waypoints.size() * m_waypoints.size());
        sortFaresIntoPairs();
        sortFixedLegsIntoPairs();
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

    struct OffsetRange
    {
        Minutes least = wholeDay;
        Minutes most = -wholeDay;
    };

    struct Ways
    {
        std::vector<FareIndex> fares;
        std::vector<LinkIndex> links;
        std::vector<FixedLegIndex> fixedLegs;
    };

    Ways &between(WaypointIndex from, WaypointIndex to)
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
                m_waypoints.add({&place, index, allowed.landing.intersected(dates),
                                 allowed.leaving.intersected(dates), Minutes(0),
                                 m_request.stops[index].nights.min == 0});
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
                const Stop &stop = m_request.stops[waypoint.stop];
                waypoint.shortStayRisk =
                    stop.leastStay + 2 * longestTransfer + spread - (stop.nights.min - 1) * wholeDay;
            }
        }
    }

    bool canFollow(WaypointIndex from, WaypointIndex to) const
    {
        return m_succession.allows(m_waypoints[from].stop, m_waypoints[to].stop);
    }

    static FareFilter::Role roleOf(WaypointIndex from, WaypointIndex to)
    {
        return {from == LegOptions::origin, to == LegOptions::destination};
    }

    bool fitsDates(WaypointIndex from, WaypointIndex to, Date leaves, Date lands) const
    {
        return m_waypoints[from].leavingDates.contains(leaves) &&
               m_waypoints[to].landingDates.contains(lands);
    }

    void sortFaresIntoPairs()
    {
        const DateRange dates = m_legOptions.dates();
        for (const FareIndex index : m_table.fares().indices()) {
            m_deadline.checkNowAndThen(index.value());
            const Fare &fare = m_table.fares()[index];
            if (dates.contains(fare.depart.date()))
                sortIntoPairs(fare, index);
        }
    }

    void sortIntoPairs(const Fare &fare, FareIndex index)
    {
        for (const WaypointIndex from : m_ends[fare.from].leaves) {
            for (const WaypointIndex to : m_ends[fare.to].lands) {
                if (!canFollow(from, to) || !fitsDates(from, to, fare.depart.date(), fare.arrive.date()) ||
                    !m_filter.allowsTimes(fare, roleOf(from, to)) || !m_filter.allows(fare))
                    continue;
                noteOffset(from, fare.depart);
                noteOffset(to, fare.arrive);
                between(from, to).fares.push_back(index);
            }
        }
    }

    void sortFixedLegsIntoPairs()
    {
        for (const FixedLegIndex index : m_request.fixedLegs.indices()) {
            const Leg &leg = m_request.fixedLegs[index].leg;
            for (const WaypointIndex from : m_endsByKey[leg.from.key].leaves) {
                for (const WaypointIndex to : m_endsByKey[leg.to.key].lands) {
                    if (!canFollow(from, to) || !fitsDates(from, to, leg.depart.date(), leg.arrive.date()) ||
                        !m_requiredLinks.allows(m_waypoints[from].stop, m_waypoints[to].stop, leg))
                        continue;
                    noteOffset(from, leg.depart);
                    noteOffset(to, leg.arrive);
                    between(from, to).fixedLegs.push_back(index);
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
            if (!m_filter.allows(link))
                continue;
            const std::set<WaypointIndex> ends = waypointsAt(link.to, &Ends::lands);
            for (const WaypointIndex from : waypointsAt(link.from, &Ends::leaves)) {
                for (const WaypointIndex to : ends) {
                    if (canFollow(from, to) && meetingPoint(link.from, *m_waypoints[from].place) &&
                        meetingPoint(link.to, *m_waypoints[to].place))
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
                isNoTighter(m_legOptions.departure(one), m_legOptions.departure(other), 1)) &&
               (!m_legOptions.landsLate(one) ||
                isNoTighter(m_legOptions.landing(one), m_legOptions.landing(other), -1));
    }

    LegOption withTransfers(LegOption option) const
    {
        for (const bool isLanding : {false, true}) {
            if (const Transfer *transfer = m_legOptions.transferAtEnd(option, isLanding)) {
                option.price += transfer->price * m_request.party.seats();
                option.duration =
                    option.duration ? std::optional(*option.duration + transfer->duration) : std::nullopt;
            }
        }
        return option;
    }

    void consider(const LegOption &option)
    {
        std::vector<LegOption> &rivals = m_byDate[option.leaves - m_legOptions.dates().first];
        if (std::ranges::any_of(rivals, [&](const LegOption &rival) { return dominates(rival, option); }))
            return;
        std::erase_if(rivals, [&](const LegOption &rival) { return dominates(option, rival); });
        rivals.push_back(option);
    }

    void considerFares(WaypointIndex from, WaypointIndex to)
    {
        const Place &start = *m_waypoints[from].place;
        const Place &end = *m_waypoints[to].place;
        const bool hasTransfers = !start.transfers.empty() || !end.transfers.empty();
        for (const FareIndex index : between(from, to).fares) {
            const Fare &fare = m_table.fares()[index];
            const LegOption option{
                from,          to,   fare.depart.date(), fare.arrive.date(), fare.priceFor(m_request.party),
                fare.duration, index};
            if (!hasTransfers)
                consider(option);
            else if (!isDetour(start, end, m_table.locations()[fare.from].key,
                               m_table.locations()[fare.to].key))
                consider(withTransfers(option));
        }
    }

    void considerLink(WaypointIndex from, WaypointIndex to, LinkIndex index)
    {
        const Link &link = m_request.links[index];
        const Leg leg = legOf(link, *m_waypoints[from].place, *m_waypoints[to].place, {}, m_request.party);
        if (!m_requiredLinks.allows(m_waypoints[from].stop, m_waypoints[to].stop, leg))
            return;
        // No other way can stand in for one that the trip must take.
        const bool isOwed = m_requiredLinks.isLoose(leg);
        LegOption option = withTransfers({from, to, {}, {}, leg.price, leg.duration, {}, index});
        for (option.leaves = m_legOptions.dates().first; option.leaves <= m_legOptions.dates().last;
             ++option.leaves) {
            option.lands = option.leaves + link.daysUnderWay();
            if (!fitsDates(from, to, option.leaves, option.lands) ||
                !m_filter.allowsLinkOn(option.leaves, roleOf(from, to)))
                continue;
            if (isOwed)
                m_legOptions.add(option);
            else
                consider(option);
        }
    }

    void keepUndominated(WaypointIndex from, WaypointIndex to)
    {
        const Ways &ways = between(from, to);
        if ((ways.fares.empty() && ways.links.empty() && ways.fixedLegs.empty()) ||
            m_waypoints[from].place->overlaps(*m_waypoints[to].place))
            return;
        m_deadline.check();
        if (m_requiredLinks.allowsFares(m_waypoints[from].stop, m_waypoints[to].stop))
            considerFares(from, to);
        for (const LinkIndex index : ways.links)
            considerLink(from, to, index);
        for (const FixedLegIndex index : ways.fixedLegs) {
            const Leg &leg = m_request.fixedLegs[index].leg;
            m_legOptions.add(withTransfers(
                {from, to, leg.depart.date(), leg.arrive.date(), leg.price, leg.duration, {}, {}, index}));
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
    Succession m_succession{m_request};
    RequiredLinks m_requiredLinks{m_request};
    FareFilter m_filter{m_request, m_table};
    std::vector<Ways> m_byPair;
    std::vector<std::vector<LegOption>> m_byDate{static_cast<std::size_t>(m_legOptions.dates().dayCount())};
};

void LegOptions::collect(const Deadline &deadline)
{
    Collector(m_request, m_fares, deadline, *this).run();
}

} // namespace wayfare
