#include "ExactSearch.h"

#include "Beam.h"
#include "FlexibleSpace.h"
#include "Multipliers.h"

#include <algorithm>
#include <memory>

namespace wayfare {
namespace {

constexpr int firstWidth = 4;
constexpr int widthGrowth = 4;
constexpr int fewestSteps = 2;
constexpr int mostSteps = 60;
/// Wider layers would take too long between checks of the deadline.
constexpr int largestWidth = 1'500'000;

/// One scope, and what is known about it.
struct Branch
{
    Scope scope;
    std::optional<Multipliers> multipliers = {};
    Cost bound = 0;
};

class ExactSearch
{
public:
    ExactSearch(const Problem &problem, Incumbent &incumbent, std::size_t memoryLimit,
                const Deadline &deadline)
        : m_problem(problem)
        , m_incumbent(incumbent)
        , m_memoryLimit(memoryLimit)
        , m_deadline(deadline)
        , m_latestMultipliers(problem.stops().size())
    {
        for (Scope &scope : coveringScopes(problem))
            m_branches.push_back({std::move(scope)});
    }

    void run()
    {
        publishBound();
        for (int width = firstWidth; width > 0 && !m_incumbent.isProven(); width = nextWidth(width)) {
            m_peakShareOfMemory = 0;
            for (Branch *branch : mostPromisingFirst()) {
                if (branch->bound <= m_incumbent.limit())
                    advance(*branch, width);
            }
        }
    }

private:
    std::vector<Branch *> mostPromisingFirst()
    {
        std::vector<Branch *> order;
        order.reserve(m_branches.size());
        for (Branch &branch : m_branches)
            order.push_back(&branch);
        std::ranges::stable_sort(order, {}, &Branch::bound);
        return order;
    }

    /// Only one space is kept, since its estimates can be large.
    SearchSpace &spaceOf(const Branch &branch)
    {
        if (m_spaceOwner != &branch) {
            m_space.reset();
            m_space = std::make_unique<FlexibleSpace>(m_problem, branch.scope, m_deadline);
            m_spaceOwner = &branch;
        }
        return *m_space;
    }

    void advance(Branch &branch, int width)
    {
        SearchSpace &space = spaceOf(branch);
        if (!branch.multipliers)
            branch.multipliers.emplace(m_latestMultipliers);
        // The very first beam runs without steps, so that a trip comes at once. Later, steps and beams get
        // about the same time.
        const int steps = width == firstWidth && !m_incumbent.best()
                              ? 0
                              : std::clamp(width / space.breadth(), fewestSteps, mostSteps);
        branch.multipliers->improve(space, steps, m_incumbent.bestCost(), m_incumbent.limit(), m_deadline);
        m_latestMultipliers = branch.multipliers->best();
        raiseBound(branch, branch.multipliers->bound());
        if (branch.bound > m_incumbent.limit())
            return;

        const std::size_t room =
            m_memoryLimit - std::min(m_memoryLimit - 1, m_problem.bytes() + space.bytes());
        BeamOutcome outcome = runBeam(space, {width, m_incumbent.limit(), room}, m_deadline);
        m_peakShareOfMemory =
            std::max(m_peakShareOfMemory, static_cast<double>(outcome.peakBytes) / static_cast<double>(room));
        if (outcome.path)
            m_incumbent.offer(std::move(*outcome.path));
        raiseBound(branch, outcome.missedBound);
    }

    void raiseBound(Branch &branch, Cost bound)
    {
        branch.bound = std::max(branch.bound, bound);
        publishBound();
    }

    void publishBound()
    {
        Cost least = unreachable;
        for (const Branch &branch : m_branches)
            least = std::min(least, branch.bound);
        m_incumbent.raiseBound(least);
    }

    /// 0 if memory allows no beam that is wider by enough to matter.
    int nextWidth(int width) const
    {
        constexpr double safetyMargin = 0.85;
        const double growth =
            std::min<double>(widthGrowth, safetyMargin / std::max(m_peakShareOfMemory, 1e-9));
        const int wider = static_cast<int>(std::min<double>(width * growth, largestWidth));
        return wider > width + width / 4 ? wider : 0;
    }

    const Problem &m_problem;
    Incumbent &m_incumbent;
    std::size_t m_memoryLimit;
    const Deadline &m_deadline;
    std::vector<Branch> m_branches;
    std::unique_ptr<SearchSpace> m_space;
    const Branch *m_spaceOwner = nullptr;
    /// Where a new branch starts from.
    StopCosts m_latestMultipliers;
    double m_peakShareOfMemory = 0;
};

} // namespace

void searchExactly(const Problem &problem, Incumbent &incumbent, std::size_t memoryLimit,
                   const Deadline &deadline)
{
    ExactSearch(problem, incumbent, memoryLimit, deadline).run();
}

} // namespace wayfare
