#include "LinkResolver.h"

#include "Exchange.h"
#include "PlaceAirports.h"
#include "TimeZone.h"
#include "Towns.h"
#include "TripDates.h"
#include "Ways.h"

#include <algorithm>

namespace wayfare {
namespace {

/// Where estimated ways begin and end: a place, or one town of it.
struct Terminus
{
    const Place *place;
    const Locality *town;
    /// As a link names it, with one location.
    Place end;
    /// A link or a ground fare at any of these is one of this terminus.
    std::vector<LocationKey> locations;

    bool has(const LocationKey &key) const { return std::ranges::count(locations, key) > 0; }
    bool has(const Place &other) const
    {
        return std::ranges::any_of(other.locations, [&](const LocationKey &key) { return has(key); });
    }
};

class LinkResolver
{
public:
    LinkResolver(ResolvedTrip &request, const FareTable *tables)
        : m_request(request)
        , m_tables(tables)
    {
    }

    void readyOwnLinks(const ExchangeRates &downloaded)
    {
        for (const LinkIndex index : m_request.links.indices()) {
            Link &link = m_request.links[index];
            link.conversion = convertTo(m_request.currency, link.price, downloaded);
            link.fromZone = zoneOf(localityOf(link.from));
            link.toZone = zoneOf(localityOf(link.to));
            if (link.isBothWays && link.kind != Link::Kind::Never)
                addWayBack(link, Link::Kind::WayBack);
        }
    }

    void addEstimates(const Overland &limits)
    {
        const std::vector<Link> own = m_request.links;
        const std::vector<Terminus> termini = findTermini();
        for (auto one = termini.begin(); one != termini.end(); ++one) {
            for (auto other = std::next(one); other != termini.end(); ++other) {
                const double kilometres = one->town->position.distanceTo(other->town->position) / 1000;
                if (kilometres <= limits.kilometres.value_or(unlimited) &&
                    !one->place->overlaps(*other->place) && !isJoined(*one, *other, own))
                    addEstimates(*one, *other, limits);
            }
        }
    }

private:
    Zone zoneOf(const Locality *town)
    {
        if (!town)
            return {};
        const auto [entry, isNew] = m_zones.try_emplace(town->zone());
        if (TimeZone *zone = isNew ? m_systemZones.find(entry->first) : nullptr) {
            constexpr int daysOnLeg = 3;
            const int days = std::min(plannedDays(m_request), limits::days) +
                             daysOnLeg * (std::min(m_request.stops.count(), limits::stops) + 1);
            entry->second = zone->over({m_request.start.first - daysOnLeg, m_request.start.first + days});
        }
        return entry->second;
    }

    void addWayBack(Link link, Link::Kind kind)
    {
        std::swap(link.from, link.to);
        std::swap(link.fromZone, link.toZone);
        link.kind = kind;
        m_request.links.add(std::move(link));
    }

    std::vector<Terminus> findTermini() const
    {
        std::vector<Terminus> termini;
        for (const Place *place : namedTripPlaces(m_request)) {
            // A place that is visited twice needs its estimates once.
            const auto isSame = [&](const Terminus &known) {
                return known.place->locations == place->locations;
            };
            if (!localityOf(*place) || std::ranges::any_of(termini, isSame))
                continue;
            const std::vector<Doorstep> doorsteps = doorstepsOf(*place);
            const auto addTown = [&](const Locality *town, const std::vector<LocationKey> &keys) {
                const std::string name = town->name.toStdString();
                termini.push_back({place, town, {{{name}, {{name, town->id}}}, name, {keys.front()}}, keys});
            };
            for (const TownIndex index : place->towns.indices())
                addTown(doorsteps[index.value()].town, place->towns[index].locations);
            if (!place->towns.empty())
                continue;
            const Locality *town = doorsteps.empty() ? localityOf(*place) : doorsteps.front().town;
            const LocationKey key = Meaning::of(*town).locations().front();
            // A country with one town is reached there.
            std::vector<LocationKey> keys = place->locations;
            if (const auto own = std::ranges::find(keys, key);
                town != localityOf(*place) && own != keys.end()) {
                std::iter_swap(keys.begin(), own);
                addTown(town, keys);
            } else {
                termini.push_back({place,
                                   town,
                                   {static_cast<const PlaceName &>(*place), place->label, {keys.front()}},
                                   keys});
            }
        }
        return termini;
    }

    bool isJoined(const Terminus &one, const Terminus &other, const std::vector<Link> &links) const
    {
        const auto joins = [&](const auto &from, const auto &to) {
            return (one.has(from) && other.has(to)) || (one.has(to) && other.has(from));
        };
        const auto isJoiningFare = [&](const std::pair<LocationIndex, LocationIndex> &route) {
            return joins(m_tables->locations()[route.first].key, m_tables->locations()[route.second].key);
        };
        return std::ranges::any_of(links, [&](const Link &link) { return joins(link.from, link.to); }) ||
               (m_tables && std::ranges::any_of(m_tables->groundRoutes(), isJoiningFare));
    }

    void addEstimates(const Terminus &one, const Terminus &other, const Overland &limits)
    {
        const Minutes longest = limits.duration ? std::min(*limits.duration, longestWay) * 3 / 2 : longestWay;
        for (const WayEstimate &way : waysBetween(*one.town, *other.town, longest)) {
            if (!limits.allows(way.duration, way.isOvernight))
                continue;
            Link link{.from = one.end,
                      .to = other.end,
                      .price = estimateIn(m_request.currency, way.price),
                      .duration = way.duration,
                      .kind = Link::Kind::Estimate,
                      .url = lookUpUrl(*one.town, *other.town),
                      .mode = way.mode,
                      .isOvernight = way.isOvernight,
                      .fromZone = zoneOf(one.town),
                      .toZone = zoneOf(other.town)};
            m_request.links.add(link);
            link.url = lookUpUrl(*other.town, *one.town);
            addWayBack(std::move(link), Link::Kind::Estimate);
        }
    }

    ResolvedTrip &m_request;
    const FareTable *m_tables;
    TimeZones m_systemZones;
    std::map<QByteArray, Zone> m_zones;
};

} // namespace

void resolveLinks(ResolvedTrip &request, const FareTable *tables, const ExchangeRates &downloaded)
{
    LinkResolver resolver(request, tables);
    resolver.readyOwnLinks(downloaded);
    const std::optional<Overland> &overland = request.overland;
    // Beyond these it is a mistake, and the work would be wasted.
    if (overland && overland->kilometres <= limits::overlandKilometres &&
        overland->duration <= limits::overlandDuration && request.stops.count() <= limits::stops)
        resolver.addEstimates(*overland);
}

} // namespace wayfare
