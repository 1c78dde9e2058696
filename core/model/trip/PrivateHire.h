#pragma once

#include "Leg.h"

// Boats, trains, and coaches over long distances do not meet flights in the night. An estimated transfer
// of those kinds then costs what a taxi or a hired boat does. docs/reference/estimates.md states the figures
// for users.

namespace wayfare {

/// Whether a transfer that would begin then has no public service. Only an estimate has a `mode`.
inline bool needsHire(std::optional<Mode> mode, Minutes duration, const Timestamp &begins)
{
    using namespace std::chrono_literals;
    constexpr Minutes longestAirportLine = 150min;
    if (!mode || mode == Mode::Flight || !begins.hasTime())
        return false;
    const Minutes start = begins.timeOfDay();
    const bool isLong = duration > longestAirportLine;
    if (mode == Mode::Ferry)
        return start < 6h || start > (isLong ? 14h : 21h) || start + duration > wholeDay;
    if (isLong)
        return start < 5h || start + duration > wholeDay + 1h;
    return mode == Mode::Train && start >= 30min && start < 5h;
}

/// Of a leg's transfer. A placeholder has whatever hours would suit.
bool needsHire(const Leg &leg, bool isAfterLanding);

/// For the party, from the public fare for one.
Money priceOfHire(Mode mode, Money fare, int seats);

} // namespace wayfare
