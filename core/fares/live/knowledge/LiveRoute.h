#pragma once

#include "RouteEnds.h"
#include "RouteKnowledge.h"
#include "UsableLegs.h"
#include "cache/FareStore.h"

namespace wayfare {

/// A route on which one source could serve a leg, with what is known of it.
struct LiveRoute
{
    RouteKey key;
    const RouteEnd *origin = nullptr;
    const RouteEnd *destination = nullptr;
    /// Those of its leg that have not passed.
    DateRange dates;
    FlightTimes times;
    LegLimits limits = {};
    /// Those of its leg.
    Weekdays weekdays = {};
    /// It takes a further airport, and its leg has a route at its source that is to be tried first.
    bool isFurther = false;
    FareStore::Record record = {};
    std::optional<RouteKnowledge> knowledge = {};

    const DirectoryEntry &from() const { return origin->entry; }
    const DirectoryEntry &to() const { return destination->entry; }
    /// The least that the party pays at its two ends.
    Money transferPrice() const
    {
        return origin->approaches.front().price + destination->approaches.front().price;
    }
    /// For one of its flights, roughly: the dates of the check-out before it and of the check-in after it.
    std::pair<Date, Date> bedDates(const TripRules &rules, const Timestamp &depart,
                                   const Timestamp &arrive) const;
    const RouteKnowledge::Day &on(Date date) const { return knowledge->on(date); }
    FareSource::Traits traits() const { return FareSource::of(key.source).traits(); }
    /// Each is the code of an airport, or else of a city.
    bool serves(const std::string &fromAirport, const std::string &toAirport) const;
    bool mayLeaveOn(Date date) const { return dates.contains(date) && LegRule{weekdays}.allowsDay(date); }
    /// Whether a question may span a date. Where few weekdays will do, the others would crowd them out of a
    /// reply.
    bool maySpan(Date date) const;
};

/// A usable leg, with all its routes.
struct LiveLeg
{
    UsableLeg leg;
    /// Calendars first, since they fill a month at a time. A source's further routes follow its others.
    std::vector<LiveRoute> routes;
};

} // namespace wayfare
