#pragma once

#include "PlaceDirectory.h"
#include "RouteKnowledge.h"
#include "UsableLegs.h"
#include "cache/FareStore.h"

namespace wayfare {

/// A route on which one source could serve a leg, with what is known of it.
struct LiveRoute
{
    RouteKey key;
    DirectoryEntry from;
    DirectoryEntry to;
    /// Those of its leg that have not passed.
    DateRange dates;
    /// When a reasonable journey lands.
    DayShifts shifts;
    double kilometres = 0;
    LegLimits limits = {};
    /// Those of its leg.
    Weekdays weekdays = {};
    FareStore::Record record = {};
    std::optional<RouteKnowledge> knowledge = {};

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
    /// Calendars first, since they fill a month at a time.
    std::vector<LiveRoute> routes;
};

} // namespace wayfare
