#include "Loosenings.h"

#include <QDate>

namespace wayfare {

Change allowingOverland(const TripRules &request)
{
    return {Change::Kind::AllowOverland, {request.overland ? &key::overlandMinutes : &key::overland}};
}

std::array<Change, 2> otherStartDates(DateRange start, int days)
{
    const Date today = Date() + static_cast<int>(QDate(1970, 1, 1).daysTo(QDate::currentDate()));
    const Date earlier = start.first < today ? start.first - days : std::max(today, start.first - days);
    return {{{Change::Kind::LeaveOn, {}, {earlier}}, {Change::Kind::LeaveOn, {}, {start.last + days}}}};
}

void loosenWays(const ResolvedTrip &request, const ChangeTrial &helps)
{
    using enum Change::Kind;
    helps(allowingOverland(request));
    for (const LinkIndex index : request.links.indices()) {
        if (const Link &link = request.links[index];
            link.kind == Link::Kind::Required || link.kind == Link::Kind::Never)
            helps({link.kind == Link::Kind::Required ? MakeLinkOptional : RestoreEstimate,
                   {.link = index},
                   {link.from, link.to}});
    }
    helps({Waive, {&key::returnTickets}});
    helps({request.connections ? AllowUsualWaits : AllowConnections});
}

void loosenLegs(const ChangeTrial &helps)
{
    using enum Change::Kind;
    for (const FieldKey *limit : {&key::maxChanges, &key::maxLegMinutes, &key::keepOrder})
        helps({Waive, {limit}});
    for (const FieldKey *rule : {&key::firstLeg, &key::lastLeg, &key::everyLeg}) {
        bool hasPartHelped = false;
        for (const Change::Kind part : {AnyWeekday, AnyHour, AllowOvernight})
            hasPartHelped |= helps({part, {rule}});
        if (!hasPartHelped)
            helps({Waive, {rule}});
    }
    helps({Waive, {&key::avoidAirlines}});
    helps({Waive, {&key::onlyAirlines}});
    helps({Waive, {&key::avoidChangesIn}});
    for (const FlightSwitch &rule : flightSwitches)
        helps({Waive, {&rule.key}});
}

void loosenStop(const ResolvedTrip &request, StopIndex stop, const ChangeTrial &helps)
{
    using enum Change::Kind;
    const Values name{whereaboutsOf(request.stops[stop])};
    helps({Waive, {&key::minHours, stop}, name});
    if (request.stops[stop].anywhere)
        helps({GoAnywhere, {.stop = stop}, name});
    helps({Waive, {&key::position, stop}, name});
    helps({FreeDates, {.stop = stop}, name});
}

} // namespace wayfare
