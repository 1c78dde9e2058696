#pragma once

#include "Date.h"
#include "Money.h"

namespace wayfare {

/// A price was given in another currency, and converted.
struct Conversion
{
    Money original;
    Date rateDate;
    /// At a rate that came with the program, which may be far from today's.
    bool isEstimate = false;

    Conversion operator*(int factor) const { return {original * factor, rateDate, isEstimate}; }
    bool operator==(const Conversion &) const = default;
};

} // namespace wayfare
