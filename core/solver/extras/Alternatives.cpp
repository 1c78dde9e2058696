#include "Alternatives.h"

#include "Random.h"
#include "Toolkit.h"
#include "Tuning.h"
#include "search/beam/Beam.h"
#include "search/beam/TripList.h"
#include "search/exact/OpeningBounds.h"

#include <algorithm>
#include <functional>

namespace wayfare {
namespace {

/// What makes one trip an alternative to another.
enum class Difference { Order, Destinations };

/// Adds a site to the hash of those after it. Trips that do not differ get the same.
std::uint64_t hashWith(std::uint64_t rest, const Site &site, Difference difference)
{
    const int place = site.place.isValid() ? site.place.value() : site.stop.value();
    if (difference == Difference::Order)
        return Random::scatter(rest + place + 2);
    return site.isDestination ? rest + Random::scatter(place + 1) : rest;
}

std::uint64_t hashOf(const Problem &problem, const Path &path, Difference difference)
{
    std::uint64_t hash = 0;
    for (const Visit &visit : path.visits)
        hash = hashWith(hash, problem.sites()[visit.site], difference);
    return hash;
}

/// Passes on the best trip of each order that one beam finds within the limit. Returns false if memory ran
/// short; a narrower beam then finds what it can.
bool listOrders(const Problem &problem, SearchSpace &space, Difference difference, std::size_t room,
                const std::function<Cost()> &limit, const std::function<void(Path)> &consider,
                const Deadline &deadline)
{
    // Half of the room is kept for the list.
    BeamLimits limits{tuning::alternativesWidth, limit(), room / 2};
    BeamOutcome outcome = runBeam(problem, space, limits, deadline);
    while (outcome.ranOutOfMemory && limits.width > 1) {
        limits.width /= 2;
        outcome = runBeam(problem, space, limits, deadline);
    }
    const bool hadRoom = limits.width == tuning::alternativesWidth;
    if (!outcome.trips)
        return hadRoom;
    TripList orders(*outcome.trips, room - std::min(room, outcome.trips->bytes()),
                    [&](std::uint64_t rest, const Site &site) { return hashWith(rest, site, difference); });
    while (std::optional<Path> path = orders.next(limit(), deadline))
        consider(std::move(*path));
    return hadRoom && !orders.isOutOfMemory();
}

/// Up to `count` trips that differ from one another and from those `known`, the first of which is the best.
FoundPaths findDiffering(const Problem &problem, const std::vector<Path> &known, Difference difference,
                         const Multipliers &multipliers, int count, std::size_t memoryLimit,
                         const Deadline &deadline)
{
    const Path &best = known.front();
    const IndexedVector<StopIndex, int> bestOrder = problem.positionsIn(best);
    const auto isNear = [&](int position, StopIndex stop) {
        return best.stopCount() <= tuning::longestFreeTrip || bestOrder[stop] == 0 ||
               std::abs(position - bestOrder[stop]) <= tuning::furthestMove;
    };
    const auto hash = [&](const Path &path) { return hashOf(problem, path, difference); };
    std::vector<Path> found;
    const auto limit = [&] {
        return std::ssize(found) < count ? problem.costCeiling() : found.back().cost - costStep;
    };
    const auto consider = [&](Path path) {
        const auto same = std::ranges::find(found, hash(path), hash);
        if (same != found.end() && path.cost < same->cost)
            *same = std::move(path);
        else if (same == found.end() && std::ranges::count(known, hash(path), hash) == 0)
            found.push_back(std::move(path));
        std::ranges::stable_sort(found, {}, &Path::cost);
        found.resize(std::min<std::size_t>(found.size(), count));
    };

    bool hadMemory = true;
    bool hasEnded = false;
    const auto search = [&](const Scope &scope, OpeningIndex opening, const Multipliers &start) {
        const auto space =
            toolkitFor(problem).makeSpace(problem, scope.narrowedTo(problem, opening), opening, deadline);
        VolumeAlgorithm ascent(start);
        ascent.improve(*space, tuning::alternativesSteps, best.cost, limit(), deadline);
        if (ascent.bound() <= limit())
            hadMemory &= listOrders(problem, *space, difference, roomForBeam(memoryLimit, problem, *space),
                                    limit, consider, deadline);
    };
    untilInterrupted([&] {
        for (const Scope &scope : coveringScopes(problem, isNear)) {
            search(scope, {}, multipliers);
            OpeningBounds openings(problem, scope);
            openings.raise(problem, scope, multipliers, best.cost, limit(), deadline);
            std::multimap<Cost, OpeningIndex> byBound;
            for (const auto &[opening, bound] : openings.bounds())
                byBound.emplace(bound, opening);
            for (auto next = byBound.begin(); next != byBound.end() && next->first <= limit(); ++next)
                search(scope, next->second, openings.multipliers() ? *openings.multipliers() : multipliers);
        }
        hasEnded = true;
    });
    return {std::move(found), hasEnded && hadMemory};
}

} // namespace

FoundPaths findAlternatives(const Problem &problem, const Path &best, const Multipliers &multipliers,
                            int count, std::size_t memoryLimit, const Deadline &deadline)
{
    FoundPaths result{{best}, true};
    for (const Difference difference : {Difference::Destinations, Difference::Order}) {
        const int wanted = count + 1 - static_cast<int>(result.paths.size());
        if (wanted == 0 || (difference == Difference::Destinations &&
                            std::ranges::none_of(problem.sites(), &Site::isDestination)))
            continue;
        FoundPaths more =
            findDiffering(problem, result.paths, difference, multipliers, wanted, memoryLimit, deadline);
        std::ranges::move(more.paths, std::back_inserter(result.paths));
        result.isComplete = result.isComplete && more.isComplete;
    }
    result.paths.erase(result.paths.begin());
    std::ranges::stable_sort(result.paths, {}, &Path::cost);
    return result;
}

} // namespace wayfare
