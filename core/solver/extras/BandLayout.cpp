#include "BandLayout.h"

#include "Tuning.h"

#include <cmath>

namespace wayfare {

std::pair<Corner, Corner> BandLayout::endsOf(PriceBand prices) const
{
    const auto &points = m_frontier.points();
    const auto cornerAt = [&](Money price) {
        const auto dearer = std::ranges::upper_bound(points, price, {}, &FrontierPoints::Point::price);
        return Corner{price, std::prev(dearer)->duration};
    };
    return {cornerAt(prices.cheapest.value_or(points.front().price)),
            cornerAt(prices.dearest.value_or(points.back().price))};
}

Weights BandLayout::weightsAlong(Corner left, Corner right) const
{
    return {std::max(1, (left.duration - right.duration).count()),
            std::max<Cost>(1, (right.price - left.price).minorUnits()), m_ceilings};
}

Weights BandLayout::chordOf(PriceBand prices) const
{
    const auto [left, right] = endsOf(prices);
    return weightsAlong(left, right);
}

std::optional<Money> BandLayout::bendOf(PriceBand prices) const
{
    const auto [left, right] = endsOf(prices);
    const Weights chord = weightsAlong(left, right);
    const FrontierPoints::Point &best = bestIn(m_frontier, chord);
    const double sag = 1 - static_cast<double>(chord.of(best.price, best.duration) + 1) /
                               static_cast<double>(chord.of(left.price, left.duration) + 1);
    const bool isBent = sag > tuning::greatestSag && left.price < best.price && best.price < right.price;
    return isBent ? std::optional(best.price) : std::nullopt;
}

std::vector<double> BandLayout::depthsOf(std::span<const Corner> corners, const Weights &weights) const
{
    const auto least = static_cast<double>(leastCostIn(m_frontier, weights).value() + 1);
    std::vector<double> depths(corners.size());
    std::ranges::transform(corners, depths.begin(), [&](const Corner &corner) {
        return static_cast<double>(weights.of(corner.price, corner.duration) + 1) / least - 1;
    });
    return depths;
}

double BandLayout::depthOf(const Band &band) const
{
    const std::vector<double> depths = depthsOf(cornersIn(m_frontier, band.prices), band.weights);
    return depths.empty() ? 0 : std::ranges::max(depths);
}

std::vector<Weights> BandLayout::hullEdges() const
{
    std::vector<Corner> hull;
    for (const auto &point : m_frontier.points()) {
        for (; hull.size() >= 2; hull.pop_back()) {
            const Weights chord = weightsAlong(hull[hull.size() - 2], {point.price, point.duration});
            if (chord.of(hull.back().price, hull.back().duration) < chord.of(point.price, point.duration))
                break;
        }
        hull.push_back({point.price, point.duration});
    }
    std::vector<Weights> edges;
    for (std::size_t right = 1; right < hull.size(); ++right)
        edges.push_back(weightsAlong(hull[right - 1], hull[right]));
    return edges;
}

std::vector<BandLayout::Band> BandLayout::shallowParts(PriceBand prices) const
{
    const std::vector<Corner> corners = cornersIn(m_frontier, prices);
    std::vector<Weights> mixes = hullEdges();
    mixes.push_back(chordOf(prices));
    std::vector<std::vector<double>> depths;
    std::vector<double> leastDepths(corners.size(), INFINITY);
    for (const Weights &weights : mixes)
        std::ranges::transform(depths.emplace_back(depthsOf(corners, weights)), leastDepths,
                               leastDepths.begin(), std::ranges::min);
    const double allowed = (corners.empty() ? 0 : std::ranges::max(leastDepths)) + tuning::depthTolerance;

    // Each part takes the mix that keeps the most further corners within that depth, and keeps them lowest.
    std::vector<Band> parts;
    for (std::ptrdiff_t first = 0; parts.empty() || first < std::ssize(corners);) {
        std::pair<std::ptrdiff_t, double> best(0, -HUGE_VAL);
        Band part{{parts.empty() ? prices.cheapest : parts.back().prices.dearest, prices.dearest},
                  mixes.back()};
        for (std::size_t mix = 0; mix < mixes.size(); ++mix) {
            const auto from = depths[mix].begin() + first;
            const auto end =
                std::find_if(from, depths[mix].end(), [&](double depth) { return depth > allowed; });
            if (const std::pair reach(end - from, from == end ? -HUGE_VAL : -*std::max_element(from, end));
                reach > best) {
                best = reach;
                part.weights = mixes[mix];
            }
        }
        first += best.first;
        if (first < std::ssize(corners))
            part.prices.dearest = corners[first - 1].price + Money(1, corners.front().price.currency());
        parts.push_back(part);
    }
    return parts;
}

} // namespace wayfare
