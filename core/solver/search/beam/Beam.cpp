#include "Beam.h"

#include "DeadEnds.h"

#include <algorithm>
#include <cassert>

namespace wayfare {
namespace {

/// Collects the best candidates of a layer, in the order in which they came.
class Shortlist
{
public:
    Shortlist(int width, int siteCount)
        : m_width(static_cast<std::size_t>(width))
    {
        m_candidates.reserve(2 * m_width + static_cast<std::size_t>(siteCount));
    }

    void restart(Cost limit)
    {
        m_candidates.clear();
        m_limit = limit;
    }

    /// Candidates above this have no chance.
    Cost limit() const { return m_limit; }
    Cost missedBound() const { return m_missedBound; }
    std::vector<Candidate> &candidates() { return m_candidates; }
    std::size_t bytes() const { return m_candidates.capacity() * (sizeof(Candidate) + sizeof(Cost)); }

    void trimIfCrowded(const Deadline &deadline)
    {
        if (m_candidates.size() >= 2 * m_width)
            trim(deadline);
    }

    void trim(const Deadline &deadline)
    {
        if (m_candidates.size() <= m_width)
            return;
        m_bounds.resize(m_candidates.size());
        std::ranges::transform(m_candidates, m_bounds.begin(), &Candidate::bound);
        deadline.check();
        const auto firstDropped = m_bounds.begin() + static_cast<std::ptrdiff_t>(m_width);
        std::ranges::nth_element(m_bounds, firstDropped);
        deadline.check();

        const Cost cutoff = *firstDropped;
        auto tiesKept = std::count(m_bounds.begin(), firstDropped, cutoff);
        std::size_t kept = 0;
        for (const Candidate &candidate : m_candidates) {
            m_candidates[kept] = candidate;
            kept += candidate.bound < cutoff || (candidate.bound == cutoff && tiesKept-- > 0) ? 1 : 0;
        }
        m_candidates.resize(kept);
        m_limit = cutoff - 1;
        m_missedBound = std::min(m_missedBound, cutoff);
    }

private:
    std::size_t m_width;
    Cost m_limit = unreachable;
    Cost m_missedBound = unreachable;
    std::vector<Candidate> m_candidates;
    std::vector<Cost> m_bounds;
};

} // namespace

std::size_t roomForBeam(std::size_t memoryLimit, const Problem &problem, const SearchSpace &space)
{
    return std::max(leastRoom, memoryLimit - std::min(memoryLimit, problem.bytes() + space.bytes()));
}

BeamOutcome runBeam(const Problem &problem, SearchSpace &space, const BeamLimits &limits,
                    const Deadline &deadline)
{
    assert(limits.width > 0);
    BeamOutcome outcome;
    const DeadEnds deadEnds(problem, space.opening());
    Shortlist shortlist(limits.width, problem.sites().count());
    std::vector<Layer> layers;
    layers.reserve(space.stopCount() + 1);
    layers.push_back(space.firstLayer());
    std::size_t retiredBytes = 0;

    for (int position = 0;; ++position) {
        Layer &layer = layers.back();
        shortlist.restart(limits.cost);
        for (const SetIndex set : layer.sets()) {
            deadline.checkNowAndThen(set.value());
            if (!deadEnds.isDeadEnd(layer, set))
                space.expand(position, layer, set, shortlist.limit(), shortlist.candidates());
            shortlist.trimIfCrowded(deadline);
        }
        shortlist.trim(deadline);
        outcome.missedBound = shortlist.missedBound();
        const std::vector<Candidate> &survivors = shortlist.candidates();
        assert(std::ssize(survivors) <= limits.width);
        if (survivors.empty())
            return outcome;
        if (position == space.stopCount()) {
            outcome.trips.emplace(problem, std::move(layers), space.endDays(), space.lengthPrice(),
                                  space.opening());
            return outcome;
        }

        Layer next(layer, survivors.size());
        const std::size_t heldBytes = retiredBytes + layer.bytes() + shortlist.bytes();
        for (int settled = 0; const Candidate &candidate : survivors) {
            deadline.checkNowAndThen(settled++);
            space.settle(position, layer, candidate, limits.cost, next);
            outcome.peakBytes = std::max(outcome.peakBytes, heldBytes + next.bytes());
            if (outcome.peakBytes > limits.bytes)
                return {std::nullopt, 0, outcome.peakBytes, true};
        }
        layer.retire();
        retiredBytes += layer.bytes();
        layers.push_back(std::move(next));
    }
}

} // namespace wayfare
