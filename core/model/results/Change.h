#pragma once

#include "Value.h"

namespace wayfare {

/// A change to a request: a remedy, a tip or an offer. applyChange() makes it, and ChangeText words it.
struct Change
{
    enum class Kind {
        /// Sets the field, of the trip or of a stop, to its default.
        Waive,
        AllowOverland,
        AllowConnections,
        AllowUsualWaits,
        /// These three are of the rule on legs that the field names.
        AnyWeekday,
        AnyHour,
        AllowOvernight,
        MakeLinkOptional,
        /// Removes the link that strikes out an estimate.
        RestoreEstimate,
        Release,
        GiveUpBooking,
        ComeBackBy,
        VisitOptional,
        LengthenStays,
        ShortenStays,
        /// The value is the number of a Lodging.
        LodgeIn,
        /// These three widen a range to hold the first value.
        LeaveOn,
        TravelFor,
        StayFor,
        GoAnywhere,
        FreeDates,
        LeaveOut,
        /// At the stop's option whose number is the last value.
        VisitAgain,
        /// Makes companions of those names of the home that lie far from its first.
        SplitHomes,
        LeaveOutCompanion,
        /// Takes back the exclusions of legs that still run.
        AllowExcluded,
    };

    Kind kind = Kind::Waive;
    Field field = {};
    Values values = {};
    /// It may be mentioned, but is never the advice that is put forward.
    bool dropsCommitment = false;
};

} // namespace wayfare
