#pragma once

#include "FareTable.h"
#include "ResolvedTrip.h"

namespace wayfare {

// The dates that a request's rules leave open. The solver, the steering of downloads and the advice all take
// them from here. ItineraryCheck does not, so that it would catch a fault in them.
//
// Nights are beds, so DayShifts count here from the check-out before a leg to the check-in after it.

/// When a stay may begin and end.
struct StayDates
{
    DateRange landing;
    DateRange leaving;
};

/// Narrows some dates to those that a stop's window, its dates to be there and so many nights allow.
StayDates allowedDates(const StayRules &stop, NightRange nights, StayDates within = {anyDate, anyDate});
/// The stop's own, widened by the stays between two fixed legs, which may have any length.
NightRange possibleNights(const ResolvedTrip &request, const Stop &stop);
/// Whether one fixed leg can be followed by another, however little time that leaves.
bool isInOrder(const Journey &first, const Journey &second);

/// The longest way from a door to a take-off, and from a landing to a door.
AirportTimes longestApproaches(const ResolvedTrip &request);
/// From the shifts between the departures and landings of legs with times.
DayShifts betweenBeds(const ResolvedTrip &request, DayShifts shifts);
/// The same for the fares of a table.
DayShifts betweenBeds(const ResolvedTrip &request, const FareTable &fares);
/// Widened by the request's links, fixed legs and connections.
DayShifts withOwnLegs(const ResolvedTrip &request, DayShifts shifts);
/// The most days by which a later date of a trip can lie before an earlier one, because of the date line and
/// the small hours.
int mostDaysBack(const ResolvedTrip &request, DayShifts shifts);
/// The least and the most nights that the stays of a trip add up to.
NightRange nightsOfStays(const ResolvedTrip &request);

/// Every date on which a trip that meets the request could leave or land, given such legs.
DateRange usableDates(const ResolvedTrip &request, DayShifts shifts);
/// Those of the usable dates that a search on these fares covers.
DateRange searchedDates(const ResolvedTrip &request, const FareTable &fares);
/// What limits::days limits. Without links, days that the `fares` lack do not count.
int plannedDays(const ResolvedTrip &request, const FareTable *fares = nullptr);

/// The earliest date that it is anywhere on earth.
Date earliestToday(Instant now);
/// Whether the trip's first leg may be a fixed one, so that its start needs no fares.
bool hasBegun(const ResolvedTrip &request);

} // namespace wayfare
