#pragma once

#include "ResolvedTrip.h"

// What a flight costs beyond its fare, in the trip's currency. Nothing is estimated unless the trip is
// planned from door to door.

namespace wayfare {

/// Empty unless a bag is missing.
std::optional<Money> feeForBags(const TripRules &rules, Bags missing, std::string_view airline,
                                const LocationKey &from, const LocationKey &to);

/// The ways between airports within one journey.
struct AirportChanges
{
    /// For one seat. Empty if there is no such way.
    std::optional<Money> price;
    /// A wait is known to be too short to get out, get across and check in.
    bool isTooShort = false;

    static AirportChanges of(const TripRules &rules, const std::vector<Segment> &segments);
};

/// Adds an estimate to a price, and to the part of it that it is shown as.
void addExtra(std::optional<Money> extra, Money &price, std::optional<Money> &part);

/// Adds those of one journey to what the party pays. `included` is for the party.
void addExtras(const TripRules &rules, const Journey &journey, KnownBags included, Purchase &purchase);

} // namespace wayfare
