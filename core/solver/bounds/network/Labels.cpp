#include "Labels.h"

#include "Tuning.h"

#include <algorithm>
#include <cassert>
#include <limits>

namespace wayfare {

namespace {

constexpr std::int64_t workBetweenChecks = 20'000;

} // namespace

/// What happens to a label as it reaches a vertex.
struct Labels::Passage
{
    Passage(const SiteTerms &terms, Memory keptHere, bool entersSite)
        : barred(entersSite ? terms.bit : 0)
        , kept(entersSite ? keptHere : ~Memory{0})
        , added(entersSite ? 0 : terms.bit)
        , reward(entersSite ? 0 : terms.reward)
    {
    }

    Memory barred;
    Memory kept;
    Memory added;
    Cost reward;
};

void Labels::fill(const Network &network, Direction direction, const Terms &terms, Pruning pruning,
                  const Deadline &deadline)
{
    assert(!network.isEmpty());
    const std::size_t vertexCount = network.vertices().size();
    m_ranges.assign(vertexCount, {});
    m_labels.clear();
    // Moving millions of labels would keep a stop waiting. Pages that stay untouched cost nothing.
    m_labels.reserve(std::min(m_mostLabels, vertexCount * tuning::mostLabelsPerVertex) + vertexCount);
    m_labels.push_back({0, 0});
    m_work = 0;
    if (direction == Direction::Forwards)
        fillTowards<Direction::Forwards>(network, terms, pruning, deadline);
    else
        fillTowards<Direction::Backwards>(network, terms, pruning, deadline);
}

template <Direction Towards>
void Labels::findKept(const Network &network, const Terms &terms, bool forgetsIdleVisits)
{
    constexpr bool isForwards = Towards == Direction::Forwards;
    m_kept.resize(network.vertices().size());
    for (int done = 0; done < network.vertices().count(); ++done) {
        const VertexIndex index(isForwards ? network.sink().value() - done : done);
        const Network::Vertex &vertex = network.vertices()[index];
        Memory met = forgetsIdleVisits ? 0 : ~Memory{0};
        for (const Network::Arc &arc : isForwards ? network.arcsFrom(index) : network.arcsInto(index))
            met |= m_kept[isForwards ? arc.head : arc.tail];
        m_kept[index] = (met & terms[vertex.site].kept) | terms[vertex.site].bit;
    }
}

template <Direction Towards>
void Labels::fillTowards(const Network &network, const Terms &terms, Pruning pruning,
                         const Deadline &deadline)
{
    constexpr bool isForwards = Towards == Direction::Forwards;
    findKept<Towards>(network, terms, pruning.forgetsIdleVisits);
    m_ranges[isForwards ? Network::source() : network.sink()] = {0, 1};
    std::int64_t workAtCheck = 0;
    for (int done = 1; done < network.vertices().count(); ++done) {
        if (m_work >= workAtCheck) {
            deadline.check();
            workAtCheck = m_work + workBetweenChecks;
        }
        const VertexIndex index(isForwards ? done : network.sink().value() - done);
        const auto opposite = pruning.opposite ? pruning.opposite->at(index) : std::span<const NgLabel>();
        if (pruning.opposite && opposite.empty())
            continue;
        const Network::Vertex &vertex = network.vertices()[index];
        const Passage passage(terms[vertex.site], m_kept[index], vertex.isLanding == isForwards);
        const auto arcs = isForwards ? network.arcsInto(index) : network.arcsFrom(index);
        const std::size_t count = gather<Towards>(
            arcs, passage, pruning.opposite ? pruning.allowance - opposite.front().cost : unreachable / 2);
        m_ranges[index].first = static_cast<std::uint32_t>(m_labels.size());
        const std::size_t most = shareOfLabels(network.vertices().size() - done);
        // Along a lone stay, labels keep their order and dominate none.
        if (arcs.size() == 1 && vertex.isLanding != isForwards && count <= most && !pruning.opposite) {
            for (const NgLabel &label : std::span(m_candidates).first(count))
                m_labels.push_back({label.cost, label.memory | passage.added});
        } else {
            settle(count, passage.added, most, opposite, pruning.allowance);
        }
        m_ranges[index].end = static_cast<std::uint32_t>(m_labels.size());
    }
}

std::size_t Labels::shareOfLabels(std::size_t verticesLeft) const
{
    // Most vertices need few, so one may have many times its share.
    constexpr std::size_t verticesPerShare = 16;
    const std::size_t left = m_mostLabels - std::min(m_mostLabels, m_labels.size());
    return std::clamp<std::size_t>(left / (verticesLeft / verticesPerShare + 1), 1,
                                   tuning::mostLabelsPerVertex);
}

template <Direction Towards>
std::size_t Labels::gather(std::span<const Network::Arc> arcs, const Passage passage, Cost ceiling)
{
    std::size_t count = 0;
    for (const Network::Arc &arc : arcs) {
        const Cost extra = arc.cost - passage.reward;
        const std::span<const NgLabel> labels = at(Towards == Direction::Forwards ? arc.tail : arc.head);
        if (m_candidates.size() < count + labels.size())
            m_candidates.resize(2 * (count + labels.size()));
        NgLabel *const candidates = m_candidates.data();
        for (const NgLabel label : labels) {
            const NgLabel extended{label.cost + extra, label.memory & passage.kept};
            if (extended.cost > ceiling)
                break;
            candidates[count] = extended;
            count += (label.memory & passage.barred) == 0 ? 1 : 0;
            // A label that remembers nothing dominates all dearer ones.
            ceiling = (label.memory & (passage.kept | passage.barred)) == 0 ? extended.cost - 1 : ceiling;
        }
    }
    m_work += static_cast<std::int64_t>(arcs.size() + count);
    return count;
}

void Labels::settle(std::size_t count, Memory added, std::size_t most, std::span<const NgLabel> opposite,
                    Cost allowance)
{
    NgLabel *const candidates = m_candidates.data();
    if (count == 0)
        return;
    NgLabel best = *std::ranges::min_element(std::span(candidates, count), {}, &NgLabel::cost);
    while (count > 0) {
        if (opposite.empty() || best.cost + cheapestAvoiding(opposite, best.memory | added) <= allowance) {
            if (--most == 0) {
                for (const NgLabel &label : std::span(candidates, count))
                    best.memory &= label.memory;
            }
            m_labels.push_back({best.cost, best.memory | added});
        }
        // One pass without branches drops what it dominates, and finds the cheapest of the rest.
        m_work += static_cast<std::int64_t>(count / 4);
        std::size_t left = 0;
        std::size_t cheapest = 0;
        Cost least = unreachable;
        for (const NgLabel label : std::span(candidates, count)) {
            candidates[left] = label;
            const bool isLeft = (best.memory & ~label.memory) != 0;
            const Cost cost = label.cost + (static_cast<Cost>(!isLeft) << 62);
            cheapest = cost < least ? left : cheapest;
            least = cost < least ? cost : least;
            left += isLeft ? 1 : 0;
        }
        count = left;
        best = candidates[cheapest];
    }
}

std::vector<SiteIndex> Labels::cheapestPath(const Network &network, const Terms &terms) const
{
    std::vector<SiteIndex> sites;
    NgLabel label = at(Network::source()).front();
    for (VertexIndex index = Network::source(); index != network.sink();) {
        const Network::Vertex &vertex = network.vertices()[index];
        if (vertex.isLanding && vertex.site != originSite && vertex.site != destinationSite)
            sites.push_back(vertex.site);
        const Passage passage(terms[vertex.site], m_kept[index], !vertex.isLanding);
        // A merged label remembers less than the one that it came from.
        int leastForgotten = std::numeric_limits<int>::max();
        const NgLabel wanted = label;
        for (const Network::Arc &arc : network.arcsFrom(index)) {
            for (const NgLabel &onward : at(arc.head)) {
                if (onward.cost + arc.cost - passage.reward != wanted.cost ||
                    (onward.memory & passage.barred) != 0)
                    continue;
                const int forgotten =
                    std::popcount(((onward.memory & passage.kept) | passage.added) ^ wanted.memory);
                if (forgotten < leastForgotten) {
                    leastForgotten = forgotten;
                    label = onward;
                    index = arc.head;
                }
            }
        }
        assert(leastForgotten < std::numeric_limits<int>::max());
    }
    return sites;
}

} // namespace wayfare
