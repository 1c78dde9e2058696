#include "BruteForce.h"

#include "Clock.h"
#include "ItineraryCheck.h"

#include <map>

namespace wayfare::test {
namespace {

struct Whence
{
    const Place &place;
    TownIndex town;
    DateRange days;
};

class Enumerator
{
public:
    Enumerator(const ResolvedTrip &request, const FareTable &fares,
               const std::function<void(const Itinerary &)> &visit)
        : m_request(request)
        , m_visit(visit)
        , m_isVisited(request.stops.size())
    {
        for (const Fare &fare : fares.fares()) {
            if (fare.price.currency() == request.currency)
                add(legOf(fares, fare, {}));
        }
        if (request.connections)
            addConnections();
        for (const ReturnFare &ticket : fares.returns()) {
            if (const PricedLeg out = legOf(fares, ticket.out, request.party);
                out.purchase.price.currency() == request.currency)
                m_tickets[{out.leg.from.key, out.leg.depart.date()}].emplace_back(
                    out, legOf(fares, ticket.back, request.party));
        }
        for (const Link &link : request.links) {
            const Place from{link.from, {}, {link.from.locations[0]}};
            const Place to{link.to, {}, {link.to.locations[0]}};
            for (Date date = request.start.first - 10;
                 link.kind != Link::Kind::Never && date <= request.start.last + 40; ++date) {
                for (const std::optional<TimeOfDay> time : link.timetable())
                    add(link.ride(from, to, link.departure(date, time), {}));
            }
        }
    }

    void run() { leave(m_request.from, {}, {m_request.start.first, m_request.start.last}); }

private:
    /// `days` are those of the check-out, or of the start.
    void leave(const Place &place, TownIndex town, DateRange days)
    {
        const std::size_t index = m_legs.size();
        const Whence whence{place, town, days};
        for (const auto &[first, back] : std::map(m_waysBack)) {
            if ((first == 0 || first + 1 == index) && place.isServedBy(back->leg.from.key)) {
                m_waysBack.erase(first);
                fly(*back, whence, static_cast<int>(first));
                m_waysBack[first] = back;
            }
        }
        // Only the ticket of the first leg can wait.
        if (index > 1 && m_waysBack.contains(index - 1))
            return;
        for (const FixedLeg &fixed : m_request.fixedLegs) {
            if (place.isServedBy(fixed.leg.from.key))
                fly(fixed, {place, town, anyDate}, std::nullopt);
        }
        for (const LocationKey &airport : place.servingLocations()) {
            for (Date date = days.first; date <= days.last + 2; ++date) {
                for (const PricedLeg &leg : m_departures[{airport, date}])
                    fly(leg, whence, std::nullopt);
                for (const auto &[out, back] : m_tickets[{airport, date}]) {
                    m_waysBack[index] = &back;
                    fly(out, whence, static_cast<int>(index));
                    m_waysBack.erase(index);
                }
            }
        }
    }

    void addConnections()
    {
        std::vector<PricedLeg> flights;
        for (const auto &[start, legs] : m_departures)
            flights.insert(flights.end(), legs.begin(), legs.end());
        for (const PricedLeg &first : flights) {
            for (const PricedLeg &second : flights) {
                if (m_request.connections->allowsWait(first.leg.arrive, second.leg.depart) &&
                    first.leg.to.key == second.leg.from.key && !first.leg.isPlaceholder() &&
                    !second.leg.isPlaceholder())
                    m_departures[{first.leg.from.key, first.leg.depart.date()}].push_back(
                        connected(first, second));
            }
        }
    }

    /// `ticket` is the index of the first leg of a return.
    void fly(const PricedLeg &priced, const Whence &from, std::optional<int> ticket)
    {
        const Leg &leg = priced.leg;
        Timestamp leaves = leg.depart;
        if (const std::optional<Transfer> transfer =
                from.place.transferFor(leg.from.key, leg.takesOff(), from.town))
            leaves = leaves - transfer->duration -
                     (leg.takesOff() ? m_request.airportTimes(leg.duration).before : Minutes(0));

        if (!from.days.contains(m_legs.empty() ? leaves.date() : checkOutBefore(leaves)))
            return;
        m_legs.push_back(priced);
        m_legs.back().ticket = ticket;
        land(priced.leg, from);
        m_legs.pop_back();
    }

    void add(PricedLeg priced)
    {
        priced.purchase.price = priced.purchase.price * m_request.party.seats();
        m_departures[{priced.leg.from.key, priced.leg.depart.date()}].push_back(priced);
    }

    void land(const Leg &leg, const Whence &from)
    {
        const auto reach = [&](const Place &place) {
            if (!place.isServedBy(leg.to.key) || place.overlaps(from.place))
                return false;
            m_legs.back().leg = withTransfers(leg, m_request, from.place, from.town, place);
            return true;
        };
        if (m_requiredLeft == 0 && m_waysBack.empty() && reach(m_request.end()))
            finish();
        for (const StopIndex index : m_request.stops.indices()) {
            const Stop &stop = m_request.stops[index];
            for (const Place &place : stop.options) {
                if (m_isVisited[index] != 0 || !reach(place))
                    continue;
                m_isVisited[index] = 1;
                m_requiredLeft -= stop.isOptional ? 0 : 1;
                m_visits.emplace_back(index, &place);
                const Date checkIn = checkInAfter(m_legs.back().leg.reach());
                leave(place, place.townAt(leg.to.key),
                      {checkIn + stop.nights.min, checkIn + stop.nights.max});
                m_visits.pop_back();
                m_requiredLeft += stop.isOptional ? 0 : 1;
                m_isVisited[index] = 0;
            }
        }
    }

    void finish()
    {
        m_trip.setLegs(m_legs);
        m_trip.stays.clear();
        for (std::size_t leg = 0; const auto &[stop, place] : m_visits) {
            m_trip.stays.push_back(
                stayBetween(m_request, stop, *place, m_trip.legs[leg], m_trip.legs[leg + 1]));
            ++leg;
        }
        m_trip.addUp();
        if (findBrokenRules(m_request, m_trip).empty())
            m_visit(m_trip);
    }

    const ResolvedTrip &m_request;
    const std::function<void(const Itinerary &)> &m_visit;
    std::map<std::pair<LocationKey, Date>, std::vector<PricedLeg>> m_departures;
    std::map<std::pair<LocationKey, Date>, std::vector<std::pair<PricedLeg, PricedLeg>>> m_tickets;
    /// Yet to be flown, by the index of their ticket's first leg.
    std::map<std::size_t, const PricedLeg *> m_waysBack;
    IndexedVector<StopIndex, char> m_isVisited;
    std::ptrdiff_t m_requiredLeft = std::ranges::count(m_request.stops, false, &Stop::isOptional);
    std::vector<PricedLeg> m_legs;
    std::vector<std::pair<StopIndex, const Place *>> m_visits;
    Itinerary m_trip{.party = m_request.party};
};

} // namespace

void forEachValidTrip(const ResolvedTrip &request, const FareTable &fares,
                      const std::function<void(const Itinerary &)> &visit)
{
    Enumerator(request, fares, visit).run();
}

} // namespace wayfare::test
