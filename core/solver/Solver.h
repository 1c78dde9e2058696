#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "PathSearch.h"
#include "ResolvedTrip.h"
#include "Solution.h"

#include <functional>
#include <memory>
#include <optional>

namespace wayfare {

class LegOptions;

inline constexpr int mostAlternatives = 10;

struct SolveOptions
{
    SearchOptions search = {};
    Extras extras = {};
    /// The extras end so long after the search for the best trip, at the latest.
    Seconds timeForExtras = Seconds::max();
    /// The best trip of a request like this one. The search starts from its order, so a request that still
    /// allows it never ends with a worse one. It may be null.
    const Itinerary *lastTrip = nullptr;
    /// Spares the search most of its preparation. They must have been made from the same fares, for a request
    /// without fixed legs or companions that differs at most in allowing more nights, start dates and days to
    /// return on.
    std::shared_ptr<const LegOptions> legOptions = {};
    /// End with the first trip found.
    bool anyTripWillDo = false;
    /// Called with each better trip, each higher bound and each growth of the extras, by one thread at a
    /// time. It holds the search's locks, so it must be quick.
    std::function<void(const Solution &)> onProgress = {};
    /// Called after the search for the best trip, and after each stage of the extras. It runs on the caller's
    /// thread, with no lock held and no search under way.
    std::function<void(const Solution &)> afterStage = {};
};

/// Finds the best trip, or the best so far at the deadline or the memory limit. Fares in other currencies
/// are ignored. Every trip has passed ItineraryCheck before it is reported, and one that fails throws
/// std::logic_error. Input that InputCheck refuses throws TooLarge or std::invalid_argument, and so does a
/// search that has no memory to find any trip in.
Solution solve(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline = {},
               const SolveOptions &options = {});

} // namespace wayfare
