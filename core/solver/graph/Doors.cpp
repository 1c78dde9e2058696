#include "Doors.h"

#include <map>

namespace wayfare {

bool leavesTime(const Stop &stop, const DoorTimes &in, const DoorTimes &out, int nights)
{
    using enum DoorTimes::Timing;
    if (in.timing == Placeholder || out.timing == Placeholder)
        return true;
    if (const std::optional<Minutes> there = timeBetween(in.reach, out.leave))
        return *there >= stop.leastStay;
    return nights > 0 || ((in.timing == Link || out.timing == Link) && in.reach.date() <= out.leave.date());
}

Doors::Doors(const Party &party, const FareTable &table, const Joins::Waypoints &waypoints)
    : m_seats(party.seats())
    , m_waypoints(waypoints)
    , m_known(waypoints.size())
{
    std::multimap<LocationKey, LocationIndex> locations;
    for (const LocationIndex location : table.locations().indices())
        locations.emplace(table.locations()[location].key, location);
    for (const WaypointIndex waypoint : waypoints.indices()) {
        const Place &place = *waypoints[waypoint].place;
        if (place.transfers.empty() && place.towns.empty())
            continue;
        for (const LocationKey &key : place.servingLocations()) {
            for (auto [entry, end] = locations.equal_range(key); entry != end; ++entry)
                m_known[waypoint].push_back(
                    {entry->second, at(waypoint, key, true), at(waypoint, key, false)});
        }
    }
}

Doors::Access Doors::at(WaypointIndex waypoint, const LocationKey &key, bool isFlight) const
{
    const std::optional<Transfer> transfer =
        m_waypoints[waypoint].place->transferFor(key, isFlight, m_waypoints[waypoint].town);
    if (!transfer)
        return {};
    return {transfer->price.minorUnits() * m_seats,
            transfer->mode ? priceOfHire(*transfer->mode, transfer->price, m_seats).minorUnits() : 0,
            transfer->duration, isFlight, transfer->mode};
}

} // namespace wayfare
