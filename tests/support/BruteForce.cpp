#include "BruteForce.h"

#include "ItineraryCheck.h"

#include <map>

namespace wayfare::test {
namespace {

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
        for (const FixedLeg &fixed : request.fixedLegs)
            m_departures[{fixed.leg.from.key, fixed.leg.depart.date()}].push_back(fixed);
        for (const Link &link : request.links) {
            if (link.kind == Link::Kind::Never)
                continue;
            const int days = link.duration.value_or(Minutes(0)).count() / (24 * 60);
            for (Date date = request.start.first - 10; date <= request.start.last + 40; ++date)
                add({{{.from = {link.from.locations[0]},
                       .to = {link.to.locations[0]},
                       .depart = Timestamp(date),
                       .arrive = Timestamp(date + days),
                       .duration = link.duration,
                       .changes = 0},
                      GroundWay()},
                     {link.price}});
        }
    }

    void leave(const Place &place, DateRange dates)
    {
        const std::size_t index = m_legs.size();
        for (const auto &[first, back] : std::map(m_waysBack)) {
            if ((first == 0 || first + 1 == index) && place.isServedBy(back->leg.from.key) &&
                dates.contains(back->leg.depart.date())) {
                m_waysBack.erase(first);
                fly(*back, place, static_cast<int>(first));
                m_waysBack[first] = back;
            }
        }
        // Only the ticket of the first leg can wait.
        if (index > 1 && m_waysBack.contains(index - 1))
            return;
        for (const LocationKey &airport : place.servingLocations()) {
            for (Date date = dates.first; date <= dates.last; ++date) {
                for (const PricedLeg &leg : m_departures[{airport, date}])
                    fly(leg, place, std::nullopt);
                for (const auto &[out, back] : m_tickets[{airport, date}]) {
                    m_waysBack[index] = &back;
                    fly(out, place, static_cast<int>(index));
                    m_waysBack.erase(index);
                }
            }
        }
    }

private:
    void addConnections()
    {
        std::vector<PricedLeg> flights;
        for (const auto &[start, legs] : m_departures)
            flights.insert(flights.end(), legs.begin(), legs.end());
        for (const PricedLeg &first : flights) {
            for (const PricedLeg &second : flights) {
                if (m_request.connections->allowsWait(first.leg.arrive, second.leg.depart) &&
                    first.leg.to.key == second.leg.from.key)
                    m_departures[{first.leg.from.key, first.leg.depart.date()}].push_back(
                        connected(first, second));
            }
        }
    }

    /// `ticket` is the index of the first leg of a return.
    void fly(const PricedLeg &priced, const Place &from, std::optional<int> ticket)
    {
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

    void land(const Leg &leg, const Place &from)
    {
        const auto reach = [&](const Place &place) {
            if (!place.isServedBy(leg.to.key) || place.overlaps(from))
                return false;
            m_legs.back().leg = withTransfers(leg, from, place, m_request.party);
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
                m_trip.stays.push_back({.place = place.label, .stop = index});
                leave(place, {leg.arrive.date() + stop.nights.min, leg.arrive.date() + stop.nights.max});
                m_trip.stays.pop_back();
                m_requiredLeft += stop.isOptional ? 0 : 1;
                m_isVisited[index] = 0;
            }
        }
    }

    void finish()
    {
        m_trip.setLegs(m_legs);
        const Money nothing(0, m_request.currency);
        for (std::size_t i = 0; i < m_trip.stays.size(); ++i) {
            Stay &stay = m_trip.stays[i];
            stay.nights = m_trip.legs[i + 1].depart.date() - m_trip.legs[i].arrive.date();
            stay.cost = m_request.stops[stay.stop].nightlyCost.value_or(nothing) * stay.nights;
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
    Itinerary m_trip{.party = m_request.party};
};

} // namespace

void forEachValidTrip(const ResolvedTrip &request, const FareTable &fares,
                      const std::function<void(const Itinerary &)> &visit)
{
    Enumerator(request, fares, visit).leave(request.from, request.start);
}

} // namespace wayfare::test
