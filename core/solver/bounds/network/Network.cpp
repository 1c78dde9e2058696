#include "Network.h"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <ranges>

namespace wayfare {
namespace {

constexpr std::size_t arcsBetweenChecks = 1 << 15;

/// A stable counting sort. Returns where the arcs of each vertex start, and their end.
std::vector<int> sortArcs(const Network::Arcs &arcs, VertexIndex Network::Arc::*end, int vertexCount,
                          Network::Arcs &sorted, const Deadline &deadline)
{
    std::vector<int> firsts(vertexCount + 2);
    for (const Network::Arc &arc : arcs)
        ++firsts[(arc.*end).value() + 2];
    std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
    sorted.reserve(arcs.size());
    while (sorted.size() < arcs.size()) {
        deadline.check();
        sorted.resize(std::min(arcs.size(), sorted.size() + arcsBetweenChecks));
    }
    for (std::size_t done = 0; const Network::Arc &arc : arcs) {
        if (++done % arcsBetweenChecks == 0)
            deadline.check();
        sorted[ArcIndex(firsts[(arc.*end).value() + 1]++)] = arc;
    }
    firsts.pop_back();
    return firsts;
}

} // namespace

Network::Network(Vertices vertices, const Arcs &arcs, const Deadline &deadline)
    : m_vertices(std::move(vertices))
    , m_firstFrom(sortArcs(arcs, &Arc::tail, m_vertices.count(), m_arcs, deadline))
    , m_firstInto(sortArcs(arcs, &Arc::head, m_vertices.count(), m_arcsByHead, deadline))
{
    assert(std::ranges::all_of(arcs, [](const Arc &arc) { return arc.tail < arc.head; }));
}

Network Network::keeping(IndexedVector<ArcIndex, char> &isKept, const Deadline &deadline) const
{
    if (isEmpty())
        return {};
    IndexedVector<VertexIndex, char> isReached(m_vertices.size());
    IndexedVector<VertexIndex, char> isOnPath(m_vertices.size());
    isReached[source()] = 1;
    std::vector<ArcIndex> reached;
    reached.reserve(m_arcs.size());
    for (const ArcIndex index : m_arcs.indices()) {
        if (index.value() % arcsBetweenChecks == 0)
            deadline.check();
        if (std::exchange(isKept[index], 0) != 0 && isReached[m_arcs[index].tail] != 0) {
            isReached[m_arcs[index].head] = 1;
            reached.push_back(index);
        }
    }
    deadline.check();
    isOnPath[sink()] = isReached[sink()];
    for (const ArcIndex index : std::views::reverse(reached)) {
        if (isOnPath[m_arcs[index].head] != 0)
            isKept[index] = isOnPath[m_arcs[index].tail] = 1;
    }

    deadline.check();
    Vertices vertices;
    vertices.reserve(m_vertices.size());
    IndexedVector<VertexIndex, VertexIndex> renumbered(m_vertices.size());
    for (const VertexIndex vertex : m_vertices.indices()) {
        if (isOnPath[vertex] != 0)
            renumbered[vertex] = vertices.add(m_vertices[vertex]);
    }
    Arcs arcs;
    arcs.reserve(reached.size());
    for (std::size_t done = 0; const ArcIndex index : reached) {
        if (++done % arcsBetweenChecks == 0)
            deadline.check();
        if (const Arc &arc = m_arcs[index]; isKept[index] != 0)
            arcs.add({renumbered[arc.tail], renumbered[arc.head], arc.cost});
    }
    return {std::move(vertices), arcs, deadline};
}

std::size_t Network::bytes() const
{
    return m_vertices.size() * (sizeof(Vertex) + 2 * sizeof(int)) + 2 * m_arcs.size() * sizeof(Arc);
}

} // namespace wayfare
