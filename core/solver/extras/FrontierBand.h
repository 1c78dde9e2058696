#pragma once

#include "ParetoSet.h"
#include "graph/TripGraph.h"
#include "search/Goal.h"

#include <optional>

namespace wayfare {

using FrontierPoints = ParetoSet<TripGraph::ArcPath>;

/// Includes its ends. A missing end is open.
struct PriceBand
{
    std::optional<Money> cheapest;
    std::optional<Money> dearest;
};

struct Corner
{
    Money price;
    Minutes duration;
};

/// By rising price. A point that is missing from the band is no dearer and no slower than one of them.
std::vector<Corner> cornersIn(const FrontierPoints &frontier, PriceBand prices);

/// The point that costs least in a mix. The frontier must not be empty.
const FrontierPoints::Point &bestIn(const FrontierPoints &frontier, const Weights &weights);
/// The cost of that point, if there is one.
std::optional<Cost> leastCostIn(const FrontierPoints &frontier, const Weights &weights);

/// Looks for the frontier's points in a range of prices, under one mix of price and time. Any point that is
/// still missing lies below a corner of the staircase found so far, and so costs less in that mix than the
/// dearest corner. Listing the undominated trips up to that cost therefore finds them all, convex or not.
class FrontierBand final : public Goal
{
public:
    /// The frontier must not be empty.
    FrontierBand(const TripGraph &graph, FrontierPoints &frontier, const Weights &weights, PriceBand prices)
        : m_graph(graph)
        , m_frontier(frontier)
        , m_weights(weights)
        , m_prices(prices)
    {
    }

    Cost limit() const override;
    std::optional<Cost> knownCost() const override { return leastCostIn(m_frontier, m_weights); }
    bool collect(const Lattice &trips, Cost missedBound, std::size_t room, const Deadline &deadline) override;

private:
    const TripGraph &m_graph;
    FrontierPoints &m_frontier;
    Weights m_weights;
    PriceBand m_prices;
};

} // namespace wayfare
