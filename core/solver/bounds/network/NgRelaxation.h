#pragma once

#include "Labels.h"
#include "bounds/Quotas.h"

namespace wayfare {

/// The second relaxation: the cheapest path through a network that repeats no visit which it remembers.
class NgRelaxation final : public Relaxation
{
public:
    /// All but the scope must outlive it. The network may change between calls of relax().
    NgRelaxation(const Problem &problem, const Scope &scope, const Network &network, const MemorySets &sets,
                 std::size_t mostLabels);

    void normalise(Multipliers &multipliers) const override { m_quotas.normalise(multipliers); }
    RelaxedPath relax(const Multipliers &multipliers, const Deadline &deadline) override;

    // These speak of the last relax().

    /// The identities along its path.
    const std::vector<StopIndex> &stops() const { return m_stops; }
    /// No trip within the limit that takes an arc costs less.
    IndexedVector<ArcIndex, Cost> arcBounds(Cost limit, const Deadline &deadline);
    /// Makes the estimates for a beam, which remember more than a bound needs.
    void sharpen(Cost limit, const Deadline &deadline);
    const Labels &estimates() const { return m_backward; }
    const Quotas &quotas() const { return m_quotas; }
    const Network &network() const { return m_network; }
    const MemorySets &sets() const { return m_sets; }

    /// Of all its labelling so far.
    std::int64_t work() const { return m_work; }
    std::size_t bytes() const { return m_network.bytes() + m_backward.bytes() + m_forward.bytes(); }

private:
    const Problem &m_problem;
    const Network &m_network;
    const MemorySets &m_sets;
    Quotas m_quotas;
    Terms m_terms;
    Cost m_paidAtStart = 0;
    Labels m_backward;
    Labels m_forward;
    std::vector<StopIndex> m_stops;
    std::int64_t m_work = 0;
};

} // namespace wayfare
