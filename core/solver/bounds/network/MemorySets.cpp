#include "MemorySets.h"

#include "Tuning.h"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>

namespace wayfare {
namespace {

constexpr int memoryBits = std::numeric_limits<Memory>::digits;

} // namespace

MemorySets::MemorySets(int memberCount)
    : m_bits(memberCount)
    , m_sets(memberCount)
{
    // Where all stops have a bit, a memory reads like a set of the dynamic programme.
    for (; memberCount <= memoryBits && m_bitCount < memberCount; ++m_bitCount)
        m_bits[StopIndex(m_bitCount)] = Memory{1} << m_bitCount;
}

Memory MemorySets::visitedBy(const Layer &layer, SetIndex set) const
{
    if (m_bits.count() <= memoryBits)
        return layer.firstMembers(set);
    Memory visited = 0;
    layer.forEachStop(set, [&](StopIndex stop) { visited |= m_bits[stop]; });
    return visited;
}

void MemorySets::forbidShuttles(std::span<const StopIndex> path)
{
    for (std::size_t position = 2; position < path.size(); ++position) {
        if (path[position] == path[position - 2])
            forbid(path.subspan(position - 2, 2));
    }
}

void MemorySets::forbidShortestCycle(std::span<const StopIndex> path)
{
    for (std::size_t length = 3; length <= tuning::longestForbiddenCycle; ++length) {
        for (std::size_t first = 0; first + length < path.size(); ++first) {
            if (path[first] == path[first + length] && forbid(path.subspan(first, length)))
                return;
        }
    }
}

void MemorySets::forbidLikelyShuttles(const Problem &problem, const Multipliers &multipliers)
{
    IndexedVector<StopIndex, CostByStop> legs(m_bits.size(), CostByStop(m_bits.size(), unreachable));
    for (const SiteIndex from : problem.sites().indices()) {
        for (const SiteIndex to : problem.sites().indices()) {
            const Site &here = problem.sites()[from];
            const Site &there = problem.sites()[to];
            if (!here.stop.isValid() || !there.stop.isValid())
                continue;
            Cost &leg = legs[here.identity()][there.identity()];
            for (const ArcRow &row : problem.arcRows(from, to))
                leg = std::min(leg, std::ranges::min(row.costs()) - multipliers[there.stop]);
        }
    }
    for (const StopIndex stop : legs.indices()) {
        std::vector<std::pair<Cost, StopIndex>> shuttles;
        for (const StopIndex other : legs.indices()) {
            if (const Cost cost = legs[stop][other] + legs[other][stop]; other != stop && isReachable(cost))
                shuttles.emplace_back(cost, other);
        }
        std::ranges::sort(shuttles);
        shuttles.resize(std::min<std::size_t>(shuttles.size(), tuning::firstMemorySet));
        for (const auto &[cost, other] : shuttles)
            forbid(std::array{other, stop});
    }
}

bool MemorySets::forbid(std::span<const StopIndex> cycle)
{
    Memory &bit = m_bits[cycle.front()];
    const auto holds = [&](StopIndex stop) { return (m_sets[stop] & bit) != 0; };
    const auto hasRoom = [&](StopIndex stop) {
        return holds(stop) || std::popcount(m_sets[stop]) < tuning::largestMemorySet;
    };
    const std::span<const StopIndex> between = cycle.subspan(1);
    if (std::ranges::all_of(between, holds) ||
        (between.size() > 1 && !std::ranges::all_of(between, hasRoom)) ||
        std::ranges::find(between, cycle.front()) != between.end() || (bit == 0 && m_bitCount == memoryBits))
        return false;
    if (bit == 0)
        bit = Memory{1} << m_bitCount++;
    for (const StopIndex stop : between)
        m_sets[stop] |= bit;
    return true;
}

} // namespace wayfare
