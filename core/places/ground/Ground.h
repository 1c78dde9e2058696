#pragma once

#include "Locality.h"
#include "Money.h"
#include "Timestamp.h"

namespace wayfare {

// Rules of thumb for travel over the ground, which docs/reference/places.md states for users. None is fitted
// to timetables.

/// An airport, and about how long the way between it and a place takes.
struct AirportAccess
{
    const Airport *airport = nullptr;
    Minutes duration{0};
};

/// The few airports that serve a locality, the likeliest first.
std::vector<AirportAccess> airportsServing(const Locality &locality);

/// Without a boat, and without crossing a closed border.
bool isWithinReach(const Locality &locality, const Airport &airport);
/// For any airport, however far.
Minutes estimateTransfer(const Locality &locality, const Airport &airport);

/// For one person, by the rule for trains and buses.
Money likelyTransferPrice(const Locality &locality, const Airport &airport, Currency currency);

struct OverlandEstimate
{
    /// For one person.
    Money price;
    Minutes duration{0};
};

/// A train or bus. Empty if the sea or a closed border lies between them.
std::optional<OverlandEstimate> estimateOverland(const Locality &from, const Locality &to, Currency currency);

} // namespace wayfare
