#pragma once

#include "Leg.h"
#include "RouteEnds.h"
#include "RouteKnowledge.h"
#include "UsableLegs.h"

namespace wayfare {

/// A route on which one source could serve a leg, with what is known of it.
struct LiveRoute : KnownRoute
{
    const RouteEnd *origin = nullptr;
    const RouteEnd *destination = nullptr;
    FlightTimes times;
    /// It takes a further airport, and its leg has a route at its source that is to be tried first.
    bool isFurther = false;
    FareFilter::Role role = {};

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
    /// A guess has the codes of its route as labels.
    bool isNamedBy(const Leg &guess) const
    {
        return key.from.code() == guess.from.label && key.to.code() == guess.to.label;
    }
    /// Each is the code of an airport, or else of a city.
    bool serves(const std::string &fromAirport, const std::string &toAirport) const;
};

/// A usable leg, with all its routes.
struct LiveLeg
{
    UsableLeg leg;
    /// Calendars first, since they fill a month at a time. A source's further routes follow its others.
    std::vector<LiveRoute> routes;
};

} // namespace wayfare
