#pragma once

#include "Deadline.h"
#include "Layer.h"
#include "Problem.h"

#include <span>
#include <vector>

namespace wayfare {

/// A reward for visiting each stop, which stands in for the rule that each is visited exactly once.
using StopCosts = IndexedVector<StopIndex, Cost>;

/// The cheapest path when stops may be repeated or missed, at the price of their multipliers.
struct RelaxedPath
{
    /// No trip in the space costs less. Unreachable if there is no path at all.
    Cost bound = unreachable;
    IndexedVector<StopIndex, int> visitCounts;
};

/// A state that the next layer could hold.
struct Candidate
{
    /// No trip through it costs less.
    Cost bound;
    SetIndex parent;
    NodeIndex node;
};

/// The moves of the dynamic programme within one Scope, and estimates of what remains to be paid after them.
/// A `position` is that of the layer given; a `limit` is the most that a trip may cost to be of interest.
/// Not thread-safe.
class SearchSpace
{
public:
    virtual ~SearchSpace() = default;

    /// Sets the estimates that all other functions use. Any multipliers give valid ones.
    virtual RelaxedPath relax(const StopCosts &multipliers, const Deadline &deadline) = 0;

    virtual Layer firstLayer() const = 0;
    /// Appends each way to extend a set by one stop, or at the last position to the destination.
    virtual void expand(int position, const Layer &layer, SetIndex set, Cost limit,
                        std::vector<Candidate> &candidates) = 0;
    /// Adds a candidate's state to the next layer.
    virtual void settle(int position, const Layer &layer, const Candidate &candidate, Cost limit,
                        Layer &next) = 0;
    /// The path that ends with a candidate for the destination.
    virtual Path trace(std::span<const Layer> layers, const Candidate &last) = 0;

    virtual int stopCount() const = 0;
    /// The most candidates that one expand() appends.
    virtual int breadth() const = 0;
    virtual std::size_t bytes() const = 0;
};

} // namespace wayfare
