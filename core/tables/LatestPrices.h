#pragma once

#include "FareTable.h"

#include <cstdint>
#include <vector>

namespace wayfare {

/// When each ticket of a table was seen, in any unit: the later, the larger. Both lists are empty if the
/// table does not say.
struct Sightings
{
    static constexpr std::int32_t unknown = INT32_MIN;

    std::vector<std::int32_t> fares;
    std::vector<std::int32_t> returns;
};

/// Of the tickets for the same flights, keeps those that were seen last, and those of unknown age. Returns
/// how many it drops.
int keepLatestPrices(FareTable &table, const Sightings &sightings);

} // namespace wayfare
