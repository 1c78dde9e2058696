#include "TripDates.h"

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

} // namespace

StayDates allowedDates(const Stop &stop, StayDates within)
{
    const DateRange window = stop.window.value_or(Window()).dates();
    DateRange landing = within.landing.intersected(window);
    DateRange leaving = within.leaving.intersected(window);
    if (stop.beThere) {
        landing.last = std::min(landing.last, stop.beThere->first);
        leaving.first = std::max(leaving.first, stop.beThere->last);
    }
    const auto [least, most] = stop.nights;
    return {landing.intersected({leaving.first - most, leaving.last - least}),
            leaving.intersected({landing.first + least, landing.last + most})};
}

DayShifts withOwnLegs(const ResolvedTrip &request, DayShifts shifts)
{
    if (request.connections)
        shifts = {2 * shifts.least,
                  2 * shifts.most + (request.connections->longestWait + wholeDay - Minutes(1)) / wholeDay};
    for (const Link &link : request.links)
        shifts.most = std::max(shifts.most, link.daysUnderWay());
    for (const FixedLeg &fixed : request.fixedLegs)
        shifts = {std::min(shifts.least, fixed.leg.dayShift()), std::max(shifts.most, fixed.leg.dayShift())};
    return shifts;
}

int mostDaysBack(const ResolvedTrip &request, DayShifts shifts)
{
    // Eastwards over the date line, a leg lands on an earlier date than it left.
    const int lost = std::max(0, -withOwnLegs(request, shifts).least);
    return lost + largestSum(request, [&](const Stop &stop) { return std::max(0, lost - stop.nights.min); });
}

NightRange nightsOfStays(const ResolvedTrip &request)
{
    return {sumOverStops(request, request.optionalCounts().min, std::less(),
                         [](const Stop &stop) { return stop.nights.min; }),
            largestSum(request, [](const Stop &stop) { return stop.nights.max; })};
}

DateRange usableDates(const ResolvedTrip &request, DayShifts shifts)
{
    const int backwards = mostDaysBack(request, shifts);
    shifts = withOwnLegs(request, shifts);
    Date last = request.start.last + shifts.most +
                largestSum(request, [&](const Stop &stop) { return stop.nights.max + shifts.most; });
    if (request.returnBy)
        last = std::min(last, *request.returnBy + backwards);
    if (request.totalNights)
        last = std::min(last, request.start.last + request.totalNights->max + backwards);
    return {request.start.first - backwards, last};
}

DateRange searchedDates(const ResolvedTrip &request, const FareTable &fares, DayShifts shifts)
{
    const DateRange usable = usableDates(request, shifts);
    if (std::ranges::any_of(request.links, [](const Link &link) { return link.kind != Link::Kind::Never; }))
        return usable;
    DateRange held = fares.dates();
    for (const FixedLeg &fixed : request.fixedLegs) {
        const auto [first, last] = std::minmax({fixed.leg.depart.date(), fixed.leg.arrive.date()});
        held = held.isEmpty() ? DateRange{first, last}
                              : DateRange{std::min(held.first, first), std::max(held.last, last)};
    }
    return usable.intersected(held);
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
