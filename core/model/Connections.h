#pragma once

#include "Place.h"
#include "Timestamp.h"

#include <set>
#include <string>

namespace wayfare {

/// Lets a leg be two one-way fares that meet at an airport, with a wait in this range.
struct Connections
{
    Minutes shortestWait{3 * 60};
    Minutes longestWait = wholeDay;
    /// Filled by resolving: the codes of the cities that have several airports.
    std::set<std::string> ambiguousCities = {};

    /// Whether a location tells which airport it is. Those with the same id are then the same.
    bool isOneAirport(const LocationKey &key) const
    {
        return key.kind != LocationKey::Kind::Locality &&
               (key.kind != LocationKey::Kind::City || !ambiguousCities.contains(key.id));
    }
    bool allowsWait(const Timestamp &lands, const Timestamp &leaves) const
    {
        const std::optional<Minutes> wait = timeBetween(lands, leaves);
        return wait && *wait >= shortestWait && *wait <= longestWait;
    }
    bool operator==(const Connections &) const = default;
};

} // namespace wayfare
