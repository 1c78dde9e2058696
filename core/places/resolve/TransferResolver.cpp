#include "TransferResolver.h"

#include "Access.h"
#include "Crossing.h"
#include "Exchange.h"
#include "Gazetteer.h"
#include "PlaceAirports.h"
#include "Towns.h"

#include <algorithm>
#include <cmath>

namespace wayfare {

namespace {

double kilometresBetween(const Locality &town, const Airport &airport)
{
    return town.position.distanceTo(airport.position) / 1000;
}

/// For a city, its main one. Null for other locations.
const Airport *airportAt(const LocationKey &key)
{
    const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(key);
    return entry ? &entry->mainAirport() : nullptr;
}

/// That of its largest own airport in service.
Airport::Size sizeOf(const Place &place)
{
    Airport::Size size = Airport::Size::Unserved;
    for (const LocationKey &key : place.locations) {
        if (const Airport *airport = key.kind == LocationKey::Kind::Airport ? airportAt(key) : nullptr)
            size = std::max(size, airport->size);
    }
    return size;
}

/// Leaves out those that lie well beyond a large one.
void keepNearest(std::vector<ServingAirport> &airports, const Locality &town)
{
    constexpr double furtherThanNearestLarge = 60;
    double furthest = HUGE_VAL;
    for (const ServingAirport &serving : airports) {
        if (serving.airport->size >= Airport::Size::Large)
            furthest =
                std::min(furthest, kilometresBetween(town, *serving.airport) + furtherThanNearestLarge);
    }
    std::erase_if(airports, [&](const ServingAirport &serving) {
        return kilometresBetween(town, *serving.airport) > furthest;
    });
}

/// Null if the request has none.
const Link *ownLinkBetween(const ResolvedTrip &request, const Locality &from, const Locality &to)
{
    const auto own = std::ranges::find_if(request.links, [&](const Link &link) {
        const std::pair ends(localityOf(link.from), localityOf(link.to));
        return link.kind != Link::Kind::Never &&
               (ends == std::pair(&from, &to) || (link.isBothWays && ends == std::pair(&to, &from)));
    });
    return own == request.links.end() ? nullptr : &*own;
}

/// Gives one place its transfers.
class TransferMaker
{
public:
    TransferMaker(Place &place, const TripRules &rules)
        : m_place(place)
        , m_rules(rules)
        , m_doorsteps(doorstepsOf(place))
    {
    }

    void addOwnAirports()
    {
        if (m_doorsteps.empty() || (!m_rules.isDoorToDoor && m_rules.ownAirportTimes == OwnAirportTimes()))
            return;
        for (const LocationKey &key : m_place.locations) {
            if (key.kind == LocationKey::Kind::Airport && !isAirportItself(m_place, key))
                add(*airportAt(key));
        }
    }

    /// `isTaken` tells the airports that may not serve it.
    void addOtherAirports(bool isOnlyNearest, const std::function<bool(const Airport &)> &isTaken)
    {
        for (const Doorstep &doorstep : m_doorsteps) {
            if (!doorstep.mayBorrow)
                continue;
            std::vector<ServingAirport> airports = airportsFor(*doorstep.town);
            if (isOnlyNearest)
                keepNearest(airports, *doorstep.town);
            for (const auto &[airport, way] : airports) {
                if (!m_place.isServedBy(airport->key()) && !isTaken(*airport))
                    set(estimated(*doorstep.town, *airport, way));
            }
        }
    }

    /// Lets a place that is written as an airport's code stand for that airport's town.
    void countFromTown()
    {
        if (const Locality *town = m_doorsteps.empty() ? localityOf(m_place) : nullptr)
            m_doorsteps.push_back({town, true});
    }

    void add(const Airport &airport) { set(estimated(townFor(airport), airport, wayTo(airport))); }

    void addOwn(const OwnTransfer &own)
    {
        countFromTown();
        for (const LocationKey &key : own.airport.locations) {
            if (key.kind != LocationKey::Kind::Airport)
                continue;
            const Minutes estimate =
                own.duration || m_doorsteps.empty() ? Minutes(0) : wayTo(*airportAt(key)).duration;
            set({.place = m_place.label,
                 .airport = key,
                 .price = own.price,
                 .duration = std::min(own.duration.value_or(estimate), limits::transferDuration),
                 .isEstimate = !own.duration,
                 .isPriceEstimate = own.conversion && own.conversion->isEstimate,
                 .conversion = own.conversion,
                 .isOwn = true});
        }
    }

    /// A fare for a city or an area as a whole takes the transfer of its main airport.
    void addWholes()
    {
        for (Transfer transfer : std::vector(m_place.transfers)) {
            const Airport &airport = *airportAt(transfer.airport);
            transfer.airport = airport.city->key();
            if (&airport == &airport.city->mainAirport())
                set(transfer);
            transfer.airport = m_place.locations.front();
            if (transfer.airport.kind == LocationKey::Kind::Locality && !m_place.transferAt(transfer.airport))
                set(transfer);
        }
    }

    void addTowns(const ResolvedTrip &request, const ExchangeRates &downloaded)
    {
        if (m_doorsteps.size() < 2 || !m_rules.isDoorToDoor)
            return;
        for (const Doorstep &from : m_doorsteps) {
            Town &town = m_place.towns.emplace_back(Town{{Meaning::of(*from.town).locations().front()}, {}});
            for (const Doorstep &to : m_doorsteps) {
                const WayEstimate way =
                    from.town == to.town ? WayEstimate() : crossingBetween(*from.town, *to.town);
                town.crossings.add(corrected(estimated(*from.town, way, lookUpUrl(*from.town, *to.town)),
                                             ownLinkBetween(request, *from.town, *to.town), downloaded));
            }
        }
        for (const LocationKey &key : m_place.servingLocations()) {
            const Airport *airport = airportAt(key);
            if (airport)
                m_place.towns[doorstepFor(m_doorsteps, *airport)].locations.push_back(key);
        }
        // An area need not have the key of a city that it has only one airport of.
        for (Town &town : m_place.towns) {
            if (!m_place.contains(town.locations.front()))
                m_place.locations.push_back(town.locations.front());
        }
    }

private:
    const Locality &townFor(const Airport &airport) const
    {
        return *m_doorsteps[doorstepFor(m_doorsteps, airport).value()].town;
    }

    /// For any airport, however far.
    WayEstimate wayTo(const Airport &airport) const
    {
        const Locality &town = townFor(airport);
        if (const std::optional<WayEstimate> way = usualTransfer(town, airport))
            return *way;
        const Locality &city = Gazetteer::bundled().of(*airport.city);
        WayEstimate way = usualTransfer(city, airport).value();
        if (!m_place.contains(airport.key())) {
            const WayEstimate onward = crossingBetween(town, city);
            way = {onward.mode, way.duration + onward.duration, way.price + onward.price};
        }
        return way;
    }

    Transfer estimated(const Locality &town, const WayEstimate &way, std::string url) const
    {
        if (!m_rules.isDoorToDoor)
            return {.place = m_place.label, .price = Money(0, m_rules.currency)};
        return {.place = m_place.label,
                .price = estimateIn(m_rules.currency, way.price),
                .duration = std::min(way.duration, limits::transferDuration),
                .isEstimate = true,
                .isPriceEstimate = true,
                .mode = way.mode,
                .url = std::move(url),
                .town = m_doorsteps.size() > 1 || &town != localityOf(m_place) ? town.name.toStdString()
                                                                               : std::string()};
    }

    Transfer estimated(const Locality &town, const Airport &airport, const WayEstimate &way) const
    {
        Transfer transfer = estimated(town, way, lookUpUrl(town, airport));
        transfer.airport = airport.key();
        return transfer;
    }

    /// It stays an estimate, since a leg shows it as one with the transfer that follows.
    Transfer corrected(Transfer crossing, const Link *own, const ExchangeRates &downloaded) const
    {
        if (!own)
            return crossing;
        Money price = own->price;
        convertTo(m_rules.currency, price, downloaded);
        if (price.currency() == m_rules.currency)
            crossing.price = price;
        crossing.duration = std::min(own->duration.value_or(crossing.duration), limits::transferDuration);
        crossing.mode = own->mode;
        return crossing;
    }

    void set(const Transfer &transfer)
    {
        const auto known = std::ranges::find(m_place.transfers, transfer.airport, &Transfer::airport);
        if (known == m_place.transfers.end())
            m_place.transfers.push_back(transfer);
        else
            *known = transfer;
    }

    Place &m_place;
    const TripRules &m_rules;
    std::vector<Doorstep> m_doorsteps;
};

/// The traveller has chosen the airports of a fixed leg, so one that serves no place serves the nearest.
void serveFixedLegs(ResolvedTrip &request)
{
    constexpr double furthestKilometres = 450;
    const std::vector<Place *> places = namedTripPlaces(request);
    const auto serve = [&](const LocationKey &key) {
        const Airport *airport = key.kind == LocationKey::Kind::Airport ? airportAt(key) : nullptr;
        if (!airport || std::ranges::any_of(tripPlaces(request),
                                            [&](const Place *place) { return place->isServedBy(key); }))
            return;
        const auto distanceTo = [&](const Place *place) {
            const std::vector<Doorstep> doorsteps = doorstepsOf(*place);
            const bool needsOne = doorsteps.size() == 1 && sizeOf(*place) <= Airport::Size::Small;
            return needsOne ? kilometresBetween(*doorsteps.front().town, *airport) : HUGE_VAL;
        };
        const double least = distanceTo(std::ranges::min(places, {}, distanceTo));
        for (Place *place : places) {
            if (least <= furthestKilometres && distanceTo(place) <= least)
                TransferMaker(*place, request).add(*airport);
        }
    };
    for (const FixedLeg &fixed : request.fixedLegs) {
        if (fixed.leg.isFlight()) {
            serve(fixed.leg.from.key);
            serve(fixed.leg.to.key);
        }
    }
}

void addEstimates(ResolvedTrip &request, Place &place, bool isCandidate,
                  const std::set<LocationKey> &withFares)
{
    TransferMaker maker(place, request);
    maker.addOwnAirports();
    const Airport::Size size = sizeOf(place);
    if (size == Airport::Size::Unserved && std::ranges::none_of(place.locations, [&](const LocationKey &key) {
            return withFares.contains(key);
        }))
        maker.countFromTown();
    if (size > Airport::Size::Unserved && (isCandidate || !request.isDoorToDoor))
        return;
    // A place without flights to speak of is reached through its neighbour, whether that is on the trip or
    // not.
    const auto isTaken = [&](const Airport &airport) {
        return size > Airport::Size::Small &&
               std::ranges::any_of(namedTripPlaces(request),
                                   [&](const Place *other) { return other->contains(airport.key()); });
    };
    maker.addOtherAirports(!request.isDoorToDoor, isTaken);
}

} // namespace

bool concerns(const OwnTransfer &transfer, const Place &place)
{
    return transfer.place.overlaps(place);
}

void addAirportsNearby(Place &place)
{
    const TripRules usual;
    TransferMaker maker(place, usual);
    if (sizeOf(place) == Airport::Size::Unserved)
        maker.countFromTown();
    if (sizeOf(place) < Airport::Size::Large)
        maker.addOtherAirports(false, [](const Airport &) { return false; });
    maker.addWholes();
}

void resolveTransfers(ResolvedTrip &request, const std::set<LocationKey> &withFares,
                      const ExchangeRates &downloaded)
{
    for (OwnTransfer &own : request.transfers)
        own.conversion = convertTo(request.currency, own.price, downloaded);
    const std::vector<Place *> named = namedTripPlaces(request);
    for (Place *place : tripPlaces(request))
        addEstimates(request, *place, std::ranges::count(named, place) == 0, withFares);
    for (Place *place : tripPlaces(request)) {
        for (const OwnTransfer &own : request.transfers) {
            if (concerns(own, *place) && own.price.currency() == request.currency)
                TransferMaker(*place, request).addOwn(own);
        }
    }
    serveFixedLegs(request);
    for (Place *place : tripPlaces(request)) {
        TransferMaker maker(*place, request);
        maker.addWholes();
        maker.addTowns(request, downloaded);
    }
}

} // namespace wayfare
