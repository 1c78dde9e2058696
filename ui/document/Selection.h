#pragma once

#include "TripDocument.h"

#include <deque>
#include <utility>

namespace wayfare {

/// Which trip is shown for one document: at first the saved one, or else the best, until the user picks
/// one. An edit goes back to the best, and undoing that edit brings the pick back.
class Selection
{
public:
    ShownTrip state(const SearchState &search) const;
    void follow(const TripDocument &document, const SearchState &search);

    /// Without a trip while the best is followed.
    const ShownTrip &held() const { return m_held; }
    /// For the request that was last followed.
    void hold(ShownTrip held);

private:
    /// Puts aside what is held for the request before an edit, and returns what was for the one after.
    ShownTrip exchangeOnEdit(const TripSpec &before, const TripSpec &after);

    TripSpec m_request;
    std::shared_ptr<const Plan> m_plan;
    ShownTrip m_held;
    /// On live prices.
    std::optional<Itinerary> m_lastTrip;
    /// The latest first.
    std::deque<std::pair<TripSpec, ShownTrip>> m_heldEarlier;
};

} // namespace wayfare
