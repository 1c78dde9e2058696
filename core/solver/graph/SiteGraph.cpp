#include "SiteGraph.h"

#include "TripDates.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace wayfare {

namespace {

class SiteBuilder
{
public:
    SiteBuilder(const ResolvedTrip &request, const LegOptions &options)
        : m_request(request)
        , m_legOptions(options)
    {
    }

    SiteGraph run(const Deadline &deadline)
    {
        addOrdinarySites();
        addSitesBetweenFixedLegs();
        for (const LegOptionIndex index : m_legOptions.indices()) {
            deadline.checkNowAndThen(index.value());
            const LegOption option = m_legOptions[index];
            if (option.half == Half::None && option.fixed.isValid())
                addArcs(index, {});
            else if (option.half == Half::None && fitsEnds(option))
                m_graph.arcs[siteAt(option.from)].push_back({siteAt(option.to), index});
            else if (option.isWayBack() && fitsEnds(option))
                addTicket(LegOptionIndex(index.value() - 1), index);
        }
        return std::move(m_graph);
    }

private:
    using Half = LegOption::Half;

    /// What the options at one waypoint have between them.
    struct Traffic
    {
        std::size_t departures = 0;
        bool hasEarlyDeparture = false;
        bool hasLateLanding = false;
        bool hasOnlyDates = true;
    };

    struct FixedSites
    {
        std::set<SiteIndex> before;
        std::set<SiteIndex> after;
    };

    /// All that the next stay can tell of a leg's landing, beside its day. Empty if that is not late.
    using Landing = std::set<std::tuple<DoorTimes::Timing, bool, Minutes, Minutes>>;

    static SiteIndex siteAt(WaypointIndex waypoint) { return SiteIndex(waypoint.value()); }

    /// The options may have been made for wider dates.
    [[gnu::always_inline]] bool fitsEnds(const LegOption &option) const
    {
        return (option.from != originWaypoint || m_request.start.contains(option.leaves)) &&
               (option.to != destinationWaypoint ||
                option.lands <= m_request.returnBy.value_or(option.lands));
    }

    SiteIndex addSite(const SiteGraph::Stay &stay)
    {
        if (m_graph.sites.count() == limits::sites)
            throw TooLarge(TooLarge::Cause::Sites);
        m_graph.arcs.emplace_back();
        return m_graph.sites.add(stay);
    }

    void addOrdinarySites()
    {
        IndexedVector<WaypointIndex, Traffic> traffic(m_legOptions.waypoints().size());
        for (const LegOptionIndex index : m_legOptions.indices()) {
            const LegOption option = m_legOptions[index];
            ++traffic[option.from].departures;
            traffic[option.from].hasEarlyDeparture |= option.leavesEarly;
            traffic[option.from].hasOnlyDates &= option.hasOnlyDates;
            traffic[option.to].hasLateLanding |= option.landsLate;
            traffic[option.to].hasOnlyDates &= option.hasOnlyDates;
            if (option.fixed.isValid())
                m_fixedSites[index];
        }
        for (const WaypointIndex index : traffic.indices())
            m_graph.arcs[addSite(stayAt(index, traffic[index]))].reserve(traffic[index].departures);
    }

    SiteGraph::Stay stayAt(WaypointIndex index, const Traffic &traffic) const
    {
        const Waypoint &waypoint = m_legOptions.waypoints()[index];
        if (!waypoint.stop.isValid())
            return {index, {0, 0}};
        SiteGraph::Stay stay{index, m_request.stops[waypoint.stop].nights};
        if (traffic.hasOnlyDates && stay.nights.max > 0)
            stay.nights.min = std::max(stay.nights.min, 1);
        else if (traffic.hasLateLanding && traffic.hasEarlyDeparture && stay.nights.min < waypoint.safeNights)
            stay.safeNights = waypoint.safeNights;
        return stay;
    }

    /// Such a stay may have any length.
    void addSitesBetweenFixedLegs()
    {
        for (const auto &first : m_fixedSites) {
            for (const auto &second : m_fixedSites)
                addSiteBetween(first.first, second.first);
        }
    }

    void addSiteBetween(LegOptionIndex first, LegOptionIndex second)
    {
        const LegOption in = m_legOptions[first];
        const LegOption out = m_legOptions[second];
        if (in.to != out.from || in.fixed == out.fixed ||
            !isInOrder(m_request.fixedLegs[in.fixed].leg, m_request.fixedLegs[out.fixed].leg))
            return;
        const Stop &stop = m_request.stops[m_legOptions.waypoints()[in.to].stop];
        const int nights = out.leaves - in.lands;
        if (stop.nights.contains(nights) && m_legOptions.leavesTime(first, second, nights))
            return;
        const auto [between, isNew] = m_sitesBetween.try_emplace({in.to, in.fixed, out.fixed, nights});
        if (isNew)
            between->second =
                addSite({in.to, {std::max(0, nights), std::max(0, nights)}, std::max(0, -nights)});
        m_fixedSites[first].after.insert(between->second);
        m_fixedSites[second].before.insert(between->second);
    }

    void addArcs(LegOptionIndex index, OpeningIndex opening)
    {
        const LegOption option = m_legOptions[index];
        if (!option.fixed.isValid()) {
            m_graph.arcs[siteAt(option.from)].push_back({siteAt(option.to), index, opening});
            return;
        }
        auto [sources, targets] = m_fixedSites[index];
        sources.insert(siteAt(option.from));
        targets.insert(siteAt(option.to));
        for (const SiteIndex from : sources) {
            for (const SiteIndex to : targets)
                m_graph.arcs[from].push_back({to, index, opening});
        }
    }

    Landing landingOf(LegOptionIndex index) const
    {
        Landing landing;
        if (m_legOptions[index].landsLate) {
            m_legOptions.holdsAtDoor(index, true, [&](const DoorTimes &times) {
                landing.emplace(times.timing, times.reach.hasTime(), times.reach.timeOfDay(),
                                times.reach.utcOffset());
                return true;
            });
        }
        return landing;
    }

    void addTicket(LegOptionIndex first, LegOptionIndex second)
    {
        const LegOption out = m_legOptions[first];
        if (!fitsEnds(out))
            return;
        if (out.half == Half::Opening)
            addOuterTicket(first, second);
        else if (m_graph.sites[siteAt(out.to)].nights.contains(
                     checkOutBefore(m_legOptions.times(second).leave) -
                     checkInAfter(m_legOptions.times(first).reach)))
            addThroughTicket(first, second);
    }

    // The half of a ticket that bears nothing is the same for many tickets, so the first of them stands for
    // all. A late landing stands only for its like.

    void addThroughTicket(LegOptionIndex first, LegOptionIndex second)
    {
        const LegOption onward = m_legOptions[second];
        const std::tuple way(onward.from, onward.to, onward.duration.has_value());
        std::vector<Landing> &landings = m_onwardLandings[{way, onward.lands}];
        const Landing landing = landingOf(second);
        const auto rank = static_cast<std::size_t>(std::ranges::find(landings, landing) - landings.begin());
        std::vector<SiteIndex> &sites = m_throughSites[way];
        if (rank == sites.size())
            sites.push_back(addSite({onward.from, {0, 0}}));
        m_graph.arcs[siteAt(m_legOptions[first].from)].push_back({sites[rank], first});
        if (rank == landings.size()) {
            landings.push_back(landing);
            m_graph.arcs[sites[rank]].push_back({siteAt(onward.to), second});
        }
    }

    void addOuterTicket(LegOptionIndex first, LegOptionIndex second)
    {
        const LegOption out = m_legOptions[first];
        const auto [entry, isNew] = m_openings.try_emplace(
            {out.to, out.leaves, out.lands, out.duration.has_value(), landingOf(first), out.fixed, out.link},
            m_openings.size());
        if (isNew)
            addArcs(first, entry->second);
        addArcs(second, entry->second);
    }

    /// The stop between a ticket's legs, where the second leads, and whether both durations are known.
    using OnwardWay = std::tuple<WaypointIndex, WaypointIndex, bool>;

    const ResolvedTrip &m_request;
    const LegOptions &m_legOptions;
    SiteGraph m_graph;
    /// The different landings of a date go through a site each.
    std::map<std::pair<OnwardWay, Date>, std::vector<Landing>> m_onwardLandings;
    std::map<OnwardWay, std::vector<SiteIndex>> m_throughSites;
    /// By where the first leg leads, its dates, whether both durations are known, its landing, and which
    /// fixed leg or link it is, if the ticket is a companion's.
    std::map<std::tuple<WaypointIndex, Date, Date, bool, Landing, FixedLegIndex, LinkIndex>, OpeningIndex>
        m_openings;
    /// By the two fixed legs, and the nights between.
    std::map<std::tuple<WaypointIndex, FixedLegIndex, FixedLegIndex, int>, SiteIndex> m_sitesBetween;
    /// For each fixed leg, those that only it leaves, and only it leads to.
    std::map<LegOptionIndex, FixedSites> m_fixedSites;
};

} // namespace

SiteGraph buildSiteGraph(const ResolvedTrip &request, const LegOptions &options, const Deadline &deadline)
{
    return SiteBuilder(request, options).run(deadline);
}

} // namespace wayfare
