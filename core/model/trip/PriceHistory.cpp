#include "PriceHistory.h"

namespace wayfare {

void addPrice(PriceHistory &history, const Itinerary &trip, Instant now)
{
    if (trip.fareKind == FareKind::Sample)
        return;
    PastPrice entry{now, trip.price, trip.estimatedPrice(), {}, trip.everyone()};
    for (const Stay &stay : trip.stays)
        entry.stays.push_back(stay.place);
    std::ranges::sort(entry.stays);
    entry.isDoorToDoor = std::ranges::any_of(trip.legs, [](const Leg &leg) {
        return std::ranges::any_of(leg.transfers(),
                                   [](const Transfer &transfer) { return transfer.mode.has_value(); });
    });
    history.push_back(std::move(entry));
}

} // namespace wayfare
