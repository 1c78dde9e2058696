#pragma once

#include "FareTable.h"

#include <QStringList>

#include <vector>

namespace wayfare {

/// What a history says of one price.
struct Sighting
{
    std::optional<WallClock> seen = {};
    std::optional<Cabin> cabin = {};
};

/// In step with the tickets of a table. A list may end early, and the rest are then of unknown age.
struct Sightings
{
    /// Adds those of a table that is about to be appended to `table`.
    void append(const Sightings &more, const FareTable &table);

    std::vector<Sighting> fares;
    std::vector<Sighting> returns;
};

/// Of the tickets for the same flights and cabin, keeps those that were seen last, and those of unknown age.
/// Returns a warning if it drops any.
QStringList keepLatestPrices(FareTable &table, Sightings &sightings);

} // namespace wayfare
