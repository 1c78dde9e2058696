#include "TripDates.h"

#include <algorithm>

namespace wayfare {

StayDates allowedDates(const Stop &stop, StayDates within)
{
    DateRange landing = within.landing.intersected(stop.window.value_or(anyDate));
    DateRange leaving = within.leaving.intersected(stop.window.value_or(anyDate));
    if (stop.beThere) {
        landing.last = std::min(landing.last, stop.beThere->first);
        leaving.first = std::max(leaving.first, stop.beThere->last);
    }
    const auto [least, most] = stop.nights;
    return {landing.intersected({leaving.first - most, leaving.last - least}),
            leaving.intersected({landing.first + least, landing.last + most})};
}

DateRange usableDates(const Request &request, DayShifts shifts)
{
    for (const Link &link : request.links)
        shifts.most = std::max(shifts.most, link.daysUnderWay());

    // Eastwards over the date line, a leg lands on an earlier date than it left.
    int backwards = std::max(0, -shifts.least);
    Date last = request.start.last + shifts.most;
    for (const Stop &stop : request.stops) {
        backwards += std::max(0, -shifts.least - stop.nights.min);
        last = last + stop.nights.max + shifts.most;
    }
    if (request.returnBy)
        last = std::min(last, *request.returnBy + backwards);
    if (request.totalNights)
        last = std::min(last, request.start.last + request.totalNights->max + backwards);
    return {request.start.first - backwards, last};
}

DateRange searchedDates(const Request &request, const FareTable &fares, DayShifts shifts)
{
    const DateRange usable = usableDates(request, shifts);
    const bool hasLinks =
        std::ranges::any_of(request.links, [](const Link &link) { return link.kind != Link::Kind::Never; });
    return hasLinks ? usable : usable.intersected(fares.dates());
}

} // namespace wayfare
