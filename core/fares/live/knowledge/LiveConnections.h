#pragma once

#include "LiveRoute.h"

#include <map>
#include <set>

namespace wayfare {

/// The downloaded fares that could be half of a connection, beyond those of the request's own legs, and the
/// airports that are worth asking about.
class LiveConnections
{
public:
    /// A route to or from an airport that is no end of its leg.
    struct Feeder
    {
        RouteKey key;
        RouteKnowledge knowledge;
    };

    /// An airport at which a source that lists its routes could join the two ends of a leg.
    struct Hub
    {
        const UsableLeg *leg;
        const Airport *from;
        const Airport *via;
        const Airport *to;
        const Feeder *first = nullptr;
        const Feeder *second = nullptr;
    };

    LiveConnections() = default;
    /// Keeps pointers into the legs.
    LiveConnections(const ResolvedTrip &request, const std::vector<LiveLeg> &legs,
                    const std::vector<Source> &sources, FareStore &store, Instant now);

    const std::vector<Hub> &hubs() const { return m_hubs; }
    bool needsRates() const;
    void addTo(FareTable &table) const;

private:
    std::map<RouteKey, Feeder> m_feeders;
    /// The feeders whose fares the request's own legs have.
    std::set<RouteKey> m_ownRoutes;
    std::vector<Hub> m_hubs;
};

} // namespace wayfare
