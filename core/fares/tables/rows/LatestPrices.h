#pragma once

#include "FareTable.h"

#include <QStringList>

#include <vector>

namespace wayfare {

/// A search that found no seat. It may say less of the flights than one that found a price.
struct SoldOut
{
    struct Flights
    {
        LocationKey from;
        LocationKey to;
        Timestamp depart;
        std::string airline;
        std::string flight;
    };

    static SoldOut of(const FareTable &table, const Fare &out, const std::optional<Fare> &back,
                      WallClock seen);

    Flights out;
    std::optional<Flights> back;
    std::optional<Cabin> cabin;
    WallClock seen;
};

/// When the prices of a history were seen.
struct Sightings
{
    using Times = std::vector<std::optional<WallClock>>;

    /// Adds those of a table that is about to be appended to `table`.
    void append(const Sightings &more, const FareTable &table);

    /// In step with the tickets of a table. A list may end early, and the rest are then of unknown age.
    Times fares;
    Times returns;
    std::vector<SoldOut> soldOut;
};

/// Of the tickets for the same flights and cabin, keeps those that were seen last, unless they have since
/// sold out, and those of unknown age. Returns a warning if it drops any.
QStringList keepLatestPrices(FareTable &table, Sightings &sightings);

} // namespace wayfare
