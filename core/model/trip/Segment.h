#pragma once

#include "Timestamp.h"

#include <optional>
#include <string>
#include <vector>

namespace wayfare {

/// One flight of a leg.
struct Segment
{
    /// Airport codes.
    std::string from;
    std::string to;
    /// Empty where the source names only the airports.
    std::optional<Timestamp> depart = {};
    std::optional<Timestamp> arrive = {};
    std::string airline = {};
    std::string flight = {};

    bool operator==(const Segment &) const = default;
};

/// What lies between two segments.
struct Layover
{
    /// Airport codes. They differ if the traveller must change airports.
    std::string landsAt;
    std::string leavesFrom;
    std::optional<Minutes> duration;
    /// Both airlines are known, and differ.
    bool changesAirline = false;

    bool changesAirport() const { return landsAt != leavesFrom; }
};

std::vector<Layover> layoversOf(const std::vector<Segment> &segments);

} // namespace wayfare
