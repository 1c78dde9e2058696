#include "LiveFares.h"

#include "Discovery.h"
#include "FareSource.h"
#include "Formatting.h"
#include "PlaceAirports.h"
#include "ReadyFares.h"
#include "SourceTerms.h"

#include <algorithm>

namespace wayfare {
namespace {

Timestamp localTime(const DirectoryEntry &entry, Instant now, TimeZones &zones)
{
    TimeZone *zone = zones.find(entry.mainAirport().zone);
    return zone ? zone->at(now) : Timestamp(WallClock(now.time_since_epoch()), Minutes(0));
}

/// From a direct flight just after midnight to one just before with a night's layover.
DayShifts landingShifts(const DirectoryEntry &from, const DirectoryEntry &to, Instant now, TimeZones &zones)
{
    constexpr Minutes longLayover{12 * 60};
    const Minutes onTheClock =
        Minutes(static_cast<int>(30 + from.position().distanceTo(to.position()) / 15'000)) +
        localTime(to, now, zones).utcOffset() - localTime(from, now, zones).utcOffset();
    const auto days = [](Minutes time) {
        return static_cast<int>(std::chrono::floor<std::chrono::days>(time).count());
    };
    return {days(onTheClock), days(onTheClock + wholeDay + longLayover)};
}

DayShifts widestShifts(const ResolvedTrip &request, Instant now, TimeZones &zones)
{
    std::vector<DirectoryEntry> entries = directoryEntries(request.from);
    const auto add = [&](const Place &place) {
        std::ranges::copy_if(
            directoryEntries(place), std::back_inserter(entries),
            [&](const DirectoryEntry &entry) { return std::ranges::count(entries, entry) == 0; });
    };
    add(request.end());
    for (const Stop &stop : request.stops)
        std::ranges::for_each(stop.options, add);
    if (entries.size() > limits::livePlaces)
        throw TooLarge(TooLarge::Cause::RouteDays);
    DayShifts widest;
    for (const DirectoryEntry &from : entries) {
        for (const DirectoryEntry &to : entries) {
            const DayShifts shifts = landingShifts(from, to, now, zones);
            widest = {std::min(widest.least, shifts.least), std::max(widest.most, shifts.most)};
        }
    }
    return widest;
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
{
    const std::vector<Source> sources = sourcesToAsk(setup);
    std::map<Source, RouteMap> listedRoutes;
    for (const Source source : sources) {
        if (FareSource::of(source).traits().listsRoutes)
            listedRoutes[source] = setup.store->routes(source).content;
    }

    int routeDays = 0;
    std::vector<RouteKey> keys;
    for (const UsableLeg &leg :
         usableLegs(request, widestShifts(request, m_now, m_zones), extras.byStopCount)) {
        LiveLeg &liveLeg = m_legs.emplace_back(LiveLeg{leg});
        for (const Source source : sources)
            addRoutes(liveLeg, source, listedRoutes[source]);
        for (const LiveRoute &route : liveLeg.routes) {
            keys.push_back(route.key);
            routeDays += route.dates.dayCount();
        }
        if (routeDays > limits::liveRouteDays)
            throw TooLarge(TooLarge::Cause::RouteDays);
    }

    const ExchangeRates rates = setup.store->rates().content;
    const std::vector<FareStore::Record> records = setup.store->records(keys);
    auto record = records.begin();
    for (LiveLeg &liveLeg : m_legs) {
        for (LiveRoute &route : liveLeg.routes) {
            route.record = *record++;
            route.knowledge.emplace(route.key, route.limits, route.dates, *route.record, rates, m_now,
                                    std::bind_front(isAllowed, std::cref(request), liveLeg.leg.role));
        }
    }
    if (request.usesReturnTickets)
        m_returns = LiveReturns(request, m_legs, *setup.store, m_now);
    if (request.connections)
        m_connections = LiveConnections(request, m_legs, sources, *setup.store, m_now);
}

std::vector<Source> LiveFares::sourcesToAsk(const LiveSetup &setup)
{
    std::vector<Source> sources = setup.sources;
    for (const Source source : sources) {
        if (const QString cause = FareSource::of(source).partyObstacle(m_request.party); !cause.isEmpty())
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
    const auto placesFor = [&](const Place &place, const Place &other) {
        std::vector<DirectoryEntry> places;
        for (const DirectoryEntry &entry : entriesApartFrom(place, other)) {
            for (const DirectoryEntry &asked : FareSource::of(source).placesFor(entry)) {
                if (std::ranges::count(places, asked) == 0)
                    places.push_back(asked);
            }
        }
        return places;
    };
    const std::vector<DirectoryEntry> destinations = placesFor(*liveLeg.leg.to, *liveLeg.leg.from);
    for (const DirectoryEntry &from : placesFor(*liveLeg.leg.from, *liveLeg.leg.to)) {
        const DateRange dates =
            liveLeg.leg.dates.intersected({localTime(from, m_now, m_zones).date(), liveLeg.leg.dates.last});
        liveLeg.leg.dates.first = dates.first;
        for (const DirectoryEntry &to : destinations) {
            const RouteKey key = routeKeyFor(m_request, source, from.key().id, to.key().id);
            const auto flown = listedRoutes.find(key.from);
            const bool isUnflown = flown != listedRoutes.end() && !flown->second.contains(key.to);
            if (!isUnflown && !dates.isEmpty() && from.city != to.city &&
                !isDetour(*liveLeg.leg.from, *liveLeg.leg.to, from.key(), to.key()))
                liveLeg.routes.push_back({key, from, to, dates, landingShifts(from, to, m_now, m_zones),
                                          from.position().distanceTo(to.position()) / 1000,
                                          limitsFor(m_request, liveLeg.leg.role), liveLeg.leg.weekdays});
        }
    }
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
            codes.insert(route.key.from);
    });
    return codes;
}

const LiveRoute *LiveFares::findRoute(Source source, const Leg &leg) const
{
    // A route may serve several legs of a trip, with dates and hours of their own.
    const auto fit = [&](const LiveRoute &route) {
        return std::pair(route.mayLeaveOn(leg.depart.date()),
                         route.limits.departs.includes(HourSpan::around(leg.depart)) &&
                             route.limits.arrives.includes(HourSpan::around(leg.arrive)));
    };
    const LiveRoute *found = nullptr;
    forEachRoute([&](const LiveRoute &route) {
        if (route.key.source == source && route.serves(leg.from.key.id, leg.to.key.id) &&
            (!found || fit(route) > fit(*found)))
            found = &route;
    });
    return found;
}

const LiveRoute *LiveFares::findConfirmingRoute(const Leg &leg) const
{
    for (const SourceNames &names : sourceNames) {
        if (!FareSource::of(names.source).traits().confirmsOthers)
            continue;
        if (const LiveRoute *route = findRoute(names.source, leg))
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
            for (const QuotedFare &fare : route.knowledge->fares()) {
                if (!route.traits().isIndicative || !isOutdone(fare))
                    addFare(table, fare);
            }
        }
    }
    m_returns.addTo(table);
    m_connections.addTo(table);
    return readyFares(m_request, std::move(table));
}

bool LiveFares::needsRates() const
{
    bool needs = m_returns.needsRates() || m_connections.needsRates();
    forEachRoute([&](const LiveRoute &route) { needs = needs || route.knowledge->needsRates(); });
    return needs;
}

QStringList LiveFares::partyWarnings(const LiveRoute &route) const
{
    const Party &party = m_request.party;
    const QString source = Format::source(route.key.source);
    QStringList warnings;
    if (route.knowledge->fares().empty())
        return warnings;
    if (namesOf(route.key.source).pricesWholeParty)
        return warnings;
    if (party.children > 0)
        warnings.append(tr("%1 prices only adults, so each child is counted as one.").arg(source));
    if (party.infants > 0)
        warnings.append(tr("%1 cannot price an infant, so the infant's fare is not included.").arg(source));
    if (!m_request.allowsSelfTransfer && route.traits().isIndicative)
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
            const Bags wanted = m_request.bags * m_request.party.seats();
            // From door to door, a bag that is known to be missing has its fee.
            return (wanted.cabin > 0 && !included.cabin) || (wanted.checked > 0 && !included.checked) ||
                   (!m_request.isDoorToDoor && included.lacking(wanted) != Bags());
        };
        if (std::ranges::any_of(route.knowledge->fares(), lacksBags))
            warnings.append(tr("Prices from %1 may not include all the bags asked for.").arg(source));
    });
    warnings.removeDuplicates();
    return warnings;
}

} // namespace wayfare
