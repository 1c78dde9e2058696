#include "EstimateEdits.h"

#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "Towns.h"
#include "TransferResolver.h"

#include <algorithm>

namespace wayfare {
namespace {

const PlaceName &written(const Place &place)
{
    return place;
}

/// A link between the ends of the leg's estimate, at no price.
std::optional<LinkSpec> linkInPlaceOf(const ResolvedTrip &resolved, const Leg &leg)
{
    for (const Link &link : resolved.links) {
        if (link.kind == Link::Kind::Estimate && link.from.contains(leg.from.key) &&
            link.to.contains(leg.to.key))
            return LinkSpec{written(link.from), written(link.to), Money(0, resolved.currency)};
    }
    return std::nullopt;
}

/// Null if the request has none that takes it.
const Place *placeOf(const ResolvedTrip &resolved, const Transfer &transfer)
{
    for (const Place *place : tripPlaces(resolved)) {
        if (place->label == transfer.place && place->isServedBy(transfer.airport))
            return place;
    }
    return nullptr;
}

/// That whose transfer a fare takes, also if it names a city or an area as a whole. Null without one.
const Airport *airportOf(const Place &place, const Transfer &transfer)
{
    const bool isArea = transfer.airport.kind == LocationKey::Kind::Locality && !place.transfers.empty();
    const std::optional<DirectoryEntry> entry =
        PlaceDirectory::bundled().find(isArea ? place.transfers.front().airport : transfer.airport);
    return entry ? &entry->mainAirport() : nullptr;
}

} // namespace

void correctEstimate(TripSpec &request, const ResolvedTrip &resolved, const Leg &leg, Money priceEach,
                     Minutes duration)
{
    std::optional<LinkSpec> link = linkInPlaceOf(resolved, leg);
    if (!link)
        return;
    link->price = priceEach;
    link->duration = duration;
    link->mode = leg.mode;
    link->isBothWays = true;
    if (leg.link()->isOvernight)
        link->departs = TimeOfDay{leg.depart.timeOfDay()};
    request.links.add(*link);
}

void strikeOutEstimate(TripSpec &request, const ResolvedTrip &resolved, const Leg &leg)
{
    if (std::optional<LinkSpec> link = linkInPlaceOf(resolved, leg)) {
        link->isNever = true;
        request.links.add(*link);
    }
}

bool isCrossing(const ResolvedTrip &resolved, const Transfer &transfer, bool isFlight)
{
    const Place *place = placeOf(resolved, transfer);
    if (!place || place->towns.empty())
        return false;
    const std::optional<Transfer> withinTown = place->transferFor(transfer.airport, isFlight);
    return !withinTown || withinTown->duration != transfer.duration;
}

void priceTransfer(TripSpec &request, const ResolvedTrip &resolved, const Transfer &transfer, Money priceEach,
                   Minutes duration)
{
    const Place *place = placeOf(resolved, transfer);
    const Airport *airport = place ? airportOf(*place, transfer) : nullptr;
    if (!airport)
        return;
    // The last one that applies is the one that counts.
    TransferIndex known;
    for (const TransferIndex index : resolved.transfers.indices()) {
        const OwnTransfer &own = resolved.transfers[index];
        if (concerns(own, *place) && own.airport.contains(airport->key()))
            known = index;
    }
    if (!known.isValid()) {
        request.transfers.add(
            {written(*place), placeFor(Meaning::of({airport->city, airport})), priceEach, duration});
        return;
    }
    request.transfers[known].duration = duration;
    // A price that was left as shown stays in its own currency.
    if (priceEach != resolved.transfers[known].price)
        request.transfers[known].price = priceEach;
}

std::optional<Narrowing> narrowingAgainst(const ResolvedTrip &resolved, const Transfer &transfer,
                                          bool isFlight)
{
    using enum Narrowing::Kind;
    const Place *place = placeOf(resolved, transfer);
    if (!place || transfer.isOwn || std::ranges::count(namedTripPlaces(resolved), place) == 0)
        return std::nullopt;
    if (isCrossing(resolved, transfer, isFlight)) {
        for (const Doorstep &doorstep : doorstepsOf(*place)) {
            if (doorstep.town->name.toStdString() == transfer.town)
                return Narrowing{OneTown, written(*place), placeFor(Meaning::of(*doorstep.town))};
        }
        return std::nullopt;
    }
    const Airport *airport = airportOf(*place, transfer);
    const std::size_t ownCount = ownAirportsOf(*place).size();
    if (!airport || ownCount == 0)
        return std::nullopt;
    if (!place->contains(airport->key()))
        return Narrowing{OwnAirportsOnly, written(*place), withOwnAirportsOnly(*place)};
    if (ownCount == 1 || transfer.airport != airport->key())
        return std::nullopt;
    return Narrowing{WithoutAirport, written(*place), withAirport(*place, *airport, false)};
}

void narrow(TripSpec &request, const ResolvedTrip &resolved, const Narrowing &narrowing)
{
    const std::vector<PlaceName *> places = namedTripPlaces(request);
    for (std::size_t index = 0; const Place *place : namedTripPlaces(resolved)) {
        if (written(*place) == narrowing.before)
            *places.at(index) = narrowing.after;
        ++index;
    }
}

} // namespace wayfare
