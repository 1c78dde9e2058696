#include "ExactSearch.h"

#include "Beam.h"
#include "FlexibleSpace.h"
#include "Incumbent.h"
#include "RigidSpace.h"
#include "Tuning.h"

#include <algorithm>
#include <set>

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

std::unique_ptr<SearchSpace> makeSearchSpace(const Problem &problem, const Scope &scope, OpeningIndex opening,
                                             const Deadline &deadline)
{
    if (problem.isRigid())
        return std::make_unique<RigidSpace>(problem, scope, deadline);
    return std::make_unique<FlexibleSpace>(problem, scope, opening, deadline);
}

ExactSearch::ExactSearch(std::vector<Scope> scopes, std::size_t memoryLimit, Multipliers start)
    : m_scopes(std::move(scopes))
    , m_multipliers(std::move(start))
    , m_memoryLimit(memoryLimit)
    , m_width(tuning::firstWidth)
{
    for (std::size_t scope = 0; scope < m_scopes.size(); ++scope)
        m_branches.push_back({scope});
}

ExactSearch ExactSearch::restarted() const
{
    ExactSearch search({}, m_memoryLimit, m_multipliers);
    search.m_scopes = m_scopes;
    search.m_openingBounds = m_openingBounds;
    for (const Branch &branch : m_branches)
        search.m_branches.push_back({branch.scope, branch.opening, branch.ascent});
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
    if (problem.anyOpening().isValid() && m_openingBounds.empty())
        addOpenings(problem);
    const Cost boundBefore = bound();
    const Cost limitBefore = goal.limit();
    std::ranges::stable_sort(m_branches, {}, &Branch::bound);
    double shareOfMemory = 0;
    for (Branch &branch : m_branches) {
        if (!branch.opening.isValid() && branch.bound <= goal.limit())
            shareOfMemory = std::max(shareOfMemory, advanceBranch(branch, problem, goal, deadline));
    }
    if (!m_openingBounds.empty())
        shareOfMemory = std::max(shareOfMemory, advanceOpenings(problem, goal, deadline));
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

void ExactSearch::addOpenings(const Problem &problem)
{
    for (std::size_t scope = 0; scope < m_scopes.size(); ++scope) {
        for (const auto &[opening, bound] : m_openingBounds.emplace_back(problem, m_scopes[scope]).bounds())
            m_branches.push_back({scope, opening});
    }
}

double ExactSearch::advanceOpenings(const Problem &problem, Goal &goal, const Deadline &deadline)
{
    std::set<std::size_t> openScopes;
    for (const Branch &branch : m_branches) {
        if (branch.opening.isValid() && branch.bound <= goal.limit())
            openScopes.insert(branch.scope);
    }
    for (const std::size_t scope : openScopes)
        m_openingBounds[scope].raise(problem, m_scopes[scope], startOf({scope}, problem, deadline),
                                     goal.knownCost(), goal.limit(), deadline);
    for (Branch &branch : m_branches) {
        if (branch.opening.isValid())
            branch.bound = std::max(branch.bound, m_openingBounds[branch.scope].bounds().at(branch.opening));
    }
    std::ranges::stable_sort(m_branches, {}, &Branch::bound);

    double largestShare = 0;
    int beamsLeft = m_width / tuning::widthPerOpening;
    for (Branch &branch : m_branches) {
        if (beamsLeft == 0 || !branch.opening.isValid() || branch.bound > goal.limit())
            continue;
        largestShare = std::max(largestShare, advanceBranch(branch, problem, goal, deadline));
        // One that is settled will cost nothing more.
        beamsLeft -= branch.bound <= goal.limit() ? 1 : 0;
    }
    return largestShare;
}

Multipliers ExactSearch::startOf(const Branch &branch, const Problem &problem, const Deadline &deadline)
{
    if (const Multipliers *pooled =
            branch.opening.isValid() ? m_openingBounds[branch.scope].multipliers() : nullptr)
        return *pooled;
    // Multipliers that suit one number of stops say little of another.
    const int stopCount = m_scopes[branch.scope].stopCount();
    return m_latestStopCount.value_or(stopCount) == stopCount ? m_multipliers
                                                              : initialMultipliers(problem, deadline);
}

double ExactSearch::advanceBranch(Branch &branch, const Problem &problem, Goal &goal,
                                  const Deadline &deadline)
{
    if (m_branches.size() > 1)
        releaseTables();
    if (!m_space)
        m_space = makeSearchSpace(problem, m_scopes[branch.scope], branch.opening, deadline);
    if (!branch.ascent)
        branch.ascent.emplace(startOf(branch, problem, deadline));
    m_latestStopCount = m_scopes[branch.scope].stopCount();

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
