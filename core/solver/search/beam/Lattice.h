#pragma once

#include "problem/Layer.h"
#include "problem/Problem.h"

#include <cstdint>
#include <vector>

namespace wayfare {

/// All the trips that a beam has kept, to be walked backwards from the destination. It knows the least cost
/// of reaching each point, so a walk can tell exactly what the best trip through any partial one costs.
class Lattice
{
public:
    /// Leaving a site on a day, after visiting a set of stops before it.
    struct Point
    {
        int position = 0;
        SiteIndex site;
        SetIndex visited;
        Day leaves = 0;

        /// Differs for each point of a position.
        std::uint64_t key() const
        {
            return static_cast<std::uint64_t>(visited.value() + 1) << 32 |
                   static_cast<std::uint64_t>(site.value()) << 16 | static_cast<std::uint64_t>(leaves);
        }
    };

    /// One leg and the stay after it.
    struct Transition
    {
        Point from;
        Day lands;
        /// The least cost from the origin to `from`.
        Cost before;
        /// Of the leg and the stay.
        Cost cost;
    };

    /// The problem must outlive the lattice.
    Lattice(const Problem &problem, std::vector<Layer> layers, DaySpan end, OpeningIndex opening)
        : m_problem(&problem)
        , m_layers(std::move(layers))
        , m_end(end)
        , m_opening(opening)
    {
    }

    Point destination() const { return {static_cast<int>(m_layers.size()), destinationSite}; }
    OpeningIndex opening() const { return m_opening; }
    Path cheapestPath() const;
    std::size_t bytes() const;

    template <class Function>
    void forEachTransitionInto(const Point &point, Function function) const
    {
        const Site &site = m_problem->sites()[point.site];
        const DaySpan landings = point.site == destinationSite ? m_end
                                                               : DaySpan{point.leaves - site.nights.max,
                                                                         point.leaves - site.nights.min};
        const Layer &layer = m_layers[point.position - 1];
        const auto follow = [&](const State &state) {
            for (const ArcRow &row : m_problem->arcRows(state.site, point.site, m_opening)) {
                const DaySpan days = state.days.intersected(landings.shifted(-row.shift));
                for (Day day = days.first; day <= days.last; ++day) {
                    const Cost before = layer.costs(state)[day - state.days.first];
                    const Day lands = day + row.shift;
                    if (isReachable(before + row.costs[day])) {
                        function(Transition{{point.position - 1, state.site, state.parent, day},
                                            lands,
                                            before,
                                            row.costs[day] + site.nightlyCost * (point.leaves - lands)});
                    }
                }
            }
        };
        // Trips may end with different sets.
        if (point.site == destinationSite)
            std::ranges::for_each(layer.states(), follow);
        else
            layer.forEachState(point.visited, follow);
    }

    /// The path that takes these transitions, which run from the origin to the destination.
    Path pathAlong(std::span<const Transition> transitions) const;

private:
    const Problem *m_problem;
    std::vector<Layer> m_layers;
    DaySpan m_end;
    OpeningIndex m_opening;
};

} // namespace wayfare
