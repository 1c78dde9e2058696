#pragma once

#include "problem/Layer.h"
#include "problem/Problem.h"

#include <bitset>

namespace wayfare {

/// Recognises sets of stops after which no trip can be finished, whatever the dates, because an unvisited
/// stop has lost its neighbours. Where routes are few, a beam would otherwise fill up with them. It knows of
/// tours only.
class DeadEnds
{
public:
    DeadEnds(const Problem &problem, OpeningIndex opening);

    bool isDeadEnd(const Layer &layer, SetIndex set) const;

private:
    using Stops = std::bitset<limits::stops>;

    struct Neighbourhood
    {
        StopIndex stop;
        /// Joined to it in either direction.
        Stops neighbours;
        bool leadsHome = false;
    };

    const Problem &m_problem;
    /// Of the stops that are joined to fewer than half of the others.
    std::vector<Neighbourhood> m_remote;
    Stops m_leadingHome;
    bool m_isHomeRemote = false;
};

} // namespace wayfare
