#pragma once

#include "FareTable.h"
#include "Money.h"
#include "Place.h"
#include "Timestamp.h"

#include <optional>
#include <string>
#include <vector>

namespace wayfare {

/// A fare or a link, taken on a date.
struct Leg
{
    Location from;
    Location to;
    Timestamp depart;
    Timestamp arrive;
    /// For the whole party.
    Money price;
    std::optional<Minutes> duration;
    std::optional<int> changes;
    std::string airline;
    std::string flight;
    std::string url;
    bool isLink = false;
    std::optional<Provenance> provenance = {};
    /// Empty if they are not known.
    std::vector<Segment> segments = {};
    /// A link whose price and minutes are estimated. Its `url` leads to directions.
    bool isEstimate = false;
    /// The transfers at its two ends. Its own price and duration leave them out.
    std::optional<Transfer> before = {};
    std::optional<Transfer> after = {};

    /// Those that it has, in order.
    std::vector<Transfer> transfers() const;
    /// Whether it leaves from, or leads to, a resolved place, with the transfer that this takes.
    bool leaves(const Place &place) const;
    bool reaches(const Place &place) const;
    /// 1 when it lands the next day, -1 when it lands the day before.
    int dayShift() const { return arrive.date() - depart.date(); }
    /// The traveller lands at one airport on the way, and leaves from another.
    bool changesAirport() const;
    bool operator==(const Leg &) const = default;
};

Leg legOf(const FareTable &table, const Fare &fare, int adults);
/// With the transfers that it takes between two places that it serves.
Leg withTransfers(Leg leg, const Place &from, const Place &to, int adults);

struct Stay
{
    /// The label of the request's place.
    std::string place;
    int nights = 0;
    /// For all its nights and the whole party.
    Money cost;

    bool operator==(const Stay &) const = default;
};

/// A complete trip. It stands alone: showing it needs no fare table.
struct Itinerary
{
    std::vector<Leg> legs;
    /// Stay i lies between legs i and i + 1.
    std::vector<Stay> stays;
    /// Of the legs, the transfers and the stays.
    Money price;
    /// Of the legs and the transfers; empty if that of any leg is unknown.
    std::optional<Minutes> duration;
    FareKind fareKind = FareKind::Real;
    /// The party that the prices are for, and the bags that were asked for each.
    int adults = 1;
    Bags bagsAsked = {};

    int nights() const { return legs.back().arrive.date() - legs.front().depart.date(); }
    /// The part of the price that is estimated.
    Money estimatedPrice() const;
    /// Sets the price and the duration from the legs and the stays.
    void addUp();
    /// The same flights at the same prices, whenever and wherever those were seen.
    bool hasSameFares(const Itinerary &other) const;
    bool operator==(const Itinerary &) const = default;
};

} // namespace wayfare
