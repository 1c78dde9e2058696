#include "GroundResolver.h"

#include "Ground.h"
#include "PlaceAirports.h"

#include <algorithm>

namespace wayfare {

namespace {

void setTransfer(Place &place, const Transfer &transfer)
{
    std::erase_if(place.transfers, [&](const Transfer &other) { return other.airport == transfer.airport; });
    place.transfers.push_back(transfer);
}

/// A fare that names only a city may use any of its airports, so it takes the least of their prices and
/// minutes.
void addCityTransfers(Place &place)
{
    std::erase_if(place.transfers,
                  [](const Transfer &transfer) { return transfer.airport.kind == LocationKey::Kind::City; });
    for (const Transfer &transfer : std::vector(place.transfers)) {
        const City &city = *PlaceDirectory::bundled().airport(transfer.airport.id)->city;
        if (place.contains(city.key()) || !place.transferAt(city.mainAirport().key()))
            continue;
        Transfer least = place.transferAt(city.key()) ? *place.transferAt(city.key()) : transfer;
        setTransfer(place,
                    {place.label, city.key(), std::min(least.price, transfer.price),
                     std::min(least.duration, transfer.duration), least.isEstimate || transfer.isEstimate});
    }
}

void addOwnTransfer(Place &place, const OwnTransfer &own)
{
    const Locality *locality = localityOf(place);
    for (const LocationKey &key : own.airport.locations) {
        if (key.kind != LocationKey::Kind::Airport)
            continue;
        const Airport &airport = *PlaceDirectory::bundled().airport(key.id);
        const Minutes duration = own.duration || !locality ? own.duration.value_or(Minutes(0))
                                                           : estimateTransfer(*locality, airport);
        setTransfer(place, {place.label, key, own.price, std::min(duration, limits::transferDuration),
                            !own.duration});
    }
}

std::vector<AirportAccess> otherAirportsFor(const Place &place, const Meaning &meaning, bool hasFares)
{
    constexpr Minutes furthestFromAirfield{150};
    std::vector<DirectoryEntry> own = meaning.entries();
    std::erase_if(own, [&](const DirectoryEntry &entry) { return !place.contains(entry.key()); });
    if (own.empty())
        return airportsServing(*meaning.locality);
    const Airport::Size size = own.front().mainAirport().size;
    if (hasFares || !meaning.locality->city ||
        size > (meaning.airport ? Airport::Size::Unserved : Airport::Size::Small))
        return {};
    std::vector<AirportAccess> others = airportsServing(*meaning.locality);
    std::erase_if(others, [&](const AirportAccess &access) {
        return size == Airport::Size::Small &&
               (access.airport->size < Airport::Size::Large || access.duration > furthestFromAirfield);
    });
    return others;
}

std::string directionsBetween(const Locality &from, const Locality &to)
{
    const auto point = [](const Locality &locality) {
        return QStringLiteral("%1,%2")
            .arg(locality.position.latitude(), 0, 'f', 2)
            .arg(locality.position.longitude(), 0, 'f', 2);
    };
    return QStringLiteral(
               "https://www.google.com/maps/dir/?api=1&origin=%1&destination=%2&travelmode=transit")
        .arg(point(from), point(to))
        .toStdString();
}

/// An area counts from its main town or, if that is another place of the trip, from the first city that it
/// has left.
const Locality *overlandEnd(const Place &place)
{
    const Locality *locality = localityOf(place);
    const std::vector<DirectoryEntry> left = directoryEntries(place);
    const bool hasYielded = locality && !locality->airports.empty() &&
                            !place.contains(locality->airports.front()->key()) && !left.empty() &&
                            place.contains(left.front().key());
    return hasYielded ? Meaning::of(left.front()).locality : locality;
}

/// The place itself, without the airports that only serve it.
Place asLinkEnd(const Place &place)
{
    return {static_cast<const PlaceName &>(place), place.label, {place.locations.front()}};
}

} // namespace

bool concerns(const OwnTransfer &transfer, const Place &place)
{
    return transfer.place.overlaps(place);
}

void addEstimatedTransfers(Place &place, Currency currency, bool hasFares)
{
    for (const Meaning &meaning : meaningsIn(place)) {
        for (const AirportAccess &access : otherAirportsFor(place, meaning, hasFares)) {
            if (!place.isServedBy(access.airport->key()))
                place.transfers.push_back(
                    {place.label, access.airport->key(), Money(0, currency), access.duration, true});
        }
    }
    addCityTransfers(place);
}

void resolveTransfers(ResolvedTrip &request, const std::set<LocationKey> &withFares)
{
    for (Place *place : tripPlaces(request)) {
        const auto hasFares = [&](const LocationKey &key) { return withFares.contains(key); };
        addEstimatedTransfers(*place, request.currency, std::ranges::any_of(place->locations, hasFares));
        for (const OwnTransfer &own : request.transfers) {
            if (concerns(own, *place) && own.price.currency() == request.currency)
                addOwnTransfer(*place, own);
        }
        addCityTransfers(*place);
    }
}

void addEstimatedLinks(ResolvedTrip &request)
{
    if (!request.overlandKilometres || *request.overlandKilometres > limits::overlandKilometres ||
        request.stops.count() > limits::stops)
        return;
    std::vector<std::pair<const Place *, const Locality *>> places;
    for (const Place *place : tripPlaces(request)) {
        // A place that is visited twice needs its estimates once.
        const auto isSame = [&](const auto &known) { return known.first->locations == place->locations; };
        if (const Locality *locality = overlandEnd(*place); locality && std::ranges::none_of(places, isSame))
            places.emplace_back(place, locality);
    }
    std::vector<Link> estimates;
    for (const auto &[from, start] : places) {
        for (const auto &[to, end] : places) {
            if (start->position.distanceTo(end->position) > *request.overlandKilometres * 1000 ||
                from->overlaps(*to))
                continue;
            const auto replaces = [one = from, other = to](const Link &link) {
                return (link.from.overlaps(*one) && link.to.overlaps(*other)) ||
                       (link.from.overlaps(*other) && link.to.overlaps(*one));
            };
            const std::optional<OverlandEstimate> estimate =
                std::ranges::any_of(request.links, replaces)
                    ? std::nullopt
                    : estimateOverland(*start, *end, request.currency);
            if (estimate)
                estimates.push_back({asLinkEnd(*from), asLinkEnd(*to), estimate->price, estimate->duration,
                                     Link::Kind::Estimate, directionsBetween(*start, *end)});
        }
    }
    std::ranges::move(estimates, std::back_inserter(request.links));
}

} // namespace wayfare
