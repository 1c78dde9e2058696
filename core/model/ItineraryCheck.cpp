#include "ItineraryCheck.h"

#include <algorithm>
#include <functional>
#include <set>
#include <unordered_map>

namespace wayfare {
namespace {

bool isTaken(const Link &link, const Leg &leg, int adults)
{
    return leg.isLink && link.kind != Link::Kind::Never &&
           leg.isEstimate == (link.kind == Link::Kind::Estimate) && link.from.contains(leg.from.key) &&
           link.to.contains(leg.to.key) && link.price * adults == leg.price && link.duration == leg.duration;
}

bool isTaken(Transfer offered, const Transfer &taken, int adults)
{
    offered.price = offered.price * adults;
    return offered == taken;
}

class RuleChecker
{
public:
    RuleChecker(const Request &request, const Itinerary &itinerary)
        : m_request(request)
        , m_itinerary(itinerary)
        , m_legs(itinerary.legs)
    {
    }

    std::vector<std::string> run()
    {
        const std::size_t stopCount = m_request.stops.size();
        if (m_legs.size() != stopCount + 1 || m_itinerary.stays.size() != stopCount)
            return {"stops: wrong number of legs or stays"};
        if (std::ranges::any_of(m_legs, [&](const Leg &leg) { return !isInOwnCurrency(leg); }))
            return {"currency: a leg is priced in another"};

        require(m_itinerary.adults == m_request.adults, "adults: priced for another party");
        checkEnds();
        for (const Leg &leg : m_legs)
            checkLeg(leg);
        for (std::size_t position = 0; position < stopCount; ++position)
            checkVisit(position);
        m_places.push_back(&m_request.end());
        for (std::size_t index = 0; index < m_legs.size(); ++index)
            checkJoin(m_legs[index], m_places[index], m_places[index + 1]);
        checkRequiredLinks();
        require(m_itinerary.price == m_price, "price: not the sum of legs and stays");
        require(m_itinerary.duration == m_duration, "minutes: not the sum of the legs");
        return m_findings;
    }

private:
    void require(bool condition, const char *finding)
    {
        if (!condition)
            m_findings.emplace_back(finding);
    }

    bool isInOwnCurrency(const Leg &leg) const
    {
        return leg.price.currency() == m_request.currency &&
               std::ranges::all_of(leg.transfers(), [&](const Transfer &transfer) {
                   return transfer.price.currency() == m_request.currency;
               });
    }

    void checkEnds()
    {
        const Date leaves = m_legs.front().depart.date();
        const Date lands = m_legs.back().arrive.date();
        require(m_legs.front().leaves(m_request.from), "from: starts elsewhere");
        require(m_legs.back().reaches(m_request.end()), "to: ends elsewhere");
        require(m_request.start.contains(leaves), "start: leaves on another date");
        require(!m_request.returnBy || lands <= *m_request.returnBy, "returnBy: lands too late");
        require(!m_request.totalNights || m_request.totalNights->contains(lands - leaves),
                "totalNights: too short or too long");
    }

    void checkLeg(const Leg &leg)
    {
        require(!m_request.maxChanges || (leg.changes && *leg.changes <= *m_request.maxChanges),
                "maxChanges: too many, or unknown");
        require(!m_request.maxLegDuration || (leg.duration && *leg.duration <= *m_request.maxLegDuration),
                "maxLegMinutes: too long, or unknown");
        require(!leg.provenance || m_itinerary.bagsAsked == m_request.bags, "bags: priced with others");
        m_price += leg.price;
        m_duration = m_duration && leg.duration ? std::optional(*m_duration + *leg.duration) : std::nullopt;
        for (const Transfer &transfer : leg.transfers()) {
            m_price += transfer.price;
            m_duration = m_duration ? std::optional(*m_duration + transfer.duration) : std::nullopt;
        }
    }

    /// A place is null where the trip is at none of the request's.
    void checkJoin(const Leg &leg, const Place *from, const Place *to)
    {
        if (!from || !to)
            return;
        require(leg.isLink || !isDetour(*from, *to, leg.from.key, leg.to.key),
                "places: both airports serve both");
        for (const auto &[place, taken] : {std::pair(from, &leg.before), {to, &leg.after}}) {
            const Transfer *offered = *taken ? place->transferAt((*taken)->airport) : nullptr;
            require(!offered || isTaken(*offered, **taken, m_request.adults) ||
                        (offered->isEstimate && offered->price * m_request.adults == (*taken)->price),
                    "transfers: not as given");
        }
        const auto isEstimated = [&](const Link &link) {
            return link.kind == Link::Kind::Estimate && link.from.overlaps(*from) && link.to.overlaps(*to);
        };
        require(!leg.isEstimate || std::ranges::any_of(m_request.links, isEstimated),
                "overland: not allowed here");
    }

    void checkRequiredLinks()
    {
        for (const Link &link : m_request.links) {
            const auto takesIt = [&](const Leg &leg) { return isTaken(link, leg, m_request.adults); };
            require(link.kind != Link::Kind::Required || std::ranges::any_of(m_legs, takesIt),
                    "required: a link is not used");
        }
    }

    void checkVisit(std::size_t position)
    {
        const Leg &in = m_legs[position];
        const Leg &out = m_legs[position + 1];
        const auto isHere = [&](const Place &place) { return in.reaches(place) && out.leaves(place); };
        for (const StopIndex index : m_request.stops.indices()) {
            const Stop &stop = m_request.stops[index];
            const auto place = std::ranges::find_if(stop.options, isHere);
            if (place == stop.options.end())
                continue;
            m_places.push_back(&*place);
            require(m_visited.insert(index).second, "stops: one is visited twice");
            require(!m_request.keepOrder || index == StopIndex(position), "keepOrder: not as listed");
            require(stop.position != Position::First || position == 0, "position: not first");
            require(stop.position != Position::Last || &out == &m_legs.back(), "position: not last");
            checkStay(stop, in, out, m_itinerary.stays[position]);
            return;
        }
        m_places.push_back(nullptr);
        require(false, "stops: lands and leaves at no one stop");
    }

    void checkStay(const Stop &stop, const Leg &in, const Leg &out, const Stay &stay)
    {
        const Timestamp &lands = in.arrive;
        const Timestamp &leaves = out.depart;
        const int nights = leaves.date() - lands.date();
        require(stop.nights.contains(nights), "nights: too few or too many");
        require(!stop.window || (stop.window->contains(lands.date()) && stop.window->contains(leaves.date())),
                "window: the stay reaches outside");
        require(!stop.beThere || (lands.date() <= stop.beThere->first && leaves.date() >= stop.beThere->last),
                "beThere: not there throughout");
        const Minutes least =
            shortestStay + in.after.value_or(Transfer()).duration + out.before.value_or(Transfer()).duration;
        require(timeBetween(lands, leaves).value_or(least) >= least, "connection: under 180 minutes");

        const Money cost = stop.nightlyCost.value_or(Money(0, m_request.currency)) * nights;
        require(stay.nights == nights && stay.cost == cost, "stay: wrong nights or cost");
        m_price += cost;
    }

    const Request &m_request;
    const Itinerary &m_itinerary;
    const std::vector<Leg> &m_legs;
    std::set<StopIndex> m_visited;
    /// Where the traveller is before each leg, and at the end.
    std::vector<const Place *> m_places{&m_request.from};
    Money m_price{0, m_request.currency};
    std::optional<Minutes> m_duration = Minutes(0);
    std::vector<std::string> m_findings;
};

bool isLinkOf(const Request &request, const Leg &leg)
{
    return !leg.depart.hasTime() && !leg.arrive.hasTime() &&
           std::ranges::any_of(request.links, [&](const Link &link) {
               return isTaken(link, leg, request.adults) && link.daysUnderWay() == leg.dayShift();
           });
}

bool isTransferOf(const Request &request, const Transfer &taken)
{
    return std::ranges::any_of(tripPlaces(request), [&](const Place *place) {
        const Transfer *offered = place->transferAt(taken.airport);
        return offered && isTaken(*offered, taken, request.adults);
    });
}

bool isSameJourney(const FareTable &table, const Fare &fare, const Leg &leg)
{
    return fare.depart == leg.depart && fare.arrive == leg.arrive && fare.duration == leg.duration &&
           fare.changes == leg.changes && table.locations()[fare.from] == leg.from &&
           table.locations()[fare.to] == leg.to;
}

} // namespace

std::vector<std::string> findBrokenRules(const Request &request, const Itinerary &itinerary)
{
    return RuleChecker(request, itinerary).run();
}

std::vector<std::string> findInventedLegs(const Request &request, const FareTable &fares,
                                          std::span<const Itinerary> itineraries)
{
    std::vector<std::string> findings;
    const auto keyOf = [](const Timestamp &time) {
        return (time.date() - Date()) * wholeDay.count() + (time.hasTime() ? time.timeOfDay().count() : 0);
    };
    std::unordered_multimap<int, const Leg *> unmatched(1024);
    for (const Itinerary &itinerary : itineraries) {
        if (itinerary.fareKind != fares.kind())
            findings.emplace_back("sample and real fares are confused");
        for (const Leg &leg : itinerary.legs) {
            if (!leg.isLink || !isLinkOf(request, leg))
                unmatched.emplace(keyOf(leg.depart), &leg);
            if (!std::ranges::all_of(leg.transfers(), std::bind_front(isTransferOf, std::cref(request))))
                findings.push_back("no such transfer: " + leg.from.label + " to " + leg.to.label);
        }
    }
    for (const Fare &fare : fares.fares()) {
        for (auto [entry, end] = unmatched.equal_range(keyOf(fare.depart)); entry != end;) {
            const Leg &leg = *entry->second;
            const bool matches = isSameJourney(fares, fare, leg) &&
                                 fare.price * (fare.isForParty ? 1 : request.adults) == leg.price;
            entry = matches ? unmatched.erase(entry) : std::next(entry);
        }
    }
    for (const auto &[key, leg] : unmatched)
        findings.push_back("no such fare: " + leg->from.label + " to " + leg->to.label + ", " +
                           leg->depart.toIso());
    return findings;
}

} // namespace wayfare
