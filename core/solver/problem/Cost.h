#pragma once

#include <cstdint>

namespace wayfare {

/// What the search minimises: price and time folded into one integer by Weights.
using Cost = std::int64_t;

/// Every arc and night costs a multiple of this, which leaves the multipliers room for fractions.
inline constexpr Cost costStep = 32;

// The ranges below let the kernels add without checking: two unreachable costs do not overflow, and no
// sum of multipliers makes an unreachable cost look reachable.
inline constexpr Cost unreachable = Cost{1} << 61;
inline constexpr Cost largestTripCost = Cost{1} << 58;
inline constexpr Cost largestMultiplierSum = Cost{1} << 58;

constexpr bool isReachable(Cost cost)
{
    return cost < unreachable / 2;
}

/// The least that a trip can cost, given that it costs at least `bound`.
constexpr Cost roundUpToStep(Cost bound)
{
    return bound <= 0 ? 0 : (bound + costStep - 1) / costStep * costStep;
}

} // namespace wayfare
