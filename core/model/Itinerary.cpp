#include "Itinerary.h"

namespace wayfare {

Leg legOf(const FareTable &table, const Fare &fare, int adults)
{
    return {.from = table.locations()[fare.from],
            .to = table.locations()[fare.to],
            .depart = fare.depart,
            .arrive = fare.arrive,
            .price = fare.priceFor(adults),
            .duration = fare.duration,
            .changes = fare.changes,
            .airline = table.text(fare.airline),
            .flight = table.text(fare.flight),
            .url = table.text(fare.url),
            .provenance = table.provenance(fare.provenance)};
}

} // namespace wayfare
