#pragma once

#include "Itinerary.h"
#include "SiteGraph.h"
#include "StopRules.h"
#include "Weights.h"

#include <vector>

namespace wayfare {

/// A request and its fares as sites and arcs. The arcs keep both price and time, so one graph gives the
/// Problem for any objective, and turns that problem's paths back into itineraries.
class TripGraph
{
public:
    using Arc = SiteGraph::Arc;
    /// A trip from the origin, leg by leg.
    using ArcPath = std::vector<Arc>;

    /// Both arguments must outlive the graph. Throws Interrupted, and as checkSolvable() does.
    TripGraph(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline);

    const ResolvedTrip &request() const { return m_request; }
    const FareTable &fares() const { return m_fares; }
    const TripCeilings &ceilings() const { return m_ceilings; }
    /// As SiteGraph::isWhole.
    bool isWhole() const { return m_graph.isWhole; }
    Problem problem(const Weights &weights, const Deadline &deadline) const;

    LegOption option(const Arc &arc) const { return m_graph.optionOf(arc, m_legOptions); }
    /// Those between two sites that leave on a day, for a trip with an opening.
    std::span<const Arc> arcs(SiteIndex from, SiteIndex to, Day leaves, OpeningIndex opening) const;
    Day dayOf(Date date) const { return date - m_legOptions.dates().first; }
    Money nightlyCost(SiteIndex site) const
    {
        return m_legOptions.waypoints()[m_graph.sites[site].waypoint].nightlyCost;
    }

    /// Takes the best option under these weights for each step of the path.
    ArcPath arcPath(const Path &path, const Weights &weights) const;
    Path path(const ArcPath &arcPath, const Weights &weights) const;
    Itinerary itinerary(const ArcPath &arcPath) const;
    /// Throws std::logic_error if one of them does not pass ItineraryCheck.
    std::vector<Itinerary> checkedItineraries(const std::vector<ArcPath> &arcPaths) const;

private:
    std::tuple<SiteIndex, OpeningIndex, Day> orderOf(const Arc &arc) const
    {
        return {arc.to, arc.opening, dayOf(m_legOptions.leavingDate(arc.option))};
    }
    TripCeilings measureCeilings() const;
    /// Each half of a ticket is that of the ticket whose price is paid.
    std::vector<LegOption> optionsAlong(const ArcPath &arcPath) const;
    std::optional<Money> savingOf(const LegOption &out, const LegOption &back) const;

    const ResolvedTrip &m_request;
    const FareTable &m_fares;
    LegOptions m_legOptions;
    StopRules m_stopRules;
    /// Its arcs are sorted by orderOf().
    SiteGraph m_graph;
    TripCeilings m_ceilings;
};

} // namespace wayfare
