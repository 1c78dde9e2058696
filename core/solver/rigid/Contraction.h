#pragma once

#include "Deadline.h"
#include "problem/Problem.h"
#include "problem/Scope.h"

#include <utility>
#include <vector>

namespace wayfare {

/// A small rigid problem whose trips are rearrangements of one trip of a large one. Runs of that trip which
/// stay together become single stops, so solving it costs nothing for their length.
class Contraction
{
public:
    using SitePair = std::pair<SiteIndex, SiteIndex>;

    /// The stops at the free positions may trade places. The others stay where they are.
    static Contraction freeing(const Problem &whole, const Path &path, const std::vector<char> &isFree);
    /// For a timeless problem: the trip is cut before these positions, and its pieces may come in any order
    /// and in either direction.
    static Contraction cutting(const Problem &whole, const Path &path, const std::vector<char> &startsPiece);

    /// Makes the small problem run from the end of the trip to its start. A beam takes the good legs early
    /// and is left with the bad ones, so each direction finds trips that the other misses.
    void mirror();

    /// `banned` holds legs of the whole problem, sorted, that it leaves out.
    Problem problem(const std::vector<SitePair> &banned, const Deadline &deadline) const;
    const Scope &scope() const { return m_scope; }
    /// Multipliers to start from, given those of the whole problem.
    Multipliers multipliers(const Multipliers &ofWhole) const;
    /// A trip costs this much more in the whole problem than in the small one.
    Cost fixedCost() const { return m_fixedCost; }
    /// The trip of the whole problem that a trip of the small one stands for.
    Path expand(const Path &small) const;

private:
    /// A site of the small problem.
    struct Run
    {
        StopIndex stop;
        std::vector<SiteIndex> sites;
        /// What the legs within it cost.
        Cost cost = 0;
    };

    explicit Contraction(const Problem &whole);
    SiteIndex addRun(StopIndex stop, std::vector<SiteIndex> sites, Day firstDay, Day dayStep);
    void separateFixedCost();
    /// The leg of the whole problem that joins two runs.
    SitePair legBetween(SiteIndex from, SiteIndex to) const;

    const Problem *m_whole;
    IndexedVector<SiteIndex, Run> m_runs;
    Scope m_scope;
    /// The day of the whole problem on which each leg of the small one is priced.
    std::vector<Day> m_legDays;
    Cost m_fixedCost = 0;
    bool m_isMirrored = false;
};

} // namespace wayfare
