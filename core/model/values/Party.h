#pragma once

#include <algorithm>
#include <array>
#include <compare>
#include <optional>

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
    /// In this one's cabin. It cannot overflow, since a request is shown before its numbers are checked.
    Party operator+(const Party &other) const
    {
        const auto sum = [](int one, int more) {
            return std::clamp(one, 0, 9999) + std::clamp(more, 0, 9999);
        };
        return {sum(adults, other.adults), sum(children, other.children), sum(infants, other.infants), cabin};
    }

    auto operator<=>(const Party &) const = default;
};

struct Bags
{
    int cabin = 0;
    int checked = 0;

    Bags operator*(int seats) const { return {cabin * seats, checked * seats}; }
    auto operator<=>(const Bags &) const = default;
};

/// Those that a price includes. A count is empty where that is not known.
struct KnownBags
{
    std::optional<int> cabin = {};
    std::optional<int> checked = {};

    bool isUnknown() const { return !cabin && !checked; }
    /// Those that are known to be missing.
    Bags lacking(Bags wanted) const
    {
        return {std::max(0, wanted.cabin - cabin.value_or(wanted.cabin)),
                std::max(0, wanted.checked - checked.value_or(wanted.checked))};
    }
    KnownBags operator*(int seats) const
    {
        return {cabin ? std::optional(*cabin * seats) : cabin,
                checked ? std::optional(*checked * seats) : checked};
    }
    auto operator<=>(const KnownBags &) const = default;
};

} // namespace wayfare
