#pragma once

#include "Deadline.h"
#include "problem/Layer.h"
#include "problem/Problem.h"

#include <vector>

namespace wayfare {

/// Numbers the sites that a search space allows at one position.
using NodeIndex = Index<struct NodeTag>;

/// Stands for the destination as the stop that an estimate goes to next. It must differ from the origin's
/// invalid stop, since paths avoid going straight back.
inline constexpr int noNextStop = -2;

constexpr int asNextStop(StopIndex stop)
{
    return stop.isValid() ? stop.value() : noNextStop;
}

/// The cheapest path when stops may be repeated or missed, at the price of their multipliers.
struct RelaxedPath
{
    /// No trip in the space costs less. Unreachable if there is no path at all.
    Cost bound = unreachable;
    IndexedVector<StopIndex, int> visitCounts;
};

/// A problem without the rule that each stop is visited just once.
class Relaxation
{
public:
    virtual ~Relaxation() = default;

    /// Brings multipliers into the range that relax() takes.
    virtual void normalise(Multipliers & /*multipliers*/) const {}
    /// Any normalised multipliers give a valid bound.
    virtual RelaxedPath relax(const Multipliers &multipliers, const Deadline &deadline) = 0;
};

/// A state that the next layer could hold.
struct Candidate
{
    /// No trip through it costs less.
    Cost bound;
    SetIndex parent;
    NodeIndex node;
    /// What the trip costs up to it, for a space that keeps one cost a state.
    Cost paid = 0;
};

/// The moves of the dynamic programme within one Scope, and estimates of what remains to be paid after them.
/// A `position` is that of the layer given; a `limit` is the most that a trip may cost to be of interest.
/// Not thread-safe.
class SearchSpace
{
public:
    virtual ~SearchSpace() = default;

    virtual Layer firstLayer() const = 0;
    /// Appends each way to extend a set by one stop, or at the last position to the destination.
    virtual void expand(int position, const Layer &layer, SetIndex set, Cost limit,
                        std::vector<Candidate> &candidates) = 0;
    /// Adds a candidate's state to the next layer.
    virtual void settle(int position, const Layer &layer, const Candidate &candidate, Cost limit,
                        Layer &next) = 0;

    /// That of its trips.
    virtual OpeningIndex opening() const { return {}; }
    /// How many stops its trips visit.
    virtual int stopCount() const = 0;
    /// When its trips may land at the destination.
    virtual DaySpan endDays() const = 0;
    /// The most candidates that one expand() appends.
    virtual int breadth() const = 0;
    virtual std::size_t bytes() const = 0;
};

/// A space over all the arcs of a scope. It is its own relaxation: relax() sets its estimates.
class DenseSpace : public SearchSpace, public Relaxation
{
public:
    /// Until the next relax(), a candidate's `bound` may be a heuristic value that ranks better but proves
    /// nothing. Trips above the limit are still left out. Returns the limit to expand with.
    virtual Cost rankHeuristically(Cost limit, const Deadline & /*deadline*/) { return limit; }
    virtual SiteIndex siteOf(int position, NodeIndex node) const = 0;
};

} // namespace wayfare
