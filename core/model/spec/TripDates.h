#pragma once

#include "FareTable.h"
#include "ResolvedTrip.h"

namespace wayfare {

// The dates that a request's rules leave open. The solver, the steering of downloads and the advice all take
// them from here. ItineraryCheck does not, so that it would catch a fault in them.

/// When a stay may begin and end.
struct StayDates
{
    DateRange landing;
    DateRange leaving;
};

/// Narrows some dates to those that a stop's own rules allow: its window, the dates to be there, and its
/// nights.
StayDates allowedDates(const Stop &stop, StayDates within = {anyDate, anyDate});

/// Widened by the request's links, fixed legs and connections.
DayShifts withOwnLegs(const ResolvedTrip &request, DayShifts shifts);
/// The most days by which a later date of a trip can lie before an earlier one, because of the date line.
int mostDaysBack(const ResolvedTrip &request, DayShifts shifts);
/// The least and the most nights that the stays of a trip add up to.
NightRange nightsOfStays(const ResolvedTrip &request);

/// Every date on which a trip that meets the request could leave or land, given such legs.
DateRange usableDates(const ResolvedTrip &request, DayShifts shifts);
/// Those of the usable dates that a search on these fares covers.
DateRange searchedDates(const ResolvedTrip &request, const FareTable &fares, DayShifts shifts);

/// The earliest date that it is anywhere on earth.
Date earliestToday(Instant now);
/// Whether the trip's first leg may be a fixed one, so that its start needs no fares.
bool hasBegun(const ResolvedTrip &request);

} // namespace wayfare
