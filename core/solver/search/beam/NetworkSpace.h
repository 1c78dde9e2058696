#pragma once

#include "SearchSpace.h"
#include "bounds/network/NgRelaxation.h"

namespace wayfare {

/// The search space on a network. A state takes only the arcs that are left, the most promising first, and
/// its estimate is the cheapest label that remembers none of its visits.
class NetworkSpace : public SearchSpace
{
public:
    /// The relaxation must have found a path, and must not change while the space is used.
    NetworkSpace(const Problem &problem, const Scope &scope, OpeningIndex opening,
                 const NgRelaxation &relaxation);

    Layer firstLayer() const override;
    void expand(int position, const Layer &layer, SetIndex set, Cost limit,
                std::vector<Candidate> &candidates) override;
    void settle(int position, const Layer &layer, const Candidate &candidate, Cost limit,
                Layer &next) override;

    std::size_t bytes() const override { return m_relaxation.bytes(); }

protected:
    const Problem &m_problem;
    const NgRelaxation &m_relaxation;

private:
    struct Flight
    {
        /// Its cost and the least after it.
        Cost least;
        Cost cost;
        std::span<const NgLabel> onward;
        VertexIndex landing;
        std::int16_t site;
        std::int16_t stop;
    };

    std::size_t firstSlotOf(SiteIndex site) const
    {
        return static_cast<std::size_t>(site.value()) * static_cast<std::size_t>(m_problem.days().size());
    }
    /// Lists the flights that leave a position.
    void listFlights(int position);
    /// Visits the flights of a set's states that may be within an allowance, with what it has paid by then.
    template <class Function>
    void forEachFlight(const Layer &layer, SetIndex set, Cost allowance, Function function) const;

    int m_listedPosition = -1;
    std::vector<Flight> m_flights;
    /// By site and day.
    std::vector<std::span<const Flight>> m_departures;
    BestCandidates m_best;
    /// By day; unreachable between uses.
    std::vector<Cost> m_leavingCosts;
};

} // namespace wayfare
