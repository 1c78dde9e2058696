#pragma once

#include "Timestamp.h"

#include <algorithm>

namespace wayfare {

/// Both ends are included.
struct TimeSpan
{
    Minutes least{0};
    Minutes most{0};

    TimeSpan including(TimeSpan other) const
    {
        return {std::min(least, other.least), std::max(most, other.most)};
    }
    TimeSpan operator+(TimeSpan other) const { return {least + other.least, most + other.most}; }
};

/// How far the local clocks may move on in each part of a leg by air.
struct LegSpans
{
    /// From leaving the place to taking off.
    TimeSpan before = {};
    TimeSpan flight = {};
    /// From landing to reaching the next.
    TimeSpan after = {};

    LegSpans including(const LegSpans &other) const
    {
        return {before.including(other.before), flight.including(other.flight), after.including(other.after)};
    }
};

/// Rounded down, so that a time before a midnight is on the day before.
inline int wholeDaysIn(Minutes time)
{
    return -daysCovering(-time);
}

} // namespace wayfare
