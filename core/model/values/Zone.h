#pragma once

#include "Timestamp.h"

#include <vector>

namespace wayfare {

/// The clocks of a place over the dates of one trip. Without periods, their offset is not known.
struct Zone
{
    struct Period
    {
        Instant from;
        Minutes offset;

        bool operator==(const Period &) const = default;
    };
    /// In order. The first also holds before it begins.
    std::vector<Period> periods = {};

    Timestamp at(WallClock clock) const;
    /// A moment on these clocks, or as it is if either offset is not known.
    Timestamp showing(const Timestamp &moment) const;
    bool operator==(const Zone &) const = default;
};

} // namespace wayfare
