#pragma once

#include "bounds/network/Sifting.h"

#include <memory>

namespace wayfare {

/// The rounds of the exact search on the network of one scope and opening: sifting, and then a beam.
class NetworkSearch
{
public:
    struct Extent
    {
        /// The most that a trip may cost to be of interest.
        Cost limit;
        /// The network holds every trip up to this. Below the limit it is a *draft*, which is there to find a
        /// better trip, and with that a lower limit, before the whole network is built.
        Cost ceiling;
        /// In bytes, with the problem.
        std::size_t memory;
    };

    /// `multipliers` are the first relaxation's. The problem and the scope must outlive the result, which is
    /// null if the network would not fit in memory.
    static std::unique_ptr<NetworkSearch> start(const Problem &problem, const Scope &scope,
                                                OpeningIndex opening, const Multipliers &multipliers,
                                                std::optional<Sifting::Lessons> lessons, Extent extent,
                                                const Deadline &deadline);

    /// Prepares a beam of this width. `known` is the cost of some trip.
    void sift(int width, Cost known, Cost limit, const Deadline &deadline)
    {
        m_sifting.improve(width, known, limit, deadline);
    }
    /// The space for that beam. Null if sifting has left no trip within the limit.
    std::unique_ptr<SearchSpace> spaceWithin(Cost limit) const;

    /// What a bound that holds for the network says of all the scope's trips.
    Cost boundOfScope(Cost ofNetwork) const { return std::min({ofNetwork, limit() + 1, m_ceiling + 1}); }
    Cost bound() const { return boundOfScope(m_sifting.bound()); }
    /// The least so far. It knows nothing of dearer trips.
    Cost limit() const { return m_sifting.limit(); }
    bool isDraftFor(Cost limit) const { return m_ceiling < limit; }
    Sifting::Lessons lessons() const { return m_sifting.lessons(); }

private:
    NetworkSearch(const Problem &problem, const Scope &scope, OpeningIndex opening, Network network,
                  Sifting::Lessons lessons, Extent extent);

    const Problem &m_problem;
    const Scope &m_scope;
    OpeningIndex m_opening;
    Cost m_ceiling;
    Sifting m_sifting;
};

} // namespace wayfare
