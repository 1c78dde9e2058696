#pragma once

#include <array>
#include <compare>

namespace wayfare {

enum class Cabin { Economy, Premium, Business, First };

/// In files, in the order of the enumeration.
inline constexpr std::array cabinNames{"economy", "premium", "business", "first"};

/// Who travels, and how: what a price is for.
struct Party
{
    int adults = 1;
    /// Aged 2 to 11.
    int children = 0;
    /// Under 2, each on an adult's lap.
    int infants = 0;
    Cabin cabin = Cabin::Economy;

    /// What a price for one person is multiplied by, and bags are counted for.
    int seats() const { return adults + children; }
    auto operator<=>(const Party &) const = default;
};

struct Bags
{
    int cabin = 0;
    int checked = 0;

    auto operator<=>(const Bags &) const = default;
};

} // namespace wayfare
