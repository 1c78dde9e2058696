#include "Lattice.h"

namespace wayfare {

Path Lattice::cheapestPath() const
{
    std::vector<Way> ways(m_layers.size(), {{}, 0, unreachable, 0});
    for (Point point = destination(); point.position > 0;) {
        Way &best = ways[point.position - 1];
        forEachWayInto(point, [&](const Way &way) {
            if (way.before + way.cost < best.before + best.cost)
                best = way;
        });
        point = best.from;
    }
    return pathAlong(ways);
}

Path Lattice::pathAlong(std::span<const Way> ways)
{
    Path path{{}, 0};
    Day lands = ways.front().from.leaves;
    for (const Way &way : ways) {
        path.visits.push_back({way.from.site, lands, way.from.leaves});
        path.cost += way.cost;
        lands = way.lands;
    }
    path.visits.push_back({destinationSite, lands, lands});
    return path;
}

} // namespace wayfare
