#pragma once

#include "Itinerary.h"

namespace wayfare {

/// What a trip cost at one download or refresh.
struct PastPrice
{
    Instant seen;
    Money price;
    /// The part of the price that was estimated.
    Money estimated;
    /// What was priced: the labels of the stays, sorted, and the party.
    std::vector<std::string> stays;
    Party party;
    /// The price includes estimated ways to airports.
    bool isDoorToDoor = false;
    UnknownKeys unknownKeys = {};

    bool isComparableWith(const PastPrice &other) const
    {
        return stays == other.stays && party == other.party && isDoorToDoor == other.isDoorToDoor &&
               price.currency() == other.price.currency();
    }
    bool operator==(const PastPrice &) const = default;
};

/// The oldest first.
using PriceHistory = std::vector<PastPrice>;

/// Sample prices are not recorded.
void addPrice(PriceHistory &history, const Itinerary &trip, Instant now);

} // namespace wayfare
