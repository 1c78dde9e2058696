#include "LiveConnections.h"

#include "PlaceAirports.h"
#include "SourceTerms.h"

#include <algorithm>

namespace wayfare {
namespace {

// Judgements: each hub takes two requests a month, and few travellers would go further round.
constexpr std::size_t mostHubsOfLeg = 3;
constexpr double longestDetourFactor = 2;
constexpr double longestExtraKm = 700;

bool flies(const RouteMap &routes, const Airport &from, const Airport &to)
{
    // Where only some airports' lists are known, a route is taken to be flown both ways.
    const auto listed = routes.find(from.key().id);
    const auto reverse = routes.find(to.key().id);
    return listed != routes.end() ? listed->second.contains(to.key().id)
                                  : reverse != routes.end() && reverse->second.contains(from.key().id);
}

double metresVia(const Hub &hub)
{
    return hub.from->position.distanceTo(hub.via->position) + hub.via->position.distanceTo(hub.to->position);
}

std::set<const Airport *> mainAirportsOf(const UsableLeg &leg)
{
    std::set<const Airport *> main;
    for (const Place *place : {leg.from, leg.to}) {
        for (const DirectoryEntry &entry : mainEntries(*place))
            std::ranges::copy(entry.airports(), std::inserter(main, main.end()));
    }
    return main;
}

/// Those with the shortest way round, of the places' main airports first.
std::vector<Hub> hubsOf(const UsableLeg &leg, const RouteMap &routes, const ResolvedTrip &request)
{
    const auto isUsable = [&](const Airport *via) {
        return via && !leg.from->isServedBy(via->key()) && !leg.to->isServedBy(via->key()) &&
               std::ranges::none_of(request.avoidedChanges, [&](const AvoidedArea &area) {
                   return area.codes.contains(via->key().id);
               });
    };
    const std::vector<const Airport *> destinations = airportsOf(*leg.to);
    std::vector<Hub> hubs;
    for (const Airport *from : airportsOf(*leg.from)) {
        const auto listed = routes.find(from->key().id);
        for (const std::string &code : listed == routes.end() ? std::set<std::string>() : listed->second) {
            const Airport *via = PlaceDirectory::bundled().airport(code);
            for (const Airport *to : isUsable(via) ? destinations : std::vector<const Airport *>()) {
                const Hub hub{&leg, from, via, to};
                if (flies(routes, *via, *to) &&
                    metresVia(hub) <=
                        longestDetourFactor * from->position.distanceTo(to->position) + 1000 * longestExtraKm)
                    hubs.push_back(hub);
            }
        }
    }
    if (hubs.empty())
        return hubs;
    const std::set<const Airport *> main = mainAirportsOf(leg);
    std::ranges::stable_sort(hubs, {}, [&](const Hub &hub) {
        return std::pair(!main.contains(hub.from) || !main.contains(hub.to), metresVia(hub));
    });
    hubs.resize(std::min(hubs.size(), mostHubsOfLeg));
    return hubs;
}

bool touchesTrip(const RouteKey &key, const ResolvedTrip &request)
{
    return std::ranges::any_of(tripPlaces(request), [&](const Place *place) {
        return std::ranges::any_of(std::array{&key.from, &key.to}, [&](const PlaceList *end) {
            const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(end->places().front());
            return entry && std::ranges::any_of(entry->locations(), [&](const LocationKey &location) {
                       return place->isServedBy(location);
                   });
        });
    });
}

} // namespace

LiveConnections::LiveConnections(const ResolvedTrip &request, const std::vector<LiveLeg> &legs,
                                 const std::vector<Source> &sources, FareStore &store)
{
    std::set<RouteKey> ownRoutes;
    std::set<Party> parties;
    DateRange dates{anyDate.last, anyDate.first};
    for (const LiveLeg &liveLeg : legs) {
        parties.insert(liveLeg.leg.party);
        // The second flight may leave some days after the first.
        const int daysToSecond = 1 + daysCovering(request.connections->longestWait);
        dates = {std::min(dates.first, liveLeg.leg.dates.first),
                 std::max(dates.last, liveLeg.leg.dates.last + daysToSecond)};
        for (const LiveRoute &route : liveLeg.routes)
            ownRoutes.insert(route.key);
    }
    const auto feeder = [&](const RouteKey &key) {
        return &feeders.try_emplace(key, KnownRoute{key, dates}).first->second;
    };
    for (const Source source : sources) {
        for (const Party &party : parties) {
            for (const RouteKey &key : store.routesLike(routeKeyFor(request, party, source, {}, {}))) {
                if (!ownRoutes.contains(key) && touchesTrip(key, request))
                    feeder(key);
            }
        }
        const RouteMap routes = store.routes(source).content;
        for (const LiveLeg &liveLeg : legs) {
            for (Hub hub : hubsOf(liveLeg.leg, routes, request)) {
                hub.first =
                    feeder(routeKeyFor(request, liveLeg.leg.party, source, hub.from->key(), hub.via->key()));
                hub.second =
                    feeder(routeKeyFor(request, liveLeg.leg.party, source, hub.via->key(), hub.to->key()));
                hubs.push_back(hub);
            }
        }
    }
}

} // namespace wayfare
