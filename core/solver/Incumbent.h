#pragma once

#include "Problem.h"
#include "exact/Goal.h"

#include <atomic>
#include <functional>
#include <mutex>
#include <optional>

namespace wayfare {

/// What the search for the best trip knows so far. Its threads share one.
class Incumbent final : public Goal
{
public:
    struct Knowledge
    {
        std::optional<Path> best;
        /// No trip costs less.
        Cost lowerBound = 0;
        /// Nothing better exists. Without a best trip, none exists at all.
        bool isProven = false;
    };

    /// Called after each change, by one thread at a time. It must not call the incumbent.
    using Observer = std::function<void(const Knowledge &)>;

    explicit Incumbent(const Problem &problem, Observer observer = {});

    Knowledge knowledge() const;
    /// Set once the knowledge is proven; made for Deadline::orWhen().
    const std::atomic<bool> &isProven() const { return m_isProven; }

    /// Keeps the path if it is better.
    void offer(const Path &path);

    Cost limit() const override { return m_limit; }
    std::optional<Cost> knownCost() const override;
    void harvest(const Lattice &trips, const Deadline & /*deadline*/) override
    {
        offer(trips.cheapestPath());
    }
    void raiseBound(Cost bound) override;

private:
    void publish();

    Observer m_observer;
    mutable std::mutex m_mutex;
    Knowledge m_knowledge;
    std::atomic<Cost> m_limit;
    std::atomic<bool> m_isProven = false;
};

} // namespace wayfare
