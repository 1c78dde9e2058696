#include "StopRules.h"

#include "Succession.h"

#include <algorithm>
#include <map>

namespace wayfare {

namespace {

using Waypoints = IndexedVector<WaypointIndex, Waypoint>;

IndexedVector<StopIndex, PositionRange> positionsOf(const ResolvedTrip &request)
{
    const int count = request.stops.count();
    const auto isTaken = [&](Position position) {
        return std::ranges::any_of(
            request.stops, [&](const Stop &stop) { return stop.position == position && !stop.isOptional; });
    };
    const PositionRange unclaimed{isTaken(Position::First) ? 2 : 1,
                                  isTaken(Position::Last) ? count - 1 : count};
    const auto required = static_cast<int>(std::ranges::count(request.stops, false, &Stop::isOptional));

    IndexedVector<StopIndex, PositionRange> positions;
    for (int requiredBefore = 0; const Stop &stop : request.stops) {
        if (request.keepOrder)
            positions.add({requiredBefore + 1, positions.count() + 1});
        else if (stop.position == Position::Anywhere)
            positions.add(unclaimed);
        else
            positions.add(stop.position == Position::First ? PositionRange{1, 1}
                                                           : PositionRange{std::max(1, required), count});
        requiredBefore += stop.isOptional ? 0 : 1;
    }
    return positions;
}

/// Gives marks to the places that two stops compete for, of which at least one may be anywhere.
class Marker
{
public:
    Marker(const ResolvedTrip &request, const Waypoints &waypoints, StopRules &rules)
        : m_request(request)
        , m_waypoints(waypoints)
        , m_rules(rules)
    {
    }

    void run()
    {
        std::map<LocationKey, std::vector<WaypointIndex>> byLocation;
        for (const WaypointIndex index : m_waypoints.indices()) {
            for (const LocationKey &key : m_waypoints[index].place->locations) {
                if (m_waypoints[index].stop.isValid())
                    byLocation[key].push_back(index);
            }
        }
        for (const auto &[key, sharing] : byLocation) {
            for (const WaypointIndex one : sharing) {
                for (const WaypointIndex other : sharing)
                    noteRivalry(one, other);
            }
        }
    }

private:
    void noteRivalry(WaypointIndex one, WaypointIndex other)
    {
        Site &site = m_rules.sites[one];
        const Site &rival = m_rules.sites[other];
        if (site.stop == rival.stop || !(site.isDestination || rival.isDestination))
            return;
        site.mark = markOf(one);
        if (const StopIndex mark = markOf(other); std::ranges::count(site.barredBy, mark) == 0)
            site.barredBy.push_back(mark);
    }

    /// A destination has one mark for all the stops that it could serve. Named stops may share a place, so
    /// each has its own.
    StopIndex markOf(WaypointIndex waypoint)
    {
        const Site &site = m_rules.sites[waypoint];
        const auto [entry, isNew] = m_marks.try_emplace(
            {site.isDestination, site.isDestination ? site.place.value() : waypoint.value()});
        if (isNew)
            entry->second = StopIndex(m_request.stops.count() + m_rules.choices.markCount++);
        return entry->second;
    }

    const ResolvedTrip &m_request;
    const Waypoints &m_waypoints;
    StopRules &m_rules;
    std::map<std::pair<bool, int>, StopIndex> m_marks;
};

} // namespace

StopRules::StopRules(const ResolvedTrip &request, const Waypoints &waypoints)
    : positions(positionsOf(request))
{
    const Succession succession(request);
    choices.optionalCounts = request.optionalCounts();
    for (const StopIndex stop : request.stops.indices())
        choices.stops.add({request.stops[stop].isOptional, succession.twinBefore(stop)});

    // A choice of named places is told by its first.
    std::map<std::pair<bool, std::vector<LocationKey>>, PlaceIndex> places;
    for (const Waypoint &waypoint : waypoints) {
        Site site{waypoint.stop};
        if (waypoint.stop.isValid()) {
            const Stop &stop = request.stops[waypoint.stop];
            site.isDestination = stop.anywhere.has_value();
            const Place &place = site.isDestination ? *waypoint.place : stop.options.front();
            site.place =
                places.try_emplace({site.isDestination, place.locations}, places.size()).first->second;
        }
        sites.add(site);
    }
    if (request.goesAnywhere())
        Marker(request, waypoints, *this).run();
}

} // namespace wayfare
