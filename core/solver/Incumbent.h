#pragma once

#include "Problem.h"

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

namespace wayfare {

/// What a search knows so far: its best trip, and what no trip can beat.
class Incumbent
{
public:
    /// Called after each change.
    using Observer = std::function<void(const Incumbent &)>;

    Incumbent(const Problem &problem, Observer observer)
        : m_ceiling(problem.costCeiling())
        , m_observer(std::move(observer))
    {
    }

    const std::optional<Path> &best() const { return m_best; }
    std::optional<Cost> bestCost() const { return m_best ? std::optional(m_best->cost) : std::nullopt; }
    Cost lowerBound() const { return m_lowerBound; }
    /// The most that a trip may cost to be better.
    Cost limit() const { return bestCost().value_or(m_ceiling) - costStep; }
    /// Nothing better exists. Without a best trip, none exists at all.
    bool isProven() const { return m_lowerBound > limit(); }

    void offer(Path path)
    {
        if (path.cost > limit())
            return;
        m_best = std::move(path);
        notify();
    }

    /// `bound` holds for all trips that are better than the best.
    void raiseBound(Cost bound)
    {
        bound = std::min(roundUpToStep(bound), limit() + costStep);
        if (bound <= m_lowerBound)
            return;
        m_lowerBound = bound;
        notify();
    }

private:
    void notify() const
    {
        if (m_observer)
            m_observer(*this);
    }

    Cost m_ceiling;
    Observer m_observer;
    std::optional<Path> m_best;
    Cost m_lowerBound = 0;
};

} // namespace wayfare
