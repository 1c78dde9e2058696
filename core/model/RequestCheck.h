#pragma once

#include "Request.h"

#include <vector>

namespace wayfare {

/// The part of a request that a message belongs at.
struct Field
{
    enum class Key {
        From,
        To,
        Start,
        Stops,
        HourValue,
        ReturnBy,
        TotalNights,
        MaxChanges,
        MaxLegMinutes,
        Adults,
        Children,
        Infants,
        CabinBags,
        CheckedBags,
        Overland,
        Connections,
        OptionalStops,
        EveryLegWeekdays,
        FirstLegWeekdays,
        LastLegWeekdays,
        AvoidAirlines,
        AvoidChangesIn,
        // Of a stop:
        Place,
        Nights,
        Window,
        BeThere,
        Position,
        NightlyCost,
        MinHours,
        // Of a link:
        LinkFrom,
        LinkTo,
        LinkPrice,
        LinkMinutes,
        // Of a transfer:
        TransferPlace,
        TransferAirport,
        TransferPrice,
        TransferMinutes,
        // Of a fixed leg:
        FixedFrom,
        FixedTo,
        FixedDepart,
        FixedArrive,
        FixedPrice,
    };

    Key key = Key::From;
    StopIndex stop = {};
    LinkIndex link = {};
    TransferIndex transfer = {};
    FixedLegIndex fixedLeg = {};

    bool operator==(const Field &) const = default;
};

/// What a number of a request may be, whatever it counts.
using AllowedNumbers = Range<struct AllowedNumbersTag>;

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

/// Expects the request's places to be resolved. solve() refuses a request that has any.
std::vector<Mistake> findMistakes(const Request &request);

} // namespace wayfare
