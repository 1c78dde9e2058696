#include "BestOfEach.h"

#include "Threads.h"
#include "search/Incumbent.h"
#include "search/exact/ExactSearch.h"

#include <deque>
#include <map>
#include <mutex>

namespace wayfare {

namespace {

using Parts = std::map<int, std::vector<Scope>>;

class PartSearches
{
public:
    PartSearches(const Problem &problem, Parts parts, const Multipliers &multipliers, std::size_t memoryLimit)
        : m_problem(problem)
    {
        for (auto &[key, scopes] : parts) {
            m_waiting.push_back(m_searches.size());
            m_incumbents.emplace_back(problem);
            m_searches.emplace_back(std::move(scopes), memoryLimit, multipliers);
        }
    }

    /// Gives a round to each part in turn. Several threads may call it.
    void work(const Deadline &deadline)
    {
        untilInterrupted([&] {
            for (std::optional<std::size_t> part = takeTurn({}); part; part = takeTurn(part)) {
                m_searches[*part].advance(m_problem, m_incumbents[*part], deadline);
                m_searches[*part].releaseTables();
            }
        });
    }

    BestOfEach result() const
    {
        BestOfEach found{{}, true};
        for (const Incumbent &incumbent : m_incumbents) {
            Incumbent::Knowledge known = incumbent.knowledge();
            found.isComplete = found.isComplete && known.isProven;
            if (known.best)
                found.paths.push_back(std::move(*known.best));
        }
        return found;
    }

private:
    std::optional<std::size_t> takeTurn(std::optional<std::size_t> ended)
    {
        const std::scoped_lock lock(m_mutex);
        if (ended && m_searches[*ended].canAdvance(m_incumbents[*ended]))
            m_waiting.push_back(*ended);
        if (m_waiting.empty())
            return std::nullopt;
        const std::size_t next = m_waiting.front();
        m_waiting.pop_front();
        return next;
    }

    const Problem &m_problem;
    std::deque<Incumbent> m_incumbents;
    std::vector<ExactSearch> m_searches;
    std::mutex m_mutex;
    std::deque<std::size_t> m_waiting;
};

} // namespace

BestOfEach searchEachStartDate(const Problem &problem, const Multipliers &multipliers,
                               std::size_t memoryLimit, const Deadline &deadline)
{
    Parts parts;
    for (const Scope &whole : coveringScopes(problem)) {
        for (Day day = whole.start.first; day <= whole.start.last; ++day)
            parts[day].push_back({whole.sites, {day, day}, whole.end});
    }
    PartSearches searches(problem, std::move(parts), multipliers, memoryLimit);
    searches.work(deadline);
    return searches.result();
}

BestOfEach searchEachStopCount(const Problem &problem, bool mayUseThreads, std::size_t memoryLimit,
                               const Deadline &deadline)
{
    Parts parts;
    for (Scope &scope : coveringScopes(problem))
        parts[scope.stopCount()].push_back(std::move(scope));
    const bool hasHelp = mayUseThreads && parts.size() > 1;
    PartSearches searches(problem, std::move(parts), {}, memoryLimit / (hasHelp ? 2 : 1));
    runOnThreads(hasHelp ? 2 : 1, false, deadline,
                 [&](int /*thread*/, const Deadline &shared) { searches.work(shared); });
    return searches.result();
}

} // namespace wayfare
