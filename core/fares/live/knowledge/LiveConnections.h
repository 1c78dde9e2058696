#pragma once

#include "LiveRoute.h"

#include <map>

namespace wayfare {

/// An airport at which a source that lists its routes could join the two ends of a leg.
struct Hub
{
    const UsableLeg *leg;
    const Airport *from;
    const Airport *via;
    const Airport *to;
    const KnownRoute *first = nullptr;
    const KnownRoute *second = nullptr;
};

/// The routes that could be half of a connection, and the airports that are worth asking about.
struct LiveConnections
{
    LiveConnections() = default;
    /// Keeps pointers into the legs. The feeders have no knowledge yet.
    LiveConnections(const ResolvedTrip &request, const std::vector<LiveLeg> &legs,
                    const std::vector<Source> &sources, FareStore &store);

    /// Those of the hubs, and any others that have been downloaded and are no leg's own.
    std::map<RouteKey, KnownRoute> feeders;
    std::vector<Hub> hubs;
};

} // namespace wayfare
