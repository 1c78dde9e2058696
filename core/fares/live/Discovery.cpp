#include "Discovery.h"

#include "Clock.h"
#include "Destinations.h"
#include "FareSource.h"
#include "PlaceAirports.h"
#include "PlaceResolver.h"
#include "RequestCheck.h"
#include "RouteEnds.h"
#include "SourceTerms.h"
#include "Succession.h"
#include "TripDates.h"

#include <algorithm>
#include <climits>

namespace wayfare {

namespace {

// Judgements. Each candidate costs requests, and one reply holds 15 cities.
constexpr int mostOrigins = 3;
constexpr int mostDiscovered = 20;
constexpr int mostLikely = 15;
constexpr int mostDaysInDiscovery = 124;
constexpr int leastDaysToWiden = 7;

class Discovery
{
public:
    Discovery(const ResolvedTrip &request, StopIndex stop, const LiveSetup &setup)
        : m_request(request)
        , m_setup(setup)
        , m_area(*request.stops[stop].anywhere, Area::Use::Destinations)
    {
        const Succession succession(request);
        // Stops that could trade places get the same candidates.
        while (succession.twinBefore(stop).isValid())
            stop = succession.twinBefore(stop);
        const DateRange later = usableDates(request, {});
        if (succession.allows({}, stop))
            addQueries(request.from, request.start, {.isFirst = true});
        for (const StopIndex before : request.stops.indices()) {
            const Stop &other = request.stops[before];
            if (!other.anywhere && succession.allows(before, stop))
                addQueries(other.options.front(),
                           allowedDates(other, possibleNights(request, other), {later, later}).leaving, {});
        }
        // It comes after another that may be anywhere, which is likely to be within reach of home.
        if (m_queries.empty())
            addQueries(request.from, later, {});
    }

    std::vector<Query> open() const
    {
        std::vector<Query> queries;
        std::ranges::copy_if(m_queries, std::back_inserter(queries), [&](const Query &query) {
            return std::ranges::none_of(recordOf(query)->answers, [&](const Answer &answer) {
                return isFresh(answer.fetched, query) && answer.query.limits == query.limits &&
                       answer.query.dates.intersected(query.dates) == query.dates;
            });
        });
        return queries;
    }

    std::vector<LocationKey> suggestions() const
    {
        std::vector<QuotedFare> fares;
        bool hasHeard = m_queries.empty();
        for (const Query &query : m_queries) {
            const FareStore::Record record = recordOf(query);
            hasHeard = hasHeard || !record->failures.empty();
            for (const Answer &answer : record->answers) {
                if (!answer.query.dates.intersected(query.dates).isEmpty()) {
                    hasHeard = true;
                    std::ranges::copy(answer.fares, std::back_inserter(fares));
                }
            }
        }
        std::ranges::stable_sort(fares, {}, [](const QuotedFare &fare) { return fare.price.toMajor(); });
        const std::vector<const Place *> certain = certainPlaces(m_request);
        std::vector<LocationKey> cities;
        for (const QuotedFare &fare : fares) {
            const Airport *airport = PlaceDirectory::bundled().airport(fare.to);
            if (airport && std::ssize(cities) < mostDiscovered && m_area.holds(*airport->city) &&
                std::ranges::count(cities, airport->city->key()) == 0 &&
                std::ranges::none_of(certain,
                                     [&](const Place *place) { return place->contains(airport->key()); }))
                cities.push_back(airport->city->key());
        }
        return cities.empty() && hasHeard ? likeliest() : cities;
    }

private:
    void addQueries(const Place &origin, DateRange dates, FareFilter::Role role)
    {
        dates.first = std::max(dates.first, earliestToday(m_setup.store->now()));
        dates.last = std::min(dates.last, dates.first + mostDaysInDiscovery - 1);
        for (const Source source : m_setup.sources) {
            const FareSource &service = FareSource::of(source);
            const std::string area = service.nameOfArea(m_area);
            PlaceList from;
            for (const DirectoryEntry &entry : mainEntries(origin)) {
                for (const DirectoryEntry &asked : service.placesFor(entry)) {
                    if (from.count() < service.traits().longestList)
                        from.add(asked.key());
                }
            }
            if (area.empty() || from.count() == 0 || dates.isEmpty() || m_originCount == mostOrigins ||
                !service.partyObstacle(m_request.party).isEmpty())
                continue;
            ++m_originCount;
            m_queries.push_back(
                {routeKeyFor(m_request, m_request.party, source, from, PlaceList::ofArea(area)), dates,
                 Preference::Cheap, limitsFor(m_request, role)});
            addSmallHours(origin, role);
        }
    }

    /// Adds to the last query the flights after its last day for which the traveller sets out on that day.
    void addSmallHours(const Place &origin, FareFilter::Role role)
    {
        Minutes latest = role.isFirst ? Minutes(0) : bedtime;
        if (const Transfer *transfer = origin.transferAt(mainEntries(origin).front().key()))
            latest += transfer->duration + m_request.airportTimes(limits::legDuration).before;
        Query early = m_queries.back();
        HourSpan &hours = early.limits.departs;
        hours.to =
            std::min(hours.to, static_cast<int>(std::chrono::ceil<std::chrono::hours>(latest).count()));
        if (hours.to <= hours.from)
            return;
        // Among few days, the rest of that one would crowd out those that the trip can use.
        if (early.dates.dayCount() >= leastDaysToWiden) {
            ++m_queries.back().dates.last;
        } else {
            early.dates = {early.dates.last + 1, early.dates.last + 1};
            m_queries.push_back(early);
        }
    }

    FareStore::Record recordOf(const Query &query) const
    {
        return m_setup.store->records({query.route}).front();
    }

    bool isFresh(Instant fetched, const Query &query) const
    {
        return m_setup.store->now() - fetched < FareSource::of(query.route.source).traits().freshFor;
    }

    /// Where every source lists its routes, only the cities that they fly to from home.
    std::vector<LocationKey> likeliest() const
    {
        std::set<LocationKey> flownTo;
        for (const Source source : m_setup.sources) {
            if (!FareSource::of(source).traits().listsRoutes)
                return likelyDestinations(m_request.spec, m_area, mostLikely);
            RouteMap routes = m_setup.store->routes(source).content;
            for (const Airport *home : airportsOf(m_request.from)) {
                for (const std::string &code : routes[home->code.toStdString()]) {
                    if (const Airport *airport = PlaceDirectory::bundled().airport(code))
                        flownTo.insert(airport->city->key());
                }
            }
        }
        std::vector<LocationKey> cities = likelyDestinations(m_request.spec, m_area, INT_MAX);
        if (std::ranges::any_of(cities, [&](const LocationKey &city) { return flownTo.contains(city); }))
            std::erase_if(cities, [&](const LocationKey &city) { return !flownTo.contains(city); });
        cities.resize(std::min<std::size_t>(cities.size(), mostLikely));
        return cities;
    }

    const ResolvedTrip &m_request;
    const LiveSetup &m_setup;
    Area m_area;
    std::vector<Query> m_queries;
    int m_originCount = 0;
};

std::vector<LocationKey> sampleDestinations(const TripSpec &spec, const PlaceName &area)
{
    // Judgements: enough for a real choice, and few enough to invent the fares between them at once.
    constexpr int forOneStop = 40;
    constexpr int forSeveralStops = 20;
    const bool hasSeveral =
        std::ranges::count_if(spec.stops, [](const StopSpec &stop) { return stop.anywhere.has_value(); }) > 1;
    return likelyDestinations(spec, Area(area, Area::Use::Destinations),
                              hasSeveral ? forSeveralStops : forOneStop);
}

} // namespace

std::vector<Query> openDiscoveries(const ResolvedTrip &request, const LiveSetup &setup)
{
    std::vector<Query> queries;
    for (const StopIndex stop : request.stops.indices()) {
        if (request.stops[stop].anywhere)
            std::ranges::copy_if(Discovery(request, stop, setup).open(), std::back_inserter(queries),
                                 [&](const Query &query) { return std::ranges::count(queries, query) == 0; });
    }
    return queries;
}

SharedRequest resolveOnPrices(const TripSpec &spec, const FareTable *tables, const LiveSetup &setup)
{
    ResolveContext context{tables};
    const auto isForeign = [&](Currency currency) { return currency != spec.currency; };
    if (setup.store &&
        (spec.hasForeignPrices() || (tables && std::ranges::any_of(tables->currencies(), isForeign))))
        context.rates = setup.store->rates().content;
    // The searches start from the trip's other places, so those must be known first.
    std::optional<ResolvedTrip> named;
    if (setup.isOn() && spec.goesAnywhere())
        named = resolve(spec, context);
    const bool discovers = named && makesSense(*named);
    for (const StopIndex stop : spec.stops.indices()) {
        const std::optional<PlaceName> &area = spec.stops[stop].anywhere;
        if (area && discovers)
            context.suggestions[stop] = Discovery(*named, stop, setup).suggestions();
        else if (area && !tables && !setup.isOn())
            context.suggestions[stop] = sampleDestinations(spec, *area);
    }
    return std::make_shared<const ResolvedTrip>(resolve(spec, context));
}

} // namespace wayfare
