#pragma once

#include "Ways.h"

#include <optional>

namespace wayfare {

/// The one way that people usually take, by day. There is always one between an airport and its own city.
std::optional<WayEstimate> usualTransfer(const Locality &place, const Airport &airport);
/// For a change of airports.
std::optional<WayEstimate> usualWayBetween(const Airport &one, const Airport &other);

struct ServingAirport
{
    const Airport *airport = nullptr;
    WayEstimate way;
};

/// The place's own airports in service, and the few of other towns that a traveller would use, the likeliest
/// first.
std::vector<ServingAirport> airportsFor(const Locality &place);

} // namespace wayfare
