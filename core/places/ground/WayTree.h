#pragma once

#include "GroundNetwork.h"

#include <queue>

namespace wayfare {

/// The best ways from one place for a traveller who prefers trains, or who takes none. It is Dijkstra's
/// search, which goes only as far as it has been asked. Its costs are minutes, stretched for what the
/// traveller would avoid and for what is only estimated.
class WayTree
{
public:
    struct Reached
    {
        GroundNode node;
        float cost = 0;
        Tally tally;
        bool isSettled = false;
    };

    WayTree(const GroundNetwork::Terminal &root, Mode preferred);

    /// Empty if there is none within that cost.
    std::optional<Tally> wayTo(const GroundNetwork::Terminal &end, float mostCost);
    /// The nodes that are a short ride away.
    const std::vector<Reached> &vicinity() const { return m_vicinity; }

    struct Boarding
    {
        Reached start;
        GroundNetwork::Arc ride;
    };
    /// The listed rides from the root itself, and the ferries and night services from its vicinity.
    const std::vector<Boarding> &boardings() const { return m_boardings; }

    /// A way that costs more than this many times its minutes is mostly by the other mode, whose search finds
    /// it.
    static constexpr float greatestStretch = 1.6F;

private:
    float costOf(const Tally &before, const Stretch &stretch) const;
    void reach(const Reached &from, const GroundNetwork::Arc &arc);
    /// Null if no node is left within that cost.
    const Reached *settleNext(float mostCost);
    const Reached *settle(GroundNode node, float mostCost);

    const GroundNetwork &m_network = GroundNetwork::bundled();
    const TravelRates *m_home;
    Mode m_preferred;
    std::vector<Reached> m_reached;
    /// For each node, one more than its position in m_reached; 0 if it has not been reached.
    IndexedVector<GroundNode, std::uint32_t> m_positions;
    using Open = std::pair<float, std::uint32_t>;
    std::priority_queue<Open, std::vector<Open>, std::greater<>> m_open;
    std::vector<Reached> m_vicinity;
    std::vector<Boarding> m_boardings;
};

} // namespace wayfare
