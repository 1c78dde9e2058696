#pragma once

#include "FareFilter.h"
#include "LegSpans.h"
#include "TripDates.h"

#include <functional>
#include <vector>

namespace wayfare {

/// Two places of a request that may follow each other, and the dates on which that leg could take off.
struct UsableLeg
{
    /// Which dates the rules look at, at one end.
    struct Concerns
    {
        bool calendar = false;
        bool beds = false;

        Concerns operator|(Concerns other) const { return {calendar || other.calendar, beds || other.beds}; }
    };

    const Place *from = nullptr;
    const Place *to = nullptr;
    DateRange dates;
    /// A later flight is of use only if its traveller sets out in the night before.
    Date lastByDay = {};
    Concerns atStart = {};
    Concerns atEnd = {};
    /// Only as far as that brings rules of its own.
    FareFilter::Role role = {};
    Weekdays weekdays = Weekdays().set();
    /// A stay at one of its ends may be so short that the hours decide.
    bool isTimeCritical = false;
    Party party = {};

    bool mayLeaveOn(Date date) const { return dates.contains(date) && LegRule{weekdays}.allowsDay(date); }
};

using TimesBetween = std::function<LegSpans(const Place &from, const Place &to)>;

/// Holds every flight that is not fixed of every trip that meets a resolved request, if its flights keep to
/// the times given. Orders and dates that the rules forbid, alone or two at a time, are left out. With
/// `coversAllCounts`, that is whatever the request says of the number of optional stops.
std::vector<UsableLeg> usableLegs(const ResolvedTrip &request, const TimesBetween &timesBetween,
                                  bool coversAllCounts = false);

} // namespace wayfare
