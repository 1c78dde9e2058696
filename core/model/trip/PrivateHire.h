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
    constexpr Minutes longestShuttleBoat = 120min;
    if (!mode || mode == Mode::Flight || !begins.hasTime())
        return false;
    const Minutes start = begins.timeOfDay();
    if (mode == Mode::Ferry)
        return duration > longestShuttleBoat ? start < 8h || start > 14h : start < 6h || start > 21h;
    if (duration > longestAirportLine)
        return start < 5h || start + duration > wholeDay + 1h || (mode == Mode::Coach && start > 19h);
    return mode == Mode::Train && start >= 30min && start < 5h;
}

/// Of a leg's transfer. A placeholder has whatever hours would suit.
bool needsHire(const Leg &leg, bool isAfterLanding);

/// For the party, from the public fare for one.
Money priceOfHire(Mode mode, Money fare, int seats);

} // namespace wayfare
