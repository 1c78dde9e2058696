#pragma once

#include "ResolvedTrip.h"

#include <vector>

namespace wayfare {

/// Something that makes a request meaningless, whatever the fares.
struct Mistake
{
    enum class Kind {
        Missing,
        /// Its start lies after its end, or its least above its most.
        Reversed,
        OutOfRange,
        OtherCurrency,
        /// No stops, and the trip ends where it starts.
        GoesNowhere,

        PositionTaken,
        PositionAgainstOrder,
        TooManyStops,
        /// An end of a required link or of a fixed leg is none of the trip's places.
        OffTrip,

        NotAnAirport,
        MoreInfantsThanAdults,
        MoreThanAreOptional,
        /// Connections are self-transfers, which the request rules out.
        NeedsSelfTransfer,

        /// A fixed leg lands before it leaves, or too long after.
        ImpossibleTimes,
        /// A fixed leg is listed twice.
        Repeated,
        /// A fixed leg's price is for another number of seats.
        OtherParty,
    };

    Kind kind = Kind::Missing;
    Field field;
    /// For PositionTaken.
    StopIndex otherStop = {};
    /// For OutOfRange.
    AllowedNumbers allowed = {};

    bool operator==(const Mistake &) const = default;
};

/// solve() refuses a request that has any.
std::vector<Mistake> findMistakes(const ResolvedTrip &request);

} // namespace wayfare
