#include "NearbyAirports.h"

#include "Access.h"
#include "Exchange.h"
#include "PlaceAirports.h"

#include <algorithm>

namespace wayfare {
namespace {

std::vector<const Airport *> unusedAirportsNear(const Locality &town,
                                                const std::vector<const Place *> &places, double kilometres)
{
    constexpr std::size_t most = 3;
    std::vector<const Airport *> airports =
        PlaceDirectory::bundled().airportsWithin(town.position, kilometres);
    std::erase_if(airports, [&](const Airport *airport) {
        return std::ranges::any_of(places,
                                   [&](const Place *place) { return place->isServedBy(airport->key()); }) ||
               !usualTransfer(town, *airport);
    });
    std::ranges::stable_sort(airports, std::greater(), &Airport::size);
    airports.resize(std::min(airports.size(), most));
    return airports;
}

} // namespace

std::vector<NearbyAirport> nearbyAirports(const ResolvedTrip &request, double kilometres)
{
    const std::vector<const Place *> places = namedTripPlaces(request);
    std::vector<NearbyAirport> nearby;
    for (const Place *place : places) {
        const Locality *town = localityOf(*place);
        if (!town || town->kind != Locality::Kind::Town)
            continue;
        for (const Airport *airport : unusedAirportsNear(*town, places, kilometres)) {
            const TransferSpec transfer{{.names = place->names, .meanings = place->meanings},
                                        {{airport->code.toStdString()}},
estimateIn(request.currency, usualTransfer(*town, *airport).value().price)};
            nearby.push_back({town, airport, {Change::Kind::UseAirport, {}, {transfer}}});
        }
    }
    return nearby;
}

} // namespace wayfare
