#pragma once

#include "problem/Layer.h"

#include <cstdint>
#include <span>

namespace wayfare {

/// Visits that a relaxed path remembers, one bit for each.
using Memory = std::uint64_t;

/// The ng-route relaxation's sets (Baldacci, Mingozzi and Roberti, 2011). A path remembers a visit for as
/// long as it stays among stops whose sets hold it, and does not repeat a visit that it remembers. Stops here
/// are the identities of sites. The sets start empty, and the first 64 stops that enter one get the bits.
class MemorySets
{
public:
    explicit MemorySets(int memberCount);

    /// Both are 0 for the origin and the destination.
    Memory bitOf(StopIndex stop) const { return stop.isValid() ? m_bits[stop] : 0; }
    Memory keptAt(StopIndex stop) const { return stop.isValid() ? m_sets[stop] : 0; }
    /// All that a set of the dynamic programme could remember.
    Memory visitedBy(const Layer &layer, SetIndex set) const;

    // These grow the sets. A *shuttle* is a cycle A, B, A, and is forbidden even where the sets are full.

    /// Those that would pay best, whatever the days.
    void forbidLikelyShuttles(const Problem &problem, const Multipliers &multipliers);
    void forbidShuttles(std::span<const StopIndex> path);
    /// The shortest for which the sets have room.
    void forbidShortestCycle(std::span<const StopIndex> path);

private:
    /// `cycle` runs from a visit to just before the next of that stop.
    bool forbid(std::span<const StopIndex> cycle);

    IndexedVector<StopIndex, Memory> m_bits;
    IndexedVector<StopIndex, Memory> m_sets;
    int m_bitCount = 0;
};

} // namespace wayfare
