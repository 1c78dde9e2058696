#pragma once

#include "LiveRoute.h"

namespace wayfare {

/// Stands for the flights of a route-day that give a trip the same dates, and is no worse than any of them.
struct GuessedFlight
{
    const Approach *from = nullptr;
    const Approach *to = nullptr;
    /// On the local clocks, since the midnight that begins the day.
    Minutes departs{0};
    Minutes lands{0};
    Minutes duration{0};
};

enum class GuessedHours {
    /// Direct, in the morning or the evening.
    Usual,
    /// Any that the rules allow, up to the route's slowest flight.
    All,
};

/// One for each combination that matters to the leg of the dates of leaving, check-out, reaching and
/// check-in. Each is between the airports whose transfers are best for the objective. No flight is under
/// `quickest`.
std::vector<GuessedFlight> guessedFlights(const ResolvedTrip &request, const UsableLeg &leg,
                                          const LiveRoute &route, Objective objective, Minutes quickest,
                                          GuessedHours hours);

} // namespace wayfare
