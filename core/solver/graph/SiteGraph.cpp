#include "SiteGraph.h"

#include "Clock.h"
#include "TripDates.h"
#include "Tuning.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <tuple>

namespace wayfare {

namespace {

class SiteBuilder
{
public:
    SiteBuilder(const ResolvedTrip &request, const LegOptions &options, tuning::LandingGrain grain)
        : m_request(request)
        , m_legOptions(options)
        , m_grain(grain)
        , m_sitesAt(options.waypoints().size())
        , m_departures(options.waypoints().size())
    {
    }

    /// Empty if the late landings take more sites than the grain allows.
    std::optional<SiteGraph> run(const Deadline &deadline)
    {
        for (const WaypointIndex waypoint : m_legOptions.waypoints().indices())
            site(waypoint, allowedNights(waypoint), unrestricted);
        const LateLandings lateLandings = addSitesForLateLandings(deadline);
        if (isTooFine())
            return std::nullopt;
        m_graph.isWhole = m_grain.step == Minutes(1);
        addSitesBetweenFixedLegs();

        auto late = lateLandings.begin();
        // Of the option before, for the second half of a ticket.
        std::vector<SiteIndex> firstTargets;
        for (const LegOptionIndex index : m_legOptions.indices()) {
            deadline.checkNowAndThen(index.value());
            const LegOption option = m_legOptions[index];
            const std::span<const SiteIndex> targets =
                late != lateLandings.end() && late->first == index
                    ? late++->second
                    : std::span<const SiteIndex>(m_sitesAt[option.to]).first(1);
            if (option.fixed.isValid())
                addFixedLeg(index, option, targets);
            else if (option.half == Half::None)
                addArcs(index, option, targets);
            else if (option.half == Half::Onward)
                addThroughTicket(index, targets);
            else if (option.half == Half::Closing)
                addOuterTicket(index, firstTargets);
            else
                firstTargets.assign(targets.begin(), targets.end());
        }
        return std::move(m_graph);
    }

private:
    using Half = LegOption::Half;

    /// Numbers, for each waypoint and date, the different sets of departures that landings miss.
    using Restriction = int;
    static constexpr Restriction unrestricted = -1;
    static constexpr Restriction missesAll = -2;

    /// Those of one waypoint and date.
    struct Departures
    {
        /// In the order of their indices.
        std::vector<LegOptionIndex> early;
        std::vector<DoorTimes> earlyTimes;
        bool hasOthers = false;
        /// By Restriction, and then as `early`.
        std::vector<std::string> missed;
        /// Many landings reach the place at the same time. By nights, timing, minute and offset.
        std::map<std::tuple<int, DoorTimes::Timing, int, std::optional<Minutes>>, Restriction> restrictions;
    };

    struct FixedSites
    {
        std::vector<SiteIndex> before;
        std::vector<SiteIndex> after;
    };

    /// In the order of their indices, each with the sites that it leads to.
    using LateLandings = std::vector<std::pair<LegOptionIndex, std::vector<SiteIndex>>>;

    bool isTooFine() const
    {
        return m_graph.sites.count() - m_legOptions.waypoints().count() > m_grain.mostSites;
    }

    Departures &departuresOn(WaypointIndex waypoint, Date date)
    {
        return m_departures[waypoint][date - m_legOptions.dates().first];
    }

    LateLandings addSitesForLateLandings(const Deadline &deadline)
    {
        bool isAnyAtRisk = false;
        for (const WaypointIndex waypoint : m_legOptions.waypoints().indices()) {
            if (m_legOptions.waypoints()[waypoint].shortStayRisk > Minutes(0)) {
                m_departures[waypoint].resize(m_legOptions.dates().dayCount());
                isAnyAtRisk = true;
            }
        }
        if (!isAnyAtRisk)
            return {};
        for (const LegOptionIndex index : m_legOptions.indices())
            noteDeparture(index);

        LateLandings lateLandings;
        for (const LegOptionIndex index : m_legOptions.indices()) {
            deadline.checkNowAndThen(index.value());
            if (isTooFine())
                break;
            if (std::optional<std::vector<SiteIndex>> sites = sitesAfterLateLanding(index))
                lateLandings.emplace_back(index, std::move(*sites));
        }
        return lateLandings;
    }

    void noteDeparture(LegOptionIndex index)
    {
        const LegOption option = m_legOptions[index];
        if (m_departures[option.from].empty() || option.half == Half::Onward)
            return;
        Departures &departures = departuresOn(option.from, option.leaves);
        if (const DoorTimes times = m_legOptions.times(index); m_legOptions.leavesEarly(option.from, times)) {
            departures.early.push_back(index);
            departures.earlyTimes.push_back(times);
        } else {
            departures.hasOthers = true;
        }
    }

    NightRange allowedNights(WaypointIndex waypoint) const
    {
        const StopIndex stop = m_legOptions.waypoints()[waypoint].stop;
        return stop.isValid() ? m_request.stops[stop].nights : NightRange{0, 0};
    }

    SiteIndex addSite(WaypointIndex waypoint, NightRange nights, Restriction restriction)
    {
        if (m_graph.sites.count() == limits::sites)
            throw TooLarge(TooLarge::Cause::Sites);
        m_restrictions.add(restriction);
        m_graph.arcs.emplace_back();
        return m_graph.sites.add({waypoint, nights});
    }

    SiteIndex site(WaypointIndex waypoint, NightRange nights, Restriction restriction)
    {
        const auto [entry, isNew] =
            m_siteIndices.try_emplace({waypoint, nights.min, nights.max, restriction});
        if (isNew) {
            entry->second = addSite(waypoint, nights, restriction);
            m_sitesAt[waypoint].push_back(entry->second);
        }
        return entry->second;
    }

    Restriction restrictionAfter(const LegOption &option, const DoorTimes &landing, int nights)
    {
        if (!m_legOptions.dates().contains(option.lands + nights))
            return unrestricted;
        const Stop &stop = m_request.stops[m_legOptions.waypoints()[option.to].stop];
        Departures &departures = departuresOn(option.to, option.lands + nights);
        const Timestamp &reach = landing.reach;
        const auto [entry, isNew] = departures.restrictions.try_emplace(
            {nights, landing.timing, reach.hasTime() ? reach.timeOfDay().count() : -1,
             reach.hasOffset() ? std::optional(reach.utcOffset()) : std::nullopt});
        if (isNew)
            entry->second = findRestriction(stop, landing, nights, departures);
        return entry->second;
    }

    Restriction findRestriction(const Stop &stop, const DoorTimes &landing, int nights,
                                Departures &departures)
    {
        m_missed.clear();
        for (const DoorTimes &leaving : departures.earlyTimes)
            m_missed += leavesTime(stop, landing, leaving, nights) ? caughtMark : missedMark;
        if (m_missed.find(missedMark) == std::string::npos)
            return unrestricted;
        if (!departures.hasOthers && m_missed.find(caughtMark) == std::string::npos)
            return missesAll;
        auto &known = departures.missed;
        const auto restriction = static_cast<Restriction>(std::ranges::find(known, m_missed) - known.begin());
        if (restriction == std::ssize(known))
            known.push_back(m_missed);
        return restriction;
    }

    /// Empty if the landing misses no departure.
    std::optional<std::vector<SiteIndex>> sitesAfterLateLanding(LegOptionIndex index)
    {
        const LegOption landing = m_legOptions[index];
        if (landing.half == Half::Through || m_departures[landing.to].empty())
            return std::nullopt;
        DoorTimes times = m_legOptions.times(index);
        if (!m_legOptions.landsLate(landing.to, times))
            return std::nullopt;
        if (times.reach.hasTime())
            times.reach = times.reach +
                          (m_grain.step - Minutes(1) - (times.reach - endOfNight).timeOfDay() % m_grain.step);
        const NightRange allowed = allowedNights(landing.to);
        const int lastAffected = std::min(
            allowed.max, allowed.min + m_legOptions.waypoints()[landing.to].shortStayRisk / wholeDay);
        std::vector<Restriction> restrictions;
        for (int nights = allowed.min; nights <= lastAffected; ++nights)
            restrictions.push_back(restrictionAfter(landing, times, nights));
        while (!restrictions.empty() && restrictions.back() == unrestricted)
            restrictions.pop_back();
        if (restrictions.empty())
            return std::nullopt;

        std::vector<SiteIndex> sites;
        int nights = allowed.min;
        for (const Restriction restriction : restrictions) {
            if (restriction != missesAll)
                sites.push_back(site(landing.to, {nights, nights}, restriction));
            ++nights;
        }
        if (nights <= allowed.max)
            sites.push_back(site(landing.to, {nights, allowed.max}, unrestricted));
        return sites;
    }

    bool canLeave(SiteIndex site, LegOptionIndex index, const LegOption &option)
    {
        const Restriction restriction = m_restrictions[site];
        if (restriction == unrestricted)
            return true;
        const Departures &departures = departuresOn(option.from, option.leaves);
        if (restriction >= std::ssize(departures.missed))
            return false;
        const auto early = std::ranges::lower_bound(departures.early, index);
        return early == departures.early.end() || *early != index ||
               departures.missed[restriction][early - departures.early.begin()] == caughtMark;
    }

    void addArcs(LegOptionIndex index, const LegOption &option, std::span<const SiteIndex> targets,
                 OpeningIndex opening = {})
    {
        for (const SiteIndex from : m_sitesAt[option.from]) {
            if (!canLeave(from, index, option))
                continue;
            for (const SiteIndex to : targets)
                m_graph.arcs[from].push_back({to, index, opening});
        }
    }

    /// Such a stay may have any length.
    void addSitesBetweenFixedLegs()
    {
        std::vector<LegOptionIndex> fixed;
        for (const LegOptionIndex index : m_legOptions.indices()) {
            if (m_request.fixedLegs.count() > 1 && m_legOptions[index].fixed.isValid())
                fixed.push_back(index);
        }
        for (const LegOptionIndex first : fixed) {
            for (const LegOptionIndex second : fixed)
                addSiteBetween(first, second);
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
        if (stop.nights.contains(nights) &&
            leavesTime(stop, m_legOptions.times(first), m_legOptions.times(second), nights))
            return;
        const SiteIndex between = addSite(in.to, {std::max(0, nights), std::max(0, nights)}, unrestricted);
        m_graph.sites[between].daysEarlier = std::max(0, -nights);
        m_fixedSites[first].after.push_back(between);
        m_fixedSites[second].before.push_back(between);
    }

    void addFixedLeg(LegOptionIndex index, const LegOption &option, std::span<const SiteIndex> usualTargets)
    {
        auto [sources, targets] = m_fixedSites[index];
        targets.insert(targets.end(), usualTargets.begin(), usualTargets.end());
        addArcs(index, option, targets);
        for (const SiteIndex from : sources) {
            for (const SiteIndex to : targets)
                m_graph.arcs[from].push_back({to, index});
        }
    }

    // The half of a ticket that bears nothing is the same for many tickets, so the first of them stands for
    // all.

    void addThroughTicket(LegOptionIndex second, std::span<const SiteIndex> targets)
    {
        if (targets.empty())
            return;
        const LegOptionIndex first(second.value() - 1);
        const LegOption onward = m_legOptions[second];
        const auto [entry, isNew] = m_throughSites.try_emplace(
            {onward.from, onward.duration.has_value(), {targets.begin(), targets.end()}});
        if (isNew)
            entry->second = addSite(onward.from, {0, 0}, unrestricted);
        addArcs(first, m_legOptions[first], {&entry->second, 1});
        if (!m_onwardDates.emplace(entry->second, onward.lands).second)
            return;
        for (const SiteIndex to : targets)
            m_graph.arcs[entry->second].push_back({to, second});
    }

    void addOuterTicket(LegOptionIndex second, const std::vector<SiteIndex> &firstTargets)
    {
        if (firstTargets.empty())
            return;
        const LegOptionIndex first(second.value() - 1);
        const LegOption out = m_legOptions[first];
        const auto [entry, isNew] = m_openings.try_emplace(
            {out.leaves, out.lands, out.duration.has_value(), firstTargets}, m_openings.size());
        if (isNew)
            addArcs(first, out, firstTargets, entry->second);
        addArcs(second, m_legOptions[second], {&destinationSite, 1}, entry->second);
    }

    static constexpr char missedMark = 'x';
    static constexpr char caughtMark = '-';

    const ResolvedTrip &m_request;
    const LegOptions &m_legOptions;
    tuning::LandingGrain m_grain;
    SiteGraph m_graph;
    /// The ordinary site comes first.
    IndexedVector<WaypointIndex, std::vector<SiteIndex>> m_sitesAt;
    /// By day; empty for a waypoint at which no stay can be too short.
    IndexedVector<WaypointIndex, std::vector<Departures>> m_departures;
    std::map<std::tuple<WaypointIndex, int, int, Restriction>, SiteIndex> m_siteIndices;
    IndexedVector<SiteIndex, Restriction> m_restrictions;
    /// By the stop between the legs, whether both durations are known, and where the second leg leads.
    std::map<std::tuple<WaypointIndex, bool, std::vector<SiteIndex>>, SiteIndex> m_throughSites;
    std::set<std::pair<SiteIndex, Date>> m_onwardDates;
    /// By the dates of the first leg, whether both durations are known, and where the first leg leads.
    std::map<std::tuple<Date, Date, bool, std::vector<SiteIndex>>, OpeningIndex> m_openings;
    /// Those that only this fixed leg leaves, and only it leads to.
    std::map<LegOptionIndex, FixedSites> m_fixedSites;
    std::string m_missed;
};

} // namespace

SiteGraph buildSiteGraph(const ResolvedTrip &request, const LegOptions &options, const Deadline &deadline)
{
    for (const tuning::LandingGrain grain : tuning::landingGrains) {
        if (std::optional<SiteGraph> graph = SiteBuilder(request, options, grain).run(deadline))
            return std::move(*graph);
    }
    throw TooLarge(TooLarge::Cause::Sites);
}

} // namespace wayfare
