#include "PriceHistory.h"

namespace wayfare {

void addPrice(PriceHistory &history, const Itinerary &trip, Instant now)
{
    if (trip.fareKind == FareKind::Sample)
        return;
    PastPrice entry{now, trip.price, trip.estimatedPrice(), {}, trip.party};
    for (const Stay &stay : trip.stays)
        entry.stays.push_back(stay.place);
    std::ranges::sort(entry.stays);
    history.push_back(std::move(entry));
}

} // namespace wayfare
