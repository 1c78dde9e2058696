#pragma once

#include "ResolvedTrip.h"

#include <vector>

namespace wayfare {

/// Sorts a request's required links by how the graph enforces them. A trip leaves its start and each stop
/// that it must visit just once, so it takes a link from there if it can leave in no other way. The same goes
/// for landing. The other links are *loose*, and need phases.
class RequiredLinks
{
public:
    /// The request must outlive it.
    explicit RequiredLinks(const ResolvedTrip &request);

    // An invalid `from` is the start of the trip, and an invalid `to` its end.

    bool allowsFares(StopIndex from, StopIndex to) const;
    bool allows(StopIndex from, StopIndex to, const PricedLeg &priced) const;

    const std::vector<const Link *> &loose() const { return m_loose; }
    bool isLoose(const PricedLeg &priced) const;

private:
    struct Tie
    {
        const Link *link;
        StopIndex stop;
        bool isLeaving;

        bool binds(StopIndex from, StopIndex to) const { return stop == (isLeaving ? from : to); }
    };

    Party m_party;
    std::vector<Tie> m_ties;
    std::vector<const Link *> m_loose;
};

} // namespace wayfare
