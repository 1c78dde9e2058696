#include "Itinerary.h"
#include "ItineraryCheck.h"

#include <algorithm>
#include <unordered_map>

namespace wayfare {

namespace {

class LegMatcher
{
public:
    LegMatcher(const ResolvedTrip &request, const FareTable &table)
        : m_request(request)
        , m_table(table)
    {
    }

    void expect(const Itinerary &trip)
    {
        if (trip.fareKind != m_table.kind())
            m_findings.emplace_back("sample and real fares are confused");
        for (const Ticket &ticket : trip.tickets) {
            const Leg &first = trip.legs[ticket.legs.front()];
            const Party party = trip.partyOn(ticket.legs.front());
            if (fixedLegOf(m_request, trip, ticket.legs.front()).isValid() || isLink(first, ticket, party))
                continue;
            const Journey *out = ticket.part ? &first.connection()->parts.at(*ticket.part) : &first;
            const bool isReturn = ticket.legs.size() > 1;
            (isReturn ? m_returns : m_oneWays)
                .emplace(keyOf(out->depart), Sought{out, isReturn ? &trip.legs[ticket.legs.back()] : nullptr,
                                                    ticket.price, party});
        }
    }

    std::vector<std::string> run(std::span<const FareIndex> likeliest)
    {
        for (const FareIndex index : likeliest)
            match(m_oneWays, m_table.fares()[index], nullptr);
        for (auto fare = m_table.fares().begin(); fare != m_table.fares().end() && !m_oneWays.empty(); ++fare)
            match(m_oneWays, *fare, nullptr);
        for (auto ticket = m_table.returns().begin(); ticket != m_table.returns().end() && !m_returns.empty();
             ++ticket)
            match(m_returns, ticket->out, &ticket->back);
        m_oneWays.merge(m_returns);
        for (const auto &[key, sought] : m_oneWays)
            m_findings.push_back("no such fare: " + sought.out->from.label + " to " + sought.out->to.label +
                                 ", " + sought.out->depart.toIso());
        return m_findings;
    }

private:
    struct Sought
    {
        const Journey *out;
        /// Null for a one-way fare.
        const Journey *back;
        Money price;
        Party party;
    };
    /// By the time of the first departure.
    using Unmatched = std::unordered_multimap<int, Sought>;

    static int keyOf(const Timestamp &time)
    {
        return (time.date() - Date()) * wholeDay.count() + (time.hasTime() ? time.timeOfDay().count() : 0);
    }

    bool isLink(const Leg &leg, const Purchase &purchase, const Party &party) const
    {
        return leg.isLink() && std::ranges::any_of(m_request.links, [&](const Link &link) {
                   const auto leavesAt = [&](std::optional<TimeOfDay> time) {
                       return link.departure(leg.depart.date(), time) == leg.depart;
                   };
                   return link.matches(leg, purchase, party) && link.mode == leg.mode &&
                          link.arrival(leg.depart) == leg.arrive &&
                          std::ranges::any_of(link.timetable(), leavesAt);
               });
    }

    bool isSame(const Fare &fare, const Journey &leg) const
    {
        const Cabin cabin = m_request.party.cabin;
        return fare.mode == leg.mode &&
               (!leg.isFlight() || m_table.terms(fare.terms).cabin.value_or(cabin) == cabin) &&
               fare.depart == leg.depart && fare.arrive == leg.arrive && fare.duration == leg.duration &&
               fare.changes == leg.changes && m_table.locations()[fare.from] == leg.from &&
               m_table.locations()[fare.to] == leg.to;
    }

    void match(Unmatched &unmatched, const Fare &out, const Fare *back) const
    {
        for (auto [entry, end] = unmatched.equal_range(keyOf(out.depart)); entry != end;) {
            const bool matches = out.priceFor(entry->second.party) == entry->second.price &&
                                 m_table.isPricedFor(out, entry->second.party) &&
                                 isSame(out, *entry->second.out) &&
                                 (!back || isSame(*back, *entry->second.back));
            entry = matches ? unmatched.erase(entry) : std::next(entry);
        }
    }

    const ResolvedTrip &m_request;
    const FareTable &m_table;
    Unmatched m_oneWays;
    Unmatched m_returns;
    std::vector<std::string> m_findings;
};

} // namespace

std::vector<std::string> findInventedLegs(const ResolvedTrip &request, const FareTable &fares,
                                          std::span<const Itinerary> itineraries,
                                          std::span<const FareIndex> likeliest)
{
    LegMatcher matcher(request, fares);
    for (const Itinerary &itinerary : itineraries) {
        for (const Itinerary *group : itinerary.withCompanions())
            matcher.expect(*group);
    }
    return matcher.run(likeliest);
}

} // namespace wayfare
