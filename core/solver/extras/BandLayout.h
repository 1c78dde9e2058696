#pragma once

#include "FrontierBand.h"

namespace wayfare {

/// Chooses bands, and a mix of price and time for each, from the points of a frontier as they stand. Any
/// choice gives the same frontier, but the work grows steeply with a band's depth.
class BandLayout
{
public:
    struct Band
    {
        PriceBand prices;
        Weights weights;
    };

    /// The frontier must not be empty, and must outlive it.
    BandLayout(const FrontierPoints &frontier, const TripCeilings &ceilings)
        : m_frontier(frontier)
        , m_ceilings(ceilings)
    {
    }

    /// The mix in which the ends of a band cost the same.
    Weights chordOf(PriceBand prices) const;
    /// The price of the best trip in that mix, if it is far enough below the chord to split the band there.
    std::optional<Money> bendOf(PriceBand prices) const;

    /// How far a band's dearest corner is above the best trip of its mix, as a share of that.
    double depthOf(const Band &band) const;
    /// The fewest parts of a band that are nearly as shallow as its deepest corner would be alone.
    std::vector<Band> shallowParts(PriceBand prices) const;

private:
    /// With the least duration known at each.
    std::pair<Corner, Corner> endsOf(PriceBand prices) const;
    Weights weightsAlong(Corner left, Corner right) const;
    /// The mixes along the edges of the frontier's convex hull.
    std::vector<Weights> hullEdges() const;
    /// Of each corner alone, in one mix.
    std::vector<double> depthsOf(std::span<const Corner> corners, const Weights &weights) const;

    const FrontierPoints &m_frontier;
    TripCeilings m_ceilings;
};

} // namespace wayfare
