#include "ItineraryCheck.h"

#include "ClockCheck.h"

#include <algorithm>
#include <set>

namespace wayfare {
namespace {

class RuleChecker
{
public:
    RuleChecker(const ResolvedTrip &request, const Itinerary &itinerary, Judged judged)
        : m_request(request)
        , m_itinerary(itinerary)
        , m_legs(itinerary.legs)
        , m_judged(judged)
    {
    }

    std::vector<std::string> run()
    {
        const auto lacksLeg = [](const Itinerary &own) { return own.legs.empty() && !own.joinsAtHome; };
        if (m_legs.size() != m_itinerary.stays.size() + 1 ||
            std::ranges::any_of(m_itinerary.companions, lacksLeg))
            return {"stops: wrong number of legs or stays"};
        if (!isInOwnCurrency())
            return {"currency: a leg is priced in another"};
        if (!hasTicketsForEachLeg())
            return {"tickets: a leg is on none, or on too many"};

        require(m_itinerary.party == m_request.party, "party: priced for another");
        require(m_legs.front().leaves(m_request.from), "from: starts elsewhere");
        require(m_legs.back().reaches(m_request.end()), "to: ends elsewhere");
        checkFixedLegs();
        for (const Leg &leg : m_legs) {
            addUp(leg);
            if (!m_fixed.contains(&leg))
                checkLeg(leg, &leg == &m_legs.front(), &leg == &m_legs.back());
        }
        for (std::size_t position = 0; position < m_itinerary.stays.size(); ++position)
            checkVisit(position);
        m_places.push_back(&m_request.end());
        checkStopsVisited();
        if (m_stops.size() == m_itinerary.stays.size())
            std::ranges::move(findClockFaults(m_request, m_itinerary, m_stops, m_judged),
                              std::back_inserter(m_findings));
        for (std::size_t index = 0; index < m_legs.size(); ++index)
            checkJoin(m_legs[index], m_places[index], townAfter(index), m_places[index + 1]);
        checkRequiredLinks();
        checkCompanions();
        return checkSums();
    }

private:
    std::vector<std::string> checkSums()
    {
        for (const Ticket &ticket : m_itinerary.tickets)
            checkTicket(ticket);
        require(m_itinerary.price == m_price, "price: not the sum of legs and stays");
        require(m_itinerary.duration == m_duration, "minutes: not the sum of the legs");
        return m_findings;
    }

    /// Where the travellers are after so many legs.
    TownIndex townAfter(std::size_t legs) const
    {
        return legs > 0 && m_places[legs] ? m_places[legs]->townAt(m_legs[legs - 1].to.key) : TownIndex();
    }

    void checkCompanions()
    {
        const std::size_t stays = m_itinerary.stays.size();
        const bool hasAll = m_itinerary.companions.size() == m_request.companions.size();
        require(hasAll && (stays > 0 || m_request.companions.empty()),
                "companions: not those that were asked for");
        if (!hasAll || stays == 0 || !m_places[1] || !m_places[stays])
            return;
        for (const CompanionIndex group : m_request.companions.indices()) {
            const Itinerary &own = m_itinerary.companions[group.value()];
            std::ranges::move(RuleChecker(m_request, own, m_judged).runForCompanion(group, *this),
                              std::back_inserter(m_findings));
            m_price += Money(own.price.minorUnits(), m_request.currency);
            m_duration =
                m_duration && own.duration ? std::optional(*m_duration + *own.duration) : std::nullopt;
        }
    }

    /// The itinerary is the own journeys of a group that joins another checker's.
    std::vector<std::string> runForCompanion(CompanionIndex group, const RuleChecker &trip)
    {
        const Place &home = m_request.companions[group].from;
        const std::size_t stays = trip.m_itinerary.stays.size();
        const Place &first = *trip.m_places[1];
        const Place &last = *trip.m_places[stays];
        if (m_itinerary.joinsAtHome != home.overlaps(first) ||
            std::ssize(m_legs) != (home.overlaps(first) ? 0 : 1) + (home.overlaps(last) ? 0 : 1) ||
            !isInOwnCurrency() || !hasTicketsForEachLeg())
            return {"companions: wrong legs or tickets"};
        require(m_itinerary.party == m_request.partyOf(group), "companions: priced for another party");
        if (const Leg *leg = m_itinerary.wayThere()) {
            require(leg->leaves(home) && leg->reaches(first) &&
                        first.townAt(leg->to.key) == trip.townAfter(1),
                    "companions: the way there joins other places");
            checkLeg(*leg, true, false);
            checkJoin(*leg, &home, {}, &first);
        }
        if (const Leg *leg = m_itinerary.wayHome()) {
            require(leg->leaves(last) && leg->reaches(home), "companions: the way home joins other places");
            checkLeg(*leg, false, true);
            checkJoin(*leg, &last, trip.townAfter(stays), &home);
        }
        for (const Leg &leg : m_legs)
            addUp(leg);
        return checkSums();
    }

    Party partyOn(const Leg &leg) const { return m_itinerary.partyOn(&leg - m_legs.data()); }

    void require(bool condition, const char *finding)
    {
        if (!condition)
            m_findings.emplace_back(finding);
    }

    Purchase purchaseOf(const Leg &leg) const { return m_itinerary.purchaseOf(&leg - m_legs.data()); }

    bool isInOwnCurrency() const
    {
        const auto isOwn = [&](const auto &priced) { return priced.price.currency() == m_request.currency; };
        return std::ranges::all_of(m_itinerary.tickets, isOwn) &&
               std::ranges::all_of(
                   m_legs, [&](const Leg &leg) { return std::ranges::all_of(leg.transfers(), isOwn); });
    }

    bool hasTicketsForEachLeg() const
    {
        std::vector<int> counts(m_legs.size());
        for (const Ticket &ticket : m_itinerary.tickets) {
            for (const std::size_t leg : ticket.legs) {
                if (leg >= counts.size())
                    return false;
                ++counts[leg];
            }
        }
        return std::ranges::equal(m_legs, counts, {},
                                  [](const Leg &leg) { return leg.connection() ? 2 : 1; });
    }

    void checkFixedLegs()
    {
        for (const FixedLeg &fixed : m_request.fixedLegs) {
            const auto taken = std::ranges::find_if(
                m_legs, [&](const Leg &leg) { return fixed.matches(leg, purchaseOf(leg)); });
            require(taken != m_legs.end(), "fixedLegs: one is missing");
            if (taken != m_legs.end())
                m_fixed.insert(&*taken);
        }
    }

    void checkTimes(const Leg &leg, const LegRule &rule)
    {
        require(rule.allowsDay(leg.depart.date()), "weekdays: leaves on another");
        require(leg.isLink() || rule.mayBeOvernight || leg.dayShift() <= 0,
                "overnight: lands on a later date");
        if (leg.isLink() || leg.isPlaceholder())
            return;
        require(!rule.depart || rule.depart->contains(leg.depart), "depart: at another hour, or unknown");
        require(!rule.arrive || rule.arrive->contains(leg.statedArrival()),
                "arrive: at another hour, or unknown");
    }

    void checkRouting(const Routing &routing)
    {
        for (const AirlineSet &airline : m_request.avoidedAirlines)
            require(routing.namesAirline() && !routing.isFlownBy(airline),
                    "avoidAirlines: flown by one, or unknown");
        require(m_request.onlyAirlines.empty() || routing.isFlownOnlyBy(m_request.onlyAirlines),
                "onlyAirlines: flown by another, or unknown");
        for (const AvoidedArea &area : m_request.avoidedChanges)
            require(routing.namesChanges() && !routing.changesIn(area),
                    "avoidChangesIn: changes there, or unknown");
        require(m_request.allowsSelfTransfer || !routing.changesAirport(), "selfTransfer: changes airports");
        require(m_request.allowsSelfTransfer || !routing.isSelfTransfer,
                "selfTransfer: needs a new check-in");
    }

    void checkConnection(const Leg &leg)
    {
        const auto &[first, second] = leg.connection()->parts;
        const std::optional<Connections> &rule = m_request.connections;
        const Leg whole = connected(first, second);
        require(leg.isSameJourney(whole) && leg.duration == whole.duration && leg.changes == whole.changes,
                "connections: not the sum of two parts");
        require(rule && rule->allowsWait(first.arrive, second.depart),
                "connections: not allowed, or another wait");
        require(first.to.key.id == second.from.key.id && m_request.isOneAirport(first.to.key) &&
                    m_request.isOneAirport(second.from.key),
                "connections: not at one airport");
        require(leg.duration.value_or(Minutes(0)) <= limits::legDuration, "connections: longer than any leg");
        for (const Journey &part : leg.connection()->parts) {
            require(part.depart.hasTime() && part.statedArrival().hasTime(),
                    "connections: a part has no times");
            if (part.isFlight())
                checkRouting(part.routing());
        }
        for (const AvoidedArea &area : m_request.avoidedChanges)
            require(!area.codes.contains(first.to.key.id), "avoidChangesIn: connects there");
    }

    void checkExtras(const Ticket &ticket)
    {
        const auto flies = [&](std::size_t leg) { return m_legs[leg].isFlight() && !m_legs[leg].isLink(); };
        const bool isFlown =
            ticket.part ? m_itinerary.firstLegOf(ticket).isFlight() : std::ranges::any_of(ticket.legs, flies);
        const bool lacksBags =
            ticket.bags.lacking(m_request.bags * m_itinerary.partyOn(ticket.legs.front()).seats()) != Bags();
        require(!m_request.isDoorToDoor || !isFlown || !lacksBags || ticket.bagFee,
                "bags: one is missing, and has no fee");
        require(m_request.isDoorToDoor || ticket.price == ticket.sellersPrice(),
                "doorToDoor: a ticket has estimated extras");
    }

    void checkTicket(const Ticket &ticket)
    {
        m_price += ticket.price;
        if (m_judged == Judged::Afresh)
            checkExtras(ticket);
        const std::size_t start = ticket.legs.front();
        const std::size_t end = ticket.legs.back();
        if (start == end)
            return;
        const auto numberOf = [&](std::size_t leg) {
            const FixedLegIndex fixed = fixedLegOf(m_request, m_itinerary, leg);
            return fixed.isValid() ? m_request.fixedLegs[fixed].ticket : std::nullopt;
        };
        if (std::ranges::any_of(ticket.legs,
                                [&](std::size_t leg) { return m_fixed.contains(&m_legs[leg]); })) {
            require(numberOf(start) &&
                        std::ranges::count(ticket.legs, numberOf(start), numberOf) == std::ssize(ticket.legs),
                    "tickets: fixed only in part");
            return;
        }
        require(m_request.usesReturnTickets, "returnTickets: one is used");
        require(m_itinerary.isShared(start) == m_itinerary.isShared(end), "tickets: for two parties");
        require(start + 1 == end || (start == 0 && end + 1 == m_legs.size()),
                "tickets: neither in a row, nor first and last");
        require(ticket.isReturn() && std::holds_alternative<SingleFare>(m_legs[start].means) &&
                    std::holds_alternative<SingleFare>(m_legs[end].means),
                "tickets: not two flights for one price");
    }

    void checkLeg(const Leg &leg, bool isFirst, bool isLast)
    {
        require(!m_request.excludes(leg), "excludedLegs: one is used");
        checkTimes(leg, m_request.everyLeg);
        if (isFirst)
            checkTimes(leg, m_request.firstLeg);
        if (isLast)
            checkTimes(leg, m_request.lastLeg);
        if (leg.connection())
            checkConnection(leg);
        else if (leg.isFlight() && !leg.isLink() && !leg.isPlaceholder())
            checkRouting(leg.routing());
        require(!m_request.maxChanges || (leg.changes && *leg.changes <= *m_request.maxChanges),
                "maxChanges: too many, or unknown");
        require(!m_request.maxLegDuration ||
                    (leg.statedDuration() && *leg.duration <= *m_request.maxLegDuration),
                "maxLegMinutes: too long, or unknown");
        const Purchase purchase = purchaseOf(leg);
        require((!purchase.provenance && purchase.bags.isUnknown()) ||
                    m_itinerary.bagsAsked == m_request.bags,
                "bags: priced with others");
    }

    void addUp(const Leg &leg)
    {
        m_duration = m_duration && leg.duration ? std::optional(*m_duration + *leg.duration) : std::nullopt;
        for (const Transfer &transfer : leg.transfers()) {
            m_price += transfer.price;
            m_duration = m_duration ? std::optional(*m_duration + transfer.duration + transfer.atAirport)
                                    : std::nullopt;
        }
    }

    /// A place is null where the trip is at none of the request's.
    void checkJoin(const Leg &leg, const Place *from, TownIndex town, const Place *to)
    {
        if (!from || !to)
            return;
        require(!from->overlaps(*to), "places: a leg joins one to itself");
        require(leg.isLink() || !leg.isFlight() || m_fixed.contains(&leg) ||
                    !isDetour(*from, *to, leg.from.key, leg.to.key),
                "places: both airports serve both");
        for (const Place *end : {from, to})
            require(!leg.connection() || m_fixed.contains(&leg) ||
                        !(end->isServedBy(leg.connection()->parts.front().to.key) ||
                          end->isServedBy(leg.connection()->parts.back().from.key)),
                    "connections: at an end of the leg");
        const Leg offered = withTransfers(leg, m_request.withParty(partyOn(leg)), *from, town, *to);
        checkTransfer(leg.before, offered.before);
        checkTransfer(leg.after, offered.after);
        const auto isEstimated = [&](const Link &link) {
            return link.kind == Link::Kind::Estimate && link.from.overlaps(*from) && link.to.overlaps(*to);
        };
        require(!leg.isEstimate() || m_fixed.contains(&leg) ||
                    (m_judged == Judged::AsRecorded && m_request.overland) ||
                    std::ranges::any_of(m_request.links, isEstimated),
                "overland: not allowed here");
    }

    void checkTransfer(const std::optional<Transfer> &taken, const std::optional<Transfer> &offered)
    {
        const auto statedPrice = [](const Transfer &way) {
            return way.conversion ? way.conversion->original : way.price;
        };
        if (m_judged == Judged::Afresh)
            require(taken == offered, "transfers: not as offered");
        else if (offered && offered->isOwn && offered->airport.kind == LocationKey::Kind::Airport)
            require(taken && statedPrice(*taken) == statedPrice(*offered) &&
                        (offered->isEstimate || taken->duration == offered->duration),
                    "transfers: not as given");
    }

    void checkRequiredLinks()
    {
        for (const Link &link : m_request.links) {
            const auto takesIt = [&](const Leg &leg) {
                return link.matches(leg, purchaseOf(leg), partyOn(leg));
            };
            require(link.kind != Link::Kind::Required || std::ranges::any_of(m_legs, takesIt),
                    "required: a link is not used");
        }
    }

    void checkVisit(std::size_t position)
    {
        const Stay &stay = m_itinerary.stays[position];
        for (const StopIndex index : m_request.stops.indices()) {
            // A stay that names no stop is taken for the first at its place.
            const bool isMeant = stay.stop.isValid() ? index == stay.stop : !m_visited.contains(index);
            const Stop &stop = m_request.stops[index];
            const Place *place = isMeant ? placeOfStay(stop, m_itinerary, position) : nullptr;
            if (!place)
                continue;
            m_stops.push_back(&stop);
            if (stop.anywhere)
                m_destinations.push_back(m_places.size());
            m_places.push_back(place);
            require(!m_request.keepOrder || m_visited.empty() || index > *m_visited.rbegin(),
                    "keepOrder: not as listed");
            require(m_visited.insert(index).second, "stops: one is visited twice");
            require(stop.position != Position::First || position == 0, "position: not first");
            require(stop.position != Position::Last || &stay == &m_itinerary.stays.back(),
                    "position: not last");
            checkCost(stay, m_request.costOfStay(stop, *place, stay.nights));
            return;
        }
        m_places.push_back(nullptr);
        require(false, "stops: lands and leaves at no one stop");
    }

    void checkStopsVisited()
    {
        int optionalCount = 0;
        for (const StopIndex index : m_request.stops.indices()) {
            if (m_request.stops[index].isOptional)
                optionalCount += m_visited.contains(index) ? 1 : 0;
            else
                require(m_visited.contains(index), "stops: one is left out");
        }
        require(!m_request.optionalStops || m_request.optionalStops->contains(optionalCount),
                "optionalStops: too few or too many");
        for (const std::size_t destination : m_destinations) {
            const auto isThere = [&](const Place *place) {
                return place && place->overlaps(*m_places[destination]);
            };
            const auto livesThere = [&](const Companion<Place> &companion) {
                return isThere(&companion.from);
            };
            require(std::ranges::count_if(m_places, isThere) == 1 &&
                        std::ranges::none_of(m_request.companions, livesThere),
                    "anywhere: the trip is there for another reason too");
        }
    }

    void checkCost(const Stay &stay, BedPrice cost)
    {
        require(stay.isEstimate == cost.isEstimate && stay.cost.currency() == m_request.currency &&
                    (stay.cost == cost.price || (cost.isEstimate && m_judged == Judged::AsRecorded)),
                "stay: wrong cost");
        m_price += Money(stay.cost.minorUnits(), m_request.currency);
    }

    const ResolvedTrip &m_request;
    const Itinerary &m_itinerary;
    const std::vector<Leg> &m_legs;
    Judged m_judged;
    std::vector<const Stop *> m_stops;
    std::set<StopIndex> m_visited;
    std::set<const Leg *> m_fixed;
    /// Those of m_places that stand for a stop that may be anywhere.
    std::vector<std::size_t> m_destinations;
    /// Where the traveller is before each leg, and at the end.
    std::vector<const Place *> m_places{&m_request.from};
    Money m_price{0, m_request.currency};
    std::optional<Minutes> m_duration = Minutes(0);
    std::vector<std::string> m_findings;
};

} // namespace

std::vector<std::string> findBrokenRules(const ResolvedTrip &request, const Itinerary &itinerary,
                                         Judged judged)
{
    return RuleChecker(request, itinerary, judged).run();
}

} // namespace wayfare
