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
    /// The request must be resolved and free of mistakes. Both arguments must outlive the graph.
    /// Throws Interrupted and TooLarge.
    TripGraph(const Request &request, const FareTable &fares, const Deadline &deadline);

    TripCeilings ceilings() const;
    Problem problem(const Weights &weights, const Deadline &deadline) const;
    /// Takes the best offer under these weights for each step of the path.
    Itinerary itinerary(const Path &path, const Weights &weights) const;

private:
    /// A way to stay at a waypoint.
    struct Stopover
    {
        WaypointIndex waypoint;
        NightRange nights;
    };

    struct Arc
    {
        SiteIndex to;
        OfferIndex offer;
    };

    class Builder;

    Day dayOf(const Timestamp &time) const { return time.date() - m_offers.dates.first; }
    Money nightlyCost(SiteIndex site) const;
    IndexedVector<StopIndex, Positions> positions() const;
    Leg leg(const Offer &offer) const;

    const Request &m_request;
    const FareTable &m_fares;
    Offers m_offers;
    IndexedVector<SiteIndex, Stopover> m_sites;
    /// Those that leave each site.
    IndexedVector<SiteIndex, std::vector<Arc>> m_arcs;
};

} // namespace wayfare
