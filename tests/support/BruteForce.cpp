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
        std::vector<PricedLeg> legs = m_legs;
        for (std::size_t leg = 1; !m_request.companions.empty() && leg + 1 < legs.size(); ++leg) {
            const Place &from = *m_visits[leg - 1].second;
            legs[leg] = pricedFor(m_request.everyone(), legs[leg], from,
                                  from.townAt(legs[leg - 1].leg.to.key), *m_visits[leg].second);
        }
        m_trip.setLegs(legs);
        m_trip.stays.clear();
        for (std::size_t leg = 0; const auto &[stop, place] : m_visits) {
            m_trip.stays.push_back(
                stayBetween(m_request, stop, *place, m_trip.legs[leg], m_trip.legs[leg + 1]));
            ++leg;
        }
        addCompanions();
    }

    /// From its price for the request's own party.
    PricedLeg pricedFor(const Party &party, PricedLeg priced, const Place &from, TownIndex town,
                        const Place &to) const
    {
        Money &price = priced.purchase.price;
        if (!priced.purchase.isFixed())
            price = Money(price.minorUnits() / m_request.party.seats() * party.seats(), price.currency());
        for (Purchase &part : priced.parts) {
            if (!priced.purchase.isFixed())
                part.price = Money(part.price.minorUnits() / m_request.party.seats() * party.seats(),
                                   price.currency());
        }
        priced.leg = withTransfers(priced.leg, m_request.withParty(party), from, town, to);
        return priced;
    }

    /// A companion's way there, or home, if a leg serves as that on the trip's day.
    std::optional<PricedLeg> asOwnLeg(CompanionIndex group, const PricedLeg &given, bool isFirst) const
    {
        const Place &home = m_request.companions[group].from;
        const Place &from = isFirst ? home : *m_visits.back().second;
        const Place &to = isFirst ? *m_visits.front().second : home;
        if (!from.isServedBy(given.leg.from.key) || !to.isServedBy(given.leg.to.key))
            return std::nullopt;
        const TownIndex town = isFirst ? TownIndex() : from.townAt(m_legs[m_legs.size() - 2].leg.to.key);
        const PricedLeg own = pricedFor(m_request.partyOf(group), given, from, town, to);
        const bool isOnDay =
            isFirst ? checkInAfter(own.leg.reach()) == checkInAfter(m_trip.legs.front().reach())
                    : checkOutBefore(own.leg.leave()) == checkOutBefore(m_trip.legs.back().leave());
        return isOnDay ? std::optional(own) : std::nullopt;
    }

    /// Each has one leg, or none for a companion that is at home.
    std::vector<std::vector<PricedLeg>> oneWaysOf(CompanionIndex group, bool isFirst) const
    {
        if (m_request.companions[group].from.overlaps(*(isFirst ? m_visits.front() : m_visits.back()).second))
            return {{}};
        const Date near = (isFirst ? m_trip.legs.front().arrive : m_trip.legs.back().depart).date();
        std::vector<std::vector<PricedLeg>> ways;
        for (const auto &[start, legs] : m_departures) {
            for (auto leg = legs.begin(); leg != legs.end() && std::abs(start.second - near) <= 5; ++leg) {
                if (const std::optional<PricedLeg> own = asOwnLeg(group, *leg, isFirst))
                    ways.push_back({*own});
            }
        }
        return ways;
    }

    std::vector<std::vector<PricedLeg>> journeysOf(CompanionIndex group) const
    {
        std::vector<std::vector<PricedLeg>> all;
        const std::vector<std::vector<PricedLeg>> lasts = oneWaysOf(group, false);
        for (const std::vector<PricedLeg> &first : oneWaysOf(group, true)) {
            for (const std::vector<PricedLeg> &last : lasts)
                std::ranges::copy(last, std::back_inserter(all.emplace_back(first)));
        }
        for (const auto &[start, tickets] : m_tickets) {
            for (const auto &[out, back] : tickets) {
                std::optional<PricedLeg> there = asOwnLeg(group, out, true);
                if (std::optional<PricedLeg> home = there ? asOwnLeg(group, back, false) : std::nullopt) {
                    there->ticket = home->ticket = 0;
                    all.push_back({*there, *home});
                }
            }
        }
        return all;
    }

    void addCompanions()
    {
        const CompanionIndex group(m_trip.companions.size());
        if (group.value() == m_request.companions.count()) {
            noteCommitments(m_request, m_trip);
            m_trip.addUp();
            if (findBrokenRules(m_request, m_trip).empty())
                m_visit(m_trip);
        } else if (!m_visits.empty()) {
            const Place &home = m_request.companions[group].from;
            for (const std::vector<PricedLeg> &legs : journeysOf(group)) {
                m_trip.companions.push_back({.price = Money(0, m_request.currency),
                                             .party = m_request.partyOf(group),
                                             .home = home.label,
                                             .joinsAtHome = home.overlaps(*m_visits.front().second)});
                m_trip.companions.back().setLegs(legs);
                m_trip.companions.back().addUp();
                addCompanions();
                m_trip.companions.pop_back();
            }
        }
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
