#include "Crossing.h"

#include "CurrencyScale.h"

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

/// From centre to centre. docs/reference/estimates.md states these figures for users.
WayEstimate byAir(double kilometres)
{
    constexpr double euros = 80;
    constexpr double eurosPerKilometre = 0.05;
    constexpr double minutes = 240;
    constexpr double kilometresPerMinute = 13;
    return {Mode::Flight,
            Minutes(5 * static_cast<int>(std::lround((minutes + kilometres / kilometresPerMinute) / 5))),
            CurrencyScale(Currency()).roughlyWorth(euros + eurosPerKilometre * kilometres)};
}

} // namespace

WayEstimate crossingBetween(const Locality &one, const Locality &other)
{
    constexpr Minutes longestByDay{12 * 60};
    std::vector<WayEstimate> ways = waysBetween(one, other, longestByDay);
    std::erase_if(ways, [](const WayEstimate &way) { return way.isOvernight; });
    if (ways.empty())
        return byAir(one.position.distanceTo(other.position) / 1000);
    return std::ranges::min(ways, {}, [](const WayEstimate &way) {
        return way.price * 60 + usualHourValue(Currency()) * way.duration.count();
    });
}

} // namespace wayfare
