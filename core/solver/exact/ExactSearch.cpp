#include "ExactSearch.h"

#include "Beam.h"
#include "FlexibleSpace.h"
#include "Incumbent.h"
#include "RigidSpace.h"
#include "Tuning.h"

#include <algorithm>

namespace wayfare {
namespace {

/// A short trip is proven by its beams before many steps could pay; a long one needs good multipliers first.
int stepsBefore(int width, const Problem &problem)
{

    const int stops = problem.stops().count();
    // A step costs a rigid problem far less, compared with a beam.
    const int stepsForWidth =
        width * (problem.isRigid() ? tuning::rigidStepsPerFlexibleStep : 1) / problem.sites().count();
    return std::min(tuning::mostMultiplierSteps,
                    std::max({2, stops * stops / tuning::squaredStopsPerStep, stepsForWidth}));
}

/// 0 if memory allows no beam that is wider by enough to matter.
int widthAfter(int width, double wantedGrowth, double shareOfMemory)
{

    const double factor =
        std::min(wantedGrowth, tuning::plannedShareOfMemory / std::max(shareOfMemory, 1e-9));
    const int wider = static_cast<int>(std::min(width * factor, tuning::largestWidth));
    return wider > width + width / 4 ? wider : 0;
}

} // namespace

std::unique_ptr<SearchSpace> makeSearchSpace(const Problem &problem, const Scope &scope,
                                             const Deadline &deadline)
{
    if (problem.isRigid())
        return std::make_unique<RigidSpace>(problem, scope, deadline);
    return std::make_unique<FlexibleSpace>(problem, scope, deadline);
}

ExactSearch::ExactSearch(std::vector<Scope> scopes, std::size_t memoryLimit, Multipliers start)
    : m_multipliers(std::move(start))
    , m_memoryLimit(memoryLimit)
    , m_width(tuning::firstWidth)
{
    for (Scope &scope : scopes)
        m_branches.push_back({std::move(scope)});
}

ExactSearch ExactSearch::restarted() const
{
    ExactSearch search({}, m_memoryLimit, m_multipliers);
    for (const Branch &branch : m_branches)
        search.m_branches.push_back({branch.scope, branch.ascent});
    search.m_width = std::max(m_width, tuning::firstWidth);
    return search;
}

Cost ExactSearch::bound() const
{
    Cost least = unreachable;
    for (const Branch &branch : m_branches)
        least = std::min(least, branch.bound);
    return least;
}

void ExactSearch::advance(const Problem &problem, Goal &goal, const Deadline &deadline)
{
    if (m_multipliers.empty())
        m_multipliers = initialMultipliers(problem, deadline);
    const Cost boundBefore = bound();
    const Cost limitBefore = goal.limit();
    std::ranges::stable_sort(m_branches, {}, &Branch::bound);
    double shareOfMemory = 0;
    for (Branch &branch : m_branches) {
        if (branch.bound <= goal.limit())
            shareOfMemory = std::max(shareOfMemory, advanceBranch(branch, problem, goal, deadline));
    }
    m_lastGain = bound() - boundBefore;
    // With a proof two rounds away and no better trip in sight, the round between would be wasted.
    const bool isProofNear =
        m_width >= tuning::wideBeam && goal.limit() == limitBefore && goal.limit() - bound() < 2 * m_lastGain;
    m_width =
        widthAfter(m_width, isProofNear ? tuning::widthGrowth * tuning::widthGrowth : tuning::widthGrowth,
                   shareOfMemory);
    goal.raiseBound(bound());
}

void ExactSearch::runToEnd(const Problem &problem, Goal &goal, const Deadline &deadline)
{
    do {
        advance(problem, goal, deadline);
    } while (canAdvance(goal));
}

double ExactSearch::advanceBranch(Branch &branch, const Problem &problem, Goal &goal,
                                  const Deadline &deadline)
{
    if (m_branches.size() > 1)
        releaseTables();
    if (!m_space)
        m_space = makeSearchSpace(problem, branch.scope, deadline);
    // Multipliers that suit one number of stops say little of another.
    const bool isAlike =
        std::exchange(m_latestStopCount, branch.scope.stopCount()).value_or(branch.scope.stopCount()) ==
        branch.scope.stopCount();
    if (!branch.ascent)
        branch.ascent.emplace(isAlike ? m_multipliers : initialMultipliers(problem, deadline));

    // Beside so wide a beam, more steps cost next to nothing.
    if (m_width > tuning::reheatWidthPerSite * problem.sites().count())
        branch.ascent->reheat();

    // The very first beam runs without steps, so that a trip comes at once.
    const std::optional<Cost> known = goal.knownCost();
    const int steps = m_width == tuning::firstWidth && !known ? 0 : stepsBefore(m_width, problem);
    const Cost limit = goal.limit();
    branch.ascent->improve(*m_space, steps, known, limit, deadline);
    m_multipliers = branch.ascent->best();
    branch.bound = std::max(branch.bound, branch.ascent->bound());
    goal.raiseBound(bound());
    if (branch.bound > limit)
        return 0;

    const std::size_t room = roomForBeam(m_memoryLimit, problem, *m_space);
    const Cost beamLimit = std::min(limit, goal.limit());
    const BeamLimits limits{
        m_width, m_ranksHeuristically ? m_space->rankHeuristically(beamLimit, deadline) : beamLimit, room};
    const BeamOutcome outcome = runBeam(problem, *m_space, limits, deadline);
    // Trips that the goal had no room for are not known, so the bound must not pass them.
    if (outcome.trips &&
        !goal.collect(*outcome.trips, room - std::min(room, outcome.trips->bytes()), deadline))
        return 1;
    if (!m_ranksHeuristically || outcome.missedBound == unreachable)
        branch.bound = std::max(branch.bound, std::min(outcome.missedBound, beamLimit + 1));
    return static_cast<double>(outcome.peakBytes) / static_cast<double>(room);
}

std::optional<Path> bestPathIn(const Problem &problem, std::vector<Scope> scopes, const Deadline &deadline)
{
    Incumbent incumbent(problem);
    ExactSearch(std::move(scopes), SIZE_MAX, Multipliers(problem.memberCount()))
        .runToEnd(problem, incumbent, deadline);
    return incumbent.knowledge().best;
}

} // namespace wayfare
