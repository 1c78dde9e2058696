#include "BruteForce.h"

#include "ItineraryCheck.h"

#include <map>

namespace wayfare::test {
namespace {

class Enumerator
{
public:
    Enumerator(const Request &request, const FareTable &fares,
               const std::function<void(const Itinerary &)> &visit)
        : m_request(request)
        , m_visit(visit)
        , m_isVisited(request.stops.size())
    {
        for (const Fare &fare : fares.fares()) {
            if (fare.price.currency() == request.currency)
                add({fares.locations()[fare.from], fares.locations()[fare.to], fare.depart, fare.arrive,
                     fare.price, fare.duration, fare.changes});
        }
        for (const Link &link : request.links) {
            if (link.kind == Link::Kind::Never)
                continue;
            const int days = link.duration.value_or(Minutes(0)).count() / (24 * 60);
            for (Date date = request.start.first - 10; date <= request.start.last + 40; ++date)
                add({.from = {link.from.locations[0]},
                     .to = {link.to.locations[0]},
                     .depart = Timestamp(date),
                     .arrive = Timestamp(date + days),
                     .price = link.price,
                     .duration = link.duration,
                     .changes = 0,
                     .isLink = true});
        }
    }

    void leave(const Place &place, DateRange dates)
    {
        for (const LocationKey &airport : place.servingLocations()) {
            for (Date date = dates.first; date <= dates.last; ++date) {
                for (const Leg &leg : m_departures[{airport, date}]) {
                    m_trip.legs.push_back(leg);
                    land(leg, place);
                    m_trip.legs.pop_back();
                }
            }
        }
    }

private:
    void add(Leg leg)
    {
        leg.price = leg.price * m_request.adults;
        m_departures[{leg.from.key, leg.depart.date()}].push_back(leg);
    }

    void land(const Leg &leg, const Place &from)
    {
        const auto reach = [&](const Place &place) {
            if (!place.isServedBy(leg.to.key))
                return false;
            m_trip.legs.back() = withTransfers(leg, from, place, m_request.adults);
            return true;
        };
        if (m_stops.size() == m_request.stops.size() && reach(m_request.end()))
            finish();
        for (const StopIndex index : m_request.stops.indices()) {
            const Stop &stop = m_request.stops[index];
            for (const Place &place : stop.options) {
                if (m_isVisited[index] != 0 || !reach(place))
                    continue;
                m_isVisited[index] = 1;
                m_stops.push_back(&stop);
                leave(place, {leg.arrive.date() + stop.nights.min, leg.arrive.date() + stop.nights.max});
                m_stops.pop_back();
                m_isVisited[index] = 0;
            }
        }
    }

    void finish()
    {
        const Money nothing(0, m_request.currency);
        m_trip.stays.clear();
        for (std::size_t i = 1; i < m_trip.legs.size(); ++i) {
            const int nights = m_trip.legs[i].depart.date() - m_trip.legs[i - 1].arrive.date();
            m_trip.stays.push_back({{}, nights, m_stops[i - 1]->nightlyCost.value_or(nothing) * nights});
        }
        m_trip.addUp();
        if (findBrokenRules(m_request, m_trip).empty())
            m_visit(m_trip);
    }

    const Request &m_request;
    const std::function<void(const Itinerary &)> &m_visit;
    std::map<std::pair<LocationKey, Date>, std::vector<Leg>> m_departures;
    IndexedVector<StopIndex, char> m_isVisited;
    std::vector<const Stop *> m_stops;
    Itinerary m_trip{.adults = m_request.adults};
};

} // namespace

void forEachValidTrip(const Request &request, const FareTable &fares,
                      const std::function<void(const Itinerary &)> &visit)
{
    Enumerator(request, fares, visit).leave(request.from, request.start);
}

} // namespace wayfare::test
