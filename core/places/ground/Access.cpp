#include "Access.h"

#include "Gazetteer.h"
#include "Ground.h"

#include <algorithm>

namespace wayfare {

namespace {

WayEstimate transfer(const Locality &place, const Airport &airport)
{
    return {Mode::Coach, estimateTransfer(place, airport), likelyTransferPrice(place, airport, Currency())};
}

} // namespace

std::optional<WayEstimate> usualTransfer(const Locality &place, const Airport &airport)
{
    return airport.city == place.city || isWithinReach(place, airport)
               ? std::optional(transfer(place, airport))
               : std::nullopt;
}

std::optional<WayEstimate> usualWayBetween(const Airport &one, const Airport &other)
{
    const Locality &city = Gazetteer::bundled().of(*one.city);
    const WayEstimate in = transfer(city, one);
    const std::optional<WayEstimate> out = usualTransfer(city, other);
    return out ? std::optional(WayEstimate{Mode::Coach, in.duration + out->duration, in.price + out->price})
               : std::nullopt;
}

std::vector<ServingAirport> airportsFor(const Locality &place)
{
    std::vector<const Airport *> airports = place.city ? place.city->servedAirports() : place.airports;
    for (const AirportAccess &access : airportsServing(place)) {
        if (std::ranges::count(airports, access.airport) == 0)
            airports.push_back(access.airport);
    }
    std::vector<ServingAirport> serving;
    for (const Airport *airport : airports)
        serving.push_back({airport, transfer(place, *airport)});
    return serving;
}

} // namespace wayfare
