#include "ExactSearch.h"

#include "Toolkit.h"
#include "search/Incumbent.h"
#include "search/guidance/GuidedBeam.h"

#include <algorithm>
#include <set>

namespace wayfare {
namespace {

/// 0 if memory allows no beam that is wider by enough to matter.
int widthAfter(int width, double wantedGrowth, double shareOfMemory)
{
    const double factor =
        std::min(wantedGrowth, tuning::plannedShareOfMemory / std::max(shareOfMemory, 1e-9));
    const int wider = static_cast<int>(std::min(width * factor, tuning::largestWidth));
    return wider > width + width / 4 ? wider : 0;
}

/// One beam over a relaxed space, for a branch with this bound.
Pass densePass(DenseSpace &space, const Round &round, Stage stage, Cost bound, Cost limit)
{
    if (bound > limit)
        return {};
    const BeamLimits limits{round.width, limit, roomForBeam(round.memoryLimit, round.problem, space)};
    const bool isGuided = stage == Stage::Lost || stage == Stage::Guided;
    const Cost leg = bound / (space.stopCount() + 1);
    const Guidance guidance = stage == Stage::Lost
                                  ? Guidance{leg * tuning::legsOfLostBeam, tuning::heavyScarcity}
                                  : Guidance{leg, tuning::lightScarcity};
    BeamOutcome outcome = isGuided ? runGuidedBeam(round.problem, space, limits, guidance, round.deadline)
                                   : runBeam(round.problem, space, limits, round.deadline);
    if (!isGuided || outcome.missedBound == unreachable)
        bound = std::min(outcome.missedBound, limit + 1);
    return {std::move(outcome), limits.bytes, bound};
}

/// False if the goal had no room for the trips. They are not known then, so the bound must not pass them.
bool collectTrips(const Pass &pass, const Round &round)
{
    const std::optional<Lattice> &trips = pass.outcome.trips;
    return !trips || round.goal.collect(*trips, pass.outcome.missedBound,
                                        pass.room - std::min(pass.room, trips->bytes()), round.deadline);
}

} // namespace

ExactSearch::ExactSearch(std::vector<Scope> scopes, std::size_t memoryLimit, Multipliers start,
                         Schedule schedule)
    : m_scopes(std::move(scopes))
    , m_memoryLimit(memoryLimit)
    , m_schedule(schedule)
    , m_latest{std::move(start)}
{
    for (std::size_t scope = 0; scope < m_scopes.size(); ++scope)
        m_branches.push_back({scope});
}

ExactSearch ExactSearch::restarted() const
{
    ExactSearch search(m_scopes, m_memoryLimit, m_latest.multipliers, m_schedule);
    search.m_openingBounds = m_openingBounds;
    search.m_branches = m_branches;
    for (Branch &branch : search.m_branches)
        branch.bound = 0;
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

void ExactSearch::advance(const Problem &problem, Goal &goal, const Deadline &deadline, Aim aim)
{
    const Round round{problem, goal, aim, m_width, m_memoryLimit, deadline};
    if (m_latest.multipliers.empty())
        m_latest.multipliers = initialMultipliers(problem, deadline);
    if (problem.anyOpening().isValid() && m_openingBounds.empty())
        addOpenings(problem);
    const Cost boundBefore = bound();
    const Cost limitBefore = goal.limit();
    std::ranges::stable_sort(m_branches, {}, &Branch::bound);
    double shareOfMemory = 0;
    for (Branch &branch : m_branches) {
        if (!branch.opening.isValid() && branch.bound <= goal.limit())
            shareOfMemory = std::max(shareOfMemory, advanceBranch(branch, round));
    }
    if (!m_openingBounds.empty())
        shareOfMemory = std::max(shareOfMemory, advanceOpenings(round));
    m_lastGain = bound() - boundBefore;
    // With a proof two rounds away and no better trip in sight, the rounds between would be wasted.
    const bool isProofNear =
        m_width >= tuning::wideBeam && goal.limit() == limitBefore && goal.limit() - bound() < 2 * m_lastGain;
    m_width =
        widthAfter(m_width, isProofNear ? tuning::widthGrowthForProof : tuning::widthGrowth, shareOfMemory);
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

double ExactSearch::advanceOpenings(const Round &round)
{
    const Goal &goal = round.goal;
    std::set<std::size_t> openScopes;
    for (const Branch &branch : m_branches) {
        if (branch.opening.isValid() && branch.bound <= goal.limit())
            openScopes.insert(branch.scope);
    }
    for (const std::size_t scope : openScopes)
        m_openingBounds[scope].raise(round.problem, m_scopes[scope], startOf({scope}, round),
                                     goal.knownCost(), goal.limit(), round.deadline);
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
        largestShare = std::max(largestShare, advanceBranch(branch, round));
        // One that is settled will cost nothing more.
        beamsLeft -= branch.bound <= goal.limit() ? 1 : 0;
    }
    return largestShare;
}

double ExactSearch::advanceBranch(Branch &branch, const Round &round)
{
    const Cost limit = round.goal.limit();
    const Stage stage = m_schedule.stageOf(round, m_scopes[branch.scope], m_latest.hasOutgrownDrafts);
    if (m_branches.size() > 1 || (m_network && !m_network->serves(stage, limit)))
        releaseTables();
    const Pass pass = usesNetwork(stage) ? searchNetwork(branch, round, stage, limit)
                                         : searchDensely(branch, round, stage, limit);
    if (!collectTrips(pass, round))
        return 1;
    branch.bound = std::max(branch.bound, pass.bound);
    if (m_network && m_network->isDraftFor(round.goal.limit()) &&
        pass.outcome.missedBound > round.goal.limit())
        m_latest.hasOutgrownDrafts = true;
    return static_cast<double>(pass.outcome.peakBytes) / static_cast<double>(pass.room);
}

Pass ExactSearch::searchDensely(Branch &branch, const Round &round, Stage stage, Cost limit)
{
    raiseFirstBound(branch, round, stage);
    return densePass(*m_space, round, stage, branch.bound, std::min(limit, round.goal.limit()));
}

Pass ExactSearch::searchNetwork(Branch &branch, const Round &round, Stage stage, Cost limit)
{
    const Scope scope = scopeOf(branch, round.problem);
    // The first bound only has to cut out the branch's first network.
    const bool isFirst = !branch.lessons;
    if (isFirst)
        raiseFirstBound(branch, round, stage);
    limit = std::min(limit, round.goal.limit());
    if (!m_network && branch.bound <= round.goal.limit())
        m_network = NetworkSearch::start(round, stage, scope, branch.opening, *branch.ascent,
                                         isFirst ? m_latest.lessons : branch.lessons, limit);
    // Without the memory for a network, the first bound has to do.
    if (!m_network)
        return isFirst ? densePass(*m_space, round, stage, branch.bound, limit)
                       : searchDensely(branch, round, stage, limit);

    m_space.reset();
    const Cost sifted = m_network->sift(round);
    branch.lessons = m_latest.lessons = m_network->lessons();
    m_latest.stopCount = scope.stopCount();
    raiseBound(branch, sifted, round.goal);
    return m_network->pass(round);
}

void ExactSearch::raiseFirstBound(Branch &branch, const Round &round, Stage stage)
{
    const Problem &problem = round.problem;
    const Scope &scope = m_scopes[branch.scope];
    if (!m_space)
        m_space =
            toolkitFor(problem).makeSpace(problem, scopeOf(branch, problem), branch.opening, round.deadline);
    if (!branch.ascent)
        branch.ascent.emplace(startOf(branch, round));
    if (std::exchange(m_latest.stopCount, scope.stopCount()) != scope.stopCount())
        m_latest.lessons.reset();

    if (round.width > tuning::reheatWidthPerSite * problem.sites().count())
        branch.ascent->reheat();
    branch.ascent->improve(*m_space, multiplierStepsOf(round, stage), round.goal.knownCost(),
                           round.goal.limit(), round.deadline);
    m_latest.multipliers = branch.ascent->best();
    raiseBound(branch, branch.ascent->bound(), round.goal);
}

void ExactSearch::raiseBound(Branch &branch, Cost least, Goal &goal) const
{
    branch.bound = std::max(branch.bound, least);
    goal.raiseBound(bound());
}

Multipliers ExactSearch::startOf(const Branch &branch, const Round &round) const
{
    if (const Multipliers *pooled =
            branch.opening.isValid() ? m_openingBounds[branch.scope].multipliers() : nullptr)
        return *pooled;
    const int stopCount = m_scopes[branch.scope].stopCount();
    return m_latest.stopCount.value_or(stopCount) == stopCount
               ? m_latest.multipliers
               : initialMultipliers(round.problem, round.deadline);
}

void ExactSearch::releaseTables()
{
    m_space.reset();
    m_network.reset();
}

std::optional<Path> bestPathIn(const Problem &problem, std::vector<Scope> scopes, const Deadline &deadline)
{
    Incumbent incumbent(problem);
    ExactSearch(std::move(scopes), problem.memoryLimit(), Multipliers(problem.memberCount()))
        .runToEnd(problem, incumbent, deadline);
    return incumbent.knowledge().best;
}

} // namespace wayfare
