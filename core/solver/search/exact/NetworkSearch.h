#pragma once

#include "Schedule.h"
#include "bounds/network/Sifting.h"

#include <memory>

namespace wayfare {

/// The stages of the exact search that run on the network of one scope and opening.
class NetworkSearch
{
public:
    struct Extent
    {
        /// The most that a trip may cost to be of interest.
        Cost limit;
        /// The network holds every trip up to this. Below the limit, it is a draft.
        Cost ceiling;
    };

    /// The problem must outlive it.
    NetworkSearch(const Round &round, const Scope &scope, OpeningIndex opening, Network network,
                  Sifting::Lessons lessons, Extent extent);

    /// `first` is the first relaxation's ascent. Null if the network would not fit in memory.
    static std::unique_ptr<NetworkSearch> start(const Round &round, Stage stage, const Scope &scope,
                                                OpeningIndex opening, const VolumeAlgorithm &first,
                                                std::optional<Sifting::Lessons> lessons, Cost limit);

    /// Whether it is of use to a later round.
    bool serves(Stage stage, Cost limit) const
    {
        return limit <= m_sifting.limit() &&
               (stage == Stage::Draft || (stage == Stage::Sifted && !isDraftFor(limit)));
    }
    bool isDraftFor(Cost limit) const { return m_ceiling < limit; }

    /// Prepares the round's beam, and returns a bound for the scope. The goal must know a trip.
    Cost sift(const Round &round);
    Pass pass(const Round &round) const;
    Sifting::Lessons lessons() const { return m_sifting.lessons(); }

private:
    /// What a bound that holds for the network says of all the scope's trips.
    Cost boundOfScope(Cost ofNetwork) const
    {
        return std::min({ofNetwork, m_sifting.limit() + 1, m_ceiling + 1});
    }

    Scope m_scope;
    OpeningIndex m_opening;
    Cost m_ceiling;
    Sifting m_sifting;
};

} // namespace wayfare
