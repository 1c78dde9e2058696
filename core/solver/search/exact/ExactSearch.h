#pragma once

#include "NetworkSearch.h"
#include "OpeningBounds.h"
#include "Tuning.h"
#include "search/Goal.h"
#include "search/beam/Beam.h"

#include <memory>

namespace wayfare {

/// The space that suits the problem.
std::unique_ptr<DenseSpace> makeSearchSpace(const Problem &problem, const Scope &scope, OpeningIndex opening,
                                            const Deadline &deadline);

/// Alternates between raising the bound and ever wider beams, until a beam has seen every trip that its goal
/// wants or the next would not fit in memory. It runs a round at a time, so that callers can interleave
/// several.
class ExactSearch
{
public:
    /// `memoryLimit` is in bytes, and includes the problem. Without multipliers to start from, it takes
    /// initialMultipliers().
    ExactSearch(std::vector<Scope> scopes, std::size_t memoryLimit, Multipliers start = {});

    /// One round. Each takes about four times as long as the one before, and must be given an equal problem.
    /// Throws Interrupted.
    void advance(const Problem &problem, Goal &goal, const Deadline &deadline);
    void runToEnd(const Problem &problem, Goal &goal, const Deadline &deadline);
    /// For when no proof is to be expected: later beams find better trips, but raise the bound only by being
    /// complete.
    void preferTripsToBounds() { m_ranksHeuristically = true; }
    /// Takes up the second relaxation from this width on, in place of the width at which it usually pays.
    void siftFrom(int width) { m_siftingWidth = width; }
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
    const Multipliers &multipliers() const { return m_multipliers; }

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

    /// These return the largest share of the memory that a beam took; 0 if none was needed.
    double advanceOpenings(const Problem &problem, Goal &goal, const Deadline &deadline);
    double advanceBranch(Branch &branch, const Problem &problem, Goal &goal, const Deadline &deadline);

    double searchDensely(Branch &branch, const Problem &problem, Goal &goal, Cost limit,
                         const Deadline &deadline);
    double searchNetwork(Branch &branch, const Problem &problem, Goal &goal, const Deadline &deadline);

    void relaxDensely(Branch &branch, const Problem &problem, Goal &goal, const Deadline &deadline);
    bool isWorthSifting(const Scope &scope) const;
    bool wantsDraft(const Problem &problem, const Scope &scope) const;
    /// Whether m_network still serves.
    bool fitsNetwork(const Problem &problem, const Scope &scope, Cost limit) const;
    /// Leaves m_network null if the network would not fit in memory.
    void startSifting(const Branch &branch, const Problem &problem, Cost limit, const Deadline &deadline);
    /// False if the goal had no room for the trips. They are not known then, so the bound must not pass them.
    static bool collect(const BeamOutcome &outcome, Goal &goal, std::size_t room, const Deadline &deadline);

    void addOpenings(const Problem &problem);
    Multipliers startOf(const Branch &branch, const Problem &problem, const Deadline &deadline);

    std::vector<Scope> m_scopes;
    /// For each scope, once the problem is known to have openings.
    std::vector<OpeningBounds> m_openingBounds;
    std::vector<Branch> m_branches;
    /// The latest, from which a new branch starts.
    Multipliers m_multipliers;
    std::optional<Sifting::Lessons> m_lessons;
    /// Of the branch that gave those.
    std::optional<int> m_latestStopCount;
    std::size_t m_memoryLimit;
    int m_width = tuning::firstWidth;
    Cost m_lastGain = 0;
    bool m_ranksHeuristically = false;
    /// Kept between rounds only if there is one branch.
    std::unique_ptr<DenseSpace> m_space;
    std::unique_ptr<NetworkSearch> m_network;
    /// The last draft had nearly no more to give.
    bool m_hasOutgrownDrafts = false;
    std::optional<int> m_siftingWidth;
};

/// The best trip in some scopes that are narrow enough to be solved at once.
std::optional<Path> bestPathIn(const Problem &problem, std::vector<Scope> scopes, const Deadline &deadline);

} // namespace wayfare
