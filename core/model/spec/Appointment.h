#pragma once

#include "LegRule.h"

#include <string>

namespace wayfare {

/// A stretch of local time for which the travellers must be at a stop.
struct Presence
{
    WallClock begins;
    WallClock ends;

    // A time that is not known cannot show that it is kept, so it must be on another day. A placeholder has
    // whatever hour would suit.
    bool allowsArrival(const Timestamp &reach, bool isPlaceholder) const;
    bool allowsDeparture(const Timestamp &leave, bool isPlaceholder) const;

    DateRange dates() const { return {Timestamp(begins).date(), Timestamp(ends).date()}; }
    /// From the earlier beginning to the later end.
    Presence including(const std::optional<Presence> &other) const;
};

/// A request gives either the date or the weekdays. In a trip, it has the date that it got.
struct Appointment
{
    std::string title = {};
    std::optional<Date> date = {};
    std::optional<Weekdays> weekdays = {};
    /// If `to` is the earlier, it ends on the next day.
    TimeOfDay from = {};
    TimeOfDay to = {Hours().latest};

    bool mayBeOn(Date day) const { return date ? day == *date : LegRule{weekdays}.allowsDay(day); }
    bool isAllDay() const { return from == Appointment().from && to == Appointment().to; }
    Presence on(Date day) const;

    bool operator==(const Appointment &) const = default;
};

} // namespace wayfare
