#include "RandomTrip.h"

#include "BruteForce.h"
#include "Draws.h"
#include "RequestCheck.h"
#include "Timetable.h"

#include <array>

namespace wayfare::test {
namespace {

class Generator : Draws
{
public:
    using Draws::Draws;

    TripCase small(bool hasPeople)
    {
        ResolvedTrip &trip = m_case.request;
        m_isRigid = chance(15);
        m_hasFarZones = !m_isRigid && chance(40);
        trip.from = newPlace();
        const int stopCount = hasPeople ? between(1, 3) : between(0, 4);
        if (stopCount == 0 || chance(25))
            trip.to = newPlace();
        trip.start.first = june(between(2, 3));
        trip.start.last = trip.start.first + (m_isRigid ? 0 : between(0, 3));
        for (int i = 0; i < stopCount; ++i)
            trip.stops.add(newStop());
        addTripRules();
        if (hasPeople)
            addPeople();
        addTransfers();
        addWholePrice();
        if (!m_isRigid)
            loosenStops();
        addLegRules();
        addLinks();
        // Brute force would try each hour for each group.
        for (Link &link : trip.links) {
            if (!trip.companions.empty() && link.duration && !link.departs)
                link.departs = TimeOfDay{Minutes(600)};
        }
        // Each connection is one more way for brute force to try.
        if (trip.stops.count() + m_sharedAirports <= (hasPeople ? 2 : 3) && trip.allowsSelfTransfer &&
            chance(80))
            addConnections();
        addFares();
        if (chance(45) && trip.stops.count() * m_case.fares.fares().count() < 3000)
            addReturns();
        if (hasPeople)
            addAfterthoughts();
        addFixedLegs();
        // Rules that are drawn one by one may not go together.
        return findMistakes(trip).empty() ? std::move(m_case) : Generator(seed()).small(hasPeople);
    }

private:
    struct Airport
    {
        std::string code;
        Minutes offset;
        bool hasZone;
    };

    Money price() { return euros(10 * between(1, 6)); }

    std::string newAirport()
    {
        constexpr std::array offsets{0, 60, 120, 330, -600, 780, -660, 840};
        m_airports.push_back({"A" + std::to_string(m_airports.size()),
                              Minutes(offsets[between(0, m_hasFarZones ? 7 : 2)]), !chance(8)});
        return m_airports.back().code;
    }

    Place newPlace() { return chance(20) ? place({newAirport(), newAirport()}) : place({newAirport()}); }

    DateRange dates(int longest)
    {
        const Date first = june(between(2, 9));
        return {first, first + between(0, longest)};
    }

    Stop newStop()
    {
        Stop result{{}, {newPlace()}};
        if (chance(20))
            result.options.push_back(newPlace());
        result.nights.min = chance(70) ? 1 : 2;
        result.nights.max = result.nights.min + between(0, 2);
        if (m_isRigid)
            result.nights = {1, 1};
        if (chance(12)) {
            const DateRange window = dates(9);
            result.window = {window.first, window.last};
            if (chance(40))
                (chance(50) ? result.window->earliest : result.window->latest).reset();
        }
        if (chance(12))
            result.beThere = dates(1);
        if (chance(30))
            result.nightlyCost = euros(5 * between(0, 4));
        return result;
    }

    void addTripRules()
    {
        ResolvedTrip &trip = m_case.request;
        const int stopCount = trip.stops.count();
        trip.objective = static_cast<Objective>(between(0, 2));
        trip.hourValue = euros(between(0, 20));
        if (chance(25))
            trip.party = {between(1, 3), between(0, 2), between(0, 1)};
        trip.keepOrder = chance(12);
        for (const Position position : {Position::First, Position::Last}) {
            if (stopCount > 0 && !trip.keepOrder && chance(15))
                trip.stops[StopIndex(between(0, stopCount - 1))].position = position;
        }
        if (chance(20))
            trip.returnBy = june(3 + 2 * stopCount + between(0, 4));
        if (const int least = between(stopCount, 2 * stopCount); chance(25))
            trip.totalNights = {least, least + between(0, 3)};
        if (chance(15))
            trip.maxChanges = between(0, 1);
        if (chance(15))
            trip.maxLegDuration = Minutes(between(200, 1200));
    }

    void addPeople()
    {
        ResolvedTrip &trip = m_case.request;
        for (int count = chance(75) ? between(1, trip.stops.count() < 3 ? 2 : 1) : 0; count > 0; --count) {
            trip.companions.add({chance(15) ? trip.stops.front().options.front() : newPlace(),
                                 {between(1, 2), between(0, 1)}});
            ++m_sharedAirports;
        }
        for (Stop &stop : trip.stops) {
            while (chance(trip.companions.empty() ? 45 : 12)) {
                Appointment appointment{.from = {Minutes(60 * between(0, 20))}};
                appointment.to = {(appointment.from.sinceMidnight + Minutes(60 * between(1, 8))) % wholeDay};
                if (chance(25))
                    appointment.date = june(between(3, 7));
                else
                    appointment.weekdays = Weekdays(between(1, 127) | between(1, 127));
                stop.appointments.push_back(appointment);
            }
        }
        if (chance(15))
            trip.onlyAirlines = {{"Beta", {"BB"}, {airlineWords("Beta")}}};
    }

    /// Books beds of a valid trip, and excludes some of its legs.
    void addAfterthoughts()
    {
        ResolvedTrip &trip = m_case.request;
        if (!chance(50) || !findMistakes(trip).empty())
            return;
        std::optional<Itinerary> cheapest;
        forEachValidTrip(trip, m_case.fares, [&](const Itinerary &valid) {
            if (!cheapest || valid.price < cheapest->price)
                cheapest = valid;
        });
        for (std::size_t stay = 0; cheapest && stay < cheapest->stays.size(); ++stay) {
            Stop &stop = trip.stops[cheapest->stays[stay].stop];
            if (const DateRange beds = cheapest->bedDates(stay); beds.first < beds.last && chance(50)) {
                stop.paidForBed = Money(between(0, 5000), trip.currency);
                stop.booking = {
                    {}, {beds.first + between(0, beds.last - beds.first - 1), beds.last}, stop.paidForBed};
            }
        }
        if (cheapest)
            excludeLegsOf(*cheapest);
    }

    void excludeLegsOf(const Itinerary &valid)
    {
        ResolvedTrip &trip = m_case.request;
        for (const Itinerary *group : valid.withCompanions()) {
            for (const Leg &leg : group->legs) {
                const Journey &part = leg.connection() && chance(50) ? leg.connection()->parts.back() : leg;
                if (chance(25))
                    trip.exclusions.push_back({{part.from.key.id},
                                               {part.to.key.id},
                                               chance(70) ? part.depart : Timestamp(part.depart.date())});
            }
        }
    }

    /// Makes stops optional, repeated, day trips, or anywhere.
    void loosenStops()
    {
        ResolvedTrip &trip = m_case.request;
        const int percentOptional = chance(30) ? 70 : 0;
        const int percentAnywhere = chance(20) ? 50 : 0;
        std::vector<Place> world;
        for (const Place *each : tripPlaces(trip))
            world.push_back(*each);
        const auto anyPlace = [&] { return world[between(0, static_cast<int>(world.size()) - 1)]; };
        std::optional<Stop> twin;
        for (Stop &each : trip.stops) {
            each.isOptional = chance(percentOptional);
            if (each.isOptional && !trip.keepOrder && chance(10))
                each.position = chance(50) ? Position::First : Position::Last;
            if (chance(20))
                each.nights = {0, between(0, 2)};
            if (chance(12))
                each.leastStay = Minutes(30 * between(6, 70));
            if (chance(percentAnywhere)) {
                each.anywhere.emplace();
                each.options = candidatesAmong(world);
                each = twin && chance(60) ? *twin : each;
                twin = each;
                ++m_sharedAirports;
            } else if (chance(12)) {
                each.options = {anyPlace()};
            }
        }
        if (const int least = between(0, 2); trip.hasOptionalStops() && chance(60))
            trip.optionalStops = {least, least + between(0, 1)};
    }

    std::vector<Place> candidatesAmong(const std::vector<Place> &world)
    {
        std::vector<Place> candidates;
        for (const Place &each : world) {
            const auto livesThere = [&](const Companion<Place> &companion) {
                return companion.from.overlaps(each);
            };
            if (!each.overlaps(m_case.request.from) && !each.overlaps(m_case.request.end()) &&
                std::ranges::none_of(m_case.request.companions, livesThere) && chance(75))
                candidates.push_back(each);
        }
        return candidates;
    }

    Hours hours()
    {
        const Minutes earliest(30 * between(0, 47));
        return {earliest, (earliest + Minutes(30 * between(24, 44))) % wholeDay};
    }

    void addLegRules()
    {
        ResolvedTrip &trip = m_case.request;
        for (LegRule *rule : {&trip.everyLeg, &trip.firstLeg, &trip.lastLeg}) {
            if (chance(8))
                rule->weekdays = Weekdays().set().reset(between(0, 6)).reset(between(0, 6));
            if (chance(4))
                rule->depart = hours();
            if (chance(4))
                rule->arrive = hours();
            rule->mayBeOvernight = !chance(5);
        }
        if (chance(10))
            trip.avoidedAirlines = {{"Aa", {"AA"}, {airlineWords("Alpha Air")}}};
        if (chance(10))
            trip.avoidedChanges = {{place({"HUB"}), {"HUB"}}};
        trip.allowsSelfTransfer = !chance(10);
    }

    void addRouting(Fare &fare, const std::string &from, const std::string &to)
    {
        constexpr std::array airlines{"", "Alpha Air", "Beta, AA", "Beta", "Beta", "Beta", "Beta", "Beta"};
        constexpr std::array hubs{"HUB", "MID", "MID", "MID"};
        fare.airline = m_case.fares.addText(airlines[between(0, 7)]);
        if (fare.changes == 1 && chance(85))
            fare.segments =
                m_case.fares.addSegments({{from, hubs[between(0, 3)]}, {hubs[between(0, 3)], to}});
        else
            fare.isSelfTransfer = fare.changes != 0 && fare.price.minorUnits() % 3 == 0;
    }

    /// Mostly legs of some trip, at other prices; otherwise any fare, which seldom leaves a trip.
    void addFixedLegs()
    {
        ResolvedTrip &trip = m_case.request;
        if (!chance(20) || m_case.fares.fares().empty() || !findMistakes(trip).empty())
            return;
        const auto &fares = m_case.fares.fares();
        std::vector legs{legOf(m_case.fares, fares[FareIndex(between(0, fares.count() - 1))], {})};
        if (chance(85)) {
            int seen = 0;
            forEachValidTrip(trip, m_case.fares, [&](const Itinerary &valid) {
                if (between(0, seen++) == 0)
                    legs = valid.pricedLegs();
            });
        }
        for (int index = -1; PricedLeg priced : legs) {
            ++index;
            Leg &leg = priced.leg;
            if (leg.isPlaceholder() || !chance(60))
                continue;
            leg.before = leg.after = std::nullopt;
            priced.purchase.commitment = Commitment::Kept;
            priced.ticket = priced.ticket.value_or(index) != index || chance(30)
                                ? std::optional(between(0, 1))
                                : std::nullopt;
            leg.changes = chance(20) ? 5 : leg.changes;
            if (!leg.isLink() || chance(50))
                priced.purchase.price = price();
            if (!priced.parts.empty())
                priced.parts = {{priced.purchase.price}, {euros(0)}};
            trip.fixedLegs.add({priced});
        }
        // Between two fixed legs, a stay may have any length.
        for (Stop &each : trip.stops) {
            if (chance(20))
                each.nights = {each.nights.max + 1, each.nights.max + 1};
            if (chance(20))
                each.leastStay = 2 * wholeDay;
        }
    }

    const std::string &anyAirport()
    {
        return m_airports[between(0, static_cast<int>(m_airports.size()) - 1)].code;
    }

    /// To a place's own airport or another's, and now and then as the only way to it.
    void addTransfers()
    {
        if (!chance(50))
            return;
        for (Place *each : tripPlaces(m_case.request)) {
            const auto add = [&](const LocationKey &airport) {
                if (!each->transferAt(airport))
                    each->transfers.push_back({.place = each->label,
                                               .airport = airport,
                                               .price = euros(5 * between(0, 3)),
                                               .duration = Minutes(30 * between(0, chance(20) ? 16 : 5)),
                                               .mode = chance(50)
                                                           ? std::optional(static_cast<Mode>(between(0, 3)))
                                                           : std::nullopt});
            };
            if (chance(20)) {
                std::ranges::for_each(each->locations, add);
                each->locations = {{LocationKey::Kind::Locality, each->label}};
            }
            if (chance(45)) {
                add(location(anyAirport()).key);
                ++m_sharedAirports;
            }
        }
    }

    /// Airport times, towns, beds, and what the balanced trip would avoid.
    void addWholePrice()
    {
        ResolvedTrip &trip = m_case.request;
        trip.isDoorToDoor = chance(85);
        trip.bags.checked = between(0, 1);
        if (chance(20))
            trip.ownAirportTimes.before = Minutes(30 * between(0, 8));
        if (chance(20))
            trip.ownAirportTimes.after = Minutes(30 * between(0, 8));
        if (chance(15))
            trip.nightlyCost = euros(5 * between(0, 4));
        if (chance(50))
            trip.oddHourValue = euros(10 * between(0, 4));
        if (chance(50))
            trip.flightValue = euros(10 * between(0, 4));
        for (Place *each : tripPlaces(trip)) {
            if (chance(15))
                each->lodging = euros(5 * between(0, 4));
            if (const std::vector<LocationKey> keys = each->servingLocations();
                keys.size() > 1 && chance(60)) {
                for (const LocationKey &key : keys) {
                    Town &town = each->towns.emplace_back(Town{{key}, {}});
                    while (town.crossings.size() < keys.size())
                        town.crossings.add(
                            {each->label, {}, euros(5 * between(0, 3)), Minutes(60 * between(1, 12)), true});
                }
            }
        }
    }

    void addLinks()
    {
        ResolvedTrip &trip = m_case.request;
        const auto anyEnd = [&] {
            const std::vector<Place *> places = tripPlaces(trip);
            Place end = place({anyAirport()});
            if (chance(30))
                end.locations = {places[between(0, static_cast<int>(places.size()) - 1)]->locations.front()};
            return end;
        };
        while (chance(40)) {
            Link link{anyEnd(), anyEnd(), chance(10) ? euros(0) : price()};
            if (chance(80))
                link.duration = Minutes(chance(15) ? 1600 : 60 * between(1, 6));
            // Each hour of a link without a timetable multiplies the trips that brute force must try.
            if (trip.links.count() > 0 || trip.stops.count() + m_sharedAirports > 3 || chance(40))
                link.departs = TimeOfDay{Minutes(30 * between(0, 47))};
            link.isOvernight = chance(40);
            if (chance(70)) {
                link.fromZone = {{{Instant(), Minutes(60 * between(0, 2))}}};
                link.toZone = {{{Instant(), Minutes(60 * between(0, 2))},
                                {Instant(june(6).midnight().time_since_epoch()), Minutes(60)}}};
            }
            const std::size_t starts = stopsMet(trip, link.from, trip.from).size();
            const std::size_t ends = stopsMet(trip, link.to, trip.end()).size();
            if (chance(25) && std::min(starts, ends) > 0)
                link.kind = Link::Kind::Required;
            else if (chance(5))
                link.kind = Link::Kind::Never;
            link.isBothWays = chance(20) && link.kind != Link::Kind::Never && trip.stops.count() < 4;
            trip.links.add(link);
            if (link.isBothWays) {
                std::swap(link.from, link.to);
                std::swap(link.fromZone, link.toZone);
                link.kind = Link::Kind::WayBack;
                trip.links.add(link);
            }
        }
    }

    Fare newFare(const Airport &from, const Airport &to, Date date, int percentUntimed)
    {
        Fare fare{m_case.fares.addLocation(location(from.code)), m_case.fares.addLocation(location(to.code)),
                  Timestamp(date), Timestamp(date),
                  chance(3) ? Money(1, *Currency::fromCode("GBP")) : price()};
        if (chance(90))
            fare.changes = static_cast<std::uint8_t>(between(0, 2));
        addRouting(fare, from.code, to.code);
        if (m_case.request.connections && chance(60))
            fare.price = Money(1 + fare.price.minorUnits() / 4, fare.price.currency());
        fare.isPlaceholder = chance(2);
        fare.mode = chance(8) ? Mode::Train : Mode::Flight;
        if (chance(fare.isPlaceholder ? 50 : percentUntimed))
            return fare;

        const WallClock leaves =
            WallClock(date.midnight()) + Minutes(30 * (chance(50) ? between(0, 6) : between(0, 47)));
        fare.duration = Minutes(30 * (chance(10) ? between(30, 70) : between(1, 10)));
        WallClock lands = leaves + *fare.duration - from.offset + to.offset;
        if (const Minutes delay = wholeDay - Timestamp(lands).timeOfDay() - Minutes(30 * between(1, 7));
            delay > Minutes(0) && chance(50)) {
            lands += delay;
            *fare.duration += delay;
        }
        const auto offset = [&](const Airport &airport) {
            return airport.hasZone || chance(50) ? std::optional(airport.offset) : std::nullopt;
        };
        fare.depart = Timestamp(leaves, offset(from));
        fare.arrive = Timestamp(lands, offset(to));
        return fare;
    }

    void addFares()
    {
        const int percentUntimed = std::array{0, 0, 15, 100}[between(0, 3)];
        // Each shared airport multiplies the trips that brute force must try.
        const int thinning = std::min(30, 7 * m_sharedAirports);
        const int percentServed = between(35, 65) - 2 * static_cast<int>(m_airports.size()) - thinning;
        for (const Airport &from : m_airports) {
            for (const Airport &to : m_airports) {
                if (&from != &to)
                    addRoute(from, to, m_isRigid ? 70 - thinning : percentServed, percentUntimed);
            }
        }
    }

    void addRoute(const Airport &from, const Airport &to, int percentServed, int percentUntimed)
    {
        // Every group needs a way on the same day, which few would have by chance.
        const bool isOfCompanion =
            std::ranges::any_of(m_case.request.companions, [&](const Companion<Place> &group) {
                return group.from.label == from.code || group.from.label == to.code;
            });
        for (Date date = june(1); date <= june(18); ++date) {
            for (bool isOwed = isOfCompanion && chance(65);
                 std::exchange(isOwed, false) || chance(isOfCompanion ? 15 : percentServed);) {
                const Fare fare = newFare(from, to, date, percentUntimed);
                if (!m_isRigid || fare.arrive.date() == date)
                    m_case.fares.add(fare);
            }
        }
    }

    /// With an airport that is no place of the trip.
    void addConnections()
    {
        const Minutes shortest(30 * between(0, 8));
        m_case.request.connections = {shortest, shortest + Minutes(60 * between(1, 20))};
        m_airports.push_back({chance(50) ? "HUB" : "MID", Minutes(0), true});
        m_sharedAirports += 2;
    }

    /// Mostly between places that could be two legs in a row, or the first and the last.
    void addReturns()
    {
        ResolvedTrip &trip = m_case.request;
        trip.usesReturnTickets = !chance(8);
        const std::vector<Place *> places = tripPlaces(trip);
        const auto anyPlace = [&] { return places[between(0, static_cast<int>(places.size()) - 1)]; };
        const auto airportOf = [&](const Place *served) -> const Airport & {
            const std::vector<LocationKey> keys = served->servingLocations();
            const auto found = std::ranges::find(
                m_airports, keys[between(0, static_cast<int>(keys.size()) - 1)].id, &Airport::code);
            return found == m_airports.end() ? m_airports.front() : *found;
        };
        const int percentUntimed = chance(30) ? 30 : 0;
        // A companion can use only those for the very days of the others.
        const int demand = 1 + trip.stops.count() * trip.stops.count() + 8 * trip.companions.count();
        for (int count = between(5, 30) * demand; count > 0; --count) {
            const bool isOuter = chance(50);
            const Place *there = anyPlace();
            const Date date = isOuter ? trip.start.first + between(0, 2) : june(between(2, 9));
            const int group = trip.companions.empty() ? -1 : between(-1, trip.companions.count() - 1);
            const Place *home = group < 0 ? nullptr : &trip.companions[CompanionIndex(group)].from;
            const Place *start = home ? home : &trip.from;
            const Place *end = home ? home : &trip.end();
            const Fare out =
                newFare(airportOf(isOuter ? start : anyPlace()), airportOf(there), date, percentUntimed);
            const Fare back =
                newFare(airportOf(isOuter ? anyPlace() : there), airportOf(isOuter ? end : anyPlace()),
                        out.arrive.date() +
                            (isOuter ? between(trip.stops.count(), 2 * trip.stops.count()) : between(0, 3)),
                        percentUntimed);
            m_case.fares.add(out, back);
        }
    }

    TripCase m_case;
    std::vector<Airport> m_airports;
    int m_sharedAirports = 0;
    bool m_hasFarZones = false;
    /// One start day, one night a stop and no overnight legs, which the solver treats specially.
    bool m_isRigid = false;
};

} // namespace

TripCase randomSmallTrip(unsigned seed)
{
    return Generator(seed).small(false);
}

TripCase randomTripWithPeople(unsigned seed)
{
    return Generator(seed).small(true);
}

} // namespace wayfare::test
