#pragma once

#include "ResolvedTrip.h"

namespace wayfare {

/// Which of a resolved request's stops may come straight after which, going by the rules on order alone.
class Succession
{
public:
    /// The request must outlive it.
    explicit Succession(const ResolvedTrip &request);

    /// An invalid `from` is the start of the trip, and an invalid `to` its end.
    bool allows(StopIndex from, StopIndex to) const { return m_allowed[slot(from, to)] != 0; }
    /// Stops that may be anywhere and have the same rules could trade places in any trip, so they are taken
    /// in the order listed. This is the one that must be visited before a stop; invalid if there is none.
    StopIndex twinBefore(StopIndex stop) const { return m_twinsBefore[stop]; }

private:
    std::size_t slot(StopIndex from, StopIndex to) const
    {
        return static_cast<std::size_t>(from.value() + 1) * (m_request.stops.size() + 1) +
               static_cast<std::size_t>(to.value() + 1);
    }
    bool keepsRules(StopIndex from, StopIndex to) const;
    bool keepsPositions(StopIndex from, StopIndex to) const;
    bool keepsListedOrder(StopIndex from, StopIndex to) const;
    bool keepsTwinsInOrder(StopIndex from, StopIndex to) const;

    const ResolvedTrip &m_request;
    IndexedVector<StopIndex, StopIndex> m_twinsBefore;
    /// Those that every trip has in these positions; invalid if there are none.
    StopIndex m_first;
    StopIndex m_last;
    std::vector<char> m_allowed;
};

} // namespace wayfare
