#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "ResolvedTrip.h"

namespace wayfare {

/// What a fare table has to offer.
struct TableSummary
{
    /// As a trip would name them, those with the most departures first.
    std::vector<PlaceName> places;
    /// Through the busiest places, as many as fit, on the table's first dates and in its currency.
    TripSpec trip;
};

/// The table must have fares.
TableSummary summarise(const FareTable &table, const Deadline &deadline);

} // namespace wayfare
