#pragma once

#include "Itinerary.h"
#include "Offers.h"
#include "Problem.h"
#include "Weights.h"

#include <vector>

namespace wayfare {

/// A request and its fares as sites and arcs. The arcs keep both price and time, so one graph gives the
/// Problem for any objective, and turns that problem's paths back into itineraries.
class TripGraph
{
public:
    struct Arc
    {
        SiteIndex to;
        OfferIndex offer;
    };
    /// A trip from the origin, leg by leg.
    using Route = std::vector<Arc>;

    /// The request must be resolved and free of mistakes. Both arguments must outlive the graph.
    /// Throws Interrupted and TooLarge.
    TripGraph(const Request &request, const FareTable &fares, const Deadline &deadline);

    const Request &request() const { return m_request; }
    const FareTable &fares() const { return m_fares; }
    const TripCeilings &ceilings() const { return m_ceilings; }
    Problem problem(const Weights &weights, const Deadline &deadline) const;

    Offer offer(const Arc &arc) const { return m_offers[arc.offer]; }
    /// Those between two sites that leave on a day.
    std::span<const Arc> arcs(SiteIndex from, SiteIndex to, Day leaves) const;
    Day dayOf(Date date) const { return date - m_offers.dates().first; }
    Money nightlyCost(SiteIndex site) const;

    /// Takes the best offer under these weights for each step of the path.
    Route route(const Path &path, const Weights &weights) const;
    Path path(const Route &route, const Weights &weights) const;
    Itinerary itinerary(const Route &route) const;

private:
    /// A way to stay at a waypoint.
    struct Stopover
    {
        WaypointIndex waypoint;
        NightRange nights;
    };

    class Builder;

    std::pair<SiteIndex, Day> orderOf(const Arc &arc) const
    {
        return {arc.to, dayOf(m_offers.leavingDate(arc.offer))};
    }
    TripCeilings measureCeilings() const;
    IndexedVector<StopIndex, Positions> positions() const;
    Leg leg(const Offer &offer) const;

    const Request &m_request;
    const FareTable &m_fares;
    Offers m_offers;
    IndexedVector<SiteIndex, Stopover> m_sites;
    /// Those that leave each site, sorted by orderOf().
    IndexedVector<SiteIndex, std::vector<Arc>> m_arcs;
    TripCeilings m_ceilings;
};

} // namespace wayfare
