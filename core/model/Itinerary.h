#pragma once

#include "FareTable.h"
#include "Request.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace wayfare {

Leg legOf(const FareTable &table, const Fare &fare, const Party &party);
/// Between two places that the link meets, without transfers.
Leg legOf(const Link &link, const Place &from, const Place &to, Date leaves, const Party &party);

struct Stay
{
    /// The label of the request's place.
    std::string place;
    int nights = 0;
    /// For all its nights and the whole party.
    Money cost;
    /// In the request that it was planned for. Invalid in a trip from an older file.
    StopIndex stop = {};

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
    /// Whom the prices are for, and the bags that were asked for each seat.
    Party party = {};
    Bags bagsAsked = {};

    int nights() const { return legs.back().arrive.date() - legs.front().depart.date(); }
    /// Whether the price of one of its legs is a sample.
    bool isInvented(const Leg &leg) const
    {
        return fareKind == FareKind::Sample && !leg.isLink && !leg.isBooked && !leg.provenance;
    }
    bool isBookedWhole() const { return std::ranges::all_of(legs, &Leg::isBooked); }
    /// The part of the price that is estimated.
    Money estimatedPrice() const;
    /// The price divided by the seats, to the nearest minor unit.
    Money priceEach() const;
    /// Whether the stay with this index begins in the small hours, so that the night before needs a bed too.
    bool needsBedNightBefore(std::size_t stay) const;
    /// Sets the price and the duration from the legs and the stays.
    void addUp();
    /// The same flights at the same prices, whenever and wherever those were seen.
    bool hasSameFares(const Itinerary &other) const;
    bool operator==(const Itinerary &) const = default;
};

/// The option of a resolved stop at which the trip has the stay with this index; null if there is none.
const Place *placeOfStay(const Stop &stop, const Itinerary &trip, std::size_t stay);

} // namespace wayfare
