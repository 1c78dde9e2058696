#pragma once

#include "Itinerary.h"
#include "SiteGraph.h"
#include "StopRules.h"
#include "Weights.h"
#include "problem/Scope.h"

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

    /// Both arguments must outlive the graph. Throws Interrupted, TooLarge, and as checkSolvable() does.
    TripGraph(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline,
              GraphMeans means = {});
    /// The options may be those of a roomier request. See SolveOptions::legOptions.
    TripGraph(const ResolvedTrip &request, std::shared_ptr<const LegOptions> options,
              const Deadline &deadline, GraphMeans means = {});

    const ResolvedTrip &request() const { return m_request; }
    const FareTable &fares() const { return m_fares; }
    const TripCeilings &ceilings() const { return m_ceilings; }
    std::size_t bytes() const { return m_legOptions.bytes() + m_graph.bytes(); }
    /// The graph must outlive it. Throws TooLarge beyond the limit, which is as in Problem::setMemoryLimit().
    Problem problem(const Weights &weights, const Deadline &deadline,
                    std::size_t memoryLimit = SIZE_MAX) const;
    /// That of the trips to the places of another, in its order. Those that the request lacks are left out.
    /// Empty if no trip has so many stops.
    std::optional<Scope> scopeAlong(const Itinerary &trip, const Problem &problem) const;

    [[gnu::always_inline]] LegOption option(const Arc &arc) const
    {
        return m_graph.optionOf(arc, m_legOptions);
    }
    /// Those between two sites that leave on a day, for a trip with an opening.
    std::span<const Arc> arcs(SiteIndex from, SiteIndex to, Day leaves, OpeningIndex opening) const;
    Day dayOf(Date date) const { return date - m_legOptions.dates().first; }
    Money nightlyCost(SiteIndex site) const
    {
        return m_legOptions.waypoints()[m_graph.sites[site].waypoint].nightlyCost;
    }

    /// Takes the best options under these weights that leave each stay of the path its time.
    ArcPath arcPath(const Path &path, const Weights &weights) const;
    Path path(const ArcPath &arcPath, const Weights &weights) const;
    Itinerary itinerary(const ArcPath &arcPath) const;
    /// Throws std::logic_error if one of them does not pass ItineraryCheck.
    std::vector<Itinerary> checkedItineraries(const std::vector<ArcPath> &arcPaths) const;

private:
    class StayRule;

    /// Whether a stay of so many nights has its time.
    bool leavesTime(LegOptionIndex in, LegOptionIndex out, int nights) const;
    std::tuple<SiteIndex, OpeningIndex, Day> orderOf(const Arc &arc) const
    {
        return {arc.to, arc.opening, dayOf(m_legOptions.leavingDate(arc.option))};
    }
    TripCeilings measureCeilings() const;
    /// Each half of a ticket is that of the ticket whose price is paid.
    std::vector<LegOptionIndex> optionsAlong(const ArcPath &arcPath) const;

    const ResolvedTrip &m_request;
    std::shared_ptr<const LegOptions> m_sharedOptions;
    const LegOptions &m_legOptions = *m_sharedOptions;
    const FareTable &m_fares = m_legOptions.fares();
    StopRules m_stopRules;
    /// Its arcs are sorted by orderOf().
    SiteGraph m_graph;
    TripCeilings m_ceilings;
};

} // namespace wayfare
