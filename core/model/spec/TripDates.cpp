#include "TripDates.h"

#include "Clock.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace wayfare {

namespace {

/// Adds up something over the stops that must be visited, and over the `count` optional ones that come first
/// in an order.
template <class Measure, class Order>
int sumOverStops(const ResolvedTrip &request, int count, Order order, Measure measure)
{
    int sum = 0;
    std::vector<int> optional;
    for (const Stop &stop : request.stops) {
        if (stop.isOptional)
            optional.push_back(measure(stop));
        else
            sum += measure(stop);
    }
    std::ranges::sort(optional, order);
    optional.resize(std::clamp<std::ptrdiff_t>(count, 0, std::ssize(optional)));
    return std::accumulate(optional.begin(), optional.end(), sum);
}

template <class Measure>
int largestSum(const ResolvedTrip &request, Measure measure)
{
    return sumOverStops(request, request.optionalCounts().max, std::greater(), measure);
}

/// How far a check-out can lie before the date of its departure, and a check-in after that of its landing.
AtAirport<int> daysOffFlight(const ResolvedTrip &request)
{
    const AirportTimes longest = longestApproaches(request);
    return {daysCovering(longest.before + bedtime), std::max(0, daysCovering(longest.after - endOfNight))};
}

DayShifts including(DayShifts shifts, DayShifts more)
{
    return {std::min(shifts.least, more.least), std::max(shifts.most, more.most)};
}

DayShifts shiftsOf(const Link &link, Date anyDay, AirportTimes approaches)
{
    constexpr Minutes clockChange{60};
    if (!link.duration)
        return {0, link.departs ? daysCovering(approaches.before + bedtime) : 0};
    const Timestamp departure = link.departure(anyDay, TimeOfDay());
    const Minutes onTheClocks = link.arrival(departure).clock() - departure.clock() + bedtime - endOfNight;
    const Minutes earliest = link.departs ? -bedtime : endOfNight;
    return {-daysCovering(clockChange - earliest - onTheClocks),
            daysCovering(approaches.before + onTheClocks + approaches.after + clockChange)};
}

DateRange datesOfStays(const ResolvedTrip &request, int daysOnLeg, int daysBack)
{
    // The last leg ends on a date of the calendar, which may be a day after that of a bed.
    Date last =
        request.start.last + daysOnLeg + std::min(daysOnLeg, 1) +
        largestSum(request, [&](const Stop &stop) { return possibleNights(request, stop).max + daysOnLeg; });
    if (request.returnBy)
        last = std::min(last, *request.returnBy + daysBack);
    if (request.totalNights)
        last = std::min(last, request.start.last + request.totalNights->max + daysBack);
    return {request.start.first - daysBack, last};
}

/// On which some leg leaves or lands.
DateRange datesHeld(const ResolvedTrip &request, const FareTable &fares)
{
    if (std::ranges::any_of(request.links, [](const Link &link) { return link.kind != Link::Kind::Never; }))
        return anyDate;
    DateRange held = fares.dates();
    for (const FixedLeg &fixed : request.fixedLegs) {
        const auto [first, last] = std::minmax({fixed.leg.depart.date(), fixed.leg.arrive.date()});
        held = held.isEmpty() ? DateRange{first, last}
                              : DateRange{std::min(held.first, first), std::max(held.last, last)};
    }
    return held;
}

} // namespace

StayDates allowedDates(const StayRules &stop, NightRange nights, StayDates within)
{
    const DateRange window = stop.window.value_or(Window()).dates();
    DateRange landing = within.landing.intersected(window);
    DateRange leaving = within.leaving.intersected(window);
    if (const std::optional<DateRange> there = stop.datesToBeThere()) {
        landing.last = std::min(landing.last, there->first);
        leaving.first = std::max(leaving.first, there->last);
    }
    return {landing.intersected({leaving.first - nights.max, leaving.last - nights.min}),
            leaving.intersected({landing.first + nights.min, landing.last + nights.max})};
}

NightRange possibleNights(const ResolvedTrip &request, const Stop &stop)
{
    NightRange nights = stop.nights;
    for (const FixedLeg &in : request.fixedLegs) {
        for (const FixedLeg &out : request.fixedLegs) {
            for (const Place &place : stop.options) {
                if (&in == &out || !place.isServedBy(in.leg.to.key) || !place.isServedBy(out.leg.from.key) ||
                    !isInOrder(in.leg, out.leg))
                    continue;
                const TownIndex town = place.townAt(in.leg.to.key);
                const int between =
                    checkOutBefore(withTransfers(out.leg, request, place, town, place).leave()) -
                    checkInAfter(withTransfers(in.leg, request, place, {}, place).reach());
                nights = {std::min(nights.min, between), std::max(nights.max, between)};
            }
        }
    }
    return nights;
}

bool isInOrder(const Journey &first, const Journey &second)
{
    const std::optional<Minutes> wait = timeBetween(first.arrive, second.depart);
    return wait ? *wait >= Minutes(0) : first.arrive.date() <= second.depart.date();
}

AirportTimes longestApproaches(const ResolvedTrip &request)
{
    std::optional<Minutes> transfer;
    Minutes crossing{0};
    for (const Place *place : tripPlaces(request)) {
        for (const Transfer &way : place->transfers)
            transfer = std::max(transfer, std::optional(way.duration));
        for (const Town &town : place->towns) {
            for (const Transfer &way : town.crossings)
                crossing = std::max(crossing, way.duration);
        }
    }
    if (!transfer && crossing == Minutes(0))
        return {};
    const AirportTimes times = request.airportTimes(limits::legDuration);
    return {crossing + transfer.value_or(Minutes(0)) + times.before,
            transfer.value_or(Minutes(0)) + times.after};
}

DayShifts betweenBeds(const ResolvedTrip &request, DayShifts shifts)
{
    const AtAirport<int> off = daysOffFlight(request);
    return {shifts.least - 1, shifts.most + off.before + off.after};
}

DayShifts betweenBeds(const ResolvedTrip &request, const FareTable &fares)
{
    return fares.hasTimes() ? betweenBeds(request, fares.shifts()) : fares.shifts();
}

DayShifts withOwnLegs(const ResolvedTrip &request, DayShifts shifts)
{
    if (request.connections)
        shifts = {2 * shifts.least, 2 * shifts.most + daysCovering(request.connections->longestWait)};
    const AirportTimes approaches = longestApproaches(request);
    for (const Link &link : request.links) {
        if (link.kind != Link::Kind::Never)
            shifts = including(shifts, shiftsOf(link, request.start.first, approaches));
    }
    for (const FixedLeg &fixed : request.fixedLegs)
        shifts = including(shifts, betweenBeds(request, {fixed.leg.dayShift(), fixed.leg.dayShift()}));
    return shifts;
}

int mostDaysBack(const ResolvedTrip &request, DayShifts shifts)
{
    const int lost = std::max(0, -withOwnLegs(request, shifts).least);
    return lost + largestSum(request, [&](const Stop &stop) {
               return std::max(0, lost - possibleNights(request, stop).min);
           });
}

NightRange nightsOfStays(const ResolvedTrip &request)
{
    return {sumOverStops(request, request.optionalCounts().min, std::less(),
                         [&](const Stop &stop) { return possibleNights(request, stop).min; }),
            largestSum(request, [&](const Stop &stop) { return possibleNights(request, stop).max; })};
}

DateRange usableDates(const ResolvedTrip &request, DayShifts shifts)
{
    return datesOfStays(request, withOwnLegs(request, shifts).most, mostDaysBack(request, shifts));
}

DateRange searchedDates(const ResolvedTrip &request, const FareTable &fares)
{
    DateRange held = datesHeld(request, fares);
    if (!held.isEmpty() && (fares.hasTimes() || !request.fixedLegs.empty()))
        held = {held.first - daysOffFlight(request).before,
                held.last + daysCovering(longestApproaches(request).after)};
    return usableDates(request, betweenBeds(request, fares)).intersected(held);
}

int plannedDays(const ResolvedTrip &request, const FareTable *fares)
{
    return datesOfStays(request, 0, 0).intersected(fares ? datesHeld(request, *fares) : anyDate).dayCount();
}

Date earliestToday(Instant now)
{
    // The last time zone to leave a date is twelve hours behind UTC.
    return Timestamp(WallClock(now.time_since_epoch()) - wholeDay / 2).date();
}

bool hasBegun(const ResolvedTrip &request)
{
    return std::ranges::any_of(request.fixedLegs, [&](const FixedLeg &fixed) {
        return request.start.contains(fixed.leg.depart.date()) && request.from.isServedBy(fixed.leg.from.key);
    });
}

} // namespace wayfare
