#include "TicketCollector.h"

#include <utility>

namespace wayfare {

using Half = LegOption::Half;

LegOptions::TicketCollector::TicketCollector(LegOptions &options, Joins &joins, GraphMeans means,
                                             const Deadline &deadline)
    : m_options(options)
    , m_joins(joins)
    , m_means(means)
{
    if (!options.m_request.usesReturnTickets)
        return;
    std::vector<Way> outs;
    std::vector<Way> backs;
    for (const ReturnIndex index : options.m_fares.returns().indices()) {
        deadline.checkNowAndThen(index.value());
        requireRoom();
        const ReturnFare &ticket = options.m_fares.returns()[index];
        findWays(ticket.out, outs);
        if (!outs.empty())
            findWays(ticket.back, backs);
        for (const Way out : outs) {
            for (const Way back : backs) {
                if (canPair(out, back))
                    m_uses.push_back(
                        {index, out, back, out.to == back.from && joins.legs() != Joins::Legs::Own});
            }
        }
    }
}

void LegOptions::TicketCollector::findWays(const Fare &journey, std::vector<Way> &ways)
{
    ways.clear();
    for (const WaypointIndex from : m_joins.at(journey.from).leaves) {
        for (const WaypointIndex to : m_joins.at(journey.to).lands) {
            if (m_joins.admits(from, to, journey) && m_joins.takesFlights(from, to) &&
                !m_joins.isDetour(from, to, journey, journey))
                ways.push_back({from, to});
        }
    }
}

bool LegOptions::TicketCollector::canPair(Way out, Way back) const
{
    const auto stopAt = [&](WaypointIndex waypoint) { return m_options.waypoints()[waypoint].stop; };
    if (!stopAt(out.to).isValid() || !stopAt(back.from).isValid())
        return false;
    if (out.to == back.from)
        return out.from == originWaypoint || stopAt(out.from) != stopAt(back.to);
    return out.from == originWaypoint && back.to == destinationWaypoint &&
           stopAt(out.to) != stopAt(back.from);
}

TimedOption LegOptions::TicketCollector::optionFor(const Use &use, bool isWayBack) const
{
    const ReturnFare &ticket = m_options.m_fares.returns()[use.ticket];
    const Fare &fare = isWayBack ? ticket.back : ticket.out;
    const Way way = isWayBack ? use.back : use.out;
    const auto [first, second] =
        use.isInARow ? std::pair(Half::Through, Half::Onward) : std::pair(Half::Opening, Half::Closing);
    return m_options.doorToDoor({.from = way.from,
                                 .to = way.to,
                                 .price = fare.priceFor(m_options.m_request.party),
                                 .ticket = use.ticket,
                                 .half = isWayBack ? second : first});
}

bool LegOptions::TicketCollector::allowsStay(const TimedOption &out, const TimedOption &back) const
{
    const Stop &stop = m_options.m_request.stops[m_options.waypoints()[out.to].stop];
    const int nights = back.leaves - out.lands;
    return stop.nights.contains(nights) && wayfare::leavesTime(stop, out.times, back.times, nights);
}

std::optional<Money> LegOptions::TicketCollector::cheapestInPlaceOf(const TimedOption &half) const
{
    std::optional<Money> cheapest;
    for (const LegOptionIndex index : m_options.singles(half.from, half.to, half.leaves)) {
        const LegOption single = m_options[index];
        Rivals::Merits merits = m_options.meritsOf(single);
        merits.price = 0;
        if (!single.fixed.isValid() && (!cheapest || single.price < *cheapest) &&
            merits.areAsGood(m_options.meritsOf(half)) &&
            Rivals::leavesAsMuchTime({single, m_options.times(index)}, half))
            cheapest = single.price;
    }
    return cheapest;
}

void LegOptions::TicketCollector::addOptions(const Deadline &deadline)
{
    for (int count = 0; const Use &use : m_uses) {
        deadline.checkNowAndThen(count++);
        requireRoom();
        const TimedOption out = optionFor(use, false);
        const TimedOption back = optionFor(use, true);
        if (!m_options.fitsDates(out) || !m_options.fitsDates(back) ||
            (use.isInARow && !allowsStay(out, back)))
            continue;
        const std::optional<Money> there = cheapestInPlaceOf(out);
        const std::optional<Money> home = there ? cheapestInPlaceOf(back) : std::nullopt;
        if (!home || out.price + back.price < *there + *home)
            add(out, back);
    }
}

void LegOptions::TicketCollector::add(TimedOption out, TimedOption back)
{
    const Money nothing(0, out.price.currency());
    Money price = out.price + back.price;
    if (out.half == Half::Through) {
        price += m_options.waypoints()[out.to].nightlyCost * (back.leaves - out.lands);
        out.lands = back.leaves = back.lands;
    }
    // As many halves as before have an unknown duration, since trips are ranked by that number.
    const Minutes known = out.duration.value_or(Minutes(0)) + back.duration.value_or(Minutes(0));
    const bool knowsOne = out.duration || back.duration;
    const bool knowsBoth = out.duration && back.duration;
    LegOption &bearer = out.half == Half::Through ? out : back;
    LegOption &other = out.half == Half::Through ? back : out;
    bearer.price = price;
    bearer.duration = knowsOne ? std::optional(known) : std::nullopt;
    bearer.oddHours += std::exchange(other.oddHours, 0);
    bearer.flights += std::exchange(other.flights, 0);
    other.price = nothing;
    other.duration = knowsBoth ? std::optional(Minutes(0)) : std::nullopt;
    m_options.m_store.add(out);
    m_options.m_store.add(back);
}

} // namespace wayfare
