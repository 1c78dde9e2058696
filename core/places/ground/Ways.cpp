#include "Ways.h"

#include "Ground.h"

namespace wayfare {

std::vector<WayEstimate> waysBetween(const Locality &one, const Locality &other, Minutes longest)
{
    const std::optional<OverlandEstimate> way = estimateOverland(one, other, Currency());
    if (!way || way->duration > longest)
        return {};
    return {{Mode::Coach, way->duration, way->price}};
}

std::vector<WayEstimate> waysBetween(const Locality &place, const Airport &airport, Minutes longest)
{
    const Minutes duration = estimateTransfer(place, airport);
    if (!isWithinReach(place, airport) || duration > longest)
        return {};
    return {{Mode::Coach, duration, likelyTransferPrice(place, airport, Currency())}};
}

} // namespace wayfare
