#pragma once

#include "Itinerary.h"

#include <QString>

#include <vector>

namespace wayfare {

/// What has become of the prices of a trip.
struct PriceCheck
{
    enum class Result {
        Unchanged,
        Repriced,
        /// No longer offered; the cheapest flight of its day that fits has taken its place.
        Replaced,
        /// No longer offered, and no flight of its day fits.
        Gone,
        Failed,
        NotChecked,
    };

    struct LegResult
    {
        Result result = Result::NotChecked;
        /// For Failed and NotChecked.
        QString cause = {};
    };

    Itinerary before;
    /// Legs that are gone, failed or were not checked are as before.
    Itinerary after;
    std::vector<LegResult> legs;
};

} // namespace wayfare
