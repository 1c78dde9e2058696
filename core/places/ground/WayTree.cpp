#include "WayTree.h"

#include <algorithm>
#include <utility>

namespace wayfare {

WayTree::WayTree(const GroundNetwork::Terminal &root, Mode preferred)
    : m_home(root.spot.country)
    , m_preferred(preferred)
    , m_positions(static_cast<std::size_t>(m_network.nodeCount()))
{
    constexpr float shortRide = 200;
    if (root.node.isValid()) {
        m_reached.push_back({root.node, 0, {}});
        m_positions[root.node] = 1;
        m_open.emplace(0, 0);
    }
    for (const GroundNetwork::Arc &link : root.links)
        reach({}, link);
    while (const Reached *next = settleNext(shortRide))
        m_vicinity.push_back(*next);
    std::ranges::sort(m_vicinity, {}, &Reached::node);
    for (const Reached &start : m_vicinity) {
        for (const GroundNetwork::Arc &arc : m_network.arcsFrom(start.node)) {
            const Stretch &ride = arc.stretch;
            if (ride.mode == Mode::Ferry ||
                (ride.isListed() && ride.mode == preferred && (ride.isNight() || start.tally.isEmpty())))
                m_boardings.push_back({start, arc});
        }
    }
}

float WayTree::costOf(const Tally &before, const Stretch &stretch) const
{
    constexpr float forOtherMode = 1.45F;
    constexpr float forEstimate = 1.3F;
    // The way to an airport is seldom part of a way between towns.
    constexpr float forTransfer = 15;
    const bool isDoubtful = !stretch.isListed() || stretch.isNight();
    return stretch.minutes * (stretch.mode == m_preferred ? 1 : forOtherMode) *
               (isDoubtful ? forEstimate : 1) +
           before.minutesToBoard(stretch) + (stretch.source == Stretch::Source::Transfer ? forTransfer : 0);
}

void WayTree::reach(const Reached &from, const GroundNetwork::Arc &arc)
{
    std::uint32_t &position = m_positions[arc.to];
    if ((position > 0 && m_reached[position - 1].isSettled) ||
        (arc.stretch.mode == Mode::Train && m_preferred != Mode::Train))
        return;
    const float cost = from.cost + costOf(from.tally, arc.stretch);
    if (position == 0) {
        m_reached.emplace_back();
        position = static_cast<std::uint32_t>(m_reached.size());
    } else if (cost >= m_reached[position - 1].cost) {
        return;
    }
    m_reached[position - 1] = {arc.to, cost, from.tally + arc.stretch};
    m_open.emplace(cost, position - 1);
}

const WayTree::Reached *WayTree::settleNext(float mostCost)
{
    while (!m_open.empty() && m_open.top().first <= mostCost) {
        const std::uint32_t index = m_open.top().second;
        m_open.pop();
        if (std::exchange(m_reached[index].isSettled, true))
            continue;
        const Reached here = m_reached[index];
        const TravelRates *country = m_network.spot(here.node).country;
        const bool mayLeave = !country->barsTransit || country == m_home;
        for (const GroundNetwork::Arc &arc : m_network.arcsFrom(here.node)) {
            if (mayLeave || m_network.spot(arc.to).country == country)
                reach(here, arc);
        }
        return &m_reached[index];
    }
    return nullptr;
}

const WayTree::Reached *WayTree::settle(GroundNode node, float mostCost)
{
    while (m_positions[node] == 0 || !m_reached[m_positions[node] - 1].isSettled) {
        if (!settleNext(mostCost))
            return nullptr;
    }
    const Reached &reached = m_reached[m_positions[node] - 1];
    return reached.cost <= mostCost ? &reached : nullptr;
}

std::optional<Tally> WayTree::wayTo(const GroundNetwork::Terminal &end, float mostCost)
{
    if (end.node.isValid()) {
        const Reached *reached = settle(end.node, mostCost);
        return reached ? std::optional(reached->tally) : std::nullopt;
    }
    std::optional<Tally> best;
    for (const GroundNetwork::Arc &link : end.links) {
        const bool isTaken = link.stretch.mode != Mode::Train || m_preferred == Mode::Train;
        const Reached *reached = isTaken ? settle(link.to, mostCost) : nullptr;
        if (!reached)
            continue;
        if (const float cost = reached->cost + costOf(reached->tally, link.stretch); cost < mostCost) {
            mostCost = cost;
            best = reached->tally + link.stretch;
        }
    }
    return best;
}

} // namespace wayfare
