#pragma once

#include "NetworkSearch.h"
#include "OpeningBounds.h"

namespace wayfare {

/// Alternates between raising the bound and ever wider beams, until a beam has seen every trip that its goal
/// wants or the next would not fit in memory. It runs a round at a time, so that callers can interleave
/// several.
class ExactSearch
{
public:
    /// `memoryLimit` is in bytes, and includes the problem. Without multipliers to start from, it takes
    /// initialMultipliers().
    ExactSearch(std::vector<Scope> scopes, std::size_t memoryLimit, Multipliers start = {},
                Schedule schedule = {});

    /// One round. Each takes about four times as long as the one before, and must be given an equal problem.
    /// Throws Interrupted.
    void advance(const Problem &problem, Goal &goal, const Deadline &deadline, Aim aim = Aim::Proof);
    void runToEnd(const Problem &problem, Goal &goal, const Deadline &deadline);
    /// Frees the tables that the next round would reuse. Needed before the problem goes away.
    void releaseTables();

    /// For another goal on the same problem: it keeps the multipliers, and forgets which trips it has seen.
    ExactSearch restarted() const;

    /// Every trip of interest that has not been collected costs at least this.
    Cost bound() const;
    bool hasProved(const Goal &goal) const { return bound() > goal.limit(); }
    bool canAdvance(const Goal &goal) const { return m_width > 0 && !hasProved(goal); }
    /// Of the next round.
    int width() const { return m_width; }
    /// How much the last round raised the bound. The next will raise it about as much.
    Cost lastGain() const { return m_lastGain; }
    const Multipliers &multipliers() const { return m_latest.multipliers; }

private:
    /// The trips of one scope with one opening.
    struct Branch
    {
        std::size_t scope;
        OpeningIndex opening = {};
        std::optional<VolumeAlgorithm> ascent = {};
        Cost bound = 0;
        std::optional<Sifting::Lessons> lessons = {};
    };

    /// What the branches have learnt last, for a new one to start from.
    struct Latest
    {
        Multipliers multipliers;
        std::optional<Sifting::Lessons> lessons = {};
        /// Of the branch that gave those. They say little of another number of stops.
        std::optional<int> stopCount = {};
        /// A draft had nearly no more to give.
        bool hasOutgrownDrafts = false;
    };

    Scope scopeOf(const Branch &branch, const Problem &problem) const
    {
        return m_scopes[branch.scope].narrowedTo(problem, branch.opening);
    }
    void addOpenings(const Problem &problem);
    /// These return the largest share of the memory that a beam took; 0 if none was needed.
    double advanceOpenings(const Round &round);
    double advanceBranch(Branch &branch, const Round &round);

    /// `limit` is the goal's when the branch's turn began.
    Pass searchDensely(Branch &branch, const Round &round, Stage stage, Cost limit);
    Pass searchNetwork(Branch &branch, const Round &round, Stage stage, Cost limit);
    void raiseFirstBound(Branch &branch, const Round &round, Stage stage);
    void raiseBound(Branch &branch, Cost least, Goal &goal) const;
    Multipliers startOf(const Branch &branch, const Round &round) const;

    std::vector<Scope> m_scopes;
    std::size_t m_memoryLimit;
    Schedule m_schedule;
    /// For each scope, once the problem is known to have openings.
    std::vector<OpeningBounds> m_openingBounds;
    std::vector<Branch> m_branches;
    Latest m_latest;
    int m_width = tuning::firstWidth;
    Cost m_lastGain = 0;
    /// The tables are kept between rounds only if there is one branch.
    std::unique_ptr<DenseSpace> m_space;
    std::unique_ptr<NetworkSearch> m_network;
};

/// The best trip in some scopes that are narrow enough to be solved at once.
std::optional<Path> bestPathIn(const Problem &problem, std::vector<Scope> scopes, const Deadline &deadline);

} // namespace wayfare
