#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "PlaceDirectory.h"
#include "ResolvedTrip.h"

namespace wayfare {

/// The fares from one airport to another that have been added to a table, in a row and by date.
struct SampledRoute
{
    const Airport *from = nullptr;
    const Airport *to = nullptr;
    FareIndex first;
    FareIndex end;
};

/// Adds return and open-jaw tickets on the long routes where a resolved request could use them.
void addSampleReturns(const ResolvedTrip &request, const std::vector<SampledRoute> &routes, FareTable &table,
                      const Deadline &deadline);

} // namespace wayfare
