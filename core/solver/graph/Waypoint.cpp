#include "Waypoint.h"

#include "TripDates.h"

#include <set>

namespace wayfare {
namespace {

/// One way to keep a stop's appointments.
struct Attendance
{
    std::optional<Presence> presence;
    StayDates dates;
};

/// An appointment on some weekday is best kept on the first such day after the arrival. So the times at which
/// one could begin divide the arrivals into spans, each with a presence of its own.
std::vector<Attendance> attendancesAt(const Stop &stop, NightRange nights, DateRange dates)
{
    const StayDates allowed = allowedDates(stop, nights);
    const DateRange landings = allowed.landing.intersected(dates);
    constexpr int week = 7;
    std::set<WallClock> beginnings;
    for (const Appointment &appointment : stop.appointments) {
        for (Date day = landings.first; !appointment.date && day <= landings.last + week; ++day) {
            if (appointment.mayBeOn(day))
                beginnings.insert(appointment.on(day).begins);
        }
    }
    if (std::ranges::all_of(stop.appointments, [](const Appointment &each) { return each.date.has_value(); }))
        return {{stop.datedPresence(), allowed}};

    std::vector<Attendance> attendances;
    Date earliest = landings.first;
    for (const WallClock begins : beginnings) {
        Presence presence = Presence{begins, begins}.including(stop.datedPresence());
        for (const Appointment &appointment : stop.appointments) {
            Date day = Timestamp(begins).date();
            while (!appointment.date && (!appointment.mayBeOn(day) || appointment.on(day).begins < begins))
                ++day;
            presence = presence.including(appointment.on(appointment.date.value_or(day)));
        }
        const DateRange days = presence.dates();
        const StayDates within = allowedDates(
            stop, nights, {landings.intersected({earliest, days.first}), {days.last, anyDate.last}});
        if (!within.landing.isEmpty())
            attendances.push_back({presence, within});
        // Of groups that come for the same night, one may arrive on the date before another.
        earliest = Timestamp(begins).date() - 1;
    }
    return attendances;
}

} // namespace

IndexedVector<WaypointIndex, Waypoint> waypointsOf(const ResolvedTrip &request, DateRange searched,
                                                   bool hasTimes)
{
    // By so many days the dates of the calendar at a stay's two ends may differ from those of its beds. A
    // fixed leg may go by its own dates.
    const int clockSlack = hasTimes || !request.links.empty() ? 1 : 0;
    const int slack =
        request.fixedLegs.empty() ? clockSlack : 1 + daysCovering(2 * longestApproaches(request).before);
    const DateRange dates{searched.first, searched.last + slack};
    const DateRange never{dates.first + 1, dates.first};
    const Money nothing(0, request.currency);
    IndexedVector<WaypointIndex, Waypoint> waypoints{
        {&request.from, {}, never, request.start.intersected(dates), {}, nothing},
        {&request.end(), {}, Window{{}, request.returnBy}.dates().intersected(dates), never, {}, nothing}};
    for (const StopIndex index : request.stops.indices()) {
        const Stop &stop = request.stops[index];
        const NightRange nights = possibleNights(request, stop);
        for (const auto &[presence, allowed] :
             attendancesAt(stop, {nights.min - slack, nights.max + slack}, dates)) {
            for (const Place &place : stop.options) {
                for (int town = place.towns.empty() ? -1 : 0; town < place.towns.count(); ++town)
                    waypoints.add(
                        {.place = &place,
                         .stop = index,
                         .landingDates = allowed.landing.intersected(dates),
                         .leavingDates = allowed.leaving.intersected(dates),
                         .town = TownIndex(town),
                         .nightlyCost = request.nightlyRate(stop, place).price,
                         .allowsDayTrip = stop.nights.min == 0,
                         .presence = presence,
                         .bookedBed = stop.booking.value_or(BookedStay{.dates = Waypoint().bookedBed}).dates,
                         .entryCost = stop.restOfBooking()});
            }
            if (waypoints.count() > limits::sites)
                throw TooLarge(TooLarge::Cause::Sites);
        }
    }
    return waypoints;
}

} // namespace wayfare
