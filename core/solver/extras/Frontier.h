#pragma once

#include "FrontierBand.h"

#include <functional>

namespace wayfare {

/// Finds one trip for each undominated pair of price and duration, among the trips whose duration is known.
/// `onGrowth` is called as `frontier` gains points. Returns whether it is proven complete, which it is not if
/// the deadline or the memory limit came first. Throws TooLarge.
bool searchFrontier(const TripGraph &graph, FrontierPoints &frontier, int threadCount,
                    std::size_t memoryLimit, const Deadline &deadline, const std::function<void()> &onGrowth);

/// The quick first part of searchFrontier(): a few good trips, from the cheapest to the fastest.
void scoutFrontier(const TripGraph &graph, FrontierPoints &frontier, std::size_t memoryLimit,
                   const Deadline &deadline, const std::function<void()> &onGrowth);

} // namespace wayfare
