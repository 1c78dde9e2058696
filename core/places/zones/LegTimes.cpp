#include "LegTimes.h"

#include "ResolvedTrip.h"

namespace wayfare {
namespace {

Timestamp localised(const Timestamp &time, TimeZone *zone,
                    TimeZone::Repeated repeated = TimeZone::Repeated::First)
{
    if (!zone || !time.hasTime())
        return time;
    return time.hasOffset() ? zone->at(time.instant()) : zone->at(time.clock(), repeated);
}

Timestamp shifted(const Timestamp &time, Minutes by)
{
    return Timestamp(time.clock() + by, time.hasOffset() ? std::optional(time.utcOffset()) : std::nullopt);
}

Timestamp arrivalAfter(const Timestamp &depart, Minutes duration, TimeZone *zone)
{
    if (!depart.hasTime())
        return Timestamp(depart.date() + duration / wholeDay);
    return localised(shifted(depart, duration), zone);
}

Timestamp statedArrival(const Timestamp &depart, const Timestamp &arrive, TimeZone *zone)
{
    const Timestamp first = localised(arrive, zone);
    const auto elapsed = timeBetween(depart, first);
    return elapsed && *elapsed <= Minutes(0) ? localised(arrive, zone, TimeZone::Repeated::Second) : first;
}

/// The first time that the clock shows this after the departure, or the one that fits a stated duration.
Timestamp undatedArrival(const Timestamp &depart, const StatedTimes &stated)
{
    if (!depart.hasTime())
        return localised(*stated.arrive, stated.arrivalZone);
    const Minutes least =
        stated.duration ? std::max(Minutes(0), *stated.duration - wholeDay / 2) : Minutes(0);
    // The date line can put a landing two dates before its departure.
    for (int days = -2;; ++days) {
        const Timestamp arrive =
            statedArrival(depart, shifted(*stated.arrive, days * wholeDay), stated.arrivalZone);
        if (timeBetween(depart, arrive) > least)
            return arrive;
    }
}

} // namespace

bool LegTimes::isPossible() const
{
    const int shift = arrive.date() - depart.date();
    // No two zones differ by more.
    constexpr Minutes widestZoneGap{26 * 60};
    const std::optional<Minutes> byTheClocks = timeBetween(depart, arrive);
    if (duration && byTheClocks && *byTheClocks < *duration - widestZoneGap)
        return false;
    return (!duration || (*duration > Minutes(0) && *duration <= limits::legDuration)) &&
           shift >= -limits::dateLineDays && shift <= limits::legDuration / wholeDay + limits::dateLineDays;
}

LegTimes settleTimes(const StatedTimes &stated)
{
    const Timestamp depart = localised(stated.depart, stated.departureZone);
    if (!stated.arrive && !stated.duration)
        return {depart, Timestamp(depart.date())};
    if (!stated.arrive)
        return {depart, arrivalAfter(depart, *stated.duration, stated.arrivalZone), stated.duration};

    const Timestamp arrive = stated.arrivalLacksDate
                                 ? undatedArrival(depart, stated)
                                 : statedArrival(depart, *stated.arrive, stated.arrivalZone);
    const std::optional<Minutes> elapsed = timeBetween(depart, arrive);
    if (depart.hasOffset() && arrive.hasOffset())
        return {depart, arrive, elapsed};
    if (stated.duration)
        return {depart, arrive, stated.duration};
    return {depart, arrive, elapsed, elapsed.has_value()};
}

} // namespace wayfare
