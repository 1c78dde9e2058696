#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "Request.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace wayfare {

using WaypointIndex = Index<struct WaypointTag>;
using OfferIndex = Index<struct OfferTag>;

/// A place of the request in one role: the origin, the destination, or an option of a stop.
struct Waypoint
{
    const Place *place = nullptr;
    /// Invalid for the origin and the destination.
    StopIndex stop;
    /// What the rules allow, leaving aside the rest of the trip.
    DateRange landingDates;
    DateRange leavingDates;
    /// A departure this soon after midnight, or a landing this soon before, may spoil a connection here.
    Minutes connectionRisk{0};
};

/// A fare, or a link on one date, that some trip could use.
struct Offer
{
    WaypointIndex from;
    WaypointIndex to;
    Timestamp depart;
    Timestamp arrive;
    /// For the party.
    Money price;
    std::optional<Minutes> duration;
    /// One of these two is valid.
    FareIndex fare;
    LinkIndex link;
};

/// The fares and links that matter to a request. An offer is left out if it breaks a rule by itself, or if
/// another on the same dates is no dearer, no slower and connects at least as well.
struct Offers
{
    static constexpr WaypointIndex origin{0};
    static constexpr WaypointIndex destination{1};

    /// Keeps pointers into the request. Throws Interrupted.
    Offers(const Request &request, const FareTable &fares, const Deadline &deadline);

    bool leavesEarly(const Offer &offer) const
    {
        return offer.depart.hasTime() && offer.depart.timeOfDay() < waypoints[offer.from].connectionRisk;
    }
    bool landsLate(const Offer &offer) const
    {
        return offer.arrive.hasTime() &&
               wholeDay - offer.arrive.timeOfDay() < waypoints[offer.to].connectionRisk;
    }

    /// Holds every departure and landing.
    DateRange dates;
    IndexedVector<WaypointIndex, Waypoint> waypoints;
    IndexedVector<OfferIndex, Offer> all;
};

/// The dates that a search for this request on these fares covers.
DateRange searchedDates(const Request &request, const FareTable &fares, DayShifts shifts);

} // namespace wayfare
