#pragma once

#include "problem/Layer.h"
#include "problem/Scope.h"
#include "problem/ShortStays.h"

#include <cstdint>
#include <vector>

namespace wayfare {

/// All the paths that a beam has kept, to be walked backwards from the destination. A beam ignores two rules,
/// the limit on length and ShortStays. A walk keeps them, so it meets only trips, and it meets all that the
/// beam had room for. One thread at a time may walk it.
class Lattice
{
public:
    /// Leaving a site on a day, after visiting a set of stops before it, for the rest of some trip.
    struct Point
    {
        int position = 0;
        SiteIndex site;
        SetIndex visited;
        Day leaves = 0;
        /// The day on which that trip ends, where its length may yet be wrong.
        std::optional<Day> ends = {};
        /// Its next leg, where the stay here may be too short for that.
        LegOptionIndex onward = {};

        /// Differs for each point of a position, but for `onward`.
        std::uint64_t key() const
        {
            return static_cast<std::uint64_t>(visited.value() + 1) << 43 |
                   static_cast<std::uint64_t>(site.value()) << 32 | static_cast<std::uint64_t>(leaves) << 16 |
                   static_cast<std::uint64_t>(ends.value_or(-1) + 1);
        }
    };

    /// One leg and the stay after it.
    struct Transition
    {
        Point from;
        Day lands;
        /// No way from the origin to `from` costs less. It is exact unless one of the two rules is at stake.
        Cost before;
        /// Of the leg and the stay.
        Cost cost;
        /// Invalid if any leg of the arc will do.
        LegOptionIndex option = {};
    };

    /// The problem must outlive the lattice.
    Lattice(const Problem &problem, std::vector<Layer> layers, DaySpan end, LengthPrice lengthPrice,
            OpeningIndex opening);

    const Problem &problem() const { return *m_problem; }
    Point destination() const { return {static_cast<int>(m_layers.size()), destinationSite}; }
    OpeningIndex opening() const { return m_opening; }
    /// No trip in it costs less.
    Cost leastCost() const;
    std::size_t bytes() const;

    /// Those whose `before` and `cost` add up to at most the allowance. The next call overwrites them.
    std::span<const Transition> transitionsInto(const Point &point, Cost allowance) const;
    /// The path that takes these transitions, which run from the origin to the destination.
    Path pathAlong(std::span<const Transition> transitions) const;

private:
    void addTransitions(const State &state, const Point &point, Cost allowance) const;
    /// False if it breaks the limit on length.
    bool applyLength(Transition &transition, const Point &point) const;
    void addOptions(Transition transition, const Point &point, Cost allowance) const;

    const Problem *m_problem;
    std::vector<Layer> m_layers;
    DaySpan m_end;
    LengthPrice m_lengthPrice;
    OpeningIndex m_opening;
    mutable std::vector<Transition> m_transitions;
    mutable std::vector<ShortStays::Option> m_options;
};

} // namespace wayfare
