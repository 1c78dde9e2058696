#pragma once

#include "FareFilter.h"
#include "TripDates.h"

#include <vector>

namespace wayfare {

/// Two places of a request that may follow each other, and the dates on which that leg could leave.
struct UsableLeg
{
    const Place *from = nullptr;
    const Place *to = nullptr;
    DateRange dates;
    /// Only as far as that brings rules of its own.
    FareFilter::Role role = {};
    Weekdays weekdays = Weekdays().set();
    /// A stay at one of its ends may be so short that the hours decide.
    bool isTimeCritical = false;

    bool mayLeaveOn(Date date) const { return dates.contains(date) && LegRule{weekdays}.allowsDay(date); }
};

/// Holds every leg of every trip that meets a resolved request, if its legs land within `shifts` of leaving.
/// Orders and dates that the rules forbid, alone or two at a time, are left out. With `coversAllCounts`, that
/// is whatever the request says of the number of optional stops.
std::vector<UsableLeg> usableLegs(const ResolvedTrip &request, DayShifts shifts,
                                  bool coversAllCounts = false);

} // namespace wayfare
