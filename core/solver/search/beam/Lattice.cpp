#include "Lattice.h"

#include <cassert>

namespace wayfare {

Path Lattice::cheapestPath() const
{
    std::vector<Transition> transitions(m_layers.size(), {{}, 0, unreachable, 0});
    for (Point point = destination(); point.position > 0;) {
        Transition &best = transitions[point.position - 1];
        forEachTransitionInto(point, [&](const Transition &transition) {
            if (transition.before + transition.cost < best.before + best.cost)
                best = transition;
        });
        assert(isReachable(best.before));
        point = best.from;
    }
    return pathAlong(transitions);
}

std::size_t Lattice::bytes() const
{
    std::size_t total = 0;
    for (const Layer &layer : m_layers)
        total += layer.bytes();
    return total;
}

Path Lattice::pathAlong(std::span<const Transition> transitions) const
{
    Path path{{}, 0, m_opening};
    Day lands = transitions.front().from.leaves;
    for (const Transition &transition : transitions) {
        path.visits.push_back({transition.from.site, lands, transition.from.leaves});
        path.cost += transition.cost;
        lands = transition.lands;
    }
    path.visits.push_back({destinationSite, lands, lands});
    return path;
}

} // namespace wayfare
