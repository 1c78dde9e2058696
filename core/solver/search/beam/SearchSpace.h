#pragma once

#include "bounds/Relaxation.h"
#include "problem/Layer.h"
#include "problem/Scope.h"

#include <vector>

namespace wayfare {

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

/// Keeps the best candidate for each node, where several states of a set lead to it.
class BestCandidates
{
public:
    explicit BestCandidates(const Problem &problem)
        : m_slots(problem.sites().size())
    {
    }

    /// Those of the set that is being expanded start at `firstOfSet`.
    void offer(const Candidate &candidate, std::vector<Candidate> &candidates, std::size_t firstOfSet)
    {
        std::size_t &slot = m_slots[candidate.node];
        if (slot < firstOfSet || slot >= candidates.size() || candidates[slot].node != candidate.node) {
            slot = candidates.size();
            candidates.push_back(candidate);
        } else if (candidate.bound < candidates[slot].bound) {
            candidates[slot] = candidate;
        }
    }

private:
    IndexedVector<NodeIndex, std::size_t> m_slots;
};

/// The moves of the dynamic programme within one Scope, and estimates of what remains to be paid after them.
/// A `position` is that of the layer given; a `limit` is the most that a trip may cost to be of interest.
/// Not thread-safe.
class SearchSpace
{
public:
    SearchSpace(const Scope &scope, OpeningIndex opening)
        : m_opening(opening)
        , m_stopCount(scope.stopCount())
        , m_endDays(scope.end)
        , m_lengthPrice{scope.length}
    {
    }
    virtual ~SearchSpace() = default;

    virtual Layer firstLayer() const = 0;
    /// Appends the best way to extend a set to each site, which at the last position is the destination.
    virtual void expand(int position, const Layer &layer, SetIndex set, Cost limit,
                        std::vector<Candidate> &candidates) = 0;
    /// Adds a candidate's state to the next layer.
    virtual void settle(int position, const Layer &layer, const Candidate &candidate, Cost limit,
                        Layer &next) = 0;
    virtual std::size_t bytes() const = 0;

    OpeningIndex opening() const { return m_opening; }
    int stopCount() const { return m_stopCount; }
    DaySpan endDays() const { return m_endDays; }
    /// The costs of the states include its part at the start.
    const LengthPrice &lengthPrice() const { return m_lengthPrice; }

protected:
    void setPriceOfDay(Cost perDay) { m_lengthPrice.perDay = perDay; }

private:
    OpeningIndex m_opening;
    int m_stopCount;
    DaySpan m_endDays;
    LengthPrice m_lengthPrice;
};

/// A space over all the arcs of a scope. It is its own relaxation: relax() sets its estimates.
class DenseSpace : public SearchSpace, public Relaxation
{
public:
    using SearchSpace::SearchSpace;

    /// Until the next relax(), a candidate's `bound` may be a heuristic value that ranks better but proves
    /// nothing. Trips above the limit are still left out. Returns the limit to expand with.
    virtual Cost rankHeuristically(Cost limit, const Deadline & /*deadline*/) { return limit; }
    virtual SiteIndex siteOf(int position, NodeIndex node) const = 0;
};

} // namespace wayfare
