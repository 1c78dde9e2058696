#include "ConnectionFinder.h"

#include <algorithm>

namespace wayfare {

ConnectionFinder::ConnectionFinder(const ResolvedTrip &request, const FareTable &table,
                                   const Joins::Waypoints &waypoints, Joins &joins, const Deadline &deadline)
    : m_request(request)
    , m_rule(request.connections.value())
    , m_table(table)
    , m_waypoints(waypoints)
    , m_joins(joins)
    , m_firstParts(waypoints.size())
    , m_secondParts(waypoints.size())
{
    numberHubs();
    for (const FareIndex index : table.fares().indices()) {
        deadline.checkNowAndThen(index.value());
        addParts(index);
    }
    for (std::vector<Part> &parts : m_secondParts) {
        deadline.check();
        std::ranges::sort(parts);
    }
}

void ConnectionFinder::numberHubs()
{
    std::map<std::string, HubIndex> byId;
    for (const Location &location : m_table.locations()) {
        const bool isAvoided = std::ranges::any_of(m_request.avoidedChanges, [&](const AvoidedArea &area) {
            return area.codes.contains(location.key.id);
        });
        m_hubs.add(m_request.isOneAirport(location.key) && !isAvoided
                       ? byId.try_emplace(location.key.id, byId.size()).first->second
                       : HubIndex());
    }
}

void ConnectionFinder::addParts(FareIndex index)
{
    const Fare &fare = m_table.fares()[index];
    if (fare.isPlaceholder || !fare.depart.hasTime() || !fare.statedArrival().hasTime())
        return;
    for (const WaypointIndex from : m_joins.at(fare.from).leaves) {
        if (m_hubs[fare.to].isValid() && m_joins.departureDates(from).contains(fare.depart.date()) &&
            m_joins.filter().allows(fare))
            m_firstParts[from].push_back({m_hubs[fare.to], fare.arrive.clock(), index});
    }
    for (const WaypointIndex to : m_joins.at(fare.to).lands) {
        if (m_hubs[fare.from].isValid() && m_joins.arrivalDates(to).contains(fare.arrive.date()) &&
            m_joins.filter().allows(fare))
            m_secondParts[to].push_back({m_hubs[fare.from], fare.depart.clock(), index});
    }
}

void ConnectionFinder::forEachEnd(const std::function<void(WaypointIndex, const Timestamp &)> &visit) const
{
    for (const WaypointIndex waypoint : m_waypoints.indices()) {
        for (const Part &part : m_firstParts[waypoint])
            visit(waypoint, m_table.fares()[part.fare].depart);
        for (const Part &part : m_secondParts[waypoint])
            visit(waypoint, m_table.fares()[part.fare].arrive);
    }
}

std::optional<Fare> ConnectionFinder::joined(const Fare &first, const Fare &second) const
{
    if (!m_rule.allowsWait(first.arrive, second.depart))
        return std::nullopt;
    Fare whole{first.from, second.to, first.depart, second.arrive};
    if (first.duration && second.duration)
        whole.duration =
            *first.duration + timeBetween(first.arrive, second.depart).value() + *second.duration;
    const std::optional<int> changes =
        first.changes && second.changes ? std::optional(*first.changes + 1 + *second.changes) : std::nullopt;
    const bool isAllowed = whole.duration.value_or(Minutes(0)) <= limits::legDuration &&
                           m_joins.filter().isWithinLimits(whole.duration, changes);
    return isAllowed ? std::optional(whole) : std::nullopt;
}

void ConnectionFinder::forEach(WaypointIndex from, WaypointIndex to,
                               const std::function<void(const LegOption &)> &visit)
{
    IndexedVector<LocationIndex, char> isAtAnEnd;
    for (const Location &location : m_table.locations())
        isAtAnEnd.add(m_waypoints[from].place->isServedBy(location.key) ||
                              m_waypoints[to].place->isServedBy(location.key)
                          ? 1
                          : 0);
    // The clocks of one airport differ by no more, even where one of two sources is out of date.
    constexpr std::chrono::hours clockChange{3};
    const bool mayDetour = m_joins.shareAirports(from, to);
    const std::vector<Part> &onward = m_secondParts[to];
    for (const Part &part : m_firstParts[from]) {
        const Fare &first = m_table.fares()[part.fare];
        if (isAtAnEnd[first.to] != 0)
            continue;
        for (auto next = std::ranges::lower_bound(
                 onward, Part{part.hub, part.atHub + m_rule.shortestWait - clockChange});
             next != onward.end() && next->hub == part.hub &&
             next->atHub <= part.atHub + m_rule.longestWait + clockChange;
             ++next) {
            const Fare &second = m_table.fares()[next->fare];
            const std::optional<Fare> whole = joined(first, second);
            if (whole && isAtAnEnd[second.from] == 0 &&
                m_joins.filter().allowsTimes(*whole, Joins::roleOf(from, to)) &&
                !(mayDetour && m_joins.isDetour(from, to, first, second)))
                visit({.from = from,
                       .to = to,
                       .price = first.priceFor(m_request.party) + second.priceFor(m_request.party),
                       .fare = part.fare,
                       .onward = next->fare});
        }
    }
}

} // namespace wayfare
