#include "BestOfEach.h"

#include "Threads.h"
#include "search/Incumbent.h"
#include "search/exact/ExactSearch.h"

#include <algorithm>
#include <deque>
#include <map>
#include <mutex>

namespace wayfare {

namespace {

using Parts = std::map<int, std::vector<Scope>>;

/// Gives a round to each part in turn. The threads share the work and the memory.
FoundPaths searchInStep(const Problem &problem, Parts parts, const Multipliers &multipliers, int threadCount,
                        std::size_t memoryLimit, const Deadline &deadline)
{
    std::deque<Incumbent> incumbents;
    std::vector<ExactSearch> searches;
    std::deque<std::size_t> waiting;
    for (auto &[key, scopes] : parts) {
        waiting.push_back(searches.size());
        incumbents.emplace_back(problem);
        searches.emplace_back(std::move(scopes), memoryLimit / threadCount, multipliers);
    }
    std::mutex mutex;
    runOnThreads(threadCount, false, deadline, [&](int /*thread*/, const Deadline &shared) {
        for (std::unique_lock lock(mutex); !waiting.empty();) {
            const std::size_t part = waiting.front();
            waiting.pop_front();
            lock.unlock();
            searches[part].advance(problem, incumbents[part], shared);
            searches[part].releaseTables();
            lock.lock();
            if (searches[part].canAdvance(incumbents[part]))
                waiting.push_back(part);
        }
    });

    FoundPaths found{{}, std::ranges::all_of(incumbents, &Incumbent::isProven)};
    for (const Incumbent &incumbent : incumbents) {
        if (std::optional<Path> best = incumbent.knowledge().best)
            found.paths.push_back(std::move(*best));
    }
    return found;
}

} // namespace

FoundPaths searchEachStartDate(const Problem &problem, const Multipliers &multipliers,
                               std::size_t memoryLimit, const Deadline &deadline)
{
    Parts parts;
    for (const Scope &whole : coveringScopes(problem)) {
        for (Day day = whole.start.first; day <= whole.start.last; ++day)
            parts[day].push_back(whole.startingOn({day, day}));
    }
    return searchInStep(problem, std::move(parts), multipliers, 1, memoryLimit, deadline);
}

FoundPaths searchEachStopCount(const Problem &problem, bool mayUseThreads, std::size_t memoryLimit,
                               const Deadline &deadline)
{
    Parts parts;
    for (Scope &scope : coveringScopes(problem))
        parts[scope.stopCount()].push_back(std::move(scope));
    const int threadCount = mayUseThreads && parts.size() > 1 ? 2 : 1;
    return searchInStep(problem, std::move(parts), {}, threadCount, memoryLimit, deadline);
}

} // namespace wayfare
