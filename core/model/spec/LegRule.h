#pragma once

#include "Timestamp.h"

#include <array>
#include <bitset>
#include <optional>

namespace wayfare {

/// In files, from Monday on.
inline constexpr std::array weekdayNames{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};

/// Monday is the first bit.
using Weekdays = std::bitset<weekdayNames.size()>;

/// Local times of day, both included. If `earliest` is after `latest`, they span midnight.
struct Hours
{
    Minutes earliest{0};
    Minutes latest = wholeDay - Minutes(1);

    bool spansMidnight() const { return earliest > latest; }
    /// False without a time.
    bool contains(const Timestamp &time) const;
    bool operator==(const Hours &) const = default;
};

/// When a leg may leave and land.
struct LegRule
{
    /// Of the departure.
    std::optional<Weekdays> weekdays = {};
    std::optional<Hours> depart = {};
    std::optional<Hours> arrive = {};
    bool mayBeOvernight = true;

    /// All that a link must obey.
    bool allowsDay(Date leaves) const;
    /// All that a placeholder must obey.
    bool allowsDates(Date leaves, Date lands) const;
    bool allowsHours(const Timestamp &leaves, const Timestamp &lands) const;
    bool allowsFlight(const Timestamp &leaves, const Timestamp &lands) const;
    bool operator==(const LegRule &) const = default;
};

} // namespace wayfare
