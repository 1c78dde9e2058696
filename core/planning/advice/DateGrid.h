#pragma once

#include "Planner.h"

#include <map>
#include <set>

namespace wayfare {

/// The cheapest trip for each start date and length, under all of a request's rules.
struct DateGrid
{
    /// By the nights from the first departure to the last landing, and then by the start date.
    std::map<int, std::map<Date, Itinerary>> trips = {};
    /// The lengths whose search ran to its end: their trips are the cheapest, and their other dates have
    /// none.
    std::set<int> settled = {};
    /// No other length has a trip.
    bool isComplete = false;
};

/// Searches one length after another, outwards from that of the plan's best trip, which it must have.
/// `onProgress` sees the grid after each.
DateGrid findDateGrid(const Plan &plan, const Deadline &deadline,
                      const std::function<void(const DateGrid &)> &onProgress = {});

} // namespace wayfare
