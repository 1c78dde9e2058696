#pragma once

#include "Goal.h"
#include "problem/Problem.h"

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

    /// The problem must outlive it.
    explicit Incumbent(const Problem &problem, Observer observer = {});

    Knowledge knowledge() const;
    /// Set once the knowledge is proven; made for Deadline::orWhen().
    const std::atomic<bool> &isProven() const { return m_isProven; }

    /// Keeps the path if it is better.
    void offer(const Path &path);

    Cost limit() const override { return m_limit; }
    std::optional<Cost> knownCost() const override;
    bool collect(const Lattice &trips, Cost missedBound, std::size_t room, const Deadline &deadline) override;
    void raiseBound(Cost bound) override;

private:
    void publish();

    [[maybe_unused]] const Problem &m_problem;
    Observer m_observer;
    mutable std::mutex m_mutex;
    Knowledge m_knowledge;
    std::atomic<Cost> m_limit;
    std::atomic<bool> m_isProven = false;
};

} // namespace wayfare
