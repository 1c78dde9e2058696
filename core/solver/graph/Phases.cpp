#include "Phases.h"

#include "RequiredLinks.h"

#include <algorithm>
#include <map>

namespace wayfare {

namespace {

class PhaseBuilder
{
public:
    PhaseBuilder(const ResolvedTrip &request, const LegOptions &options, std::vector<const Link *> links)
        : m_request(request)
        , m_legOptions(options)
        , m_links(std::move(links))
    {
    }

    SiteGraph run(const SiteGraph &plain, GraphMeans means, const Deadline &deadline)
    {
        std::size_t bytes = m_legOptions.bytes() + plain.bytes();
        measureDates(plain);
        const std::size_t count = m_request.fixedLegs.size() + m_links.size();
        copyOf(plain, originSite, phase(std::vector(count, false)));
        const PhaseIndex last = phase(std::vector(count, true));
        copyOf(plain, destinationSite, last);
        for (int next = 0; next < m_originals.count(); ++next) {
            deadline.check();
            const auto [original, before] = m_originals[SiteIndex(next)];
            std::vector<SiteGraph::Arc> arcs;
            for (const SiteGraph::Arc &arc : plain.arcs[original]) {
                const PhaseIndex after = phaseAfter(before, plain.optionOf(arc, m_legOptions));
                if (after.isValid() && (arc.to != destinationSite || after == last))
                    arcs.push_back({copyOf(plain, arc.to, after), arc.option, arc.opening});
            }
            arcs.shrink_to_fit();
            bytes += arcs.size() * sizeof(SiteGraph::Arc);
            means.requireRoom(bytes);
            m_graph.arcs.add(std::move(arcs));
        }
        return std::move(m_graph);
    }

private:
    using PhaseIndex = Index<struct PhaseTag>;

    struct Phase
    {
        /// The fixed legs, and then the links.
        std::vector<bool> taken;
        /// What the fixed legs that have been taken, and those still to come, leave for other legs.
        Date earliestDeparture = anyDate.first;
        Date latestLanding = anyDate.last;
    };

    /// Of the arcs that are one fixed leg.
    struct FixedDates
    {
        Date lastDeparture = anyDate.first;
        Date firstLanding = anyDate.last;
    };

    void measureDates(const SiteGraph &plain)
    {
        m_fixedDates.resize(m_request.fixedLegs.size());
        int lostOnLeg = 0;
        std::map<StopIndex, int> leastNights;
        for (const SiteIndex site : plain.sites.indices()) {
            const auto &[waypoint, nights, daysEarlier, safeNights] = plain.sites[site];
            int &least =
                leastNights.try_emplace(m_legOptions.waypoints()[waypoint].stop, nights.min).first->second;
            least = std::min(least, nights.min);
            for (const SiteGraph::Arc &arc : plain.arcs[site]) {
                const LegOption option = plain.optionOf(arc, m_legOptions);
                lostOnLeg = std::max(lostOnLeg, option.leaves - option.lands);
                if (option.fixed.isValid()) {
                    FixedDates &dates = m_fixedDates[option.fixed];
                    dates = {std::max(dates.lastDeparture, option.leaves),
                             std::min(dates.firstLanding, option.lands)};
                }
            }
        }
        for (const auto &[stop, nights] : leastNights)
            m_daysBack += stop.isValid() ? std::max(0, lostOnLeg - nights) : 0;
    }

    PhaseIndex phase(const std::vector<bool> &taken)
    {
        const auto [entry, isNew] = m_phaseIndices.try_emplace(taken);
        if (!isNew)
            return entry->second;
        Phase added{taken};
        for (const FixedLegIndex index : m_request.fixedLegs.indices()) {
            if (taken[index.value()])
                added.earliestDeparture =
                    std::max(added.earliestDeparture, m_fixedDates[index].firstLanding - m_daysBack);
            else
                added.latestLanding =
                    std::min(added.latestLanding, m_fixedDates[index].lastDeparture + m_daysBack);
        }
        return entry->second = m_phases.add(std::move(added));
    }

    /// Invalid if the option cannot be taken in this phase.
    PhaseIndex phaseAfter(PhaseIndex before, const LegOption &option)
    {
        if (option.leaves < m_phases[before].earliestDeparture ||
            (option.fixed.isValid() && m_phases[before].taken[option.fixed.value()]))
            return {};
        PhaseIndex after = before;
        if (option.fixed.isValid() || (option.link.isValid() && !m_links.empty())) {
            std::vector<bool> taken = m_phases[before].taken;
            if (option.fixed.isValid())
                taken[option.fixed.value()] = true;
            const PricedLeg priced = m_legOptions.leg(option);
            for (std::size_t slot = m_request.fixedLegs.size(); const Link *link : m_links) {
                if (link->matches(priced.leg, priced.purchase, m_legOptions.partyOn(option)))
                    taken[slot] = true;
                ++slot;
            }
            after = phase(taken);
        }
        return option.lands <= m_phases[after].latestLanding ? after : PhaseIndex();
    }

    SiteIndex copyOf(const SiteGraph &plain, SiteIndex site, PhaseIndex during)
    {
        const auto [entry, isNew] = m_copies.try_emplace({site, during});
        if (isNew) {
            if (m_graph.sites.count() == limits::sites)
                throw TooLarge(TooLarge::Cause::Sites);
            entry->second = m_graph.sites.add(plain.sites[site]);
            m_originals.add(entry->first);
        }
        return entry->second;
    }

    const ResolvedTrip &m_request;
    const LegOptions &m_legOptions;
    std::vector<const Link *> m_links;
    IndexedVector<FixedLegIndex, FixedDates> m_fixedDates;
    /// The most by which a departure can lie before an earlier landing.
    int m_daysBack = 0;
    SiteGraph m_graph;
    IndexedVector<PhaseIndex, Phase> m_phases;
    std::map<std::vector<bool>, PhaseIndex> m_phaseIndices;
    IndexedVector<SiteIndex, std::pair<SiteIndex, PhaseIndex>> m_originals;
    std::map<std::pair<SiteIndex, PhaseIndex>, SiteIndex> m_copies;
};

} // namespace

SiteGraph withPhases(SiteGraph graph, const ResolvedTrip &request, const LegOptions &options,
                     GraphMeans means, const Deadline &deadline)
{
    std::vector<const Link *> links = RequiredLinks(request).loose();
    if (request.fixedLegs.empty() && links.empty())
        return graph;
    return PhaseBuilder(request, options, std::move(links)).run(graph, means, deadline);
}

} // namespace wayfare
