#pragma once

#include "Timestamp.h"

// What the hour means at which a traveller leaves a place, or reaches one. A date without a time counts as it
// stands.

namespace wayfare {

/// Whoever reaches a place sooner after midnight needs a bed for the night before.
inline constexpr Minutes endOfNight{5 * 60};
/// Whoever leaves sooner after midnight needs none for that night.
inline constexpr Minutes bedtime{2 * 60};
inline constexpr Minutes earliestEasyStart{6 * 60};

/// The date of a stay's first night.
inline Date checkInAfter(const Timestamp &reach)
{
    return (reach - endOfNight).date();
}

/// The date after that of its last night.
inline Date checkOutBefore(const Timestamp &leave)
{
    return (leave - bedtime).date();
}

/// How many of a leg's two ends are at an odd hour.
inline int oddHours(const Timestamp &leave, const Timestamp &reach)
{
    return (leave.hasTime() && leave.timeOfDay() < earliestEasyStart ? 1 : 0) +
           (reach.hasTime() && reach.timeOfDay() < endOfNight ? 1 : 0);
}

} // namespace wayfare
