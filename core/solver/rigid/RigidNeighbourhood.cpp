#include "RigidNeighbourhood.h"

#include "Contraction.h"
#include "Rigid.h"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace wayfare {
namespace {

constexpr int freedPerStep = 44;
constexpr Effort effortOnStretches{.multiplierSteps = 60, .width = 1200};
constexpr int cutsPerStep = 24;
constexpr Effort effortOnPieces{.multiplierSteps = 40, .width = 300};
/// The next cut is near one of so many nearest stops, or with a small chance anywhere.
constexpr int nearestCuts = 8;
constexpr double chanceOfJump = 0.03;
/// Of the freed legs, in a shake.
constexpr double shareBanned = 0.2;

using Bans = std::vector<Contraction::SitePair>;

/// Some of the legs that land at the marked positions, in both directions, sorted.
Bans chooseBans(const Path &path, const std::vector<char> &isMarked, Random &random)
{
    Bans banned;
    for (std::size_t position = 1; position < isMarked.size(); ++position) {
        if (isMarked[position] == 0 || !random.chance(shareBanned))
            continue;
        const SiteIndex from = path.visits[position - 1].site;
        const SiteIndex to = path.visits[position].site;
        banned.insert(banned.end(), {{from, to}, {to, from}});
    }
    std::ranges::sort(banned);
    return banned;
}

/// Any trip of the part if `takesAny`, else only one that is better than the current.
std::optional<Path> solvePart(const NeighbourhoodStep &step, Contraction part, const Bans &banned,
                              Effort effort, bool takesAny)
{
    if (step.random.chance(0.5))
        part.mirror();
    const Problem small = part.problem(banned, step.deadline);
    if (!isRigid(small))
        return std::nullopt;
    const Cost current = step.current.cost - part.fixedCost();
    const std::optional<Path> found = step.solve(small, part.scope(), part.multipliers(step.multipliers),
                                                 effort, takesAny ? current + current / 10 : current,
                                                 takesAny ? small.costCeiling() : current - costStep);
    if (!found)
        return std::nullopt;
    Path whole = part.expand(*found);
    assert(whole.cost == found->cost + part.fixedCost());
    return whole;
}

} // namespace

RigidNeighbourhood::RigidNeighbourhood(const Problem &problem)
    : m_problem(problem)
    , m_cutsPieces(problem.stops().count() > 2 && problem.sites().count() == problem.stops().count() + 2 &&
                   isTimeless(problem))
{
}

std::optional<Path> RigidNeighbourhood::rearrange(const NeighbourhoodStep &step, bool shakes) const
{
    const std::vector<char> isChosen =
        m_cutsPieces ? chooseCuts(m_problem, step.current, cutsPerStep, step.random)
                     : chooseStretches(m_problem.stops().count(), freedPerStep, step.random);
    const auto contract = m_cutsPieces ? Contraction::cutting : Contraction::freeing;
    const Bans banned = shakes ? chooseBans(step.current, isChosen, step.random) : Bans();
    return solvePart(step, contract(m_problem, step.current, isChosen), banned,
                     m_cutsPieces ? effortOnPieces : effortOnStretches, shakes);
}

std::optional<Path> RigidNeighbourhood::rebuild(const NeighbourhoodStep &step, Effort effort) const
{
    std::vector<char> isFree(step.current.visits.size(), 1);
    isFree.front() = isFree.back() = 0;
    return solvePart(step, Contraction::freeing(m_problem, step.current, isFree), {}, effort, true);
}

std::vector<char> chooseCuts(const Problem &problem, const Path &path, int size, Random &random)
{
    const int stopCount = problem.stops().count();
    const Day anyDay = problem.startDays().first + 1;
    const auto siteAt = [&](int position) { return path.visits[position].site; };
    std::vector<char> startsPiece(stopCount + 2);
    std::vector<int> positions(stopCount - 1);
    std::iota(positions.begin(), positions.end(), 2);

    // A cut is of use if the stop before it can go on cheaply to the stop after another.
    int cut = random.pick(positions);
    for (int cuts = 0, tries = 0; cuts < std::min(size, stopCount - 1) && tries < 20 * size; ++tries) {
        cuts += std::exchange(startsPiece[cut], 1) == 0 ? 1 : 0;
        const bool goesOn = random.chance(0.5);
        const auto distance = [&](int other) {
            return goesOn ? problem.rigidCost(siteAt(cut - 1), siteAt(other), anyDay)
                          : problem.rigidCost(siteAt(other - 1), siteAt(cut), anyDay);
        };

        const auto chosen = positions.begin() + random.between(0, std::min(nearestCuts, stopCount - 2));
        std::ranges::nth_element(positions, chosen, {}, distance);

        cut = random.chance(chanceOfJump)
                  ? random.pick(positions)
                  : std::clamp(*chosen + (random.chance(0.5) ? random.between(-1, 1) : 0), 2, stopCount);
    }
    return startsPiece;
}

} // namespace wayfare
