#include "LegOptions.h"

#include "ConnectionFinder.h"
#include "Itinerary.h"
#include "TicketCollector.h"
#include "TripDates.h"

#include <algorithm>

#include <set>

namespace wayfare {

class LegOptions::Collector
{
public:
    Collector(const ResolvedTrip &request, const FareTable &table, const Deadline &deadline,
              LegOptions &options)
        : m_request(request)
        , m_table(table)
        , m_deadline(deadline)
        , m_legOptions(options)
        , m_waypoints(options.m_waypoints = waypointsOf(request, options.dates()))
    {
    }

    void run()
    {
        m_offsets.resize(m_waypoints.size());
        m_byPair.resize(m_waypoints.size() * m_waypoints.size());
        sortFaresIntoPairs();
        sortFixedLegsIntoPairs();
        const auto noteEnd = std::bind_front(&Collector::noteOffset, this);
        if (m_request.connections)
            m_connections.emplace(m_request, m_table, m_waypoints, m_joins, m_deadline).forEachEnd(noteEnd);
        TicketCollector tickets(m_legOptions, m_joins, m_deadline);
        tickets.forEachEnd(noteEnd);
        measureShortStayRisks();
        sortLinksIntoPairs();
        for (const WaypointIndex from : m_waypoints.indices()) {
            for (const WaypointIndex to : m_waypoints.indices())
                keepUndominated(from, to);
        }
        m_legOptions.m_singleCount = m_legOptions.m_packed.size();
        tickets.addOptions(m_deadline);
    }

private:
    using Ends = Joins::Ends;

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

    static Joins::Waypoints waypointsOf(const ResolvedTrip &request, DateRange dates)
    {
        const DateRange never{dates.first + 1, dates.first};
        const DateRange homecomings{dates.first, std::min(dates.last, request.returnBy.value_or(dates.last))};
        Joins::Waypoints waypoints{{&request.from, {}, never, request.start.intersected(dates)},
                                   {&request.end(), {}, homecomings, never}};
        for (const StopIndex index : request.stops.indices()) {
            const StayDates allowed = allowedDates(request.stops[index]);
            for (const Place &place : request.stops[index].options)
                waypoints.add({&place, index, allowed.landing.intersected(dates),
                               allowed.leaving.intersected(dates), Minutes(0),
                               request.stops[index].nights.min == 0});
        }
        return waypoints;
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
        for (const WaypointIndex from : m_joins.at(fare.from).leaves) {
            for (const WaypointIndex to : m_joins.at(fare.to).lands) {
                if (!m_joins.admits(from, to, fare))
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
            for (const WaypointIndex from : m_joins.at(leg.from.key).leaves) {
                for (const WaypointIndex to : m_joins.at(leg.to.key).lands) {
                    if (!m_joins.canFollow(from, to) ||
                        !m_joins.fitsDates(from, to, leg.depart.date(), leg.arrive.date()) ||
                        !m_joins.requiredLinks().allows(m_waypoints[from].stop, m_waypoints[to].stop,
                                                        m_request.fixedLegs[index]))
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
            std::ranges::copy(m_joins.at(key).*role, std::inserter(waypoints, waypoints.end()));
        return waypoints;
    }

    void sortLinksIntoPairs()
    {
        for (const LinkIndex index : m_request.links.indices()) {
            const Link &link = m_request.links[index];
            if (!m_joins.filter().allows(link))
                continue;
            const std::set<WaypointIndex> ends = waypointsAt(link.to, &Ends::lands);
            for (const WaypointIndex from : waypointsAt(link.from, &Ends::leaves)) {
                for (const WaypointIndex to : ends) {
                    if (m_joins.canFollow(from, to) && meetingPoint(link.from, *m_waypoints[from].place) &&
                        meetingPoint(link.to, *m_waypoints[to].place))
                        between(from, to).links.push_back(index);
                }
            }
        }
    }

    bool dominates(const LegOption &one, const LegOption &other) const
    {
        return one.price.minorUnits() <= other.price.minorUnits() && m_legOptions.isAsGood(one, other);
    }

    void consider(const LegOption &option)
    {
        std::vector<LegOption> &rivals = m_byDate[option.leaves - m_legOptions.dates().first];
        if (std::ranges::any_of(rivals, [&](const LegOption &rival) { return dominates(rival, option); }))
            return;
        std::erase_if(rivals, [&](const LegOption &rival) { return dominates(option, rival); });
        rivals.push_back(option);
    }

    void considerFlights(WaypointIndex from, WaypointIndex to)
    {
        const bool hasTransfers =
            !m_waypoints[from].place->transfers.empty() || !m_waypoints[to].place->transfers.empty();
        for (const FareIndex index : between(from, to).fares) {
            const Fare &fare = m_table.fares()[index];
            const LegOption option{
                from,          to,   fare.depart.date(), fare.arrive.date(), fare.priceFor(m_request.party),
                fare.duration, index};
            if (!hasTransfers)
                consider(option);
            else if (!m_joins.isDetour(from, to, fare.from, fare.to))
                consider(m_legOptions.withTransfers(option));
        }
    }

    void considerLink(WaypointIndex from, WaypointIndex to, LinkIndex index)
    {
        const Link &link = m_request.links[index];
        const PricedLeg leg =
            legOf(link, *m_waypoints[from].place, *m_waypoints[to].place, {}, m_request.party);
        if (!m_joins.requiredLinks().allows(m_waypoints[from].stop, m_waypoints[to].stop, leg))
            return;
        // No other way can stand in for one that the trip must take.
        const bool isOwed = m_joins.requiredLinks().isLoose(leg);
        LegOption option =
            m_legOptions.withTransfers({from, to, {}, {}, leg.purchase.price, link.duration, {}, index});
        for (option.leaves = m_legOptions.dates().first; option.leaves <= m_legOptions.dates().last;
             ++option.leaves) {
            option.lands = option.leaves + link.daysUnderWay();
            if (!m_joins.fitsDates(from, to, option.leaves, option.lands) ||
                !m_joins.filter().allowsLinkOn(option.leaves, Joins::roleOf(from, to)))
                continue;
            if (isOwed)
                m_owed.push_back(option);
            else
                consider(option);
        }
    }

    void keepUndominated(WaypointIndex from, WaypointIndex to)
    {
        const Ways &ways = between(from, to);
        const bool mayConnect = m_connections && m_joins.canFollow(from, to) && from != destinationWaypoint &&
                                to != originWaypoint;
        if ((ways.fares.empty() && ways.links.empty() && ways.fixedLegs.empty() && !mayConnect) ||
            m_waypoints[from].place->overlaps(*m_waypoints[to].place))
            return;
        m_deadline.check();
        const bool takesFlights = m_joins.takesFlights(from, to);
        if (takesFlights)
            considerFlights(from, to);
        for (const LinkIndex index : ways.links)
            considerLink(from, to, index);
        // Last, so that a connection must be better to take the place of anything else.
        if (takesFlights && mayConnect)
            m_connections->forEach(
                from, to, [&](const LegOption &option) { consider(m_legOptions.withTransfers(option)); });
        for (const FixedLegIndex index : ways.fixedLegs) {
            const Leg &leg = m_request.fixedLegs[index].leg;
            m_owed.push_back(m_legOptions.withTransfers({from,
                                                         to,
                                                         leg.depart.date(),
                                                         leg.arrive.date(),
                                                         m_request.fixedLegs[index].purchase.price,
                                                         leg.duration,
                                                         {},
                                                         {},
                                                         index}));
        }
        for (const LegOption &option : std::exchange(m_owed, {}))
            m_byDate[option.leaves - m_legOptions.dates().first].push_back(option);
        for (std::vector<LegOption> &options : m_byDate) {
            for (const LegOption &option : options)
                m_legOptions.add(option);
            options.clear();
        }
    }

    const ResolvedTrip &m_request;
    const FareTable &m_table;
    const Deadline &m_deadline;
    LegOptions &m_legOptions;
    IndexedVector<WaypointIndex, Waypoint> &m_waypoints;
    Joins m_joins{m_request, m_table, m_waypoints};
    std::optional<ConnectionFinder> m_connections;
    IndexedVector<WaypointIndex, OffsetRange> m_offsets;
    /// Of the pair at hand: those that no other can stand in for.
    std::vector<LegOption> m_owed;
    std::vector<Ways> m_byPair;
    std::vector<std::vector<LegOption>> m_byDate{static_cast<std::size_t>(m_legOptions.dates().dayCount())};
};

void LegOptions::collect(const Deadline &deadline)
{
    Collector(m_request, m_fares, deadline, *this).run();
}

} // namespace wayfare
