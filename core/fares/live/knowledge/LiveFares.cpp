#include "LiveFares.h"

#include "Discovery.h"
#include "FareSource.h"
#include "Formatting.h"
#include "PlaceAirports.h"
#include "ReadyFares.h"
#include "SourceTerms.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace wayfare {
namespace {

/// A place counts with its own airports or cities, or as one if it has none.
void checkPlaceCount(const ResolvedTrip &request)
{
    std::set<LocationKey> keys;
    for (const Place *place : tripPlaces(request)) {
        const std::vector<DirectoryEntry> entries = directoryEntries(*place);
        for (const DirectoryEntry &entry : entries) {
            if (entry == entries.front() || place->contains(entry.key()))
                keys.insert(entry.key());
        }
    }
    if (keys.size() > limits::livePlaces)
        throw TooLarge(TooLarge::Cause::RouteDays);
}

int routeDaysOf(const LiveLeg &liveLeg)
{
    return std::transform_reduce(liveLeg.routes.begin(), liveLeg.routes.end(), 0, std::plus(),
                                 [](const LiveRoute &route) { return route.dates.dayCount(); });
}

/// A city that serves the other place too is taken airport by airport, since only some of its flights may be
/// detours.
std::vector<DirectoryEntry> entriesApartFrom(const Place &place, const Place &other)
{
    std::vector<DirectoryEntry> entries;
    for (const DirectoryEntry &entry : directoryEntries(place)) {
        const std::vector<const Airport *> airports = entry.airports();
        const auto servesOther = [&](const Airport *airport) { return other.isServedBy(airport->key()); };
        if (!other.isServedBy(entry.key()) || std::ranges::all_of(airports, servesOther)) {
            entries.push_back(entry);
            continue;
        }
        for (const Airport *airport : airports)
            entries.push_back({entry.city, airport});
    }
    return entries;
}

} // namespace

template <class Visit>
void LiveFares::forEachRoute(Visit visit) const
{
    for (const LiveLeg &liveLeg : m_legs) {
        for (const LiveRoute &route : liveLeg.routes)
            visit(route);
    }
}

LiveFares::LiveFares(const ResolvedTrip &request, const LiveSetup &setup, Extras extras)
    : m_request(request)
    , m_now(setup.store->now())
    , m_discoveries(openDiscoveries(request, setup))
    , m_ends(request)
{
    checkPlaceCount(request);
    const std::vector<Source> sources = sourcesToAsk(setup);
    std::map<Source, RouteMap> listedRoutes;
    for (const Source source : sources) {
        if (FareSource::of(source).traits().listsRoutes)
            listedRoutes[source] = setup.store->routes(source).content;
    }

    int routeDays = 0;
    for (const UsableLeg &leg :
         usableLegs(request, std::bind_front(&RouteEnds::timesBetween, &m_ends), extras.byStopCount)) {
        LiveLeg &liveLeg = m_legs.emplace_back(LiveLeg{leg});
        for (const Source source : sources)
            addRoutes(liveLeg, source, listedRoutes[source]);
        routeDays += routeDaysOf(liveLeg);
        keepWithinLimit(routeDays);
    }

    for (LiveLeg &liveLeg : m_legs) {
        for (LiveRoute &route : liveLeg.routes)
            m_routes.push_back(&route);
    }
    learn(m_routes, *setup.store, m_now, [&](const KnownRoute &route, const QuotedFare &fare) {
        return isAllowed(request, static_cast<const LiveRoute &>(route).role, fare);
    });

    m_returns = returnProspects(request, m_legs);
    if (request.connections)
        m_connections = LiveConnections(request, m_legs, sources, *setup.store);
    std::vector<KnownRoute *> paired;
    paired.reserve(m_returns.size());
    for (ReturnProspect &prospect : m_returns)
        paired.push_back(&prospect);
    for (auto &[key, feeder] : m_connections.feeders)
        paired.push_back(&feeder);
    learn(paired, *setup.store, m_now);
    m_routes.insert(m_routes.end(), paired.begin(), paired.end());
}

std::vector<LiveFares::HeldTicket> LiveFares::tickets() const
{
    // The lists of several prospects may hold the same two places.
    std::vector<HeldTicket> tickets;
    std::set<RouteKey> taken;
    for (const ReturnProspect &prospect : m_returns) {
        if (prospect.knowledge.fares().empty() || !taken.insert(prospect.key).second)
            continue;
        for (const QuotedFare &fare : prospect.knowledge.fares()) {
            const auto same = std::ranges::find_if(tickets, [&](const HeldTicket &other) {
                return other.fare->isSameJourney(fare) &&
                       other.fare->provenance.source == fare.provenance.source &&
                       other.party == prospect.key.party;
            });
            if (same == tickets.end())
                tickets.push_back({&fare, prospect.key.party});
            else if (same->fare->provenance.seen < fare.provenance.seen)
                same->fare = &fare;
        }
    }
    return tickets;
}

int LiveFares::returnRequests() const
{
    std::vector<const Query *> distinct;
    for (const ReturnProspect &prospect : m_returns) {
        for (const Query &query : prospect.knowledge.asked()) {
            if (std::ranges::none_of(distinct, [&](const Query *other) { return *other == query; }))
                distinct.push_back(&query);
        }
    }
    return static_cast<int>(distinct.size());
}

void LiveFares::keepWithinLimit(int &routeDays)
{
    if (routeDays > limits::liveRouteDays && std::exchange(m_hasFurtherRoutes, false)) {
        routeDays = 0;
        for (LiveLeg &liveLeg : m_legs) {
            std::erase_if(liveLeg.routes, std::mem_fn(&LiveRoute::isFurther));
            routeDays += routeDaysOf(liveLeg);
        }
    }
    if (routeDays > limits::liveRouteDays)
        throw TooLarge(TooLarge::Cause::RouteDays);
}

std::vector<Source> LiveFares::sourcesToAsk(const LiveSetup &setup)
{
    std::vector<Source> sources = setup.sources;
    for (const Source source : sources) {
        if (const QString cause = FareSource::of(source).partyObstacle(m_request.everyone());
            !cause.isEmpty())
            m_passedOver[source] = cause;
    }
    // Without any routes, it would seem that there are no flights.
    if (m_passedOver.size() < sources.size())
        std::erase_if(sources, [&](Source source) { return m_passedOver.contains(source); });
    std::ranges::stable_partition(sources,
                                  [](Source source) { return FareSource::of(source).traits().isCalendar; });
    return sources;
}

void LiveFares::addRoutes(LiveLeg &liveLeg, Source source, const RouteMap &listedRoutes)
{
    const auto endsFor = [&](const Place &place, const Place &other) {
        std::vector<const RouteEnd *> ends;
        for (const DirectoryEntry &entry : entriesApartFrom(place, other)) {
            for (const DirectoryEntry &asked : FareSource::of(source).placesFor(entry)) {
                if (const RouteEnd *end = &m_ends.of(place, asked); std::ranges::count(ends, end) == 0)
                    ends.push_back(end);
            }
        }
        return ends;
    };
    UsableLeg &leg = liveLeg.leg;
    LegLimits limits = limitsFor(m_request, leg.role);
    limits.weekdays = leg.weekdays;
    const std::vector<const RouteEnd *> destinations = endsFor(*leg.to, *leg.from);
    std::vector<LiveRoute> routes;
    for (const RouteEnd *from : endsFor(*leg.from, *leg.to)) {
        leg.dates.first = std::max(leg.dates.first, m_ends.localTime(from->entry, m_now).date());
        for (const RouteEnd *to : destinations) {
            const RouteKey key =
                routeKeyFor(m_request, leg.party, source, from->entry.key(), to->entry.key());
            const auto flown = listedRoutes.find(key.from.code());
            const bool isUnflown = flown != listedRoutes.end() && !flown->second.contains(key.to.code());
            if (!isUnflown && !leg.dates.isEmpty() && from->entry.city != to->entry.city &&
                !isDetour(*leg.from, *leg.to, from->entry.key(), to->entry.key()))
                routes.push_back({{key, leg.dates, limits},
                                  from,
                                  to,
                                  FlightTimes(*from, *to),
                                  from->isFurther || to->isFurther,
                                  leg.role});
        }
    }
    if (!routes.empty() && std::ranges::all_of(routes, &LiveRoute::isFurther))
        std::ranges::min_element(routes, {}, &LiveRoute::transferPrice)->isFurther = false;
    const auto further = std::ranges::stable_partition(routes, std::not_fn(&LiveRoute::isFurther));
    liveLeg.routes.insert(liveLeg.routes.end(), routes.begin(),
                          m_hasFurtherRoutes ? routes.end() : further.begin());
}

const LiveLeg &LiveFares::legOf(const LiveRoute &route) const
{
    return *std::ranges::find_if(m_legs, [&](const LiveLeg &liveLeg) {
        return std::ranges::any_of(liveLeg.routes, [&](const LiveRoute &own) { return &own == &route; });
    });
}

std::set<std::string> LiveFares::origins(Source source) const
{
    std::set<std::string> codes;
    forEachRoute([&](const LiveRoute &route) {
        if (route.key.source == source)
            codes.insert(route.key.from.code());
    });
    return codes;
}

const LiveRoute *LiveFares::findRoute(Source source, const Leg &leg, const Party &party) const
{
    // A route may serve several legs of a trip, with dates and hours of their own.
    const auto fit = [&](const LiveRoute &route) {
        return std::pair(route.mayLeaveOn(leg.depart.date()),
                         route.limits.departs.includes(HourSpan::around(leg.depart)) &&
                             route.limits.arrives.includes(HourSpan::around(leg.arrive)));
    };
    const LiveRoute *found = nullptr;
    forEachRoute([&](const LiveRoute &route) {
        if (route.key.source == source && route.key.party == party &&
            route.serves(leg.from.key.id, leg.to.key.id) && (!found || fit(route) > fit(*found)))
            found = &route;
    });
    return found;
}

const LiveRoute *LiveFares::findConfirmingRoute(const Leg &leg, const Party &party) const
{
    for (const SourceNames &names : sourceNames) {
        if (!FareSource::of(names.source).traits().confirmsOthers)
            continue;
        if (const LiveRoute *route = findRoute(names.source, leg, party))
            return route;
    }
    return nullptr;
}

FareTable LiveFares::table(const FareTable *tables) const
{
    FareTable table = tables ? *tables : FareTable();
    for (const LiveLeg &liveLeg : m_legs) {
        const auto isOutdone = [&](const QuotedFare &fare) {
            return std::ranges::any_of(liveLeg.routes, [&](const LiveRoute &route) {
                return route.traits().confirmsOthers && route.on(fare.depart.date()).hasFreshPrice &&
                       route.serves(fare.from, fare.to);
            });
        };
        for (const LiveRoute &route : liveLeg.routes) {
            for (const QuotedFare &fare : route.knowledge.fares()) {
                if (!route.traits().isIndicative || !isOutdone(fare))
                    addFare(table, fare, route.key.party);
            }
        }
    }
    for (const auto &[fare, party] : tickets())
        addFare(table, *fare, party);
    for (const auto &[key, feeder] : m_connections.feeders) {
        for (const QuotedFare &fare : feeder.knowledge.fares())
            addFare(table, fare, key.party);
    }
    return readyFares(m_request, std::move(table));
}

bool LiveFares::needsRates() const
{
    return std::ranges::any_of(m_routes,
                               [](const KnownRoute *route) { return route->knowledge.needsRates(); });
}

QStringList LiveFares::partyWarnings(const LiveRoute &route) const
{
    const Party &party = route.key.party;
    const QString source = Format::source(route.key.source);
    QStringList warnings;
    if (route.knowledge.fares().empty())
        return warnings;
    const bool pricesOneAdult = !namesOf(route.key.source).pricesWholeParty;
    if (pricesOneAdult && party.children > 0)
        warnings.append(tr("%1 prices only adults, so each child is counted as one.").arg(source));
    if (pricesOneAdult && party.infants > 0)
        warnings.append(tr("%1 cannot price an infant, so the infant's fare is not included.").arg(source));
    // One that lists its routes has only direct flights.
    if (!m_request.allowsSelfTransfer && !route.traits().tellsSelfTransfers && !route.traits().listsRoutes)
        warnings.append(
            tr("%1 does not say which of its flights need a new check-in on the way.").arg(source));
    return warnings;
}

QStringList LiveFares::warnings() const
{
    QStringList warnings;
    for (const auto &[source, cause] : m_passedOver)
        warnings.append(tr("%1 has no prices for these travellers: %2.").arg(Format::source(source), cause));
    forEachRoute([&](const LiveRoute &route) {
        const QString source = Format::source(route.key.source);
        warnings += partyWarnings(route);
        const auto lacksBags = [&](const QuotedFare &fare) {
            const KnownBags included = fare.provenance.bags.value_or(KnownBags());
            const Bags wanted = m_request.bags * route.key.party.seats();
            // From door to door, a bag that is known to be missing has its fee.
            return (wanted.cabin > 0 && !included.cabin) || (wanted.checked > 0 && !included.checked) ||
                   (!m_request.isDoorToDoor && included.lacking(wanted) != Bags());
        };
        if (std::ranges::any_of(route.knowledge.fares(), lacksBags))
            warnings.append(tr("Prices from %1 may not include all the bags asked for.").arg(source));
    });
    warnings.removeDuplicates();
    return warnings;
}

} // namespace wayfare
