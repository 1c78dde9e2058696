#include "ExactSearch.h"

#include "Tuning.h"
#include "rigid/RigidSpace.h"
#include "search/Incumbent.h"
#include "search/beam/FlexibleSpace.h"
#include "search/guidance/GuidedBeam.h"

#include <algorithm>
#include <cmath>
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

std::unique_ptr<DenseSpace> makeSearchSpace(const Problem &problem, const Scope &scope, OpeningIndex opening,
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
        search.m_branches.push_back({branch.scope, branch.opening, branch.ascent, 0, branch.lessons});
    search.m_siftingWidth = m_siftingWidth;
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

void ExactSearch::releaseTables()
{
    m_space.reset();
    m_network.reset();
}

double ExactSearch::advanceBranch(Branch &branch, const Problem &problem, Goal &goal,
                                  const Deadline &deadline)
{
    const Scope &scope = m_scopes[branch.scope];
    const Cost limit = goal.limit();
    const bool sifts = goal.knownCost() && isWorthSifting(scope);
    if (m_branches.size() > 1 || (m_network && !(sifts && fitsNetwork(problem, scope, limit))))
        releaseTables();
    const bool isRelaxed = !sifts || !branch.lessons;
    if (isRelaxed)
        relaxDensely(branch, problem, goal, deadline);
    if (sifts && !m_network && branch.bound <= goal.limit())
        startSifting(branch, problem, std::min(limit, goal.limit()), deadline);
    if (m_network)
        return searchNetwork(branch, problem, goal, deadline);
    if (!isRelaxed)
        relaxDensely(branch, problem, goal, deadline);
    const Cost beamLimit = std::min(limit, goal.limit());
    return branch.bound > beamLimit ? 0 : searchDensely(branch, problem, goal, beamLimit, deadline);
}

void ExactSearch::relaxDensely(Branch &branch, const Problem &problem, Goal &goal, const Deadline &deadline)
{
    if (!m_space)
        m_space = makeSearchSpace(problem, m_scopes[branch.scope], branch.opening, deadline);
    if (!branch.ascent)
        branch.ascent.emplace(startOf(branch, problem, deadline));
    if (const int stopCount = m_scopes[branch.scope].stopCount();
        std::exchange(m_latestStopCount, stopCount) != stopCount)
        m_lessons.reset();

    // Beside so wide a beam, more steps cost next to nothing.
    if (m_width > tuning::reheatWidthPerSite * problem.sites().count())
        branch.ascent->reheat();

    // The very first beam runs without steps, so that a trip comes at once.
    const std::optional<Cost> known = goal.knownCost();
    int steps = m_width == tuning::firstWidth && !known ? 0 : stepsBefore(m_width, problem);
    if (known && !problem.isRigid() && isWorthSifting(m_scopes[branch.scope]))
        steps = std::min(steps, tuning::stepsBeforeSifting);
    branch.ascent->improve(*m_space, steps, known, goal.limit(), deadline);
    m_multipliers = branch.ascent->best();
    branch.bound = std::max(branch.bound, branch.ascent->bound());
    goal.raiseBound(bound());
}

double ExactSearch::searchDensely(Branch &branch, const Problem &problem, Goal &goal, Cost limit,
                                  const Deadline &deadline)
{
    const BeamLimits limits{m_width, limit, roomForBeam(m_memoryLimit, problem, *m_space)};
    const int stopCount = m_space->stopCount();
    const bool isLost = !goal.knownCost() && m_width > tuning::firstWidth && stopCount >= tuning::longTrip;
    const bool isGuided = m_ranksHeuristically || isLost;
    const Cost leg = branch.bound / (stopCount + 1);
    const Guidance guidance = isLost ? Guidance{leg * tuning::legsOfLostBeam, tuning::heavyScarcity}
                                     : Guidance{leg, tuning::lightScarcity};
    const BeamOutcome outcome = isGuided ? runGuidedBeam(problem, *m_space, limits, guidance, deadline)
                                         : runBeam(problem, *m_space, limits, deadline);
    if (!collect(outcome, goal, limits.bytes, deadline))
        return 1;
    if (!isGuided || outcome.missedBound == unreachable)
        branch.bound = std::max(branch.bound, std::min(outcome.missedBound, limit + 1));
    return static_cast<double>(outcome.peakBytes) / static_cast<double>(limits.bytes);
}

bool ExactSearch::isWorthSifting(const Scope &scope) const
{
    const int usualWidth =
        scope.stopCount() >= tuning::longTrip ? tuning::siftingWidthOfLongTrip : tuning::siftingWidth;
    return !m_ranksHeuristically && scope.stopCount() <= tuning::longestSiftedTrip &&
           m_width >= m_siftingWidth.value_or(usualWidth);
}

// A flexible network has millions of arcs until the best trip is known, and a draft finds that trip.
bool ExactSearch::wantsDraft(const Problem &problem, const Scope &scope) const
{
    return !problem.isRigid() && !m_hasOutgrownDrafts && m_width <= tuning::widestDraft &&
           (scope.stopCount() >= tuning::longTrip || m_siftingWidth);
}

bool ExactSearch::fitsNetwork(const Problem &problem, const Scope &scope, Cost limit) const
{
    return limit <= m_network->limit() && (!m_network->isDraftFor(limit) || wantsDraft(problem, scope));
}

void ExactSearch::startSifting(const Branch &branch, const Problem &problem, Cost limit,
                               const Deadline &deadline)
{
    const Scope &scope = m_scopes[branch.scope];
    const double leg = static_cast<double>(limit) / (scope.stopCount() + 1);
    const Cost ceiling =
        wantsDraft(problem, scope)
            ? std::min<Cost>(limit, branch.ascent->bound() + std::llround(tuning::draftLegs * leg))
            : limit;
    m_network = NetworkSearch::start(problem, scope, branch.opening, branch.ascent->best(),
                                     branch.lessons ? branch.lessons : m_lessons,
                                     {limit, ceiling, m_memoryLimit}, deadline);
    if (m_network)
        m_space.reset();
}

double ExactSearch::searchNetwork(Branch &branch, const Problem &problem, Goal &goal,
                                  const Deadline &deadline)
{
    m_network->sift(m_width, *goal.knownCost(), goal.limit(), deadline);
    branch.lessons = m_lessons = m_network->lessons();
    m_latestStopCount = m_scopes[branch.scope].stopCount();
    branch.bound = std::max(branch.bound, m_network->bound());
    goal.raiseBound(bound());

    const Cost limit = std::min(m_network->limit(), goal.limit());
    BeamOutcome outcome;
    double shareOfMemory = 0;
    if (const std::unique_ptr<SearchSpace> space = m_network->spaceWithin(limit)) {
        const std::size_t room = roomForBeam(m_memoryLimit, problem, *space);
        outcome = runBeam(problem, *space, {m_width, limit, room}, deadline);
        if (!collect(outcome, goal, room, deadline))
            return 1;
        branch.bound =
            std::max(branch.bound, m_network->boundOfScope(std::min(outcome.missedBound, limit + 1)));
        shareOfMemory = static_cast<double>(outcome.peakBytes) / static_cast<double>(room);
    }
    if (m_network->isDraftFor(goal.limit()) && outcome.missedBound > goal.limit())
        m_hasOutgrownDrafts = true;
    return shareOfMemory;
}

bool ExactSearch::collect(const BeamOutcome &outcome, Goal &goal, std::size_t room, const Deadline &deadline)
{
    return !outcome.trips || goal.collect(*outcome.trips, outcome.missedBound,
                                          room - std::min(room, outcome.trips->bytes()), deadline);
}

std::optional<Path> bestPathIn(const Problem &problem, std::vector<Scope> scopes, const Deadline &deadline)
{
    Incumbent incumbent(problem);
    ExactSearch(std::move(scopes), SIZE_MAX, Multipliers(problem.memberCount()))
        .runToEnd(problem, incumbent, deadline);
    return incumbent.knowledge().best;
}

} // namespace wayfare
