#include "LegOptions.h"

#include "Clock.h"
#include "ConnectionFinder.h"
#include "TicketCollector.h"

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
        , m_waypoints(options.m_waypoints)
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
        sortLinksIntoPairs();
        measureShortStayRisks();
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

    void noteOffset(WaypointIndex waypoint, const Timestamp &time)
    {
        if (!time.hasOffset())
            return;
        OffsetRange &range = m_offsets[waypoint];
        range = {std::min(range.least, time.utcOffset()), std::max(range.most, time.utcOffset())};
    }

    void noteOffsets(WaypointIndex waypoint, const Zone &zone)
    {
        for (const Zone::Period &period : zone.periods)
            noteOffset(waypoint, Timestamp(WallClock(), period.offset));
    }

    /// Clocks at one waypoint differ with the season, and between the airports of a list.
    void measureShortStayRisks()
    {
        for (const WaypointIndex index : m_waypoints.indices()) {
            Waypoint &waypoint = m_waypoints[index];
            if (waypoint.stop.isValid()) {
                const Minutes spread = std::max(Minutes(0), m_offsets[index].most - m_offsets[index].least);
                const Stop &stop = m_request.stops[waypoint.stop];
                waypoint.shortStayRisk =
                    stop.leastStay + endOfNight - bedtime + spread - (stop.nights.min - 1) * wholeDay;
            }
        }
    }

    void sortFaresIntoPairs()
    {
        for (const FareIndex index : m_table.fares().indices()) {
            m_deadline.checkNowAndThen(index.value());
            sortIntoPairs(m_table.fares()[index], index);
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

    /// An estimate is for its own two places.
    bool meets(const Link &link, const Place &end, WaypointIndex index) const
    {
        const Waypoint &waypoint = m_waypoints[index];
        const LocationKey *point = meetingPoint(end, *waypoint.place);
        return point && (link.kind != Link::Kind::Estimate || end.overlaps(*waypoint.place)) &&
               (&end == &link.from || !waypoint.town.isValid() ||
                waypoint.town == waypoint.place->townAt(*point));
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
                    if (!m_joins.canFollow(from, to) || !meets(link, link.from, from) ||
                        !meets(link, link.to, to))
                        continue;
                    noteOffsets(from, link.fromZone);
                    noteOffsets(to, link.toZone.periods.empty() ? link.fromZone : link.toZone);
                    between(from, to).links.push_back(index);
                }
            }
        }
    }

    bool dominates(const TimedOption &one, const TimedOption &other) const
    {
        return one.price.minorUnits() <= other.price.minorUnits() && m_legOptions.isAsGood(one, other);
    }

    void consider(const TimedOption &option)
    {
        if (!m_legOptions.fitsDates(option))
            return;
        std::vector<TimedOption> &rivals = m_byDate[option.leaves - m_legOptions.dates().first];
        if (std::ranges::any_of(rivals, [&](const TimedOption &rival) { return dominates(rival, option); }))
            return;
        std::erase_if(rivals, [&](const TimedOption &rival) { return dominates(option, rival); });
        rivals.push_back(option);
    }

    void considerFares(WaypointIndex from, WaypointIndex to)
    {
        const bool mayDetour = m_joins.shareAirports(from, to);
        for (const FareIndex index : between(from, to).fares) {
            const Fare &fare = m_table.fares()[index];
            if (mayDetour && m_joins.isDetour(from, to, fare, fare))
                continue;
            // In place: copying an option that was only just written stalls the processor.
            TimedOption option{
                {.from = from, .to = to, .price = fare.priceFor(m_request.party), .fare = index}};
            m_legOptions.addDoors(option, m_legOptions.passageOf(fare, from, to));
            consider(option);
        }
    }

    /// Of rides that are as good as one another, the first stays: those at the hours that the request wishes
    /// for flights, and then the handiest.
    void orderRides(std::vector<std::optional<TimeOfDay>> &times, const Link &link,
                    FareFilter::Role role) const
    {
        const std::vector<const LegRule *> rules = m_request.legRules(role.isFirst, role.isLast);
        std::ranges::stable_partition(times, [&](std::optional<TimeOfDay> time) {
            const Timestamp departure = link.departure(m_request.start.first, time);
            return std::ranges::all_of(rules, [&](const LegRule *rule) {
                return rule->allowsHours(departure, link.arrival(departure));
            });
        });
    }

    void considerLink(WaypointIndex from, WaypointIndex to, LinkIndex index)
    {
        const Link &link = m_request.links[index];
        std::vector<std::optional<TimeOfDay>> times = link.timetable();
        orderRides(times, link, Joins::roleOf(from, to));
        const DateRange dates = m_joins.departureDates(from);
        const PricedLeg any = link.ride(*m_waypoints[from].place, *m_waypoints[to].place,
                                        link.departure(dates.first, times.front()), m_request.party);
        if (!m_joins.requiredLinks().allows(m_waypoints[from].stop, m_waypoints[to].stop, any))
            return;
        // No other way can stand in for one that the trip must take.
        const bool isOwed = m_joins.requiredLinks().isLoose(any);
        LegOption bare{.from = from, .to = to, .price = any.purchase.price, .link = index};
        Passage passage = m_legOptions.passageOf(any.leg, from, to);
        for (Date date = dates.first; date <= dates.last; ++date) {
            if (!m_joins.filter().allowsLinkOn(date, Joins::roleOf(from, to)))
                continue;
            for (const std::optional<TimeOfDay> time : times) {
                bare.departs = passage.depart = link.departure(date, time);
                passage.arrive = link.arrival(passage.depart);
                const TimedOption option = m_legOptions.doorToDoor(bare, passage);
                if (!isOwed)
                    consider(option);
                else if (m_legOptions.fitsDates(option))
                    m_owed.push_back(option);
            }
        }
    }

    /// It may meet the calendar's rules by its own dates too, which then begin or end the trip.
    void oweFixedLeg(WaypointIndex from, WaypointIndex to, FixedLegIndex index)
    {
        const FixedLeg &fixed = m_request.fixedLegs[index];
        TimedOption option =
            m_legOptions.doorToDoor({.from = from, .to = to, .price = fixed.purchase.price, .fixed = index},
                                    m_legOptions.passageOf(fixed.leg, from, to));
        const auto daysAt = [&](bool isTripEnd, DateRange allowed, Date atDoor, Date own, Date ofBed) {
            std::set<Date> days;
            for (const Date date : {atDoor, own}) {
                if (allowed.contains(date) && (days.empty() || m_request.totalNights))
                    days.insert(isTripEnd ? date : ofBed);
            }
            return days;
        };
        const std::set<Date> landings =
            daysAt(to == destinationWaypoint, m_waypoints[to].landingDates, option.times.reach.date(),
                   fixed.leg.arrive.date(), option.lands);
        for (const Date leaves : daysAt(from == originWaypoint, m_waypoints[from].leavingDates,
                                        option.times.leave.date(), fixed.leg.depart.date(), option.leaves)) {
            for (const Date lands : landings) {
                option.leaves = leaves;
                option.lands = lands;
                if (m_legOptions.isInRange(option))
                    m_owed.push_back(option);
            }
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
        const bool takesFares = m_joins.takesFlights(from, to);
        if (takesFares)
            considerFares(from, to);
        for (const LinkIndex index : ways.links)
            considerLink(from, to, index);
        // Last, so that a connection must be better to take the place of anything else.
        if (takesFares && mayConnect)
            m_connections->forEach(from, to,
                                   [&](const LegOption &bare) { consider(m_legOptions.doorToDoor(bare)); });
        for (const FixedLegIndex index : ways.fixedLegs)
            oweFixedLeg(from, to, index);
        for (const TimedOption &option : std::exchange(m_owed, {}))
            m_byDate[option.leaves - m_legOptions.dates().first].push_back(option);
        for (std::vector<TimedOption> &options : m_byDate) {
            for (const TimedOption &option : options)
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
    std::vector<TimedOption> m_owed;
    std::vector<Ways> m_byPair;
    std::vector<std::vector<TimedOption>> m_byDate{static_cast<std::size_t>(m_legOptions.dates().dayCount())};
};

void LegOptions::collect(const Deadline &deadline)
{
    Collector(m_request, m_fares, deadline, *this).run();
}

} // namespace wayfare
