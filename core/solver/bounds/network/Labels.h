#pragma once

#include "MemorySets.h"
#include "Network.h"

namespace wayfare {

/// What memory sets and multipliers make of a visit to each site.
struct SiteTerms
{
    Memory bit = 0;
    Memory kept = 0;
    /// The multipliers that it gives back.
    Cost reward = 0;
};
using Terms = IndexedVector<SiteIndex, SiteTerms>;

/// A relaxed path between a vertex and one end of a network.
struct NgLabel
{
    Cost cost;
    Memory memory;
};

/// The least cost among labels, by rising cost, that remember nothing of `memory`.
inline Cost cheapestAvoiding(std::span<const NgLabel> labels, Memory memory)
{
    for (const NgLabel &label : labels) {
        if ((label.memory & memory) == 0)
            return label.cost;
    }
    return unreachable;
}

/// The undominated labels of each vertex of a network, in one direction. Each part of a trip has a label that
/// costs no more and remembers no other visits. A site's own bit and reward count from the far end of its
/// stay arc.
class Labels
{
public:
    struct Pruning
    {
        /// Of the other direction, under the same terms. May be null.
        const Labels *opposite = nullptr;
        /// Labels go if no opposite one completes them for this much.
        Cost allowance = 0;
        /// Labels forget the visits that no relaxed path from the other end remembers. That changes no bound,
        /// but a beam knows of more visits than such a path.
        bool forgetsIdleVisits = true;
    };

    /// To keep to about `mostLabels`, a vertex merges its dearest labels into one that is as good as each.
    explicit Labels(std::size_t mostLabels)
        : m_mostLabels(mostLabels)
    {
    }

    void fill(const Network &network, Direction direction, const Terms &terms, Pruning pruning,
              const Deadline &deadline);

    /// By rising cost.
    std::span<const NgLabel> at(VertexIndex vertex) const
    {
        return {m_labels.data() + m_ranges[vertex].first, m_labels.data() + m_ranges[vertex].end};
    }
    Cost leastAt(VertexIndex vertex) const { return at(vertex).empty() ? unreachable : at(vertex)[0].cost; }
    /// For backward labels, of which the source has one: the sites of the cheapest path, without its ends.
    std::vector<SiteIndex> cheapestPath(const Network &network, const Terms &terms) const;
    /// The work that fill() last did: how many arcs and labels it looked at.
    std::int64_t work() const { return m_work; }
    std::size_t bytes() const
    {
        return m_labels.size() * sizeof(NgLabel) + m_ranges.size() * (sizeof(Range) + sizeof(Memory));
    }

private:
    struct Passage;
    struct Range
    {
        std::uint32_t first = 0;
        std::uint32_t end = 0;
    };

    template <Direction Towards>
    void fillTowards(const Network &network, const Terms &terms, Pruning pruning, const Deadline &deadline);
    template <Direction Towards>
    void findKept(const Network &network, const Terms &terms, bool forgetsIdleVisits);
    std::size_t shareOfLabels(std::size_t verticesLeft) const;
    /// Extends the labels at the other ends of a vertex's arcs to candidates, and returns how many.
    template <Direction Towards>
    std::size_t gather(std::span<const Network::Arc> arcs, Passage passage, Cost ceiling);
    /// Moves the undominated of the first `count` candidates to the labels.
    void settle(std::size_t count, Memory added, std::size_t most, std::span<const NgLabel> opposite,
                Cost allowance);

    std::size_t m_mostLabels;
    std::vector<NgLabel> m_labels;
    IndexedVector<VertexIndex, Range> m_ranges;
    /// What labels may remember at each vertex.
    IndexedVector<VertexIndex, Memory> m_kept;
    std::vector<NgLabel> m_candidates;
    std::int64_t m_work = 0;
};

} // namespace wayfare
