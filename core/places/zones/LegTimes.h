#pragma once

#include "TimeZone.h"
#include "Timestamp.h"

#include <optional>

namespace wayfare {

/// What a source says about when a leg runs. A zone is null where the place has none.
struct StatedTimes
{
    Timestamp depart;
    std::optional<Timestamp> arrive;
    /// The arrival is a time of day alone, given here on the departure's date.
    bool arrivalLacksDate = false;
    std::optional<Minutes> duration;
    TimeZone *departureZone = nullptr;
    TimeZone *arrivalZone = nullptr;
};

/// A leg's times, local to its two places.
struct LegTimes
{
    Timestamp depart;
    Timestamp arrive;
    std::optional<Minutes> duration;
    /// The duration is the difference of two clocks, at least one of which has no known zone.
    bool assumesSameZone = false;

    /// It takes some time, not more than limits::legDuration, and its dates fit that.
    bool isPossible() const;
};

/// Settles zones, a missing arrival and the duration, by the rules in docs/reference/fare-tables.md.
LegTimes settleTimes(const StatedTimes &stated);

} // namespace wayfare
