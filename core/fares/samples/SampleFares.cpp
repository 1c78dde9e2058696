#include "SampleFares.h"

#include "CurrencyScale.h"
#include "LandGrid.h"
#include "PlaceAirports.h"
#include "Random.h"
#include "SampleAirlines.h"
#include "SampleReturns.h"
#include "Succession.h"
#include "TimeZone.h"
#include "TripDates.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

namespace wayfare {
namespace {

// The numbers in this file were chosen to look plausible. None is fitted to real fares.

constexpr std::size_t airportsPerCity = 3;
constexpr std::size_t mostFaresPerDay = 3;
/// Nobody flies a shorter way than this, except on some routes over the sea.
constexpr double neighbourKm = 150;
/// A busy route up to this length has a flight each morning and each evening, so that a day trip is possible.
constexpr double longestShuttleKm = 800;
/// An economy fare includes a checked bag only on a longer way.
constexpr double shortestWithBagKm = 4000;
/// A second take-off, which is why short trips are seldom cheaper with a change.
constexpr double eurosPerChange = 35;
/// All but the longest journeys land within these days of leaving.
constexpr DayShifts usualShifts{-1, 2};

class Dice : public Random
{
public:
    using Random::Random;

    double factor(double low, double high) { return low + (high - low) * fraction(); }
    /// In steps of five, as timetables are.
    Minutes minutes(int low, int high) { return Minutes(5 * between(low / 5, high / 5)); }
};

struct Endpoint
{
    const Airport *airport;
    LocationIndex location;
    TimeZone *zone;
    /// Invalid for the two ends of the trip.
    StopIndex stop;
    /// An airstrip or an airport of another town, beside a large one of the place's own. It is worth the way
    /// only for a direct flight.
    bool isAlternative;
    /// An airstrip of a place that a real airport serves too. No ticket from afar leads there.
    bool isRegionalOnly;
    /// An area's airport other than its first. Tickets from afar lead there, but not from another such.
    bool isProvincial;
};

std::uint64_t routeSeed(const Airport &a, const Airport &b)
{
    std::uint64_t seed = 0;
    for (const QChar letter : a.code + b.code)
        seed = seed * 64 + letter.unicode() % 64;
    return seed;
}

/// Only light aircraft call there, and only by day.
bool isAirstrip(const Airport &airport)
{
    constexpr int shortestJetRunway = 1400;
    return airport.size <= Airport::Size::Small ||
           (airport.runwayMetres > 0 && airport.runwayMetres < shortestJetRunway);
}

/// From 0 to 1: how much traffic and competition an airport has.
double busyness(const Airport &airport)
{
    constexpr std::array bySize{0.1, 0.2, 0.45, 0.65, 0.75};
    return bySize[static_cast<std::size_t>(airport.size)] + std::min(0.25, airport.city->population / 6e6);
}

/// The longest nonstop that an airport's size and runway allow.
double reachKm(const Airport &airport)
{
    constexpr std::array bySize{700.0, 700.0, 3000.0, 5000.0, 15'000.0};
    constexpr std::array<std::pair<int, double>, 3> byRunway{{{1700, 1500}, {2200, 3000}, {2600, 5000}}};
    double reach = bySize[static_cast<std::size_t>(airport.size)];
    for (const auto &[metres, km] : byRunway)
        reach = airport.runwayMetres > 0 && airport.runwayMetres < metres ? std::min(reach, km) : reach;
    // Where a city has several, the long flights use its long runways.
    constexpr int longRunway = 3200;
    const bool isOutdone = std::ranges::any_of(airport.city->servedAirports(), [&](const Airport *other) {
        return other->size >= airport.size && airport.runwayMetres < longRunway &&
               other->runwayMetres >= longRunway;
    });
    return isOutdone ? std::min(reach, bySize[static_cast<std::size_t>(Airport::Size::Large)]) : reach;
}

/// Whether a lesser airport's flights would go to this one. They go to the busiest of its country nearby, so
/// Santorini's go to Athens and not to Crete.
bool isGatewayOf(const Airport &gateway, const Airport &lesser)
{
    constexpr double nearbyKm = 350;
    constexpr double clearLead = 0.05;
    const auto isBusier = [&](const Airport *other) {
        return other->city->countryCode == lesser.city->countryCode &&
               busyness(*other) > busyness(gateway.city->mainAirport()) + clearLead;
    };
    return gateway.size >= Airport::Size::Large &&
           std::ranges::none_of(PlaceDirectory::bundled().airportsWithin(lesser.position, nearbyKm),
                                isBusier);
}

/// Whether anybody flies between the two, with or without a change.
bool isFlown(const Airport &lesser, const Airport &larger, double km)
{
    constexpr double shortestBetweenLargeKm = 70;
    if (km >= neighbourKm)
        return true;
    if (lesser.land == larger.land)
        return !kilometresOverLand(lesser.position, larger.position, neighbourKm);
    return lesser.size >= Airport::Size::Large ? km >= shortestBetweenLargeKm : isGatewayOf(larger, lesser);
}

/// Dearer at the weekend, in the destination's summer and around New Year.
double demandOn(Date date, const Airport &destination)
{
    constexpr std::array fromSunday{1.2, 1.0, 0.88, 0.88, 1.0, 1.22, 1.05};
    const int dayOfYear = date - Date(std::chrono::local_days(date.parts().year() / 1 / 1));
    constexpr int northernMidsummer = 205;
    const double summer = std::cos(2 * std::numbers::pi * (dayOfYear - northernMidsummer) / 365);
    const double seasonality = std::clamp(destination.position.latitude() / 200, -0.2, 0.2);
    const bool isHoliday = dayOfYear >= 352 || dayOfYear <= 3;
    return fromSunday[date.weekday().c_encoding()] * (1 + seasonality * summer) * (isHoliday ? 1.35 : 1);
}

std::vector<double> demandsOn(DateRange dates, const Airport &destination)
{
    std::vector<double> demands;
    for (Date date = dates.first; date <= dates.last; ++date)
        demands.push_back(demandOn(date, destination));
    return demands;
}

/// A better seat costs little more on a short flight, and several times as much on a long one.
double cabinFactor(Cabin cabin, double km)
{
    constexpr std::array onShortFlights{1.0, 1.4, 2.6, 3.8};
    constexpr std::array onLongFlights{1.0, 1.9, 4.2, 7.5};
    const auto index = static_cast<std::size_t>(cabin);
    return std::lerp(onShortFlights[index], onLongFlights[index], std::min(1.0, km / 6000));
}

/// The fares from one airport to another.
class SampleRoute
{
public:
    SampleRoute(const Endpoint &from, const Endpoint &to, Cabin cabin, const CurrencyScale &currency,
                FareTable &table, SampleAirlines &airlines)
        : m_from(from)
        , m_to(to)
        , m_currency(currency)
        , m_table(table)
        , m_airlines(airlines)
        , m_seed(routeSeed(*from.airport, *to.airport))
    {
        const double km = from.airport->position.distanceTo(to.airport->position) / 1000;
        const double traffic = busyness(*from.airport) * busyness(*to.airport);
        // Both directions share the character of the route.
        Dice dice(std::min(m_seed, routeSeed(*to.airport, *from.airport)));
        m_flightTime = Minutes(5 * static_cast<int>((40 + km / 14) / 5));
        m_usualEuros = (38 + 0.036 * km + 0.02 * std::max(0.0, km - 3000)) * (1.6 - 0.65 * traffic) *
                       dice.factor(0.65, 1.35) * cabinFactor(cabin, km);
        const double demand = traffic * 2.4 / (1 + km / 5000) + (km < 600 ? 0.3 : 0);
        const auto [shorter, longer] = std::minmax({reachKm(*from.airport), reachKm(*to.airport)});
        const auto [lesser, larger] = std::minmax(
            {from.airport, to.airport}, [](const Airport *a, const Airport *b) { return a->size < b->size; });
        // Between lesser airports, a short way leads through a larger one. So does any from an airstrip.
        const bool isHop = km < 300;
        const bool needsChange =
            larger->size < Airport::Size::Large && (isHop || lesser->size < Airport::Size::Medium);
        m_directChance =
            !needsChange && km < shorter && dice.chance(demand) ? std::clamp(demand, 0.3, 1.0) : 0;
        m_isShortHop = isHop && !needsChange;
        m_isShuttle = km < longestShuttleKm && m_directChance >= 0.5;
        m_isFlown = isFlown(*lesser, *larger, km);
        // Between two small airports far apart, each needs a flight of its own to a hub.
        m_leastChanges = km > shorter + longer ? 2 : 1;
        m_terms = table.addTerms({.bags = {1, km > shortestWithBagKm || cabin != Cabin::Economy ? 1 : 0}});
    }

    void addFares(DateRange dates, std::span<const double> demands, Date firstOfDemands)
    {
        for (Date date = dates.first; m_isFlown && date <= dates.last; ++date) {
            Dice dice(m_seed * 1'000'003 + static_cast<std::uint64_t>(date - Date()));
            const double euros = m_usualEuros * demands[date - firstOfDemands] * dice.factor(0.75, 1.3);
            if (m_isShuttle) {
                add(date, dice, 0, Minutes(0), euros * dice.factor(0.8, 1.4), morning);
                add(date, dice, 0, Minutes(0), euros * dice.factor(0.8, 1.4), evening);
            } else if (m_isShortHop || dice.chance(m_directChance)) {
                add(date, dice, 0, Minutes(0), euros * dice.factor(0.8, 1.4));
            }
            if (m_isShortHop || m_from.isAlternative || m_to.isAlternative)
                continue;
            // Two throws in one call would come in an order that depends on the compiler.
            const double quickEuros = (euros + eurosPerChange) * dice.factor(1, 1.35);
            add(date, dice, m_leastChanges, dice.minutes(100, 220) * m_leastChanges, quickEuros);
            if (m_isShuttle)
                continue;
            const std::uint8_t changes = m_directChance == 0 && dice.chance(0.4) ? 2 : m_leastChanges;
            const double slowEuros = (euros + eurosPerChange) * dice.factor(0.78, 1.1);
            add(date, dice, changes, dice.minutes(240, 360 + std::min(m_flightTime.count(), 360)), slowEuros);
        }
    }

private:
    static constexpr Hours daytime{Minutes(6 * 60), Minutes(22 * 60 + 30)};
    static constexpr Hours daylight{daytime.earliest, Minutes(16 * 60)};
    static constexpr Hours morning{daytime.earliest, Minutes(9 * 60 + 30)};
    static constexpr Hours evening{Minutes(17 * 60), Minutes(21 * 60)};

    void add(Date date, Dice &dice, std::uint8_t changes, Minutes delay, double euros, Hours leaves = daytime)
    {
        if (isAirstrip(*m_from.airport) || isAirstrip(*m_to.airport))
            leaves = {std::min(leaves.earliest, daylight.latest), std::min(leaves.latest, daylight.latest)};
        const Timestamp depart = m_from.zone->at(
            WallClock(date.midnight()) + dice.minutes(leaves.earliest.count(), leaves.latest.count()));
        const Minutes duration =
            m_flightTime + delay + waitForDaylight(depart, m_flightTime + delay, changes);
        Fare fare{m_from.location,
                  m_to.location,
                  depart,
                  m_to.zone->at(depart.instant() + duration),
                  m_currency.roughlyWorth(euros),
                  duration,
                  changes};
        fare.terms = m_terms;
        std::vector<SampleAirlines::Carrier> &carriers = m_carriers.at(changes);
        if (carriers.empty())
            carriers = m_airlines.carriers(*m_from.airport, *m_to.airport, changes);
        const SampleAirlines::Carrier &carrier =
            carriers[static_cast<std::size_t>(depart.timeOfDay().count() / 5) % carriers.size()];
        fare.airline = carrier.airline;
        fare.segments = carrier.segments;
        m_table.add(fare);
    }

    /// Who would reach an airstrip in the dark spends the night at the last change.
    Minutes waitForDaylight(const Timestamp &depart, Minutes duration, int changes) const
    {
        constexpr Minutes firstLanding(8 * 60);
        constexpr Minutes dusk(18 * 60 + 30);
        if (changes == 0 || !isAirstrip(*m_to.airport))
            return {};
        const Minutes lands = m_to.zone->at(depart.instant() + duration).timeOfDay();
        return lands >= firstLanding && lands <= dusk ? Minutes(0)
                                                      : (firstLanding + wholeDay - lands) % wholeDay;
    }

    const Endpoint &m_from;
    const Endpoint &m_to;
    const CurrencyScale &m_currency;
    FareTable &m_table;
    SampleAirlines &m_airlines;
    /// By the number of changes, once there is such a flight.
    std::array<std::vector<SampleAirlines::Carrier>, 3> m_carriers;
    std::uint64_t m_seed;
    Minutes m_flightTime;
    double m_usualEuros;
    double m_directChance;
    bool m_isShortHop;
    bool m_isShuttle;
    bool m_isFlown;
    std::uint8_t m_leastChanges;
    TermsIndex m_terms;
};

bool isAlternative(const Airport &airport, const Place &place)
{
    const Transfer *transfer = place.transferAt(airport.key());
    const bool isLesser = place.contains(airport.key()) ? isAirstrip(airport) : transfer != nullptr;
    return isLesser && !(transfer && transfer->isOwn) &&
           std::ranges::any_of(airportsOf(place), [&](const Airport *own) {
               return place.contains(own->key()) && own->size >= Airport::Size::Large && !isAirstrip(*own);
           });
}

bool isRegionalOnly(const Airport &airport, const Place &place)
{
    const Transfer *transfer = place.transferAt(airport.key());
    return isAirstrip(airport) && !(transfer && transfer->isOwn) &&
           std::ranges::any_of(airportsOf(place), [](const Airport *other) { return !isAirstrip(*other); });
}

bool isWorthSampling(const Endpoint &from, const Endpoint &to)
{
    constexpr double regionalKm = 2500;
    if (from.isAlternative && to.isAlternative)
        return false;
    return !(from.isAlternative || to.isAlternative || from.isRegionalOnly || to.isRegionalOnly ||
             (from.isProvincial && to.isProvincial)) ||
           from.airport->position.distanceTo(to.airport->position) < regionalKm * 1000;
}

/// Each airport that serves the place by itself or through a transfer, and the largest few of each of its
/// cities.
std::vector<const Airport *> sampledAirports(const Place &place)
{
    std::vector<const Airport *> airports;
    for (const DirectoryEntry &entry : directoryEntries(place)) {
        std::size_t taken = 0;
        for (const Airport *airport : entry.airports()) {
            const bool isMain = airport->size == entry.mainAirport().size && taken++ < airportsPerCity;
            const Transfer *transfer = place.transferAt(airport->key());
            if ((isMain || (transfer && transfer->isOwn)) && std::ranges::count(airports, airport) == 0)
                airports.push_back(airport);
        }
    }
    return airports;
}

void addReturnsOfGroups(const ResolvedTrip &request, const std::vector<SampledRoute> &routes,
                        FareTable &table, const Deadline &deadline)
{
    for (int group = -1; request.usesReturnTickets && group < request.companions.count(); ++group)
        addSampleReturns(requestOfGroup(request, CompanionIndex(group)), routes, table, deadline);
}

} // namespace

FareTable sampleFares(const ResolvedTrip &request, const Deadline &deadline)
{
    FareTable table(FareKind::Sample);
    TimeZones zones;
    const auto addEndpoints = [&](const Place &place, StopIndex stop, std::vector<Endpoint> &endpoints) {
        const std::vector<const Airport *> airports = sampledAirports(place);
        for (const Airport *airport : airports) {
            const LocationKey key = airport->key();
            if (TimeZone *zone = zones.find(airport->zone))
                endpoints.push_back({airport, table.addLocation({key, key.id}), zone, stop,
                                     isAlternative(*airport, place), isRegionalOnly(*airport, place),
                                     !place.towns.empty() && airport != airports.front()});
        }
    };
    std::vector<Endpoint> origins;
    for (const StopIndex stop : request.stops.indices()) {
        for (const Place &place : request.stops[stop].options)
            addEndpoints(place, stop, origins);
    }
    // An airport that is an alternative for one place may be another's only one.
    std::ranges::stable_partition(origins, std::logical_not(), &Endpoint::isAlternative);
    std::vector<Endpoint> destinations = origins;
    addEndpoints(request.from, {}, origins);
    addEndpoints(request.end(), {}, destinations);
    for (const Companion<Place> &companion : request.companions) {
        addEndpoints(companion.from, {}, origins);
        addEndpoints(companion.from, {}, destinations);
    }

    const DateRange dates = usableDates(request, usualShifts);
    const Succession succession(request);
    // An airport may serve several places. The stops come first, so a route gets the dates of its widest use.
    std::set<std::pair<const Airport *, const Airport *>> known;
    std::vector<std::tuple<const Endpoint *, const Endpoint *, DateRange>> routes;
    std::size_t routeDays = 0;
    for (const Endpoint &from : origins) {
        deadline.check();
        const DateRange leaving = from.stop.isValid() ? dates : dates.intersected(request.start);
        for (const Endpoint &to : destinations) {
            if (from.airport == to.airport || !succession.allows(from.stop, to.stop) ||
                !isWorthSampling(from, to) || !known.emplace(from.airport, to.airport).second)
                continue;
            routes.emplace_back(&from, &to, leaving);
            routeDays += leaving.dayCount();
        }
        if (routeDays > limits::sampleRouteDays)
            throw TooLarge(TooLarge::Cause::RouteDays);
    }
    table.reserve(routeDays * mostFaresPerDay);

    const CurrencyScale currency(request.currency);
    SampleAirlines airlines(table);
    std::vector<SampledRoute> sampled;
    sampled.reserve(routes.size());
    std::map<const Airport *, std::vector<double>> demands;
    for (const auto &[from, to, leaving] : routes) {
        deadline.check();
        std::vector<double> &demand = demands[to->airport];
        if (demand.empty())
            demand = demandsOn(dates, *to->airport);
        const FareIndex first(table.fares().count());
        SampleRoute(*from, *to, request.party.cabin, currency, table, airlines)
            .addFares(leaving, demand, dates.first);
        sampled.push_back({from->airport, to->airport, first, FareIndex(table.fares().count())});
    }
    addReturnsOfGroups(request, sampled, table, deadline);
    return table;
}

} // namespace wayfare
