#include "Ways.h"

#include "GroundNetwork.h"
#include "Remembered.h"
#include "WaySearch.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace wayfare {

namespace {

/// Within this distance, an airport's bus or a shared taxi runs straight to the place.
constexpr float shuttleKilometres = 45;

std::vector<WayEstimate> listedTransfers(const GroundNetwork::Terminal &place, const Airport &airport)
{
    const GroundNetwork &network = GroundNetwork::bundled();
    std::vector<WayEstimate> ways;
    if (!place.node.isValid())
        return ways;
    for (const auto &[node, ride] : network.arcsFrom(place.node)) {
        if (ride.source == Stretch::Source::Transfer && network.airportAt(node) == &airport)
            ways = {roughly(ride.mode, ride.minutes, ride.fare.euros())};
    }
    return ways;
}

WayEstimate shuttle(const Spot &place, const Spot &airport)
{
    constexpr float toBoard = 12;
    constexpr float usualKilometres = 15;
    const float straight = std::max(3.0F, place.point.kilometresTo(airport.point));
    const float ride = stretchAtRates(place, airport, localKilometres(place, airport), Mode::Coach).minutes;
    return roughly(Mode::Coach, toBoard + ride,
                   airport.country->transferEuros * std::sqrt(straight / usualKilometres));
}

WayEstimate guessedBoat(const Spot &place, const Spot &airport)
{
    constexpr float toReachQuay = 40;
    constexpr float minutesPerKilometre = 1.8F;
    const float straight = place.point.kilometresTo(airport.point);
    return roughly(Mode::Ferry, toReachQuay + minutesPerKilometre * straight,
                   airport.country->transferEuros +
                       2 * stretchAtRates(place, airport, straight, Mode::Coach).fare.euros());
}

/// For an island of which no table knows, and which has no flights.
bool needsGuessedBoat(const Locality &island, const Airport &airport)
{
    constexpr double furthestBoatMetres = 120'000;
    const auto isOnIsland = [&](const Airport &other) {
        return other.land == island.land && other.isServed();
    };
    return airport.city->countryCode == island.countryCode &&
           island.position.distanceTo(airport.position) <= furthestBoatMetres &&
           std::ranges::none_of(PlaceDirectory::bundled().airports(), isOnIsland) &&
           !GroundNetwork::bundled().hasFerry(island.land);
}

std::vector<WayEstimate> waysToAirport(const Locality &place, const Airport &airport, Minutes longest)
{
    const Meaning end = Meaning::of({airport.city, &airport});
    const GroundNetwork::Terminal start = GroundNetwork::bundled().terminalOf(Meaning::of(place));
    if (std::vector<WayEstimate> listed = listedTransfers(start, airport); !listed.empty())
        return listed;
    const Spot &from = start.spot;
    const Spot to = Terrain::bundled().spotOf(end);
    if (from.mayDriveTo(to) && from.point.kilometresTo(to.point) <= shuttleKilometres)
        return {shuttle(from, to)};
    const bool isOwn = airport.city == place.city;
    std::vector<WayEstimate> ways = searchWays(Meaning::of(place), end, isOwn ? longestWay : longest);
    // A city's own airport is never a day away, whatever the map lacks.
    if (isOwn)
        std::erase_if(ways,
                      [](const WayEstimate &way) { return way.isOvernight || way.duration > wholeDay / 6; });
    if (!ways.empty() || !(isOwn || needsGuessedBoat(place, airport)))
        return ways;
    // The map lacks many a causeway to an airport.
    constexpr float causewayKilometres = 20;
    const bool isByRoad =
        from.land == to.land || (isOwn && from.point.kilometresTo(to.point) <= causewayKilometres);
    return {isByRoad ? shuttle(from, to) : guessedBoat(from, to)};
}

} // namespace

std::vector<WayEstimate> waysBetween(const Locality &one, const Locality &other, Minutes longest)
{
    if (&one == &other)
        return {};
    const auto [first, second] = one.id < other.id ? std::pair(&one, &other) : std::pair(&other, &one);
    return remembered(std::tuple(first, second, longest), [&, from = first, to = second] {
        return searchWays(Meaning::of(*from), Meaning::of(*to), longest);
    });
}

std::vector<WayEstimate> waysBetween(const Locality &place, const Airport &airport, Minutes longest)
{
    return remembered(std::tuple(&place, &airport, longest), [&] {
        std::vector<WayEstimate> ways = waysToAirport(place, airport, longest);
        std::erase_if(ways, [&](const WayEstimate &way) { return way.duration > longest; });
        return ways;
    });
}

} // namespace wayfare
