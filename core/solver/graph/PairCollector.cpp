#include "PairCollector.h"

#include <algorithm>
#include <set>

namespace wayfare {

LegOptions::PairCollector::PairCollector(const LegOptions &options, const Joins &joins,
                                         const JourneysByPair &journeys, const ConnectionFinder *connections)
    : m_options(options)
    , m_request(options.m_request)
    , m_waypoints(options.m_waypoints)
    , m_joins(joins)
    , m_journeys(journeys)
    , m_connections(connections)
    , m_rivals(options.dates())
{
}

OptionStore LegOptions::PairCollector::optionsFrom(WaypointIndex from, const Deadline &deadline)
{
    OptionStore store(m_options.dates().first, m_request.currency);
    const auto firstParts =
        m_connections ? m_connections->firstPartsFrom(from) : ConnectionFinder::FirstParts();
    for (const WaypointIndex to : m_waypoints.indices()) {
        collect(from, to, firstParts, deadline);
        m_rivals.drain([&](const TimedOption &option) { store.add(option); });
    }
    return store;
}

void LegOptions::PairCollector::collect(WaypointIndex from, WaypointIndex to,
                                        const ConnectionFinder::FirstParts &firstParts,
                                        const Deadline &deadline)
{
    const JourneysByPair::OfPair &journeys = m_journeys.between(from, to);
    const bool mayConnect = !firstParts.empty() && m_joins.canFollow(from, to) && to != originWaypoint;
    if ((journeys.routes.empty() && journeys.links.empty() && journeys.fixedLegs.empty() && !mayConnect) ||
        m_waypoints[from].place->overlaps(*m_waypoints[to].place))
        return;
    deadline.check();
    const bool takesFares = m_joins.takesFlights(from, to);
    const bool mayDetour = takesFares && m_joins.shareAirports(from, to);
    // The nearest airports come first, since their fares beat most others at once.
    std::vector<JourneysByPair::RouteIndex> routes =
        takesFares ? journeys.routes : std::vector<JourneysByPair::RouteIndex>();
    std::ranges::stable_sort(routes, {}, [&](JourneysByPair::RouteIndex route) {
        return m_options.m_doors.at(from, m_journeys.routes()[route].from, true).duration;
    });
    for (const JourneysByPair::RouteIndex route : routes)
        considerRoute(from, to, m_journeys.routes()[route], mayDetour);
    for (const LinkIndex index : journeys.links)
        considerLink(from, to, index);
    // Last, so that a connection must be better to take the place of anything else.
    if (takesFares && mayConnect)
        m_connections->offer({from, to, mayDetour}, firstParts, m_rivals, deadline);
    for (const FixedLegIndex index : journeys.fixedLegs)
        oweFixedLeg(from, to, index);
    for (const TimedOption &option : std::exchange(m_owed, {}))
        m_rivals.keep(option, m_options.meritsOf(option));
}

void LegOptions::PairCollector::considerRoute(WaypointIndex from, WaypointIndex to,
                                              const JourneysByPair::Route &route, bool mayDetour)
{
    const FareFilter::Role role = Joins::roleOf(from, to);
    const DateRange departures = m_joins.departureDates(from);
    // Its doors serve for all fares of the same mode.
    std::optional<Passage> passage;
    for (const FareIndex index : route.fares) {
        const Fare &fare = m_options.m_fares.fares()[index];
        if (!departures.contains(fare.depart.date()) || !m_joins.filter().allowsTimes(fare, role) ||
            (mayDetour && m_joins.isDetour(from, to, fare, fare)))
            continue;
        if (!passage || passage->isFlight != (fare.mode == Mode::Flight))
            passage = m_options.passageOf(fare, from, to);
        passage->depart = fare.depart;
        passage->arrive = fare.arrive;
        passage->duration = fare.duration;
        passage->timing = fare.isPlaceholder ? DoorTimes::Timing::Placeholder : DoorTimes::Timing::Fare;
        // In place: copying an option that was only just written stalls the processor.
        TimedOption option{{.from = from, .to = to, .price = fare.priceFor(m_request.party), .fare = index}};
        m_options.addDoors(option, *passage);
        consider(option);
    }
}

// Of rides that are as good as one another, the first stays: those at the hours that the request wishes
// for flights, and then the handiest.
void LegOptions::PairCollector::orderRides(std::vector<std::optional<TimeOfDay>> &times, const Link &link,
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

void LegOptions::PairCollector::considerLink(WaypointIndex from, WaypointIndex to, LinkIndex index)
{
    const Link &link = m_request.links[index];
    std::vector<std::optional<TimeOfDay>> times = link.timetable();
    orderRides(times, link, Joins::roleOf(from, to));
    const DateRange dates = m_joins.departureDates(from);
    const PricedLeg any = link.ride(*m_waypoints[from].place, *m_waypoints[to].place,
                                    link.departure(dates.first, times.front()), m_request.party);
    if (!m_joins.requiredLinks().allows(m_waypoints[from].stop, m_waypoints[to].stop, any))
        return;
    const bool isOwed = m_joins.requiredLinks().isLoose(any);
    LegOption bare{.from = from, .to = to, .price = any.purchase.price, .link = index};
    Passage passage = m_options.passageOf(any.leg, from, to);
    for (Date date = dates.first; date <= dates.last; ++date) {
        if (!m_joins.filter().allowsLinkOn(date, Joins::roleOf(from, to)))
            continue;
        for (const std::optional<TimeOfDay> time : times) {
            bare.departs = passage.depart = link.departure(date, time);
            if (m_request.excludes(any.leg.from.key.id, any.leg.to.key.id, passage.depart))
                continue;
            passage.arrive = link.arrival(passage.depart);
            const TimedOption option = m_options.doorToDoor(bare, passage);
            if (!isOwed)
                consider(option);
            else if (m_options.fitsDates(option))
                m_owed.push_back(option);
        }
    }
}

// It may meet the calendar's rules by its own dates too, which then begin or end the trip.
void LegOptions::PairCollector::oweFixedLeg(WaypointIndex from, WaypointIndex to, FixedLegIndex index)
{
    const FixedLeg &fixed = m_request.fixedLegs[index];
    TimedOption option =
        m_options.doorToDoor({.from = from, .to = to, .price = fixed.purchase.price, .fixed = index},
                             m_options.passageOf(fixed.leg, from, to));
    const auto daysAt = [&](bool isTripEnd, DateRange allowed, Date atDoor, Date own, Date ofBed) {
        std::set<Date> days;
        for (const Date date : {atDoor, own}) {
            if (allowed.contains(date) && (days.empty() || m_request.totalNights))
                days.insert(isTripEnd ? date : ofBed);
        }
        return days;
    };
    const std::set<Date> landings = daysAt(to == destinationWaypoint, m_waypoints[to].landingDates,
                                           option.times.reach.date(), fixed.leg.arrive.date(), option.lands);
    for (const Date leaves : daysAt(from == originWaypoint, m_waypoints[from].leavingDates,
                                    option.times.leave.date(), fixed.leg.depart.date(), option.leaves)) {
        for (const Date lands : landings) {
            option.leaves = leaves;
            option.lands = lands;
            if (m_options.isInRange(option) && m_options.keepsCommitments(option))
                m_owed.push_back(option);
        }
    }
}

} // namespace wayfare
