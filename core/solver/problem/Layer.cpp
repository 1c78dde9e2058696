#include "Layer.h"

#include "Random.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <utility>

namespace wayfare {
namespace {

template <class T>
std::size_t bytesOf(const std::vector<T> &items)
{
    return items.size() * sizeof(T);
}

} // namespace

Layer::Layer(int memberCount, Cost unvisitedMultipliers)
    : m_wordsPerSet(static_cast<std::size_t>(memberCount) / 64 + 1)
    , m_sets{{0, unvisitedMultipliers}}
    , m_members(m_wordsPerSet)
    , m_firstStates(1)
{
}

Layer::Layer(const Layer &before, std::size_t expectedStates)
    : m_wordsPerSet(before.m_wordsPerSet)
    , m_lookup(std::bit_ceil(2 * expectedStates + 1))
{
    m_sets.reserve(expectedStates);
    m_members.reserve((expectedStates + 1) * m_wordsPerSet);
    m_firstStates.reserve(expectedStates);
    m_states.reserve(expectedStates);
}

SetIndex Layer::extendSet(const Layer &before, SetIndex parent, StopIndex stop, Cost multiplier,
                          StopIndex mark)
{
    assert(!before.contains(parent, stop.value()));
    assert(2 * m_sets.size() < m_lookup.size());
    const SetIndex added(m_sets.size());
    const auto parentWords = std::span(before.m_members).subspan(before.wordsOf(parent), m_wordsPerSet);
    for (const std::uint64_t word : parentWords)
        m_members.push_back(word);
    const auto words = std::span(m_members).last(m_wordsPerSet);
    std::uint64_t hash = before.m_sets[parent].hash;
    const auto insert = [&](StopIndex member) {
        words[member.value() / 64] |= std::uint64_t{1} << (member.value() % 64);
        hash ^= Random::scatter(member.value());
    };
    insert(stop);
    if (mark.isValid())
        insert(mark);

    const std::size_t mask = m_lookup.size() - 1;
    std::size_t slot = hash & mask;
    for (; m_lookup[slot].isValid(); slot = (slot + 1) & mask) {
        const SetIndex known = m_lookup[slot];
        if (m_sets[known].hash == hash &&
            std::equal(words.begin(), words.end(), &m_members[wordsOf(known)])) {
            m_members.resize(wordsOf(added));
            return known;
        }
    }
    m_lookup[slot] = added;
    m_sets.add({hash, before.unvisitedMultipliers(parent) - multiplier});
    m_firstStates.add({});
    return added;
}

void Layer::addState(SetIndex set, SiteIndex site, SetIndex parent, DaySpan days, std::span<const Cost> costs)
{
    assert(std::ssize(costs) >= days.size());
    assert(std::in_range<std::uint32_t>(m_costs.size()));
    m_firstStates[set] =
        m_states.add({site, parent, m_firstStates[set], static_cast<std::uint32_t>(m_costs.size()), days});
    for (const Cost cost : costs)
        m_costs.push_back(cost);
}

void Layer::retire()
{
    m_sets = decltype(m_sets)();
    m_members = decltype(m_members)();
    m_lookup = decltype(m_lookup)();
}

std::size_t Layer::bytes() const
{
    return bytesOf(m_sets) + bytesOf(m_members) + bytesOf(m_lookup) + bytesOf(m_firstStates) +
           bytesOf(m_states) + bytesOf(m_costs);
}

} // namespace wayfare
