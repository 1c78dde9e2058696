#pragma once

#include "Deadline.h"
#include "Random.h"
#include "problem/Scope.h"

namespace wayfare {

/// How hard a step tries.
struct Effort
{
    int multiplierSteps;
    int width;
    /// See Guidance.
    double scarcityWeight = 0;
};

/// What one step of large neighbourhood search works with.
struct NeighbourhoodStep
{
    const Path &current;
    /// The latest of the whole problem.
    const Multipliers &multipliers;
    Random &random;
    std::size_t memoryLimit;
    const Deadline &deadline;

    /// The best trip within the limit that one guided beam finds. `known` is about the cost of some trip.
    std::optional<Path> solve(const Problem &problem, const Scope &scope, Multipliers start, Effort effort,
                              Cost known, Cost limit) const;
};

/// The ways to get from one trip of a problem to another. Each may find none, and throws Interrupted.
class Neighbourhood
{
public:
    virtual ~Neighbourhood() = default;

    /// A better trip, with a part of the current one rearranged.
    virtual std::optional<Path> improve(const NeighbourhoodStep &step) const = 0;
    /// A whole new trip, at any cost.
    virtual std::optional<Path> rebuild(const NeighbourhoodStep &step, Effort effort) const = 0;
    virtual bool canShake() const { return false; }
    /// A trip that does without some legs of the current one, at any cost.
    virtual std::optional<Path> shake(const NeighbourhoodStep & /*step*/) const { return std::nullopt; }
};

/// For any problem. It frees the order of some stops, and the dates of all.
class FlexibleNeighbourhood final : public Neighbourhood
{
public:
    explicit FlexibleNeighbourhood(const Problem &problem)
        : m_problem(problem)
    {
    }

    std::optional<Path> improve(const NeighbourhoodStep &step) const override;
    std::optional<Path> rebuild(const NeighbourhoodStep &step, Effort effort) const override;

private:
    const Problem &m_problem;
};

/// Marks one to four stretches of about `size` positions in all. The origin has position 0.
std::vector<char> chooseStretches(int stopCount, int size, Random &random);

} // namespace wayfare
