#include "JourneysByPair.h"

#include <set>
#include <unordered_map>

namespace wayfare {
namespace {

std::set<WaypointIndex> waypointsAt(const Place &linkEnd, std::vector<WaypointIndex> Joins::Ends::*role,
                                    Joins &joins)
{
    std::set<WaypointIndex> waypoints;
    for (const LocationKey &key : linkEnd.locations)
        std::ranges::copy(joins.at(key).*role, std::inserter(waypoints, waypoints.end()));
    return waypoints;
}

JourneysByPair::Offsets offsetsOf(const Zone &zone)
{
    JourneysByPair::Offsets offsets;
    for (const Zone::Period &period : zone.periods)
        offsets.include({period.offset, period.offset});
    return offsets;
}

} // namespace

JourneysByPair::JourneysByPair(const ResolvedTrip &request, const FareTable &table,
                               const Joins::Waypoints &waypoints, Joins &joins, const Deadline &deadline)
    : m_request(request)
    , m_waypoints(waypoints)
    , m_byPair(waypoints.size() * waypoints.size())
    , m_locationOffsets(table.locations().size())
    , m_offsets(waypoints.size())
{
    addFares(table, joins, deadline);
    addRoutes(joins);
    addFixedLegs(joins);
    for (const LinkIndex index : request.links.indices()) {
        if (joins.filter().allows(request.links[index]))
            addLink(index, joins);
    }
}

void JourneysByPair::addFares(const FareTable &table, Joins &joins, const Deadline &deadline)
{
    const auto noteOffsets = [&](const Fare &fare) {
        m_locationOffsets[fare.from].include(fare.depart);
        m_locationOffsets[fare.to].include(fare.arrive);
    };
    std::unordered_map<std::int64_t, RouteIndex> indices;
    Route *route = nullptr;
    for (const FareIndex index : table.fares().indices()) {
        deadline.checkNowAndThen(index.value());
        const Fare &fare = table.fares()[index];
        if (joins.at(fare.from).leaves.empty() && joins.at(fare.to).lands.empty())
            continue;
        noteOffsets(fare);
        if (!joins.filter().allows(fare))
            continue;
        if (!route || route->from != fare.from || route->to != fare.to) {
            const auto [entry, isNew] = indices.try_emplace(
                std::int64_t{fare.from.value()} * table.locations().count() + fare.to.value());
            if (isNew)
                entry->second = m_routes.add({fare.from, fare.to});
            route = &m_routes[entry->second];
        }
        route->fares.push_back(index);
    }
    for (const ReturnFare &ticket : table.returns()) {
        noteOffsets(ticket.out);
        noteOffsets(ticket.back);
    }
}

void JourneysByPair::addRoutes(const Joins &joins)
{
    for (const RouteIndex index : m_routes.indices()) {
        for (const WaypointIndex from : joins.at(m_routes[index].from).leaves) {
            for (const WaypointIndex to : joins.at(m_routes[index].to).lands) {
                if (joins.canFollow(from, to))
                    m_byPair[slotOf(from, to)].routes.push_back(index);
            }
        }
    }
    for (const LocationIndex location : m_locationOffsets.indices()) {
        for (const auto *served : {&joins.at(location).leaves, &joins.at(location).lands}) {
            for (const WaypointIndex waypoint : *served)
                m_offsets[waypoint].include(m_locationOffsets[location]);
        }
    }
}

void JourneysByPair::addFixedLegs(Joins &joins)
{
    for (const FixedLegIndex index : m_request.fixedLegs.indices()) {
        const Leg &leg = m_request.fixedLegs[index].leg;
        for (const WaypointIndex from : joins.at(leg.from.key).leaves) {
            for (const WaypointIndex to : joins.at(leg.to.key).lands) {
                m_offsets[from].include(leg.depart);
                m_offsets[to].include(leg.arrive);
                if (!joins.canFollow(from, to) ||
                    !joins.requiredLinks().allows(m_waypoints[from].stop, m_waypoints[to].stop,
                                                  m_request.fixedLegs[index]))
                    continue;
                m_byPair[slotOf(from, to)].fixedLegs.push_back(index);
            }
        }
    }
}

// An estimate is for its own two places.
bool JourneysByPair::meets(const Link &link, const Place &end, WaypointIndex index) const
{
    const Waypoint &waypoint = m_waypoints[index];
    const LocationKey *point = meetingPoint(end, *waypoint.place);
    return point && (link.kind != Link::Kind::Estimate || end.overlaps(*waypoint.place)) &&
           (&end == &link.from || !waypoint.town.isValid() ||
            waypoint.town == waypoint.place->townAt(*point));
}

void JourneysByPair::addLink(LinkIndex index, Joins &joins)
{
    const Link &link = m_request.links[index];
    const std::set<WaypointIndex> ends = waypointsAt(link.to, &Joins::Ends::lands, joins);
    for (const WaypointIndex to : ends)
        m_offsets[to].include(offsetsOf(link.toZone.periods.empty() ? link.fromZone : link.toZone));
    for (const WaypointIndex from : waypointsAt(link.from, &Joins::Ends::leaves, joins)) {
        m_offsets[from].include(offsetsOf(link.fromZone));
        for (const WaypointIndex to : ends) {
            if (joins.canFollow(from, to) && meets(link, link.from, from) && meets(link, link.to, to))
                m_byPair[slotOf(from, to)].links.push_back(index);
        }
    }
}

} // namespace wayfare
