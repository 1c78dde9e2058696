#pragma once

#include "Column.h"

#include <QStringList>

namespace wayfare {

/// What a value may look like. Values confirm what a header says, or rule it out.
enum class Look {
    Anything,
    /// Letters that are no date, time, amount or link.
    Words,
    Place,
    PlaceCode,
    /// A place, or words with an airport's code among them.
    Airports,
    /// With its year.
    Date,
    DateAndTime,
    DateWithoutYear,
    /// A number that may stand for a date.
    CodedDate,
    /// A time whose seconds are not 00. Flights leave on the minute, and programs note the second at which
    /// they look.
    Stamp,
    /// With a date or without.
    Time,
    TimeAlone,
    /// A number that may stand for a time, and is no whole hour alone.
    CodedTime,
    AmOrPm,
    /// With a currency or without.
    Number,
    /// With one.
    Amount,
    Count,
    /// Not a small whole number, which might count days.
    Duration,
    SpelledDuration,
    Currency,
    YesOrNo,
    Stops,
    SpelledStops,
    AirlineCode,
    FlightNumber,
    Url,
    TripType,
    Direction,
    Cabin,
    Mode,
    Bags,
    SoldOut,
};

bool hasLook(const QString &text, Look look);

/// Some of a column's different values, from its first to its last. Of a journey's flights, the first.
QStringList sampleOf(const Column &column);

} // namespace wayfare
