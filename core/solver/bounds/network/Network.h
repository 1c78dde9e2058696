#pragma once

#include "Deadline.h"
#include "problem/Problem.h"

#include <cstdint>
#include <span>
#include <vector>

namespace wayfare {

using VertexIndex = Index<struct VertexTag>;
using ArcIndex = Index<struct ArcTag>;

enum class Direction { Forwards, Backwards };

/// The part of a scope's time-expanded graph that the bound has not ruled out, arc by arc. A visit is a
/// landing vertex, a stay arc and a leaving vertex. Arcs lead to later vertices, from the first to the last.
class Network
{
public:
    struct Vertex
    {
        SiteIndex site;
        Day day = 0;
        int position = 0;
        bool isLanding = false;
    };

    struct Arc
    {
        VertexIndex tail;
        VertexIndex head;
        Cost cost = 0;
    };

    using Vertices = IndexedVector<VertexIndex, Vertex>;
    using Arcs = IndexedVector<ArcIndex, Arc>;

    /// Holds no path.
    Network() = default;
    Network(Vertices vertices, const Arcs &arcs, const Deadline &deadline);

    /// What is left on paths of the marked arcs. Unmarks the others; the marked ones keep their order.
    Network keeping(IndexedVector<ArcIndex, char> &isKept, const Deadline &deadline) const;

    bool isEmpty() const { return m_arcs.empty(); }
    const Vertices &vertices() const { return m_vertices; }
    static VertexIndex source() { return VertexIndex(0); }
    VertexIndex sink() const { return VertexIndex(m_vertices.count() - 1); }
    /// By tail.
    const Arcs &arcs() const { return m_arcs; }
    std::span<const Arc> arcsFrom(VertexIndex tail) const { return rowOf(m_arcs, m_firstFrom, tail); }
    std::span<const Arc> arcsInto(VertexIndex head) const { return rowOf(m_arcsByHead, m_firstInto, head); }
    std::size_t bytes() const;

private:
    static std::span<const Arc> rowOf(const Arcs &arcs, const std::vector<int> &firsts, VertexIndex vertex)
    {
        return {arcs.data() + firsts[vertex.value()], arcs.data() + firsts[vertex.value() + 1]};
    }

    Vertices m_vertices;
    Arcs m_arcs;
    Arcs m_arcsByHead;
    std::vector<int> m_firstFrom;
    std::vector<int> m_firstInto;
};

} // namespace wayfare
