#include "TripGraph.h"

#include <algorithm>
#include <cassert>
#include <map>
#include <tuple>

namespace wayfare {

/// Turns the 180-minute rule into structure. Most landings lead to their waypoint's ordinary site. One that
/// is too late for some departure leads instead to a site for each short stay that it affects, from which
/// those departures are missing, and to a site for the longer stays.
class TripGraph::Builder
{
public:
    explicit Builder(TripGraph &graph)
        : m_graph(graph)
        , m_legOptions(graph.m_legOptions)
        , m_sitesAt(m_legOptions.waypoints().size())
    {
    }

    void run(const Deadline &deadline)
    {
        for (const WaypointIndex waypoint : m_legOptions.waypoints().indices())
            site(waypoint, allowedNights(waypoint), unrestricted);
        const LateLandings lateLandings = addSitesForLateLandings(deadline);

        m_graph.m_arcs.resize(m_graph.m_sites.size());
        for (const LegOptionIndex index : m_legOptions.indices()) {
            deadline.checkNowAndThen(index.value());
            const auto late = lateLandings.find(index);
            const LegOption option = m_legOptions[index];
            const SiteIndex ordinary = m_sitesAt[option.to].front();
            addArcs(index, option.from,
                    late == lateLandings.end() ? std::span(&ordinary, 1)
                                               : std::span<const SiteIndex>(late->second));
        }
    }

private:
    /// Numbers, for each waypoint and date, the different sets of departures that landings miss.
    using Restriction = int;
    static constexpr Restriction unrestricted = -1;

    struct EarlyDepartures
    {
        std::vector<LegOptionIndex> options;
        /// By Restriction; each is sorted.
        std::vector<std::vector<LegOptionIndex>> missedSets;
    };

    using LateLandings = std::map<LegOptionIndex, std::vector<SiteIndex>>;

    LateLandings addSitesForLateLandings(const Deadline &deadline)
    {
        if (std::ranges::none_of(m_legOptions.waypoints(), [](const Waypoint &waypoint) {
                return waypoint.shortStayRisk > Minutes(0);
            }))
            return {};
        for (const LegOptionIndex index : m_legOptions.indices()) {
            const LegOption option = m_legOptions[index];
            if (m_legOptions.leavesEarly(option))
                m_earlyDepartures[{option.from, option.leaves}].options.push_back(index);
        }

        LateLandings lateLandings;
        for (const LegOptionIndex index : m_legOptions.indices()) {
            deadline.checkNowAndThen(index.value());
            if (std::vector<SiteIndex> sites = sitesAfterLateLanding(m_legOptions[index]); !sites.empty())
                lateLandings.emplace_hint(lateLandings.end(), index, std::move(sites));
        }
        return lateLandings;
    }

    NightRange allowedNights(WaypointIndex waypoint) const
    {
        const StopIndex stop = m_legOptions.waypoints()[waypoint].stop;
        return stop.isValid() ? m_graph.m_request.stops[stop].nights : NightRange{0, 0};
    }

    SiteIndex site(WaypointIndex waypoint, NightRange nights, Restriction restriction)
    {
        const auto [entry, isNew] =
            m_siteIndices.try_emplace({waypoint, nights.min, nights.max, restriction});
        if (isNew) {
            entry->second = m_graph.m_sites.add({waypoint, nights});
            m_restrictions.add(restriction);
            m_sitesAt[waypoint].push_back(entry->second);
        }
        return entry->second;
    }

    Restriction restrictionAfter(const LegOption &landing, int nights)
    {
        const auto early = m_earlyDepartures.find({landing.to, landing.lands + nights});
        if (early == m_earlyDepartures.end())
            return unrestricted;
        std::vector<LegOptionIndex> missed;
        for (const LegOptionIndex departure : early->second.options) {
            const LegOption leaving = m_legOptions[departure];
            if (timeBetween(m_legOptions.arrival(landing), m_legOptions.departure(leaving)) <
                shortestStay + m_legOptions.timeAfter(landing) + m_legOptions.timeBefore(leaving))
                missed.push_back(departure);
        }
        if (missed.empty())
            return unrestricted;
        auto &known = early->second.missedSets;
        const auto restriction = static_cast<Restriction>(std::ranges::find(known, missed) - known.begin());
        if (restriction == std::ssize(known))
            known.push_back(std::move(missed));
        return restriction;
    }

    /// Empty if the landing misses no departure.
    std::vector<SiteIndex> sitesAfterLateLanding(const LegOption &landing)
    {
        if (!m_legOptions.landsLate(landing))
            return {};
        const NightRange allowed = allowedNights(landing.to);
        const int lastAffected = std::min(
            allowed.max, allowed.min + m_legOptions.waypoints()[landing.to].shortStayRisk / wholeDay);
        std::vector<Restriction> restrictions;
        for (int nights = allowed.min; nights <= lastAffected; ++nights)
            restrictions.push_back(restrictionAfter(landing, nights));
        while (!restrictions.empty() && restrictions.back() == unrestricted)
            restrictions.pop_back();

        std::vector<SiteIndex> sites;
        int nights = allowed.min;
        for (const Restriction restriction : restrictions) {
            sites.push_back(site(landing.to, {nights, nights}, restriction));
            ++nights;
        }
        if (!sites.empty() && nights <= allowed.max)
            sites.push_back(site(landing.to, {nights, allowed.max}, unrestricted));
        return sites;
    }

    bool canLeave(SiteIndex site, LegOptionIndex index) const
    {
        const Restriction restriction = m_restrictions[site];
        if (restriction == unrestricted)
            return true;
        const LegOption option = m_legOptions[index];
        const auto early = m_earlyDepartures.find({option.from, option.leaves});
        return early != m_earlyDepartures.end() && restriction < std::ssize(early->second.missedSets) &&
               !std::ranges::binary_search(early->second.missedSets[restriction], index);
    }

    void addArcs(LegOptionIndex option, WaypointIndex start, std::span<const SiteIndex> targets)
    {
        for (const SiteIndex from : m_sitesAt[start]) {
            if (!canLeave(from, option))
                continue;
            for (const SiteIndex to : targets)
                m_graph.m_arcs[from].push_back({to, option});
        }
    }

    TripGraph &m_graph;
    const LegOptions &m_legOptions;
    std::map<std::pair<WaypointIndex, Date>, EarlyDepartures> m_earlyDepartures;
    std::map<std::tuple<WaypointIndex, int, int, Restriction>, SiteIndex> m_siteIndices;
    IndexedVector<SiteIndex, Restriction> m_restrictions;
    /// The ordinary site comes first.
    IndexedVector<WaypointIndex, std::vector<SiteIndex>> m_sitesAt;
};

TripGraph::TripGraph(const Request &request, const FareTable &fares, const Deadline &deadline)
    : m_request(request)
    , m_fares(fares)
    , m_legOptions(request, fares, deadline)
{
    Builder(*this).run(deadline);
    const auto order = [this](const Arc &arc) { return orderOf(arc); };
    for (std::vector<Arc> &arcs : m_arcs) {
        deadline.check();
        if (!std::ranges::is_sorted(arcs, {}, order))
            std::ranges::stable_sort(arcs, {}, order);
    }
    m_ceilings = measureCeilings();
}

std::span<const TripGraph::Arc> TripGraph::arcs(SiteIndex from, SiteIndex to, Day leaves) const
{
    return std::ranges::equal_range(m_arcs[from], std::pair(to, leaves), {},
                                    [this](const Arc &arc) { return orderOf(arc); });
}

Money TripGraph::nightlyCost(SiteIndex site) const
{
    const StopIndex stop = m_legOptions.waypoints()[m_sites[site].waypoint].stop;
    const Money nothing(0, m_request.currency);
    return stop.isValid() ? m_request.stops[stop].nightlyCost.value_or(nothing) : nothing;
}

TripCeilings TripGraph::measureCeilings() const
{
    std::int64_t dearest = 0;
    Minutes longest{0};
    bool anyUnknown = false;
    for (const LegOptionIndex index : m_legOptions.indices()) {
        const LegOption option = m_legOptions[index];
        dearest = std::max(dearest, option.price.minorUnits());
        longest = std::max(longest, option.duration.value_or(longest));
        anyUnknown = anyUnknown || !option.duration;
    }
    const int legCount = m_request.stops.count() + 1;
    TripCeilings ceilings{Money(dearest, m_request.currency) * legCount, longest * legCount,
                          anyUnknown ? legCount : 0};
    for (const Stop &stop : m_request.stops) {
        if (stop.nightlyCost)
            ceilings.price +=
                *stop.nightlyCost * std::min(stop.nights.max, m_legOptions.dates().dayCount() + 1);
    }
    return ceilings;
}

IndexedVector<StopIndex, PositionRange> TripGraph::positions() const
{
    const int last = m_request.stops.count();
    const auto someStopIs = [&](Position position) {
        return std::ranges::count(m_request.stops, position, &Stop::position) > 0;
    };
    const PositionRange unclaimed{someStopIs(Position::First) ? 2 : 1,
                                  someStopIs(Position::Last) ? last - 1 : last};

    IndexedVector<StopIndex, PositionRange> positions;
    for (const Stop &stop : m_request.stops) {
        const int listed = positions.count() + 1;
        if (m_request.keepOrder)
            positions.add({listed, listed});
        else if (stop.position == Position::Anywhere)
            positions.add(unclaimed);
        else
            positions.add(stop.position == Position::First ? PositionRange{1, 1} : PositionRange{last, last});
    }
    return positions;
}

Problem TripGraph::problem(const Weights &weights, const Deadline &deadline) const
{
    IndexedVector<SiteIndex, Site> sites;
    for (const SiteIndex site : m_sites.indices())
        sites.add({m_legOptions.waypoints()[m_sites[site].waypoint].stop, m_sites[site].nights,
                   weights.of(nightlyCost(site))});

    Problem problem(m_legOptions.dates().dayCount(), std::move(sites), positions(), m_request.totalNights);
    for (const SiteIndex from : m_sites.indices()) {
        deadline.check();
        for (const Arc &arc : m_arcs[from]) {
            const LegOption option = m_legOptions[arc.option];
            if (const Cost cost = weights.of(option.price, option.duration); isReachable(cost))
                problem.addArc(from, arc.to, dayOf(option.leaves), dayOf(option.lands), cost);
        }
    }
    return problem;
}

Leg TripGraph::leg(const LegOption &option) const
{
    const Place &from = *m_legOptions.waypoints()[option.from].place;
    const Place &to = *m_legOptions.waypoints()[option.to].place;
    if (option.fare.isValid())
        return withTransfers(legOf(m_fares, m_fares.fares()[option.fare], m_request.adults), from, to,
                             m_request.adults);
    const Link &link = m_request.links[option.link];
    return withTransfers({.from = {*meetingPoint(link.from, from), link.from.names.front()},
                          .to = {*meetingPoint(link.to, to), link.to.names.front()},
                          .depart = Timestamp(option.leaves),
                          .arrive = Timestamp(option.lands),
                          .price = link.price * m_request.adults,
                          .duration = link.duration,
                          .changes = 0,
                          .url = link.url,
                          .isLink = true,
                          .isEstimate = link.kind == Link::Kind::Estimate},
                         from, to, m_request.adults);
}

TripGraph::ArcPath TripGraph::arcPath(const Path &path, const Weights &weights) const
{
    assert(path.visits.size() == m_request.stops.size() + 2);
    ArcPath arcPath;
    for (std::size_t step = 1; step < path.visits.size(); ++step) {
        const Visit &from = path.visits[step - 1];
        const Visit &to = path.visits[step];
        arcPath.push_back(std::ranges::min(arcs(from.site, to.site, from.leaves), {}, [&](const Arc &arc) {
            return dayOf(option(arc).lands) == to.lands ? weights.of(option(arc).price, option(arc).duration)
                                                        : unreachable;
        }));
    }
    return arcPath;
}

Path TripGraph::path(const ArcPath &arcPath, const Weights &weights) const
{
    const Day start = dayOf(option(arcPath.front()).leaves);
    Path path{{{originSite, start, start}}, 0};
    for (const Arc &arc : arcPath) {
        Visit &stay = path.visits.back();
        stay.leaves = dayOf(option(arc).leaves);
        path.cost += weights.of(option(arc).price + nightlyCost(stay.site) * (stay.leaves - stay.lands),
                                option(arc).duration);
        path.visits.push_back({arc.to, dayOf(option(arc).lands), dayOf(option(arc).lands)});
    }
    return path;
}

Itinerary TripGraph::itinerary(const ArcPath &arcPath) const
{
    Itinerary trip{
        {}, {}, Money(0, m_request.currency), Minutes(0), m_fares.kind(), m_request.adults, m_request.bags};
    for (std::size_t step = 0; step < arcPath.size(); ++step) {
        const LegOption taken = option(arcPath[step]);
        trip.legs.push_back(leg(taken));
        trip.price += taken.price;
        trip.duration =
            trip.duration && taken.duration ? std::optional(*trip.duration + *taken.duration) : std::nullopt;
        if (step + 1 < arcPath.size()) {
            const int nights = option(arcPath[step + 1]).leaves - taken.lands;
            trip.stays.push_back({m_legOptions.waypoints()[taken.to].place->label, nights,
                                  nightlyCost(arcPath[step].to) * nights});
            trip.price += trip.stays.back().cost;
        }
    }
    return trip;
}

} // namespace wayfare
