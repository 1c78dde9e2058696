#pragma once

#include "Problem.h"

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace wayfare {

using SetIndex = Index<struct SetTag>;
using StateIndex = Index<struct StateTag>;

/// The cheapest ways to have visited a set of stops, ending at a site, by the day of leaving it.
struct State
{
    SiteIndex site;
    /// The set before this site, in the layer before.
    SetIndex parent;
    StateIndex nextInSet;
    std::uint32_t firstCost = 0;
    DaySpan days;
};

/// The states of the dynamic programme that have visited the same number of stops, grouped by their sets.
class Layer
{
public:
    /// The layer at the origin, whose one set is empty, so that all multipliers are unvisited.
    Layer(int memberCount, Cost unvisitedMultipliers);
    /// An empty layer to follow another.
    Layer(const Layer &before, std::size_t expectedStates);

    /// Finds or adds the set that is one of the layer before plus a stop, and a mark if that is valid.
    SetIndex extendSet(const Layer &before, SetIndex parent, StopIndex stop, Cost multiplier,
                       StopIndex mark = {});
    /// `costs` holds one for each day, and any padding.
    void addState(SetIndex set, SiteIndex site, SetIndex parent, DaySpan days, std::span<const Cost> costs);
    /// Frees what only building and expanding need. The states remain, for tracing a path back.
    void retire();

    IndexRange<SetIndex> sets() const { return m_sets.indices(); }
    const std::vector<State> &states() const { return m_states; }
    bool contains(SetIndex set, Cost stop) const
    {
        return stop >= 0 && (m_members[wordsOf(set) + stop / 64] >> (stop % 64) & 1) != 0;
    }
    /// A bit for each of the first 64 stops and marks.
    std::uint64_t firstMembers(SetIndex set) const { return m_members[wordsOf(set)]; }
    /// The multipliers of the required stops outside the set.
    Cost unvisitedMultipliers(SetIndex set) const { return m_sets[set].unvisitedMultipliers; }
    /// A state may have no days, and then no costs.
    const Cost *costs(const State &state) const { return m_costs.data() + state.firstCost; }
    std::size_t bytes() const;

    template <class Function>
    void forEachStop(SetIndex set, Function function) const
    {
        for (std::size_t word = 0; word < m_wordsPerSet; ++word) {
            for (std::uint64_t bits = m_members[wordsOf(set) + word]; bits != 0; bits &= bits - 1)
                function(StopIndex(word * 64 + std::countr_zero(bits)));
        }
    }

    template <class Function>
    void forEachState(SetIndex set, Function function) const
    {
        for (StateIndex index = m_firstStates[set]; index.isValid(); index = m_states[index].nextInSet)
            function(m_states[index]);
    }

private:
    struct Set
    {
        /// The exclusive or of its stops, each scattered.
        std::uint64_t hash;
        Cost unvisitedMultipliers;
    };

    std::size_t wordsOf(SetIndex set) const { return static_cast<std::size_t>(set.value()) * m_wordsPerSet; }

    std::size_t m_wordsPerSet;
    IndexedVector<SetIndex, Set> m_sets;
    std::vector<std::uint64_t> m_members;
    /// Open addressing by hash; sized once, to stay at most half full.
    std::vector<SetIndex> m_lookup;
    IndexedVector<SetIndex, StateIndex> m_firstStates;
    IndexedVector<StateIndex, State> m_states;
    std::vector<Cost> m_costs;
};

} // namespace wayfare
