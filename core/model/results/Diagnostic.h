#pragma once

#include "Value.h"

namespace wayfare {

/// Something to tell the user. DiagnosticText has the sentence of each kind, which shows its values.
struct Diagnostic
{
    enum class Kind {
        /// A message of the importer or of a live source, which comes worded.
        Verbatim,

        // Mistakes, which keep a request from being planned:
        Missing,
        NoWeekday,
        Reversed,
        OutOfRange,
        OtherCurrency,
        GoesNowhere,
        NowhereToMeet,
        HomesApart,
        PositionTaken,
        PositionAgainstOrder,
        TooManyStops,
        OffTrip,
        LegOffTrip,
        NotAnAirport,
        MoreInfantsThanAdults,
        MoreThanAreOptional,
        NeedsSelfTransfer,
        ImpossibleTimes,
        Repeated,
        FixedAndExcluded,
        OtherParty,
        UnknownPlace,
        SampleLeg,
        DatesPassed,
        TooManyDays,
        AmountsTooLarge,
        TooManySites,
        TooLargeForMemory,
        TooLargeForSamples,
        TooLargeForLivePrices,

        // Warnings:
        DoubtfulPlace,
        OldZones,
        UnknownAirline,
        PastStart,
        PastLiveStart,
        NightsInTransit,
        InfantNotPriced,
        CabinIgnored,
        LandingUnknown,
        CountedAsFree,
        OtherTerms,
        SameCity,
        UnusedLink,
        UnusedTransfer,
        OtherCabins,
        UnknownChanges,
        UnknownDurationsUnused,
        UnknownDurationsLast,
        UntimedForHours,
        UntimedForDayTrip,
        UntimedForOvernight,
        UnnamedAirlines,
        UnnamedChanges,
        BaselineNotUsed,

        // Why there is no trip:
        NoDestination,
        PlaceBesideItself,
        ReturnTooEarly,
        StaysTooLong,
        StaysTooShort,
        WeekdaysClash,
        NoSuchWeekday,
        FixedLegDoesNotFit,
        NothingAroundFixedLegs,
        WindowTooShort,
        PresenceTooLong,
        PresenceAfterReturn,
        PresenceOutsideWindow,
        DatesOutOfReach,
        StaysClash,
        LinkDoesNotFit,
        NoUsableFlightIn,
        NoUsableFlightOut,
        FlightsBreakLimits,
        FlightsDoNotJoin,
        NoFlightIn,
        NoFlightOut,
        NearestFlight,
        NoFlightEver,
        NoOrderFits,
        CompanionCannotJoin,
        HoursOfDayTrip,
        DestinationsConsidered,
        ConnectionsMayHelp,
        FlightsHidden,
        PricesMissing,
        NoTripFits,
        SearchUnfinished,
        PlanningFailed,

        // Why prices were not fetched or checked:
        DownloadFailed,
        LegIsBooked,
        LegSharesTicket,
        LegIsEstimate,
        LegIsOwnLink,
        LegIsSample,
        LegHasNoTime,
        LegHasLeft,
        NoSourceForRoute,
        SourceFailed,
        CheckCancelled,
        NoRequestLeft,
    };

    Kind kind = Kind::Verbatim;
    Values values = {};
    /// Where a mistake is.
    Field field = {};

    bool operator==(const Diagnostic &) const = default;
};

using Diagnostics = std::vector<Diagnostic>;

} // namespace wayfare
