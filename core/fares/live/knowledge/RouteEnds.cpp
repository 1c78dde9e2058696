#include "RouteEnds.h"

#include "PlaceAirports.h"
#include "TripDates.h"

#include <algorithm>

namespace wayfare {
namespace {

Approach approachTo(const Airport &airport, const Place &place, const TripRules &rules)
{
    const LocationKey key = airport.key();
    const auto durationOf = [](const std::optional<Transfer> &way) {
        return way ? std::optional(way->duration) : std::nullopt;
    };
    const std::optional<Transfer> own = place.transferFor(key, true);
    Approach approach{key,
                      place.townAt(key),
                      own ? own->price * rules.party.seats() : Money(0, rules.currency),
                      {durationOf(own)}};
    for (const TownIndex town : place.towns.indices()) {
        if (town != approach.town)
            approach.durations.push_back(durationOf(place.transferFor(key, true, town)));
    }
    return approach;
}

/// Over all the airports of an end. A leg may start in any town of an area, and ends in that of its airport.
TimeSpan timeOnGround(const RouteEnd &end, TimeSpan atAirport, bool isStart)
{
    TimeSpan span{Minutes::max(), Minutes(0)};
    for (const Approach &approach : end.approaches) {
        for (std::size_t way = 0; way < (isStart ? approach.durations.size() : 1); ++way)
            span = span.including({approach.withAirportTime(atAirport.least, way),
                                   approach.withAirportTime(atAirport.most, way)});
    }
    return span;
}

} // namespace

std::vector<DirectoryEntry> mainEntries(const Place &place)
{
    std::vector<DirectoryEntry> entries = directoryEntries(place);
    const auto others = std::ranges::find_if(
        entries, [&](const DirectoryEntry &entry) { return !place.contains(entry.key()); });
    const bool isWellServed = std::any_of(entries.begin(), others, [](const DirectoryEntry &entry) {
        return entry.mainAirport().size > Airport::Size::Small;
    });
    const City *standIn = isWellServed || others == entries.end() ? nullptr : others->city;
    std::erase_if(entries, [&](const DirectoryEntry &entry) {
        return !place.contains(entry.key()) && entry.city != standIn;
    });
    return entries;
}

FlightTimes::FlightTimes(const RouteEnd &from, const RouteEnd &to)
    : kilometres(from.entry.position().distanceTo(to.entry.position()) / 1000)
    // With a jet stream behind it, an airliner may average a little over 1,000 km/h, but not 1,200.
    , quickest(10 + static_cast<int>(kilometres / 20))
    , direct(30 + static_cast<int>(kilometres / 15))
    , slowest(direct + wholeDay / 2)
    , zoneShift{to.utcOffset.least - from.utcOffset.most, to.utcOffset.most - from.utcOffset.least}
{
}

RouteEnds::RouteEnds(const ResolvedTrip &request)
    : m_request(request)
    , m_dates(usableDates(request, {-1, 1}))
{
    m_dates.last = std::min(m_dates.last, m_dates.first + 2 * limits::days);
}

const RouteEnd &RouteEnds::of(const Place &place, const DirectoryEntry &entry)
{
    const auto [known, isNew] = m_ends.try_emplace({&place, entry.city, entry.airport});
    RouteEnd &end = known->second;
    if (!isNew)
        return end;
    end = {entry,
           {},
           utcOffsetAt(entry),
           std::ranges::none_of(mainEntries(place), [&](const DirectoryEntry &main) {
               return std::ranges::count(main.airports(), &entry.mainAirport()) > 0;
           })};
    for (const Airport *airport : entry.airports()) {
        if (airport == &entry.mainAirport() || place.isServedBy(airport->key()))
            end.approaches.push_back(approachTo(*airport, place, m_request));
    }
    std::ranges::stable_sort(end.approaches, {}, &Approach::price);
    return end;
}

const std::vector<const RouteEnd *> &RouteEnds::allOf(const Place &place)
{
    const auto [known, isNew] = m_endsOfPlaces.try_emplace(&place);
    for (const DirectoryEntry &entry : isNew ? directoryEntries(place) : std::vector<DirectoryEntry>())
        known->second.push_back(&of(place, entry));
    return known->second;
}

LegSpans RouteEnds::timesBetween(const Place &from, const Place &to)
{
    const AirportTimes shortest = m_request.airportTimes(Minutes(0));
    const AirportTimes longest = m_request.airportTimes(limits::legDuration);
    std::optional<LegSpans> all;
    for (const RouteEnd *origin : allOf(from)) {
        const TimeSpan before = timeOnGround(*origin, {shortest.before, longest.before}, true);
        for (const RouteEnd *destination : allOf(to)) {
            const FlightTimes flight(*origin, *destination);
            const Minutes slowest = m_request.connections
                                        ? 2 * flight.slowest + m_request.connections->longestWait
                                        : flight.slowest;
            const LegSpans times{before, TimeSpan{flight.quickest, slowest} + flight.zoneShift,
                                 timeOnGround(*destination, {shortest.after, longest.after}, false)};
            all = times.including(all.value_or(times));
        }
    }
    return all.value_or(LegSpans());
}

Timestamp RouteEnds::localTime(const DirectoryEntry &entry, Instant instant)
{
    TimeZone *zone = m_zones.find(entry.mainAirport().zone);
    return zone ? zone->at(instant) : Timestamp(WallClock(instant.time_since_epoch()), Minutes(0));
}

TimeSpan RouteEnds::utcOffsetAt(const DirectoryEntry &entry)
{
    const auto on = [&](Date date) {
        const Minutes offset = localTime(entry, Instant(date.midnight().time_since_epoch())).utcOffset();
        return TimeSpan{offset, offset};
    };
    // No zone keeps an offset for less than this.
    constexpr int week = 7;
    TimeSpan span = on(m_dates.last + 1);
    for (Date date = m_dates.first - 1; date <= m_dates.last; date = date + week)
        span = span.including(on(date));
    return span;
}

} // namespace wayfare
