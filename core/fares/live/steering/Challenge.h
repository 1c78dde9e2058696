#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "Solution.h"

namespace wayfare {

/// Whether some fares hold a better trip than one already found.
struct Challenge
{
    /// Better than the one to beat.
    std::optional<Itinerary> winner;
    /// False if time ran out with neither a winner nor a proof that there is none.
    bool isDecided = false;
};

enum class Sought { Best, AnyBetter };

/// Without a trip to beat, any trip wins. Throws TooLarge.
Challenge challenge(const ResolvedTrip &request, const FareTable &fares,
                    const std::optional<Itinerary> &toBeat, Sought sought, const Deadline &deadline);

} // namespace wayfare
