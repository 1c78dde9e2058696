#include "Neighbourhoods.h"

#include "Tuning.h"

#include <algorithm>
#include <numeric>

namespace wayfare {

std::vector<char> chooseStretches(int stopCount, int size, Random &random)
{
    size = std::min(size, std::max(1, stopCount * 3 / 4));

    const int stretches = std::min(size, random.between(1, 4));
    // The positions that stay are dealt at random into the gaps around the stretches.
    std::vector<int> keptBefore(stretches);
    for (int &kept : keptBefore)
        kept = std::clamp(random.between(-size / 4, stopCount - size + size / 4), 0, stopCount - size);
    std::ranges::sort(keptBefore);

    std::vector<char> isFree(stopCount + 2);
    for (int freed = 0; freed < size; ++freed)
        isFree[1 + freed + keptBefore[freed * stretches / size]] = 1;
    return isFree;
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

        const auto chosen =
            positions.begin() + random.between(0, std::min(tuning::nearestCuts, stopCount - 2));
        std::ranges::nth_element(positions, chosen, {}, distance);

        cut = random.chance(tuning::chanceOfJump)
                  ? random.pick(positions)
                  : std::clamp(*chosen + (random.chance(0.5) ? random.between(-1, 1) : 0), 2, stopCount);
    }
    return startsPiece;
}

std::vector<Contraction::SitePair> chooseBans(const Path &path, const std::vector<char> &isMarked,
                                              Random &random)
{

    std::vector<Contraction::SitePair> banned;
    for (std::size_t position = 1; position < isMarked.size(); ++position) {
        if (isMarked[position] == 0 || !random.chance(tuning::shareBanned))
            continue;
        const SiteIndex from = path.visits[position - 1].site;
        const SiteIndex to = path.visits[position].site;
        banned.insert(banned.end(), {{from, to}, {to, from}});
    }
    std::ranges::sort(banned);
    return banned;
}

} // namespace wayfare
